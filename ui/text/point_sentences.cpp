#include <QtGlobal>

#include "core/drivers/errors.h"
#include "core/points/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences pointSentences() {
    static constexpr Sentence table[] = {
        {errc::kUnknownPoint, QT_TRANSLATE_NOOP("Errors", "This device has no point named “{point}”.")},
        {errc::kBadRawPoint,
         QT_TRANSLATE_NOOP(
             "Errors",
             "“{point}” is no raw point. Write coil:7, di:7, ir:7, hr:7, hr:7:f32 or hr:0x10:i32:CDAB, with an address from 0 to 65535.")},
        {errc::kReadOnlyPoint, QT_TRANSLATE_NOOP("Errors", "{point} is read-only.")},
        {errc::kWriteOnlyPoint, QT_TRANSLATE_NOOP("Errors", "{point} can be written, but not read.")},
        {errc::kNotANumber, QT_TRANSLATE_NOOP("Errors", "{point} takes a number, and “{value}” is none.")},
        {errc::kAmbiguousComma,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The comma in “{value}” for {point} could mark decimals or thousands. Use a decimal point, or leave the comma out.")},
        {errc::kOutOfRange,
         QT_TRANSLATE_NOOP("Errors", "{value} is out of range: {point} takes {min} to {max}.")},
        {errc::kTooPrecise,
         QT_TRANSLATE_NOOP("Errors", "{value} has too many decimals: {point} goes in steps of {step}.")},
        {errc::kFloatRounds,
         QT_TRANSLATE_NOOP("Errors", "{point} cannot hold {value} exactly; the nearest is {nearest}.")},
        {errc::kNotAChoice, QT_TRANSLATE_NOOP("Errors", "{point} cannot be “{value}”. It takes: {choices}.")},
        {errc::kBadSpelling,
         QT_TRANSLATE_NOOP("Errors", "“{value}” is no valid value of {point}. Write it as {example}.")},
        {errc::kTextTooLong,
         QT_TRANSLATE_NOOP("Errors", "The text is too long: {point} holds {limit} bytes.")},
        {errc::kInvalidContent,
         QT_TRANSLATE_NOOP("Errors", "The device holds no valid value for {point} (raw {raw}).")},
        {errc::kMeansNoValue,
         QT_TRANSLATE_NOOP("Errors",
                           "{point} cannot be set to {value}: the device takes that for “no value”.")},
        {errc::kNoValue, QT_TRANSLATE_NOOP("Errors", "The device reports “no value” for {point} ({code}).")},
        {errc::kNoExponent,
         QT_TRANSLATE_NOOP("Errors", "The scale of {point} is unknown: {exponent} gives no power of ten.")},
        {errc::kExponentChanged,
         QT_TRANSLATE_NOOP("Errors", "The scale of {point} changed meanwhile, in {exponent}. Try again.")},
        {errc::kClearsOnRead,
         QT_TRANSLATE_NOOP("Errors", "Reading {point} clears it, so it is read only on request.")},
        {errc::kUnknownDeviceType,
         QT_TRANSLATE_NOOP("Errors", "“{type}” is no known device type. Known are: {known}.")},
        {errc::kUnknownSetting,
         QT_TRANSLATE_NOOP("Errors", "This device has no setting “{setting}”. It has: {known}.")},
        {errc::kBadSetting,
         QT_TRANSLATE_NOOP("Errors", "The setting {setting} cannot be “{value}”. It takes: {allowed}.")},
        {errc::kBadUnit,
         QT_TRANSLATE_NOOP("Errors", "Unit {unit} is out of range: this device takes {min} to {max}.")},
        {errc::kUnsupportedFunction,
         QT_TRANSLATE_NOOP("Errors", "This device does not have function {function}.")},
        {errc::kRequestTooLong,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The write at {point} is too long: this device takes at most {limit} register(s) a request.")},
        {errc::kDeviceRemoved,
         QT_TRANSLATE_NOOP("Errors", "The device was removed, or its link was changed.")},
    };
    return table;
}

}  // namespace panelside
