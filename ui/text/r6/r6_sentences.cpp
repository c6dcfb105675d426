#include <QtGlobal>

#include "core/devices/r6/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences r6Sentences() {
    static constexpr Sentence table[] = {
        {errc::kNoSuchCounter, QT_TRANSLATE_NOOP("Errors", "The controller has no counter {id}.")},
        {errc::kOtherCounterSelected,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Counter {id} could not be read: the controller kept showing counter {other}. Another program may be reading counters too.")},
        {errc::kTargetChanged,
         QT_TRANSLATE_NOOP(
             "Errors",
             "With this write, the target of counter {id} went from {before} to {after}. Check it on the pendant.")},
        {errc::kCounterListUnsteady,
         QT_TRANSLATE_NOOP("Errors", "The list of counters kept changing while it was read.")},
        {errc::kNotFitted,
         QT_TRANSLATE_NOOP("Errors", "{point} is not fitted: the controller reports only {count}.")},
        {errc::kRowIgnored,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The controller answers, but not to this request. Older firmware has only the version and the counter IDs.")},
    };
    return table;
}

}  // namespace panelside
