#include <QtGlobal>

#include "core/import/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {
namespace {

constexpr Sentence kImportSentences[] = {
    {errc::kEmptyList, QT_TRANSLATE_NOOP("Errors", "The list has no registers.")},
    {errc::kNoListHeader,
     QT_TRANSLATE_NOOP(
         "Errors",
         "The columns for name and address were not found. Head them “Name” and “Address”, or choose them in the import window.")},
    {errc::kColumnTwice,
     QT_TRANSLATE_NOOP("Errors", "Columns {first} and {second} have been given the same meaning.")},
    {errc::kBadAnswer,
     QT_TRANSLATE_NOOP("Errors", "“{value}” is no answer to “{key}”. Possible answers: {values}")},
    {errc::kUnknownQuestion, QT_TRANSLATE_NOOP("Errors", "This list has no question or column “{key}”.")},
    {errc::kBadWorkbook,
     QT_TRANSLATE_NOOP(
         "Errors",
         "It is no workbook that can be read: it is damaged, or protected by a password. Save it anew as .xlsx or CSV.")},
    {errc::kWorkbookTooLarge,
     QT_TRANSLATE_NOOP(
         "Errors",
         "The workbook is too large. The limits are {size} MB unpacked, {sheets} sheets, {cells} cells and a nesting of {depth}.")},
    {errc::kOtherXml,
     QT_TRANSLATE_NOOP(
         "Errors",
         "This XML file (“{value}”) is no register list in a known format. Export the list as .xlsx or CSV.")},
    {errc::kBadRow, QT_TRANSLATE_NOOP("Errors", "Line {line}: {cause}")},
    {errc::kRowSkipped, QT_TRANSLATE_NOOP("Errors", "Line {line} gives no point. {cause}")},
    {errc::kRowLacksName, QT_TRANSLATE_NOOP("Errors", "The name is missing.")},
    {errc::kRowLacksAddress, QT_TRANSLATE_NOOP("Errors", "The address is missing.")},
    {errc::kRowNameReserved,
     QT_TRANSLATE_NOOP("Errors", "“{value}” cannot be a name, since it reads as a raw address.")},
    {errc::kRowTooWide,
     QT_TRANSLATE_NOOP(
         "Errors", "It has more cells than the header. A cell that contains a comma needs quotation marks.")},
    {errc::kRowAddress, QT_TRANSLATE_NOOP("Errors", "“{value}” is no address, or lies beyond the last one.")},
    {errc::kRowNoReference,
     QT_TRANSLATE_NOOP(
         "Errors",
         "“{value}” is no Modicon reference such as 40001, which is how this list's addresses are read.")},
    {errc::kRowOtherTable,
     QT_TRANSLATE_NOOP("Errors", "The address {value} does not lie in the row's table, {table}.")},
    {errc::kRowSpan, QT_TRANSLATE_NOOP("Errors", "It spans {value} addresses, but {type} takes {count}.")},
    {errc::kRowOverlaps,
     QT_TRANSLATE_NOOP("Errors",
                       "As {type} it takes {count} registers, but the next row starts inside them.")},
    {errc::kRowSharesAddress,
     QT_TRANSLATE_NOOP(
         "Errors",
         "It has the same address as “{value}”, and the list does not say which bits or which table is its own.")},
    {errc::kRowTable,
     QT_TRANSLATE_NOOP("Errors", "“{value}” names no table. Use coil, discrete input, input or holding.")},
    {errc::kRowType,
     QT_TRANSLATE_NOOP(
         "Errors",
         "“{value}” is no known data type. Use one such as BOOL, UINT16, INT32, FLOAT32 or STRING(10).")},
    {errc::kRowTextLength,
     QT_TRANSLATE_NOOP("Errors", "The text's length is missing, or is more than one request can read.")},
    {errc::kRowTypeInBits,
     QT_TRANSLATE_NOOP("Errors", "The address is a coil or discrete input, which cannot hold a {value}.")},
    {errc::kRowBit,
     QT_TRANSLATE_NOOP("Errors", "“{value}” is no usable bit. Bits are 0 to 15 of one register.")},
    {errc::kRowNumber, QT_TRANSLATE_NOOP("Errors", "“{value}” under “{column}” is no usable number.")},
    {errc::kRowAmbiguousNumber,
     QT_TRANSLATE_NOOP(
         "Errors",
         "“{value}” may have decimals or thousands. Write it without the separator or with another number of decimals.")},
    {errc::kRowScale,
     QT_TRANSLATE_NOOP("Errors",
                       "“{value}” is no usable scale, nor a point of this list that holds a power of ten.")},
    {errc::kRowTwoScales, QT_TRANSLATE_NOOP("Errors", "Its scale is {scale}, but its unit says {step}.")},
    {errc::kRowLimitsCross, QT_TRANSLATE_NOOP("Errors", "The minimum is above the maximum.")},
    {errc::kRowAccess, QT_TRANSLATE_NOOP("Errors", "“{value}” is no access right. Use R, RW or W.")},
    {errc::kRowInputWritable,
     QT_TRANSLATE_NOOP("Errors",
                       "It is marked as writable, but inputs and input registers cannot be written.")},
    {errc::kRowRequirement,
     QT_TRANSLATE_NOOP("Errors",
                       "The prerequisite “{value}” names no point of this list, or no value of it.")},
    {errc::kRowInDoubt,
     QT_TRANSLATE_NOOP("Errors", "It is one of a few rows that would need a further question: {cause}")},
    {errc::kRowIsHeader, QT_TRANSLATE_NOOP("Errors", "A header or a dividing line.")},
    {errc::kRowInOtherTable,
     QT_TRANSLATE_NOOP("Errors", "Part of another table, such as one of bits or error codes.")},
    {errc::kRowIsAlsoWritten,
     QT_TRANSLATE_NOOP("Errors", "Line {line} lists the same point for writing, and gives it.")},
    {errc::kRowIsSection, QT_TRANSLATE_NOOP("Errors", "The heading of the group “{value}”.")},
    {errc::kRowIsComment, QT_TRANSLATE_NOOP("Errors", "A comment, or a row that is switched off.")},
    {errc::kRowIsRemark, QT_TRANSLATE_NOOP("Errors", "A remark without an address.")},
    {errc::kRowContinues, QT_TRANSLATE_NOOP("Errors", "It continues the row above.")},
    {errc::kRowIsSecondWord, QT_TRANSLATE_NOOP("Errors", "A further word of the value above.")},
    {errc::kRowIsReserved, QT_TRANSLATE_NOOP("Errors", "Reserved.")},
    {errc::kRowIsNameless, QT_TRANSLATE_NOOP("Errors", "An address without a name.")},
    {errc::kRowOtherUnit, QT_TRANSLATE_NOOP("Errors", "It belongs to unit {value}.")},
    {errc::kRowLeftOut, QT_TRANSLATE_NOOP("Errors", "Rows of this type are left out.")},
    {errc::kRowPartLeftOut, QT_TRANSLATE_NOOP("Errors", "This part of the list is left out.")},
    {errc::kOldWorkbook,
     QT_TRANSLATE_NOOP(
         "Errors",
         "In an .xls file from before Excel 97, cells with formulas and the rest of merged cells read as empty. If the list has any, save it as .xlsx.")},
    {errc::kColumnsUnused, QT_TRANSLATE_NOOP("Errors", "Columns that are not used: {columns}.")},
    {errc::kAssumedScale,
     QT_TRANSLATE_NOOP("Errors",
                       "A scale of “{value}” is read as 1. Such rows: {count}, the first on line {line}.")},
    {errc::kUnreadScale,
     QT_TRANSLATE_NOOP(
         "Errors",
         "A row whose scale is not understood shows the plain register and stays read-only. Such rows: {count}, the first on line {line} (“{value}”).")},
    {errc::kExponentsByName,
     QT_TRANSLATE_NOOP(
         "Errors",
         "Some values take their power of ten from the scale factor of the same name. Such rows: {count}, the first on line {line} (“{value}”).")},
    {errc::kUnusedExponents,
     QT_TRANSLATE_NOOP(
         "Errors",
         "The list does not say which values some scale factors belong to, so those values are not scaled. Such factors: {count}, the first on line {line} (“{value}”).")},
    {errc::kAssumedTable,
     QT_TRANSLATE_NOOP(
         "Errors",
         "The list names no table, so numbers are taken for holding registers and bits for coils.")},
    {errc::kAssumedType,
     QT_TRANSLATE_NOOP(
         "Errors",
         "Rows without a data type are taken for 16-bit numbers, signed where a limit is negative.")},
    {errc::kAssumedAccess,
     QT_TRANSLATE_NOOP("Errors", "The list has no access rights, so every point is read-only.")},
    {errc::kAssumedWriteOnly,
     QT_TRANSLATE_NOOP("Errors", "Points marked “{value}” are taken for write-only.")},
    {errc::kLeftReadOnly,
     QT_TRANSLATE_NOOP(
         "Errors",
         "A row whose access or limit is not understood stays read-only. Such rows: {count}, the first on line {line} (“{value}”).")},
    {errc::kCautiousLimits,
     QT_TRANSLATE_NOOP(
         "Errors",
         "Limits may be values or register counts. Only what both readings allow can be written, and a row where that is nothing stays read-only. Rows with such limits: {count}, the first on line {line}.")},
    {errc::kScaleDivides,
     QT_TRANSLATE_NOOP("Errors", "Registers are divided by “{column}”, as the list's ranges or units show.")},
    {errc::kProfileIdTaken, QT_TRANSLATE_NOOP("Errors", "Another device type already has the id “{id}”.")},
};

}  // namespace

Sentences importSentences() {
    return kImportSentences;
}

}  // namespace panelside
