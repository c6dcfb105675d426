#include "ui/text/import/list_text.h"

#include <bit>

#include "core/base/strings.h"
#include "core/modbus/errors.h"
#include "core/points/codec.h"
#include "ui/text/display.h"
#include "ui/text/point_names.h"

namespace panelside::import {
namespace {

constexpr int kSampleNumber = 1234;

Words sampleWords(const Point& point) {
    const std::uint64_t bits =
        point.type == ValueType::F32   ? std::bit_cast<std::uint32_t>(float{kSampleNumber})
        : point.type == ValueType::F64 ? std::bit_cast<std::uint64_t>(double{kSampleNumber})
                                       : std::uint64_t{kSampleNumber};
    return numberToWords(bits, point.where.count, point.order);
}

}  // namespace

QString ListText::place(const Point& point) {
    // In the order of modbus::Table.
    const QStringList places = {tr("Coil %1"), tr("Discrete input %1"), tr("Input register %1"),
                                tr("Holding register %1")};
    const QString text = places[static_cast<int>(point.where.table)].arg(point.where.address);
    return point.field ? text + " · " + tr("bit %1").arg(point.field->shift) : text;
}

QString ListText::type(const Point& point) {
    if (point.type == ValueType::String) {
        return tr("text of %1 characters").arg(2 * point.where.count);
    }
    if (PointNames::areShownAsTyped()) {
        return qs(typeName(point.type));
    }
    return point.type == ValueType::Bit ? tr("on/off")
                                        : (isFloat(point.type)    ? tr("%1-bit float")
                                           : isSigned(point.type) ? tr("signed %1-bit")
                                                                  : tr("unsigned %1-bit"))
                                              .arg(bitWidth(point));
}

/// What a type means to someone who knows the quantity: the registers that it takes, and the values that fit.
QString ListText::capacity(const Point& point) {
    Point unlimited = point;
    unlimited.min = unlimited.max = std::nullopt;
    QString text = coding(point);
    if (isNumeric(point.type) && !isFloat(point.type) && point.scaleExponent.empty() &&
        bitWidth(point) <= 32) {
        const auto [least, greatest] = valueRange(unlimited);
        text =
            (qs(least.toString()) + " … " + qs(greatest.toString()) + " " + Display::unit(point)).trimmed();
    }
    return point.where.count == 1
               ? tr("%1, at address %2").arg(text, QString::number(point.where.address))
               : tr("%1, at addresses %2–%3")
                     .arg(text, QString::number(point.where.address), QString::number(point.where.end() - 1));
}

QString ListText::coding(const Point& point) {
    QString text = type(point);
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
    QStringList parts = {place(point), coding(point), Display::unit(point),
                         !point.writable  ? tr("read-only")
                         : point.readable ? tr("writable")
                                          : tr("write-only")};
    if (!point.choices.empty()) {
        parts += tr("%1 choices").arg(point.choices.size());
    }
    if (!point.flags.empty()) {
        parts += tr("named bits: %1").arg(point.flags.size());
    }
    parts.removeAll(QString());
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
    } else if ((key.starts_with("scale") || key == "offset") && (isWholeNumber || isFloat(point.type))) {
        text = tr("%1 would be read as %2").arg(kSampleNumber).arg(shown(sampleWords(point)));
    } else if (key.starts_with("type.")) {
        text = capacity(point);
    } else if (key == "access") {
        text = point.readable ? tr("polled, and read back after a write") : tr("never read");
    } else if (key == "limits" && !point.writable) {
        text = tr("stays read-only");
    } else if (key == "limits") {
        const auto limit = [](const std::optional<Decimal>& number) {
            return number ? qs(number->toString()) : QString();
        };
        text = (limit(point.min) + " … " + limit(point.max) + " " + Display::unit(point)).trimmed();
    } else if (key.starts_with("order") && point.where.count == 2 && isNumeric(point.type)) {
        // One number under every order: made-up readings would make the most plausible one look right.
        const Words sent = sampleWords(point);
        text = tr("%1 would be sent as %2")
                   .arg(kSampleNumber)
                   .arg(QString::asprintf("%04X %04X", sent[0], sent[1]));
    }
    return tr("%1: %2").arg(qs(point.name), text);
}

QString ListText::effect(const std::string& key, const Example& example, const Reading* reading) {
    if (reading == nullptr) {
        return effect(key, example);
    }
    if (key == "limits") {
        return tr("%1; now %2").arg(effect(key, example), liveValue(*reading));
    }
    const bool valueSaysAll =
        key.starts_with("scale") || key.starts_with("order") || key == "offset" || key.starts_with("type.");
    return (valueSaysAll ? qs(reading->point->name) : effect(key, example)) + " → " + liveValue(*reading);
}

std::vector<ListText::Shown> ListText::tellingExamples(const Question& question, const Option& option,
                                                       const Evidence& evidence) {
    const auto shown = [&](const Option& under, std::size_t row) {
        const Example& example = under.examples[row];
        const auto readings = evidence.readings.find(under.value);
        const Reading* reading =
            readings == evidence.readings.end() ? nullptr : readingOf(example, readings->second);
        return std::pair(Shown{example.row, effect(question.key, example, reading)},
                         reading != nullptr && reading->raw.empty());
    };
    enum Rank { Refused, Differs, Same };
    std::multimap<Rank, Shown> ranked;
    QStringList said;
    for (std::size_t row = 0; row < option.examples.size(); ++row) {
        const auto [own, isRefused] = shown(option, row);
        bool differs = false;
        bool isEverAPoint = false;
        for (const Option& other : question.options) {
            if (row < other.examples.size()) {
                // Leaving a row out differs from anything, and so tells nothing.
                differs = differs || (other.examples[row].point && shown(other, row).first.text != own.text);
                isEverAPoint = isEverAPoint || other.examples[row].point;
            }
        }
        if (isEverAPoint && !said.contains(own.text)) {
            said += own.text;
            ranked.emplace(isRefused ? Refused : differs ? Differs : Same, own);
        }
    }
    std::vector<Shown> telling;
    telling.reserve(ranked.size());
    for (const auto& entry : ranked) {
        telling.push_back(entry.second);
    }
    return telling;
}

QString ListText::column(const RegisterList& list, std::size_t index) {
    const auto brief = [](std::string_view cell) {
        constexpr qsizetype longest = 20;
        const QString text = qs(cell).simplified();
        return text.size() > longest ? text.left(longest) + "…" : text;
    };
    constexpr qsizetype mostCells = 3;
    constexpr std::size_t mostRows = 200;
    QStringList cells;
    for (std::size_t row = 0; row < std::min(list.rows.size(), mostRows) && cells.size() < mostCells; ++row) {
        if (const QString cell = brief(list.rows[row].source.cell(index));
            !cell.isEmpty() && !cells.contains(cell)) {
            cells += cell;
        }
    }
    const QString number = QString::number(index + 1);
    const QString header = index < list.headers.size() ? brief(list.headers[index]) : QString();
    return tr("%1: %2").arg(
        header.isEmpty() ? tr("Column %1").arg(number) : tr("Column %1, “%2”").arg(number, header),
        cells.isEmpty() ? "—" : cells.join(" | "));
}

std::optional<std::size_t> ListText::columnOf(const Question& question) {
    constexpr std::string_view start = "column.";
    const auto number = question.key.starts_with(start)
                            ? parseInteger(question.key.substr(start.size()), 1, kMaxDelimitedColumns)
                            : std::nullopt;
    return number ? std::optional(static_cast<std::size_t>(*number - 1)) : std::nullopt;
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
