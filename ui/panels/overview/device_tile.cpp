#include "ui/panels/overview/device_tile.h"

#include <QPainter>

#include "ui/models/alarms/alarm_look.h"
#include "ui/models/plant_model.h"
#include "ui/panels/overview/small_trend.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/alarms/alarm_text.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

/// The title, the values and the alarm.
constexpr int kTileRows = kMostMainValues + 2;

QString tileLabel(const Point& point) {
    const QString label = localized(point.label);
    return label.isEmpty() ? Display::name(point) : label;
}

QString tileValue(const LiveDevice& device, const Point& point) {
    const Reading* reading = device.liveReading(point.name);
    if (reading == nullptr || !reading->good()) {
        return "—";
    }
    QString text = Display::reading(*reading);
    // The last digits of a float are noise, and would crowd out its label.
    if (const double number = reading->number().value_or(0); isFloat(point.type) && isQuantity(point) &&
                                                             !point.isDuration && std::abs(number) >= 0.001 &&
                                                             std::abs(number) < 1e4) {
        text = (QString::number(number, 'g', 5) + " " + Display::unit(point)).trimmed();
    }
    return text + (reading->unconfirmed ? "?" : "");
}

/// It calls nobody, but the tile must not say that all is well.
const Alarm* shelvedAlarmOf(const PlantAlarms& alarms, int device) {
    const auto found = std::ranges::find_if(alarms.present(), [&](const Alarm& alarm) {
        return alarm.isActive && alarm.shelvedUntil && alarms.concerns(alarm.rule.key, device);
    });
    return found != alarms.present().end() ? &*found : nullptr;
}

void setTileInk(QPainter& painter, Tone tone, bool bold) {
    QFont font = painter.font();
    font.setBold(bold);
    painter.setFont(font);
    painter.setPen(toneColor(tone));
}

/// Each of these takes what it uses off the row.
void drawAtRight(QPainter& painter, QRect& row, const QString& text) {
    painter.drawText(row, Qt::AlignRight | Qt::AlignVCenter | Qt::TextSingleLine, text);
    row.setRight(row.right() - painter.fontMetrics().horizontalAdvance(text) - 3);
}

void drawIconIn(QPainter& painter, QRect& row, const QIcon& icon, Qt::Alignment side) {
    const int size = std::min(row.height(), painter.fontMetrics().height());
    const bool isLeft = side == Qt::AlignLeft;
    icon.paint(&painter, QRect(isLeft ? row.left() : row.right() - size,
                               row.top() + (row.height() - size) / 2, size, size));
    row.adjust(isLeft ? size + 3 : 0, 0, isLeft ? 0 : -size - 3, 0);
}

void drawElided(QPainter& painter, const QRect& row, const QString& text, Qt::TextElideMode mode) {
    painter.drawText(row, Qt::AlignVCenter | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(text, mode, row.width()));
}

}  // namespace

DeviceTile::DeviceTile(PlantOverview& overview, int device, QWidget* parent)
    : QAbstractButton(parent), overview_(overview), device_(device) {
    setObjectName("tile." + QString::number(device));
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    refresh();
}

QSize DeviceTile::leastSize(const QFontMetrics& metrics) {
    return {metrics.height() * 27 / 2, metrics.height() * kTileRows};
}

const Alarm* DeviceTile::worstAlarm() const {
    return overview_.plant().part<PlantAlarms>().worstOf(device_);
}

QString DeviceTile::shelvedText() const {
    const Alarm* alarm = shelvedAlarmOf(overview_.plant().part<PlantAlarms>(), device_);
    return alarm != nullptr ? tr("Shelved: %1").arg(AlarmText::what(alarm->rule, alarm->subject)) : QString();
}

void DeviceTile::refresh() {
    const LiveDevice* device = overview_.plant().device(device_);
    if (device == nullptr) {
        return;
    }
    QStringList lines = {PlantModel::stateOf(*device).text};
    for (const auto& value : overview_.valuesOf(device_)) {
        lines += tileLabel(*value.point) + " " + tileValue(*device, *value.point);
    }
    if (const Alarm* alarm = worstAlarm()) {
        lines += AlarmText::what(alarm->rule, alarm->subject) + " · " + AlarmText::state(alarm->state());
    }
    if (const QString shelved = shelvedText(); !shelved.isEmpty()) {
        lines += shelved;
    }
    setAccessibleName(device->name());
    setAccessibleDescription(lines.join('\n'));
    lines.prepend(device->name());
    lines += tr("Click for the trend, and right-click for more.");
    setToolTip(Display::tooltip(lines.join('\n')));
    update();
}

