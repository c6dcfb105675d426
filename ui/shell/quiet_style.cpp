#include "ui/shell/quiet_style.h"

#include <QPainter>
#include <QStyleOption>

#include "ui/style/icons.h"

namespace panelside {

int QuietStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                          QStyleHintReturn* data) const {
    return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0
                                                       : QProxyStyle::styleHint(hint, option, widget, data);
}

int QuietStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    // Keeps a right-aligned title apart from the left-aligned one after it.
    return metric == PM_HeaderMargin ? 4 : QProxyStyle::pixelMetric(metric, option, widget);
}

QIcon QuietStyle::standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const {
    return icon == SP_MessageBoxQuestion ? themedIcon("question", Tone::Pending)
                                         : QProxyStyle::standardIcon(icon, option, widget);
}

void QuietStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                               const QWidget* widget) const {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (!isDarkTheme() || (element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton)) {
        return;
    }
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(option->state.testFlag(State_HasFocus) ? toneColor(Tone::Pending)
                                                           : option->palette.placeholderText().color());
    painter->setBrush(Qt::NoBrush);
    const QRectF frame = QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5);
    const double radius = element == PE_IndicatorRadioButton ? frame.width() / 2 : 1;
    painter->drawRoundedRect(frame, radius, radius);
    painter->restore();
}

}  // namespace panelside
