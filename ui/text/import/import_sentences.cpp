#include <QtGlobal>

#include "core/import/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences importSentences() {
    static constexpr Sentence table[] = {
        {errc::kEmptyList, QT_TRANSLATE_NOOP("Errors", "The list has no registers.")},
        {errc::kNoListHeader,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The columns for name and address were not found. Head them “Name” and “Address”, or choose them in the import window.")},
        {errc::kColumnTwice,
         QT_TRANSLATE_NOOP("Errors", "Columns {first} and {second} have been given the same meaning.")},
        {errc::kBadRow, QT_TRANSLATE_NOOP("Errors", "Line {line}: {cause}")},
        {errc::kRowLacksName, QT_TRANSLATE_NOOP("Errors", "The name is missing.")},
        {errc::kRowLacksAddress, QT_TRANSLATE_NOOP("Errors", "The address is missing.")},
        {errc::kRowLacksType, QT_TRANSLATE_NOOP("Errors", "The data type is missing.")},
        {errc::kRowNameReserved,
         QT_TRANSLATE_NOOP("Errors", "“{value}” cannot be a name, since it reads as a raw address.")},
        {errc::kRowNameTwice,
         QT_TRANSLATE_NOOP("Errors", "The name “{value}” is already used on line {line}.")},
        {errc::kRowTooWide,
         QT_TRANSLATE_NOOP(
             "Errors",
             "It has more cells than the header. A cell that contains a comma needs quotation marks.")},
        {errc::kRowAddress,
         QT_TRANSLATE_NOOP("Errors", "“{value}” is no address, or lies beyond the last one.")},
        {errc::kRowNoReference,
         QT_TRANSLATE_NOOP(
             "Errors",
             "“{value}” is no Modicon reference such as 40001, which is how this list's addresses are read.")},
        {errc::kRowOtherTable,
         QT_TRANSLATE_NOOP("Errors", "The address {value} does not lie in the row's table, {table}.")},
        {errc::kRowSpan,
         QT_TRANSLATE_NOOP("Errors", "It spans {value} addresses, but {type} takes {count}.")},
        {errc::kRowTable,
         QT_TRANSLATE_NOOP("Errors",
                           "“{value}” names no table. Use coil, discrete input, input or holding.")},
        {errc::kRowType,
         QT_TRANSLATE_NOOP(
             "Errors",
             "“{value}” is no known data type. Use one such as BOOL, UINT16, INT32, FLOAT32 or STRING(10).")},
        {errc::kRowTypeInBits,
         QT_TRANSLATE_NOOP("Errors",
                           "The address is a coil or discrete input, which cannot hold a {value}.")},
        {errc::kRowBit,
         QT_TRANSLATE_NOOP("Errors", "“{value}”: only a BOOL in a register can name a bit, from 0 to 15.")},
        {errc::kRowOrder,
         QT_TRANSLATE_NOOP("Errors",
                           "“{value}” does not settle the word order. Use ABCD, CDAB, BADC or DCBA.")},
        {errc::kRowNumber, QT_TRANSLATE_NOOP("Errors", "“{value}” under “{column}” is no usable number.")},
        {errc::kRowAmbiguousNumber,
         QT_TRANSLATE_NOOP(
             "Errors",
             "“{value}” may have decimals or thousands. Write it without the separator or with another number of decimals.")},
        {errc::kRowLimitsCross, QT_TRANSLATE_NOOP("Errors", "The minimum is above the maximum.")},
        {errc::kRowOffset,
         QT_TRANSLATE_NOOP("Errors",
                           "The offset {value} cannot be applied: values are scaled, never shifted.")},
        {errc::kRowAccess, QT_TRANSLATE_NOOP("Errors", "“{value}” is no access right. Use R, RW or W.")},
        {errc::kRowInputWritable,
         QT_TRANSLATE_NOOP("Errors",
                           "It is marked “{value}”, but inputs and input registers cannot be written.")},
        {errc::kRowIsHeading,
         QT_TRANSLATE_NOOP("Errors", "Line {line} (“{value}”) is taken for a heading and gives no point.")},
        {errc::kColumnsUnused, QT_TRANSLATE_NOOP("Errors", "Columns that are not used: {columns}.")},
        {errc::kAssumedTable,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The list names no table, so numbers are taken for holding registers and bits for coils.")},
        {errc::kAssumedType,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The list has no data types, so every register is taken for an unsigned 16-bit number.")},
        {errc::kAssumedAccess,
         QT_TRANSLATE_NOOP("Errors", "The list has no access rights, so every point is read-only.")},
        {errc::kMayBeReferences,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The addresses are taken as sent on the wire, since the list names their tables. They could also be Modicon references, where 40001 is register 0.")},
        {errc::kMayBeDivisors,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Values are multiplied by “{column}”. Some vendors mean that they are divided by it.")},
        {errc::kProfileIdTaken,
         QT_TRANSLATE_NOOP("Errors", "Another device type already has the id “{id}”.")},
    };
    return table;
}

}  // namespace panelside
