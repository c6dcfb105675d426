#include "ui/text/import/list_text.h"

#include "core/modbus/errors.h"
#include "core/points/codec.h"
#include "ui/text/display.h"

namespace panelside::import {

QString ListText::place(const Point& point) {
    // In the order of modbus::Table.
    const QStringList places = {tr("Coil %1"), tr("Discrete input %1"), tr("Input register %1"),
                                tr("Holding register %1")};
    const QString text = places[static_cast<int>(point.where.table)].arg(point.where.address);
    return point.field ? text + " · " + tr("bit %1").arg(point.field->shift) : text;
}

QString ListText::coding(const Point& point) {
    QString text = point.type == ValueType::String ? tr("text of %1 characters").arg(2 * point.where.count)
                                                   : qs(typeName(point.type));
    text += point.isBcd ? " BCD" : "";
    text += point.order != WordOrder::ABCD ? " " + qs(orderName(point.order)) : QString();
    text += point.scale != Decimal(1) ? " × " + qs(point.scale.toString()) : QString();
    text += point.scaleExponent.empty() ? QString() : " × 10^" + qs(point.scaleExponent);
    if (point.offset != Decimal()) {
        text += point.offset < Decimal() ? " − " + qs(point.offset.negated().toString())
                                         : " + " + qs(point.offset.toString());
    }
    return text;
}

QString ListText::summary(const Point& point) {
    QStringList parts = {place(point), coding(point),
                         !point.writable  ? tr("read-only")
                         : point.readable ? tr("writable")
                                          : tr("write-only")};
    if (!point.choices.empty()) {
        parts += tr("%1 choices").arg(point.choices.size());
    }
    if (!point.flags.empty()) {
        parts += tr("named bits: %1").arg(point.flags.size());
    }
    return parts.join(" · ");
}

QString ListText::effect(const std::string& key, const Example& example) {
    if (!example.point) {
        return describe(example.point.error());
    }
    const Point& point = *example.point;
    const auto shown = [&](const Words& raw) {
        Point plain = point;
        plain.scaleExponent.clear();
        const auto value = decodeValue(plain, raw);
        return value ? Display::valueWithUnit(plain, *value) : QString("—");
    };
    const bool isWholeNumber =
        isNumeric(point.type) && !isFloat(point.type) && bitWidth(point) >= 16 && !point.isBcd;
    QString text = coding(point);
    if (key.starts_with("addresses") || key == "start") {
        text = place(point);
    } else if ((key.starts_with("scale") || key == "offset") && isWholeNumber) {
        constexpr int sample = 1234;
        text = tr("%1 is read as %2")
                   .arg(sample)
                   .arg(shown(numberToWords(sample, point.where.count, point.order)));
    } else if (key == "limits") {
        const auto limit = [](const std::optional<Decimal>& number) {
            return number ? qs(number->toString()) : QString();
        };
        text = (limit(point.min) + " … " + limit(point.max) + " " + Display::unit(point)).trimmed();
    } else if (key.starts_with("order") && point.where.count == 2 && isNumeric(point.type)) {
        const bool holdsFloat = isFloat(point.type);
        text = tr("%1 is read as %2")
                   .arg(holdsFloat ? "41AC 4248" : "0001 0002",
                        shown(holdsFloat ? Words{0x41AC, 0x4248} : Words{1, 2}));
    }
    return tr("%1: %2").arg(qs(point.name), text);
}

QString ListText::effect(const std::string& key, const Example& example, const Reading* reading) {
    if (reading == nullptr) {
        return effect(key, example);
    }
    const bool showsMadeUpNumber = key.starts_with("scale") || key.starts_with("order") || key == "offset";
    return (showsMadeUpNumber && reading->value ? qs(reading->point->name) : effect(key, example)) + " → " +
           liveValue(*reading);
}

QString ListText::liveValue(const Reading& reading) {
    if (reading.value) {
        return Display::valueWithUnit(*reading.point, *reading.value);
    }
    return !reading.raw.empty()                                   ? tr("no valid value")
           : reading.error && reading.error->is(errc::kException) ? tr("refused")
                                                                  : tr("no reply");
}

const Reading* ListText::readingOf(const Example& example, const Readings& readings) {
    for (const Reading& reading : readings) {
        if (example.point && reading.point->name == example.point->name &&
            reading.point->where == example.point->where) {
            return &reading;
        }
    }
    return nullptr;
}

}  // namespace panelside::import
