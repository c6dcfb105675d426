#include <QtGlobal>

#include "core/changelog/errors.h"
#include "core/drivers/write_policy.h"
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
    };
    return table;
}

}  // namespace panelside
