#include "ui/text/span_text.h"

#include <QStringList>

namespace panelside {

QString SpanText::exact(std::chrono::milliseconds span) {
    const auto hours = std::chrono::duration_cast<std::chrono::hours>(span);
    const auto minutes = std::chrono::duration_cast<std::chrono::minutes>(span - hours);
    const std::chrono::duration<double> seconds = span - hours - minutes;
    QStringList words;
    if (hours.count() != 0) {
        words += tr("%1 h").arg(hours.count());
    }
    if (minutes.count() != 0) {
        words += tr("%1 min").arg(minutes.count());
    }
    if (seconds.count() != 0 || words.isEmpty()) {
        words += tr("%1 s").arg(seconds.count());
    }
    return words.join(' ');
}

QString SpanText::rounded(std::chrono::milliseconds span) {
    if (span < std::chrono::minutes(1)) {
        return tr("%1 s").arg(std::chrono::duration<double>(span).count(), 0, 'g', 3);
    }
    const auto seconds = std::chrono::round<std::chrono::seconds>(span);
    const auto days = std::chrono::floor<std::chrono::days>(seconds);
    if (days.count() == 0) {
        return exact(seconds);
    }
    const auto rest = std::chrono::floor<std::chrono::minutes>(seconds - days);
    return tr("%1 d").arg(days.count()) + (rest.count() != 0 ? ' ' + exact(rest) : QString());
}

}  // namespace panelside
