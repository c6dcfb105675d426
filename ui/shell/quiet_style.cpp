#include "ui/shell/quiet_style.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QPainter>
#include <QStyleOption>

#include "ui/style/icons.h"

namespace panelside {
namespace {

void drawFrame(QPainter& painter, const QRectF& around, const QColor& color, double radius) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(color);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(around.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

}  // namespace

void QuietStyle::polish(QWidget* widget) {
    QProxyStyle::polish(widget);
    if (qobject_cast<QComboBox*>(widget) != nullptr || qobject_cast<QAbstractSpinBox*>(widget) != nullptr) {
        widget->installEventFilter(this);
        if (widget->focusPolicy() == Qt::WheelFocus) {
            widget->setFocusPolicy(Qt::StrongFocus);
        }
    }
}

bool QuietStyle::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::Wheel) {
        return QProxyStyle::eventFilter(watched, event);
    }
    // Ignored, it goes on to whatever scrolls around the field.
    event->ignore();
    return true;
}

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
    // Which cell Enter would edit must show within a selected row.
    if (element == PE_FrameFocusRect && widget != nullptr && widget->inherits("QTableView")) {
        drawFrame(*painter, option->rect.adjusted(1, 1, -1, -1),
                  option->state.testFlag(State_Selected) ? option->palette.highlightedText().color()
                                                         : toneColor(Tone::Pending),
                  1);
        return;
    }
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    const bool isPressedTool = element == PE_PanelButtonTool && option->state.testFlag(State_On);
    const bool needsFrame = element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton ||
                            element == PE_PanelMenu || isPressedTool;
    if (needsFrame && isDarkTheme()) {
        const bool isMarked = isPressedTool || option->state.testFlag(State_HasFocus);
        drawFrame(*painter, option->rect,
                  isMarked ? toneColor(Tone::Pending) : option->palette.placeholderText().color(),
                  element == PE_IndicatorRadioButton ? option->rect.width() / 2.0 : 1);
    }
}

}  // namespace panelside
