#include "ui/text/scan/scan_text.h"

#include "ui/text/display.h"

namespace panelside {
namespace {

/// "2-8, 12"
QString unitRanges(const std::vector<int>& units) {
    QStringList ranges;
    for (std::size_t first = 0, last = 0; first < units.size(); first = ++last) {
        while (last + 1 < units.size() && units[last + 1] == units[last] + 1) {
            ++last;
        }
        ranges += first == last ? QString::number(units[first])
                                : QString("%1-%2").arg(units[first]).arg(units[last]);
    }
    return ranges.join(", ");
}

}  // namespace

QString ScanText::step(const ScanStep& step) {
    QString text = tr("Trying %1, unit %2.").arg(Display::link(step.link), QString::number(step.unit));
    if (step.timeLeft) {
        const auto seconds = std::chrono::ceil<std::chrono::seconds>(*step.timeLeft).count();
        text += " " + (seconds < 100 ? tr("About %1 s left.").arg(seconds)
                                     : tr("About %1 min left.").arg((seconds + 30) / 60));
    }
    if (!step.answered.empty()) {
        text += " " + tr("These units answer too, and are listed once their type is known: %1.")
                          .arg(unitRanges(step.answered));
    }
    return text;
}

}  // namespace panelside
