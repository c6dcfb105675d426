#include <QtGlobal>

#include "core/devices/p900x/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences p900xSentences() {
    static constexpr Sentence table[] = {
        {errc::kBeyondSetpointLimits,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{value} is out of range: the controller's limits LSPL and USPL keep {point} from {min} to {max}.")},
        {errc::kTargetBeyondLimits,
         QT_TRANSLATE_NOOP("Errors", "{point} = {value} lies outside the setpoint limits, {min} to {max}.")},
        {errc::kLimitsCross, QT_TRANSLATE_NOOP("Errors", "{low} will be above {high}.")},
        {errc::kAlarmRescaled,
         QT_TRANSLATE_NOOP(
             "Errors",
             "This change of {mode} changes the meaning of {point} tenfold. Check {point} afterwards.")},
        {errc::kAlarmModeChanged,
         QT_TRANSLATE_NOOP("Errors",
                           "{mode} was changed after the review, which rescales {point}. Review again.")},
    };
    return table;
}

}  // namespace panelside
