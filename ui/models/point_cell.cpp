#include "ui/models/point_cell.h"

#include <QFont>

#include "core/modbus/mismatch.h"
#include "core/points/codec.h"
#include "core/points/errors.h"
#include "core/points/scale_exponent.h"
#include "ui/models/alarms/alarm_look.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/alarms/alarm_text.h"
#include "ui/text/display.h"
#include "ui/text/point_text.h"

namespace panelside {
namespace {

struct PointCell {
    Q_DECLARE_TR_FUNCTIONS(PointCell)
};

QString cellText(const LiveDevice& device, const Point& point, bool withUnit) {
    const auto show = withUnit ? Display::valueWithUnit : Display::value;
    const Reading* reading = device.reading(point.name);
    const QString now = reading == nullptr ? (point.readable && !point.clearsOnRead ? "…" : "")
                        : reading->value   ? show(*reading->point, *reading->value)
                                           : "—";
    const auto staged = device.stagedValue(point);
    return staged ? now + " → " + show(point, *staged) : now;
}

QString unansweredText(const Error& error) {
    const Error* seen = modbus::mismatchIn(error);
    const bool isSilent = seen == nullptr || seen->is(errc::kClosedAtOnce) || seen->is(errc::kOnlyEcho);
    return isSilent ? PointCell::tr("No reply") : PointCell::tr("No valid reply");
}

}  // namespace

PointNote pointNote(const LiveDevice& device, const Point& point) {
    const Reading* reading = device.reading(point.name);
    if (device.stagedValue(point)) {
        return {device.isFromDesk(point.name) ? PointCell::tr("Prepared, not written")
                                              : PointCell::tr("Not written yet"),
                Tone::Pending};
    }
    if (reading == nullptr) {
        return point.clearsOnRead ? PointNote{PointCell::tr("Read only on request"), Tone::Muted}
                                  : PointNote();
    }
    if (reading->error && isNoValue(*reading->error)) {
        const Error& said = reading->error->cause ? *reading->error->cause : *reading->error;
        return {PointCell::tr("The device has no value (%1)").arg(qs(said.fact("code"))), Tone::Warning};
    }
    if (reading->error) {
        // The device's page says once why it is offline.
        return modbus::isUnreachable(*reading->error)
                   ? PointNote{unansweredText(*reading->error), Tone::Muted}
                   : PointNote{describe(*reading->error),
                               reading->error->kind == ErrorKind::Notice ? Tone::Muted : Tone::Fault};
    }
    if (LiveDevice::isStale(*reading)) {
        return {PointCell::tr("Stale"), Tone::Muted};
    }
    if (const Alarm* alarm = reading->unconfirmed ? nullptr : activeAlarmOn(device, point.name)) {
        return {AlarmText::what(alarm->rule, alarm->subject), AlarmLook::of(*alarm).tone};
    }
    return reading->unconfirmed ? PointNote{PointCell::tr("Unconfirmed"), Tone::Warning}
                                : PointNote{reading->value ? flagsText(point, *reading->value) : QString()};
}

QString pointDetails(const LiveDevice& device, const Point& point) {
    const Reading* reading = device.reading(point.name);
    const Point& read = reading != nullptr ? *reading->point : point;
    const bool hasExponent = !read.scaleExponent.empty() && reading != nullptr;
    const Point shown = hasExponent ? underExponent(read, exponentIn(reading->raw)).value_or(read) : read;
    QStringList lines = {Display::title(point), localized(point.help)};
    if (point.writable && isNumeric(point.type) && point.type < ValueType::F32 && point.choices.empty() &&
        shown.scaleExponent.empty()) {
        const auto [min, max] = valueRange(shown);
        lines += PointCell::tr("Range: %1 to %2")
                     .arg(Display::value(shown, min), Display::valueWithUnit(shown, max));
    }
    if (point.clearsOnRead) {
        lines += describe({errc::kClearsOnRead, {{"point", point.name}}});
    }
    if (const Alarm* alarm = activeAlarmOn(device, point.name)) {
        lines += AlarmText::what(alarm->rule, alarm->subject) + " · " + AlarmText::state(alarm->state());
    }
    const bool isForEngineer = !device.plant().isReadOnly();
    if (isForEngineer) {
        lines += PointCell::tr("Address: %1").arg(Display::address(point));
    }
    if (isForEngineer && reading != nullptr && !reading->raw.empty()) {
        lines += PointCell::tr("Raw: %1").arg(qs(toHex(toBytes(withoutExponent(read, reading->raw)))));
    }
    if (reading != nullptr && reading->error) {
        lines += describe(*reading->error);
    }
    if (reading != nullptr && reading->unconfirmed) {
        lines += PointCell::tr("Unconfirmed: this reading rests on a question that the manual leaves open.");
    }
    lines.removeAll(QString());
    return lines.join('\n');
}

QVariant valueCell(const LiveDevice& device, const PointPtr& point, int role, bool withUnit) {
    const Reading* reading = device.reading(point->name);
    switch (role) {
    case kPointRole:
        return QVariant::fromValue(point);
    case Qt::DisplayRole:
        return cellText(device, *point, withUnit);
    case Qt::EditRole: {
        const auto staged = device.stagedValue(*point);
        const auto value = staged || reading == nullptr ? staged : reading->value;
        return value ? Display::value(*point, *value) : QString();
    }
    case Qt::ToolTipRole:
        return Display::tooltip(pointDetails(device, *point));
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::ForegroundRole: {
        const Tone tone = pointNote(device, *point).tone;
        return tone == Tone::Plain || tone == Tone::Warning ? QVariant() : toneColor(tone);
    }
    case Qt::DecorationRole: {
        const Alarm* alarm = activeAlarmOn(device, point->name);
        return alarm != nullptr ? AlarmLook::of(*alarm).icon : QVariant();
    }
    case Qt::BackgroundRole: {
        const Alarm* alarm = activeAlarmOn(device, point->name);
        return device.stagedValue(*point) ? toneFill(Tone::Pending)
               : alarm != nullptr         ? toneFill(AlarmLook::of(*alarm).tone)
                                          : QVariant();
    }
    case Qt::FontRole: {
        QFont font;
        font.setBold(device.stagedValue(*point).has_value());
        font.setItalic(reading != nullptr && reading->unconfirmed);
        return font;
    }
    default:
        return {};
    }
}

Qt::ItemFlags valueCellFlags(const LiveDevice& device, const Point& point) {
    const Qt::ItemFlags flags = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    return point.writable && !device.plant().isReadOnly() && !device.link().listenOnly
               ? flags | Qt::ItemIsEditable
               : flags;
}

}  // namespace panelside
