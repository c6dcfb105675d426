#include <QCoreApplication>

#include "core/runs/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences runSentences() {
    static constexpr Sentence table[] = {
        {errc::kEmptyBand, QT_TRANSLATE_NOOP("Errors", "The band's upper end must be above its lower end.")},
        {errc::kCeilingInBand,
         QT_TRANSLATE_NOOP("Errors", "The highest value allowed cannot be below the band's upper end.")},
        {errc::kBadRampLimit, QT_TRANSLATE_NOOP("Errors", "A limit for rise or fall must be above zero.")},
        {errc::kBadSoakTime, QT_TRANSLATE_NOOP("Errors", "The least soak is from 1 second to {days} days.")},
        {errc::kBadOverlookedGap,
         QT_TRANSLATE_NOOP("Errors",
                           "An overlooked gap is shorter than the least soak, and {seconds} s at most.")},
        {errc::kCriterionNoNumber, QT_TRANSLATE_NOOP("Errors", "{field}: “{value}” is no number.")},
        {errc::kCriterionMissing, QT_TRANSLATE_NOOP("Errors", "“{field}” is needed too.")},
        {errc::kRunsNotRead,
         QT_TRANSLATE_NOOP("Errors", "The runs have not been read from the history yet.")},
        {errc::kRunNotEnded, QT_TRANSLATE_NOOP("Errors", "End the run first.")},
        {errc::kUnknownRun, QT_TRANSLATE_NOOP("Errors", "The project has no run {number}.")},
        {errc::kRunUnderWay, QT_TRANSLATE_NOOP("Errors", "A run of {device} is under way already.")},
        {errc::kNoRunMeasurement,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{device} has no measurement for its runs. An engineer chooses one on the Runs page, under Criteria.")},
    };
    return table;
}

}  // namespace panelside
