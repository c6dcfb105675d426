#include <QCoreApplication>

#include "core/shifts/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences shiftSentences() {
    static constexpr Sentence table[] = {
        {errc::kShiftsOverlap,
         QT_TRANSLATE_NOOP("Errors",
                           "The shifts “{first}” and “{second}” overlap. A part can count for only one.")},
        {errc::kShiftNameTwice, QT_TRANSLATE_NOOP("Errors", "Two shifts are called “{name}”.")},
        {errc::kShiftCount, QT_TRANSLATE_NOOP("Errors", "A day has from 1 to {limit} shifts.")},
        {errc::kUnknownShift,
         QT_TRANSLATE_NOOP("Errors", "The project has no shift “{name}”. It has: {names}.")},
        {errc::kEndNotAfterStart, QT_TRANSLATE_NOOP("Errors", "The end must be after the start.")},
        {errc::kPeriodNotBegun, QT_TRANSLATE_NOOP("Errors", "That time has not come yet.")},
        {errc::kPeriodTooLong, QT_TRANSLATE_NOOP("Errors", "Choose {days} days at most.")},
    };
    return table;
}

}  // namespace panelside
