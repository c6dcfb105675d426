#include <QtGlobal>

#include "core/clocks/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences clocksSentences() {
    static constexpr Sentence table[] = {
        {errc::kUnknownZone,
         QT_TRANSLATE_NOOP(
             "Errors",
             "This computer knows no time zone or city “{zone}”. Give a large city nearby, or a name such as Europe/Rome, Asia/Shanghai or UTC.")},
        {errc::kClockHoldsNoDate,
         QT_TRANSLATE_NOOP("Errors", "The clock holds no valid date ({raw}). Its battery may be flat.")},
        {errc::kClockStopped,
         QT_TRANSLATE_NOOP("Errors", "The clock stands still. Its battery may be flat.")},
    };
    return table;
}

}  // namespace panelside
