#include "ui/text/recording/gap_text.h"

#include <QCoreApplication>

#include "core/shifts/shift_gaps.h"

namespace panelside {

QString gapReasonText(std::string_view reason) {
    static constexpr std::pair<std::string_view, const char*> texts[] = {
        {recording::kClosed, QT_TRANSLATE_NOOP("GapText", "Panelside was closed")},
        {recording::kCrashed, QT_TRANSLATE_NOOP("GapText", "Crash or power cut")},
        {recording::kAsleep, QT_TRANSLATE_NOOP("GapText", "Computer asleep, or its clock set forward")},
        {recording::kDiskFull, QT_TRANSLATE_NOOP("GapText", "Disk full")},
        {recording::kNotStored, QT_TRANSLATE_NOOP("GapText", "History could not be written")},
        {recording::kHandedOver, QT_TRANSLATE_NOOP("GapText", "Handed over to the window")},
        {recording::kProjectChanged, QT_TRANSLATE_NOOP("GapText", "Project changed")},
        {recording::kNoPens, QT_TRANSLATE_NOOP("GapText", "No points in any trend")},
        {recording::kLineLent, QT_TRANSLATE_NOOP("GapText", "Line used by another program")},
        {recording::kOffline, QT_TRANSLATE_NOOP("GapText", "Device offline")},
        {kValuesMissing, QT_TRANSLATE_NOOP("GapText", "Some values were not read")},
    };
    for (const auto& [id, text] : texts) {
        if (id == reason) {
            return QCoreApplication::translate("GapText", text);
        }
    }
    return QCoreApplication::translate("GapText", "Not recorded");
}

}  // namespace panelside
