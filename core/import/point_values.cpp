#include "core/import/point_values.h"

#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/cell_ranges.h"
#include "core/import/errors.h"
#include "core/points/codec.h"
#include "core/profiles/coding_reader.h"

namespace panelside::import {
namespace {

std::optional<Decimal> scaleOfFactor(const Entry& entry, const Decisions& decisions) {
    const std::string_view reading = decisions.of("scale");
    if (!entry.factor || reading == "ignore") {
        return Decimal(1);
    }
    const Decimal& number = entry.factor->number;
    if (!entry.factor->isSettled && (reading == "power" || reading == "decimals")) {
        const auto power = number.toInteger();
        if (!power || *power < -9 || *power > 9) {
            return std::nullopt;
        }
        return Decimal::parse("1e" + std::to_string(reading == "power" ? *power : -*power));
    }
    // Tools write 0 for "none".
    return number == Decimal()                               ? Decimal(1)
           : reading == "divide" && !entry.factor->isSettled ? quotient(Decimal(1), number)
                                                             : number;
}

/// The step that the answers take from the row's texts, its limits or a note on the list.
std::optional<Decimal> hintedStep(const Entry& entry, const Decisions& decisions) {
    if (entry.remarkedStep) {
        const std::string_view answer = decisions.of("scale.remarks");
        if (answer == "multiply" && entry.remarkedStep->mayBeInverse) {
            return reciprocal(entry.remarkedStep->step);
        }
        return answer == "apply" || answer == "multiply" ? std::optional(entry.remarkedStep->step)
                                                         : std::nullopt;
    }
    if (entry.stepOfLimits && decisions.of("scale.limits") == "apply") {
        return entry.stepOfLimits;
    }
    const std::string_view rows = decisions.of("scale.note");
    const bool isMeant = rows == "all" || (rows == "units" && !entry.unit.empty()) ||
                         (rows == "temperatures" && entry.isTemperature());
    return isMeant ? entry.stepOfNote : std::nullopt;
}

Bounds valuesOfCounts(const Bounds& counts, const Point& point) {
    const auto valueOf = [&](const std::optional<Decimal>& count) {
        const auto scaled = count ? count->times(point.scale) : std::nullopt;
        const auto shifted = scaled ? scaled->plus(point.offset) : std::nullopt;
        return shifted ? std::optional(shortest(*shifted)) : std::nullopt;
    };
    return point.scale < Decimal() ? Bounds{valueOf(counts.max), valueOf(counts.min)}
                                   : Bounds{valueOf(counts.min), valueOf(counts.max)};
}

/// They cross if no value is within both.
Bounds narrowerOf(const Bounds& a, const Bounds& b) {
    return {!a.min || (b.min && *a.min < *b.min) ? b.min : a.min,
            !a.max || (b.max && *b.max < *a.max) ? b.max : a.max};
}

/// Choices refuse every other value, so a few codes among a quantity's numbers must not become choices.
bool areAllItsValues(const std::vector<Choice>& choices, const Point& point) {
    const auto [low, high] = std::ranges::minmax(choices, {}, &Choice::code);
    const auto [least, most] = valueRange(Point{.field = point.field, .type = point.type});
    const bool isNarrower =
        point.writable && point.max && *point.max > Decimal(high.code) && *point.max < most;
    return point.unit.empty() && !isNarrower && Decimal(low.code) >= least && Decimal(high.code) <= most;
}

}  // namespace

std::optional<double> fullScale(const Entry& entry) {
    const ValueType type = entry.type ? entry.type->type : ValueType::U16;
    return isNumeric(type) && !isFloat(type)
               ? std::optional(valueRange(Point{.type = type}).second.toDouble())
               : std::nullopt;
}

bool isImplausible(double value, std::string_view unit) {
    const auto most = meaningOf("unit-most", unit == "%" ? "percent" : foldWord(unit));
    return most && std::abs(value) > Decimal::parse(most->meaning)->toDouble();
}

bool isCoarse(const Decimal& step, std::string_view unit) {
    return isImplausible(100 * step.toDouble(), unit);
}

Status setScale(Point& point, const Entry& entry, const Decisions& decisions) {
    if (!isNumeric(point.type)) {
        point.scale = Decimal(1);
        return {};
    }
    const bool ignoresColumn = decisions.of("scale") == "ignore";
    if (entry.scaleFault && !ignoresColumn) {
        return fail(*entry.scaleFault);
    }
    auto scale = scaleOfFactor(entry, decisions);
    // A list may give one step twice, as a scale of 0.1 and a divisor of 10.
    scale = scale && scale != entry.divided ? scale->times(entry.divided) : scale;
    // For a float, decimals only say how to show it.
    if (scale == Decimal(1) && entry.decimals && !isFloat(point.type)) {
        scale = Decimal(1, *entry.decimals);
    }
    if (const auto step = hintedStep(entry, decisions);
        step && !isFloat(point.type) && point.scale == Decimal(1)) {
        scale = step;
    }
    const auto unitStep =
        entry.mayStepDivide && decisions.of("scale.units") == "divide" ? reciprocal(*entry.step) : entry.step;
    if (unitStep && scale == Decimal(1)) {
        scale = unitStep;
    } else if (unitStep && scale && scale != unitStep) {
        return fail(errc::kRowTwoScales, {{"scale", scale->toString()}, {"step", unitStep->toString()}});
    }
    if (scale && entry.mayBeSettingStep && decisions.of("scale.steps") == "setting") {
        scale = Decimal(1, shortest(*scale).places());
    } else if (isFloat(point.type) && entry.mayBeAccuracy && decisions.of("scale.floats") == "ignore") {
        scale = Decimal(1);
    }
    scale = scale && scale != point.scale ? scale->times(point.scale) : scale;
    if (!scale || *scale == Decimal() || !scale->plus(entry.offset.value_or(Decimal()))) {
        return fail(errc::kRowScale, {{"value", entry.factor ? entry.factor->number.toString() : ""}});
    }
    point.scale = shortest(*scale);
    point.scaleExponent = ignoresColumn ? "" : entry.exponentName;
    const std::string_view reading = decisions.of("offset");
    if (entry.zero && (!entry.remarkedStep || hintedStep(entry, decisions))) {
        const auto offset = entry.zero->negated().times(point.scale);
        if (!offset || !point.scale.plus(*offset)) {
            return fail(errc::kRowScale, {{"value", entry.zero->toString()}});
        }
        point.offset = shortest(*offset);
    } else if (entry.offset && reading != "ignore") {
        auto offset = reading.ends_with("raw") ? entry.offset->times(point.scale) : entry.offset;
        if (!offset || !point.scale.plus(*offset)) {
            return fail(errc::kRowScale, {{"value", entry.offset->toString()}});
        }
        point.offset =
            shortest(reading.starts_with("subtract") && *offset != Decimal() ? offset->negated() : *offset);
    }
    return {};
}

Status setLimits(Point& point, const Entry& entry, const Decisions& decisions) {
    if (!isNumeric(point.type)) {
        return {};
    }
    Bounds limits{entry.min, entry.max};
    if (!entry.min && !entry.max && entry.range && !decisions.keepsReleased) {
        limits = {entry.range->first, entry.range->second};
    }
    if (limits.min && limits.max && *limits.max < *limits.min) {
        return entry.isWritable() ? fail(errc::kRowLimitsCross) : Status();
    }
    // Tools write 0 and 0 for "none".
    if (limits.min == Decimal() && limits.max == Decimal() && !decisions.keepsReleased) {
        return {};
    }
    const std::string_view reading =
        entry.limitsReading.empty() ? decisions.of("limits") : entry.limitsReading;
    if (reading == "raw") {
        limits = valuesOfCounts(limits, point);
    } else if (reading == "both") {
        limits = narrowerOf(limits, valuesOfCounts(limits, point));
    }
    point.min = limits.min;
    point.max = limits.max;
    return {};
}

void setCodes(Point& point, const Entry& entry, const Decisions& decisions) {
    if (!isNumeric(point.type)) {
        return;
    }
    std::vector<std::string> invalid =
        decisions.keepsReleased ? std::vector<std::string>() : noValueCodesIn(entry.help);
    for (const std::string_view code : split(entry.invalid, ',')) {
        invalid.emplace_back(trimmed(code));
    }
    constexpr std::size_t mostCodes = 16;
    for (const std::string& code : invalid) {
        const auto bits =
            code.empty() || sameName(code, "nan") ? std::nullopt : parseInvalidCode(point, code);
        if (bits && std::ranges::count(point.invalid, *bits) == 0 && point.invalid.size() < mostCodes) {
            point.invalid.push_back(*bits);
        }
    }
    const bool isPlain = !isFloat(point.type) && point.scale == Decimal(1) && point.offset == Decimal() &&
                         point.scaleExponent.empty() && !point.isBcd;
    for (const std::string* text : {&entry.codes, &entry.help}) {
        if (!isPlain || decisions.keepsReleased || text->empty() || !point.flags.empty() ||
            !point.choices.empty()) {
            continue;
        }
        point.flags = flagsIn(*text);
        std::erase_if(point.flags, [&](const Flag& flag) { return flag.bit >= bitWidth(point); });
        const bool speaksOfBits =
            lowerCase(*text).find("bit") != std::string::npos || foldWord(entry.typeText).starts_with("bit");
        if (auto choices = choicesIn(*text);
            !speaksOfBits && !choices.empty() && areAllItsValues(choices, point)) {
            point.choices = std::move(choices);
        }
    }
}

}  // namespace panelside::import
