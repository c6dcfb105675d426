#include <QtGlobal>

#include "core/devices/slimline/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences slimlineSentences() {
    static constexpr Sentence table[] = {
        {errc::kBadVariable,
         QT_TRANSLATE_NOOP("Errors", "“{point}” needs a byte and a type, as in MX100.64:REAL.")},
        {errc::kBeyondMemory,
         QT_TRANSLATE_NOOP("Errors", "{point} reaches beyond MX100, whose bytes are 0 to 4095.")},
        {errc::kSharedRegister,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} shares a register with a neighbouring byte, which is read and written back. If the PLC changes that byte meanwhile, its change is lost.")},
        {errc::kMisaligned,
         QT_TRANSLATE_NOOP("Errors", "{point} is misaligned: {type} starts at a multiple of {multiple}.")},
        {errc::kUnknownIecType,
         QT_TRANSLATE_NOOP("Errors", "“{type}” is no type that Panelside reads. The types are {known}.")},
        {errc::kBadStringLength,
         QT_TRANSLATE_NOOP("Errors", "A string needs a length from 1 to {limit}, as in STRING(20).")},
        {errc::kBadVariableName,
         QT_TRANSLATE_NOOP(
             "Errors",
             "“{name}” cannot name a variable. Use one word without : = or a comma, other than clock and epoch.")},
        {errc::kVariableNameTaken, QT_TRANSLATE_NOOP("Errors", "There is a variable named {name} already.")},
        {errc::kNotLocated,
         QT_TRANSLATE_NOOP(
             "Errors", "{name} has no address in MX100, such as AT %MD100.64, so Modbus cannot reach it.")},
        {errc::kVariablesOverlap, QT_TRANSLATE_NOOP("Errors", "{name} shares bytes with {other}.")},
        {errc::kPlaceTaken, QT_TRANSLATE_NOOP("Errors", "{name} has the same address and type as {other}.")},
        {errc::kBadDeclaration,
         QT_TRANSLATE_NOOP("Errors", "“{text}” is no declaration like Speed AT %MD100.64 : REAL;")},
        {errc::kDeclarationsTooLong,
         QT_TRANSLATE_NOOP("Errors", "The text is too long: the limit is {limit} variables and 1 MB.")},
    };
    return table;
}

}  // namespace panelside