void DeviceTile::paintEvent(QPaintEvent* /*event*/) {
    const LiveDevice* device = overview_.plant().device(device_);
    if (device == nullptr) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Alarm* alarm = worstAlarm();
    const bool isAlarmed = alarm != nullptr && alarm->isActive;
    const Tone tone = isAlarmed ? AlarmLook::of(*alarm).tone : Tone::Plain;
    const QPen border = hasFocus()  ? QPen(palette().highlight(), 2)
                        : isAlarmed ? QPen(toneColor(tone), alarm->isAcknowledged ? 1 : 2)
                                    : QPen(palette().mid(), 1);
    const double half = border.widthF() / 2;
    painter.setPen(border);
    painter.setBrush(isAlarmed ? toneFill(tone) : palette().color(QPalette::Base));
    painter.drawRoundedRect(QRectF(rect()).adjusted(half, half, -half, -half), 4, 4);

    const QSize least = leastSize(fontMetrics());
    const double scale =
        std::clamp(std::min(0.9 * width() / least.width(), 0.9 * height() / least.height()), 1.0, 1.6);
    QFont scaled = font();
    scaled.setPixelSize(qRound(fontInfo().pixelSize() * scale));
    painter.setFont(scaled);
    const int margin = std::clamp((height() - least.height()) / 6, 1, 8);
    const QRect inside = rect().adjusted(margin + 4, margin, -margin - 4, -margin);
    const auto row = [&](int index) {
        return QRect(inside.left(), inside.top() + index * inside.height() / kTileRows, inside.width(),
                     inside.height() / kTileRows);
    };
    paintTitle(painter, row(0), *device);
    paintAlarm(painter, row(kTileRows - 1));

    const auto& values = overview_.valuesOf(device_);
    if (values.empty()) {
        setTileInk(painter, Tone::Muted, false);
        drawElided(painter, row(1), tr("No main values"), Qt::ElideRight);
        return;
    }
    const auto quantity =
        std::ranges::find_if(values, [](const auto& value) { return isQuantity(*value.point); });
    const auto& trended = quantity != values.end() ? *quantity : values.front();
    const int trendWidth = inside.width() / 5;
    for (int index = 0; index < std::ssize(values); ++index) {
        paintValue(painter, row(index + 1).adjusted(0, 0, -trendWidth - 4, 0), *device, *values[index].point,
                   &values[index] == &trended);
    }
    paintSmallTrend(painter,
                    QRect(QPoint(inside.right() - trendWidth, row(1).top() + 3),
                          row(kTileRows - 2).bottomRight() - QPoint(0, 2)),
                    trended, palette());
}

void DeviceTile::paintTitle(QPainter& painter, QRect row, const LiveDevice& device) const {
    const PlantModel::StateLook state = PlantModel::stateOf(device);
    const bool isWell = device.status().state == DeviceStatus::State::Online && !device.isTypeInDoubt();
    setTileInk(painter, Tone::Plain, true);
    const bool isRoomy = painter.fontMetrics().horizontalAdvance(device.name() + state.text) < row.width();
    setTileInk(painter, state.tone, false);
    // A tick would say that all is well, so a device in alarm gets none.
    if (!isWell || isRoomy) {
        drawAtRight(painter, row, state.text);
    } else if (worstAlarm() == nullptr && shelvedText().isEmpty()) {
        drawIconIn(painter, row, state.icon, Qt::AlignRight);
    }
    setTileInk(painter, Tone::Plain, true);
    // Names in a row of like devices differ at their end.
    drawElided(painter, row, device.name(), Qt::ElideMiddle);
}

void DeviceTile::paintValue(QPainter& painter, QRect row, const LiveDevice& device, const Point& point,
                            bool isTrended) {
    const Alarm* alarm = activeAlarmOn(device, point.name);
    setTileInk(painter, alarm != nullptr ? AlarmLook::of(*alarm).tone : Tone::Plain, isTrended);
    // A number that is cut short would be a wrong number, so the label gives way.
    const QString value = tileValue(device, point);
    drawAtRight(painter, row, painter.fontMetrics().horizontalAdvance(value) <= row.width() ? value : "…");
    if (alarm != nullptr && row.width() > row.height()) {
        drawIconIn(painter, row, AlarmLook::of(*alarm).icon, Qt::AlignRight);
    }
    setTileInk(painter, Tone::Muted, false);
    // "PV1" says more than the stump of its label.
    const bool isNamedByMaker =
        !point.isRaw && device.config().tag(point.name, "label").empty() && point.name.size() <= 4;
    const bool fits = painter.fontMetrics().horizontalAdvance(tileLabel(point)) <= row.width();
    drawElided(painter, row, !fits && isNamedByMaker ? Display::name(point) : tileLabel(point),
               Qt::ElideRight);
}

void DeviceTile::paintAlarm(QPainter& painter, QRect row) const {
    const Alarm* alarm = worstAlarm();
    if (alarm == nullptr) {
        const QString shelved = shelvedText();
        setTileInk(painter, shelved.isEmpty() ? Tone::Muted : Tone::Warning, false);
        drawElided(painter, row, shelved.isEmpty() ? tr("No alarm") : shelved, Qt::ElideMiddle);
        return;
    }
    const AlarmLook look = AlarmLook::of(*alarm);
    const QString what = AlarmText::what(alarm->rule, alarm->subject);
    setTileInk(painter, look.tone, false);
    drawIconIn(painter, row, look.icon, Qt::AlignLeft);
    // The limit stands at the end.
    drawElided(painter, row, alarm->isActive ? what : tr("Returned: %1").arg(what), Qt::ElideMiddle);
}

}  // namespace panelside
