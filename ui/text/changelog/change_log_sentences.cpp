#include <QtGlobal>

#include "core/changelog/errors.h"
#include "core/drivers/write_policy.h"
#include "core/report/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences changeLogSentences() {
    static constexpr Sentence table[] = {
        {errc::kNoJournal, QT_TRANSLATE_NOOP("Errors", "No change log is open.")},
        {errc::kRevertNoSetting,
         QT_TRANSLATE_NOOP("Errors", "Only settings can be reverted, and {point} is not one.")},
        {errc::kRevertNotWritten,
         QT_TRANSLATE_NOOP("Errors", "{point} was not written, so there is nothing to revert.")},
        {errc::kRevertNoOldValue, QT_TRANSLATE_NOOP("Errors", "The old value of {point} is not known.")},
        {errc::kRevertOtherDevice, QT_TRANSLATE_NOOP("Errors", "{device} is not a device of this project.")},
        {errc::kNoClockWasSet,
         QT_TRANSLATE_NOOP("Errors",
                           "No clock has been set from this project, so there is nothing to record.")},
        {errc::kNoLogo,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{file} is no picture that can be read. Choose a PNG, JPEG or BMP file of up to 16 MB.")},
        {errc::kRemarksTooLong,
         QT_TRANSLATE_NOOP("Errors", "The remarks are longer than {limit} characters.")},
    };
    return table;
}

}  // namespace panelside
