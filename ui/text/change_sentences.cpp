#include <QtGlobal>

#include "core/changes/errors.h"
#include "core/drivers/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences changeSentences() {
    static constexpr Sentence table[] = {
        {errc::kReadOnlyMode, QT_TRANSLATE_NOOP("Errors", "Nothing can be changed in operator mode.")},
        {errc::kForbiddenAddress,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Registers {first} to {last} set this machine in motion, so Panelside never writes them.")},
        {errc::kUnitZeroOnSharedLine,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Unit 0 cannot be used on a link with other devices, which would take it for a broadcast.")},
        {errc::kInterlock,
         QT_TRANSLATE_NOOP("Errors",
                           "{point} may be written only while {required} is {value}, and it is not.")},
        {errc::kPartialWrite,
         QT_TRANSLATE_NOOP(
             "Errors", "That write would leave {point} with a part of a value. Write {point} by its name.")},
        {errc::kCheckFailed,
         QT_TRANSLATE_NOOP("Errors", "{point} could not be read first, so this was not written.")},
        {errc::kChangedTwice,
         QT_TRANSLATE_NOOP("Errors",
                           "The changes to {point} and {other} contradict each other. Make one of them.")},
        {errc::kOpenQuestion,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} depends on a question that the manual leaves open. Confirm the device setting {setting} ({choices}) first.")},
        {errc::kNeedsConsent,
         QT_TRANSLATE_NOOP("Errors", "{cause} That needs your consent, so nothing was written.")},
        {errc::kPlanOutdated,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The device's settings were changed after the review, so nothing was written. Review again.")},
        {errc::kNotLogged,
         QT_TRANSLATE_NOOP("Errors",
                           "The change could not be recorded in the change log, so it was not sent.")},
        {errc::kCancelled, QT_TRANSLATE_NOOP("Errors", "Cancelled.")},
        {errc::kReadBackDiffers,
         QT_TRANSLATE_NOOP("Errors", "{point} was written as {written}, but reads back as {read}.")},
        {errc::kNotVerified,
         QT_TRANSLATE_NOOP("Errors", "The device acknowledged {point}, but it could not be read back.")},
        {errc::kFateUnknown,
         QT_TRANSLATE_NOOP("Errors", "It is unknown whether {point} was written. Check it at the device.")},
        {errc::kMomentMissed,
         QT_TRANSLATE_NOOP("Errors",
                           "{point} was not sent, since this computer was too busy to meet the second.")},
        {errc::kDidNotArrive,
         QT_TRANSLATE_NOOP("Errors", "{point} was not written: it still has its old value.")},
        {errc::kUnchangedIsNoProof,
         QT_TRANSLATE_NOOP(
             "Errors",
             "It is unknown whether {point} was written. It reads as before, but the device may have acted on the write, or may yet. Check at the device before you write it again.")},
        {errc::kSkipped,
         QT_TRANSLATE_NOOP("Errors", "This was not tried, since the writing stopped before it.")},
        {errc::kNotReached,
         QT_TRANSLATE_NOOP("Errors", "This is waiting its turn, or the program ended before it was tried.")},
        {errc::kMalformedWrite,
         QT_TRANSLATE_NOOP(
             "Errors",
             "This is no well-formed request of function {function}, so the device's rules cannot be checked, and it was not sent. Check its length, counts and value.")},
        {errc::kRawCheckFailed,
         QT_TRANSLATE_NOOP("Errors",
                           "The device's rules could not be checked, so the request was not sent.")},
        {errc::kCautionUnder, QT_TRANSLATE_NOOP("Errors", "This write may reach {point}. {caution}")},
        {errc::kWriteToUnitZero,
         QT_TRANSLATE_NOOP(
             "Errors",
             "This goes to unit 0, which is a broadcast to other devices: any that are on this line may carry it out too.")},
        {errc::kPrerequisite,
         QT_TRANSLATE_NOOP("Errors", "{required} must be set to {value} before {point} is written.")},
        {errc::kLinkSetting, QT_TRANSLATE_NOOP("Errors", "{point} changes how the device is reached.")},
        {errc::kRawRequest,
         QT_TRANSLATE_NOOP("Errors", "This request is no known read, so it may change the device.")},
        {errc::kNoReadBack,
         QT_TRANSLATE_NOOP(
             "Errors", "This write to {point} cannot be read back. It is sent once, and never repeated.")},
        {errc::kOldValueUnknown, QT_TRANSLATE_NOOP("Errors", "The present value of {point} is unknown.")},
    };
    return table;
}

}  // namespace panelside
