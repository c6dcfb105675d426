#include "ui/text/scan/scan_text.h"

#include "ui/text/display.h"

namespace panelside {

QString ScanText::step(const ScanStep& step) {
    QString text = tr("Trying %1, unit %2.").arg(Display::link(step.link), QString::number(step.unit));
    if (step.timeLeft) {
        const auto seconds = std::chrono::ceil<std::chrono::seconds>(*step.timeLeft).count();
        text += " " + (seconds < 100 ? tr("About %1 s left.").arg(seconds)
                                     : tr("About %1 min left.").arg((seconds + 30) / 60));
    }
    return text;
}

}  // namespace panelside
