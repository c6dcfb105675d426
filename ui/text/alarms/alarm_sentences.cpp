#include <QCoreApplication>

#include "core/alarms/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences alarmSentences() {
    static constexpr Sentence table[] = {
        {errc::kAlarmPointMissing, QT_TRANSLATE_NOOP("Errors", "{device} has no point “{point}”.")},
        {errc::kAlarmNeedsNumber,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} of {device} is no number or bit that can be read, so it cannot have this alarm.")},
        {errc::kAlarmLimitsCrossed,
         QT_TRANSLATE_NOOP("Errors", "The low limit, {low}, must be below the high limit, {high}.")},
        {errc::kBadAlarmNumber,
         QT_TRANSLATE_NOOP("Errors", "A limit or deadband is a number such as 92.5, not “{text}”.")},
        {errc::kBadAlarmCode,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Give whole numbers or the point's own values, with commas between them, not “{text}”.")},
        {errc::kNegativeAlarmDistance,
         QT_TRANSLATE_NOOP("Errors", "A deadband or a distance cannot be negative.")},
        {errc::kDeadbandTooWide,
         QT_TRANSLATE_NOOP("Errors",
                           "The deadband must be less than the deviation, or the alarm would never clear.")},
        {errc::kBadAlarmReference,
         QT_TRANSLATE_NOOP("Errors", "Choose the other point that holds the setpoint or the target.")},
        {errc::kAlarmNeedsDevice, QT_TRANSLATE_NOOP("Errors", "Choose at least one device.")},
    };
    return table;
}

}  // namespace panelside
