#include <QtGlobal>

#include "core/tuning/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences stepTableSentences() {
    static constexpr Sentence table[] = {
        {errc::kNoStepTable,
         QT_TRANSLATE_NOOP("Errors",
                           "The file holds no table of time, controller output and process value.")},
        {errc::kNoSuchStepColumn,
         QT_TRANSLATE_NOOP("Errors", "There is no column “{column}”. The columns are: {columns}.")},
        {errc::kAmbiguousStepColumn,
         QT_TRANSLATE_NOOP("Errors",
                           "Several columns are called “{column}”. Give the number of the right one.")},
        {errc::kStepColumnTwice,
         QT_TRANSLATE_NOOP("Errors",
                           "Time, controller output and process value must be three different columns.")},
        {errc::kBadStepNumber, QT_TRANSLATE_NOOP("Errors", "Line {line}: “{text}” is no number.")},
        {errc::kBadStepTime,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Line {line}: “{text}” is no time. Use numbers, or clock times such as 14:03:07, throughout the column.")},
        {errc::kTimeRunsBack, QT_TRANSLATE_NOOP("Errors", "Line {line}: the time “{text}” is out of order.")},
        {errc::kTimesTooCoarse,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Most rows have the same time as the row before. If a spreadsheet has dropped the seconds, save the file again with them.")},
        {errc::kTimesAreDays,
         QT_TRANSLATE_NOOP("Errors",
                           "The times are taken for a spreadsheet's day numbers, and turned into seconds.")},
        {errc::kLoopNotRecorded,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The history holds no process value and output for this time. Both must be on a trend page.")},
        {errc::kStepRowsLeftOut,
         QT_TRANSLATE_NOOP("Errors",
                           "Rows without a process value are left out: {count}, the first in line {line}.")},
    };
    return table;
}

Sentences tuningSentences() {
    static constexpr Sentence table[] = {
        {errc::kTooFewToFit,
         QT_TRANSLATE_NOOP(
             "Errors", "Too few samples to fit a model: {count}. At least {limit} must follow the step.")},
        {errc::kTooManyToFit,
         QT_TRANSLATE_NOOP("Errors", "A fit takes at most {limit} samples. Choose a shorter stretch.")},
        {errc::kNoOutputStep,
         QT_TRANSLATE_NOOP(
             "Errors",
             "There is no step: the controller's output never changes. The data must begin before the step.")},
        {errc::kGapInStepData,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The data has a gap from {from} to {to} after its start, which could hide part of the response. Use a stretch without one.")},
        {errc::kNoResponse,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The process value shows no response that stands out from its noise. Make a larger step.")},
        {errc::kPoorFit,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The fit is poor: the model misses the data by {percent} % of its own movement, and {limit} % is the limit. Something else moved the process value, or output and process value are swapped.")},
        {errc::kTestTooShort,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The test was too short to tell gain from time constant: only their ratio is known well. Let it run until the process value levels off.")},
        {errc::kDeadTimeUnseen,
         QT_TRANSLATE_NOOP("Errors",
                           "The samples show no dead time, so the settings assume one of {assumed}.")},
        {errc::kTimesAreHours,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The times are taken for hours and minutes. If they are minutes and seconds, every time here is 60 times too long: save the file with times such as 0:03:07.")},
        {errc::kTimesAreMinutes,
         QT_TRANSLATE_NOOP("Errors",
                           "The times are taken for minutes and seconds, since they go past 24:00.")},
        {errc::kStraysLeftOut,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Process values far off their neighbours are left out as faulty readings: {count}, the first being {value}.")},
        {errc::kResponseCutOff,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The process value stops dead at {value}, as at the end of the sensor's range. If so, the model is wrong: test again with a smaller step.")},
        {errc::kUnsteadyStart,
         QT_TRANSLATE_NOOP("Errors", "The process was not steady at the start. The fit allows for that.")},
        {errc::kLagUnseen,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The process is faster than the sampling, so its time constant is uncertain. Sample more often.")},
        {errc::kLoopPointUnfit,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} cannot play this part in the loop: it must be a number that can be read, and a PID term must be writable too.")},
        {errc::kLoopPointTwice, QT_TRANSLATE_NOOP("Errors", "{point} is named for two parts of the loop.")},
        {errc::kLoopUnnamed,
         QT_TRANSLATE_NOOP("Errors", "Name the loop's process value, setpoint and output first.")},
        {errc::kTermsUnnamed,
         QT_TRANSLATE_NOOP("Errors", "Name the points that hold the proportional and integral terms first.")},
        {errc::kNoDerivativePoint,
         QT_TRANSLATE_NOOP("Errors",
                           "No point is named for the derivative term. Name one, or take the PI settings.")},
        {errc::kTermUnitsOpen,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The units of the controller's PID terms are an open question. Nothing is staged until it is answered.")},
        {errc::kTermTooFine,
         QT_TRANSLATE_NOOP("Errors", "{point} would have to be {value}, which is too fine for its steps.")},
    };
    return table;
}

Sentences stepTestSentences() {
    static constexpr Sentence table[] = {
        {errc::kModeUnnamed,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A step test needs the point that switches to manual, its value for manual, and an output that can be written.")},
        {errc::kLoopBusy,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} shows that the controller is busy with a program or with auto-tuning. Stop that first.")},
        {errc::kStepBeyondLimits,
         QT_TRANSLATE_NOOP(
             "Errors", "The step would take the output to {output}, outside its limits of {low} to {high}.")},
        {errc::kStepOfNothing, QT_TRANSLATE_NOOP("Errors", "The step is too small to change the output.")},
        {errc::kOutsideTestLimits,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The process value is {value}, which is not between the test's limits of {low} and {high}.")},
        {errc::kLoopUnread, QT_TRANSLATE_NOOP("Errors", "The test needs a present value of {point}.")},
        {errc::kNotSteady, QT_TRANSLATE_NOOP("Errors", "The process value is not steady yet.")},
        {errc::kStepTestConsent,
         QT_TRANSLATE_NOOP(
             "Errors",
             "During the step test the controller does not control. At the end, on cancel, and when the process value reaches {low} or {high}, Panelside returns it to its earlier mode and output without asking again. If the link or this program fails meanwhile, it stays in manual at this output: stay near the plant.")},
        {errc::kStepTestUnderWay,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A step test is under way, and must be able to return its controller from manual. End it first.")},
        {errc::kLoopMovedOn,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The controller's mode or output has changed since the review. Nothing was written; start the test again.")},
        {errc::kOutputTurnedDown,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Somebody turned the output down during the step test, so the controller is left in manual as they set it. Find out why before you return it.")},
        {errc::kStepTestNeedsFile,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Save the project first. Its file keeps the way back from manual, in case the program ends during the test.")},
        {errc::kStepTestUnfinished,
         QT_TRANSLATE_NOOP("Errors", "An earlier step test of this controller is not finished.")},
    };
    return table;
}

}  // namespace panelside
