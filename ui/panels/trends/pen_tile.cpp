#include "ui/panels/trends/pen_tile.h"

#include <QPainter>

#include "core/modbus/errors.h"
#include "ui/plot/trends/plot_content.h"
#include "ui/style/theme.h"
#include "ui/text/display.h"

namespace panelside {

PenTile::PenTile(int index, PenInfo pen, bool large, QWidget* parent)
    : QAbstractButton(parent), index_(index), pen_(std::move(pen)), large_(large) {
    setObjectName(QString("penTile%1").arg(index + 1));
    setAccessibleName(pen_.name);
    setCheckable(true);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void PenTile::showReading(const Reading* reading, UtcTime now) {
    const bool fresh =
        reading != nullptr && now - reading->time <= 2 * pen_.config.period + std::chrono::seconds(10);
    const std::optional<double> value = fresh ? reading->number() : std::nullopt;
    const auto& [low, high] = pen_.limits;
    side_ = value && low && *value < *low ? -1 : int{value && high && *value > *high};
    QStringList tip{pen_.name};
    remark_ = side_ == 0 ? QString() : (side_ > 0 ? tr("▲ high") : tr("▼ low"));
    if (!pen_.point) {
        remark_ = tr("unknown point");
    } else if (reading != nullptr && !value) {
        remark_ =
            !reading->error || modbus::isUnreachable(*reading->error) ? tr("no answer") : tr("no value");
        tip << (reading->error ? describe(*reading->error) : tr("The device has not answered lately."));
    } else if (value && reading->unconfirmed && side_ == 0) {
        remark_ = tr("unconfirmed");
    }
    tip << tr("Click to hide or show its line.");
    setText(pen_.valueText(value));
    setAccessibleDescription(text() + ' ' + remark_);
    setToolTip(Display::tooltip(tip.join('\n')));
    update();
}

QFont PenTile::valueFont() const {
    QFont large = font();
    large.setPixelSize(fontInfo().pixelSize() * (large_ ? 7 : 3) / 2);
    large.setBold(true);
    return large;
}

QSize PenTile::sizeHint() const {
    return {140, fontMetrics().height() + QFontMetrics(valueFont()).height() + 12};
}

void PenTile::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus() ? QPen(palette().highlight(), 2) : QPen(palette().mid(), 1));
    painter.setBrush(side_ != 0 ? toneFill(Tone::Warning)
                                : palette().color(isChecked() ? QPalette::Base : QPalette::Window));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);

    const int line = fontMetrics().height();
    const QRect inside = rect().adjusted(8, 6, -8, -4);
    const QRect tag(inside.topLeft(), QSize(line, line));
    const QColor colour = penColour(index_, palette());
    const QColor ink = isChecked() ? palette().color(QPalette::Text) : toneColor(Tone::Muted);
    painter.setPen(colour);
    painter.setBrush(isChecked() ? QBrush(colour) : QBrush());
    painter.drawRect(tag);
    painter.setPen(isChecked() ? inkOn(colour) : ink);
    painter.drawText(tag, Qt::AlignCenter, QString::number(index_ + 1));

    const QRect nameArea(tag.right() + 7, inside.top(), inside.width() - line - 6, line);
    const QString name =
        pen_.config.secondAxis && !pen_.isBit() ? tr("%1 (right axis)").arg(pen_.name) : pen_.name;
    painter.setPen(ink);
    painter.drawText(nameArea, Qt::AlignVCenter,
                     fontMetrics().horizontalAdvance(name) <= nameArea.width()
                         ? name
                         : fontMetrics().elidedText(pen_.name, Qt::ElideMiddle, nameArea.width()));

    QRect valueArea = inside.adjusted(0, line, 0, 0);
    // The plot below may be showing last night.
    const QString remark = remark_.isEmpty() ? tr("now") : remark_;
    painter.setPen(toneColor(remark_.isEmpty() ? Tone::Muted : Tone::Warning));
    painter.drawText(valueArea, Qt::AlignRight | Qt::AlignVCenter, remark);
    valueArea.adjust(0, 0, -fontMetrics().horizontalAdvance(remark) - 4, 0);
    // A number that is cut short would be a wrong number, so it shrinks.
    QFont fitted = valueFont();
    while (fitted.pixelSize() > 7 && QFontMetrics(fitted).horizontalAdvance(text()) > valueArea.width()) {
        fitted.setPixelSize(fitted.pixelSize() - 1);
    }
    painter.setFont(fitted);
    painter.setPen(ink);
    painter.drawText(valueArea, Qt::AlignVCenter, text());
}

}  // namespace panelside
