#include <algorithm>
#include <cmath>

#include "core/import/errors.h"
#include "core/import/inquiry.h"
#include "core/points/codec.h"

namespace panelside::import {
namespace {

/// The greatest number that the entry's registers hold; nothing for a float.
std::optional<double> fullScale(const Entry& entry) {
    const ValueType type = entry.type ? entry.type->type : ValueType::U16;
    return isNumeric(type) && !isFloat(type)
               ? std::optional(valueRange(Point{.type = type}).second.toDouble())
               : std::nullopt;
}

/// "multiply" or "divide", if the factors show in the rows' other cells.
std::string_view scaleByEvidence(const Inquiry& inquiry, const std::vector<std::size_t>& open) {
    int multiplies = 0;
    int divides = 0;
    for (const std::size_t i : open) {
        const Entry& entry = inquiry.entries[i];
        const double factor = entry.factor->number.toDouble();
        const auto top = entry.range ? std::optional(entry.range->second) : entry.max;
        std::optional<double> step;
        if (entry.step || entry.decimals.value_or(0) > 0) {
            step = entry.step.value_or(Decimal(1, entry.decimals.value_or(0))).toDouble();
        } else if (const auto most = fullScale(entry); most && top) {
            // A range that is the whole register's, as "0 to 655.35".
            step = top->toDouble() / *most;
        }
        constexpr double tolerance = 1e-3;
        multiplies += step && std::abs(*step / factor - 1) < tolerance ? 1 : 0;
        divides += step && std::abs(*step * factor - 1) < tolerance ? 1 : 0;
    }
    constexpr int clearLead = 10;
    return multiplies > clearLead * divides ? "multiply" : divides > clearLead * multiplies ? "divide" : "";
}

/// The readings that the column's numbers allow, the likeliest first.
std::vector<std::string> likelyScaleReadings(const Inquiry& inquiry, const std::vector<std::size_t>& open) {
    const auto count = [&](auto test) {
        return static_cast<std::size_t>(
            std::ranges::count_if(open, [&](std::size_t i) { return test(inquiry.entries[i]); }));
    };
    const auto inRange = [&](double low, double high) {
        return count([&](const Entry& entry) {
            return entry.factor->number.toDouble() > low && entry.factor->number.toDouble() < high;
        });
    };
    const std::size_t fractions = inRange(0, 1);
    const std::size_t negatives = inRange(-10, 0);
    const bool keepsReleased = inquiry.decisions.keepsReleased;
    if (count([](const Entry& entry) { return entry.factor->number.toInteger().has_value(); }) ==
            open.size() &&
        inRange(-10, 10) == open.size()) {
        const bool hasZeros =
            !inquiry
                 .where([](const Entry& entry) { return entry.factor && entry.factor->number == Decimal(); })
                 .empty();
        if (negatives > 0) {
            return keepsReleased && !hasZeros ? std::vector<std::string>{"multiply", "power"}
                                              : std::vector<std::string>{"power", "multiply"};
        }
        return hasZeros ? std::vector<std::string>{"decimals", "power", "multiply", "divide"}
                        : std::vector<std::string>{"multiply", "divide", "decimals"};
    }
    const auto header = meaningOf("scale-header", foldWord(inquiry.header(Column::Scale)));
    const std::size_t large = count([](const Entry& entry) {
        return meaningOf("large-unit", foldWord(entry.unit)).has_value() && entry.factor->number > Decimal(1);
    });
    if (2 * fractions > open.size() || (fractions > 0 && fractions + large == open.size()) ||
        (header && header->meaning == "multiply")) {
        return {"multiply"};
    }
    const bool arePowers =
        count([](const Entry& entry) { return isPowerOfTen(entry.factor->number); }) * 10 >= open.size() * 8;
    const bool isGain = header && header->meaning == "divide";
    // Readings in tenths beside settings "times ten": the same step, seen from the other side.
    const bool hasTenths =
        !inquiry
             .where([](const Entry& entry) {
                 return entry.factor && entry.factor->isSettled && entry.factor->number < Decimal(1);
             })
             .empty();
    const bool divides =
        arePowers && fractions == 0 && (isGain || hasTenths || (!keepsReleased && large < open.size()));
    return divides ? std::vector<std::string>{"divide", "multiply"}
                   : std::vector<std::string>{"multiply", "divide"};
}

Option scaleOption(const std::string& value) {
    return {value, value == "multiply" ? errc::kOptionMultiply
                   : value == "divide" ? errc::kOptionDivide
                   : value == "power"  ? errc::kOptionPower
                   : value == "ignore" ? errc::kOptionIgnore
                                       : errc::kOptionDecimals};
}

/// "0.5 °C" may be how finely a value is set, while its register counts tenths.
void askAboutSettingSteps(Inquiry& inquiry) {
    const auto concerned =
        inquiry.where([](const Entry& entry) { return entry.mayBeSettingStep && fullScale(entry); });
    if (!concerned.empty()) {
        const Entry& first = inquiry.entries[concerned.front()];
        inquiry.ask({"scale.steps",
                     {errc::kAskSettingStep,
                      {{"value", (first.step ? *first.step : first.factor->number).toString()}}},
                     {{"scale", {errc::kOptionApplyRemarks}}, {"setting", {errc::kOptionSettingStep}}}},
                    concerned);
    }
}

/// A float needs no scale, so its "resolution" may only say how exact it is.
void askAboutFloats(Inquiry& inquiry) {
    const bool mayBeAccuracy =
        meaningOf("accuracy-header", foldWord(inquiry.header(Column::Scale))).has_value();
    const auto concerned = inquiry.where([&](const Entry& entry) {
        const bool hasFactor =
            entry.factor && entry.factor->number != Decimal(1) && entry.factor->number != Decimal();
        return (entry.step || (mayBeAccuracy && hasFactor)) && isFloat(decidedType(entry, inquiry.decisions));
    });
    if (concerned.empty()) {
        return;
    }
    Question question{"scale.floats",
                      {errc::kAskScaledFloats, {{"count", concerned.size()}}},
                      {{"ignore", {errc::kOptionPlainRegisters}}, {"apply", {errc::kOptionApplyRemarks}}}};
    if (inquiry.decisions.keepsReleased) {
        std::swap(question.options[0], question.options[1]);
    }
    inquiry.ask(std::move(question), concerned);
}

}  // namespace

void inquireScale(Inquiry& inquiry) {
    askAboutSettingSteps(inquiry);
    askAboutFloats(inquiry);
    // Beside real scales, decimals only say how to show the value.
    const bool hasScales =
        !inquiry
             .where([](const Entry& entry) {
                 return entry.divided != Decimal(1) || (entry.factor && entry.factor->number != Decimal(1) &&
                                                        entry.factor->number != Decimal());
             })
             .empty();
    const auto open = inquiry.where([](const Entry& entry) {
        return entry.factor && !entry.factor->isSettled && entry.factor->number != Decimal(1) &&
               entry.factor->number != Decimal();
    });
    const std::string_view proven = scaleByEvidence(inquiry, open);
    for (Entry& entry : inquiry.entries) {
        if (entry.factor && hasScales) {
            entry.decimals.reset();
        }
    }
    const bool isDoubtful = std::ranges::any_of(inquiry.layout.blocks, [](const Block& block) {
        return std::ranges::count(block.reading.doubtful, Column::Scale) > 0;
    });
    // A "precision" of 0 or 1 may count decimals.
    const bool mayCountDecimals =
        !hasScales && meaningOf("accuracy-header", foldWord(inquiry.header(Column::Scale))) &&
        !inquiry.where([](const Entry& entry) { return entry.factor && entry.factor->number == Decimal(); })
             .empty();
    if (open.empty() && !isDoubtful && !mayCountDecimals) {
        return;
    }
    std::vector<std::string> values =
        open.empty() ? std::vector<std::string>{"multiply"} : likelyScaleReadings(inquiry, open);
    if (mayCountDecimals) {
        values.insert(inquiry.decisions.keepsReleased ? values.end() : values.begin(), "decimals");
    }
    const Error text(errc::kAskScale, {{"column", inquiry.header(Column::Scale)}});
    if (!proven.empty()) {
        values = {std::string(proven)};
        if (proven == "divide") {
            inquiry.list.notices.push_back({errc::kScaleDivides, text.facts});
        }
    } else if (isDoubtful) {
        values.insert(inquiry.decisions.keepsReleased ? values.begin() : values.end(), "ignore");
    }
    if (values.size() == 1) {
        inquiry.settle("scale", values.front());
        return;
    }
    Question question{"scale", text};
    std::ranges::transform(values, std::back_inserter(question.options), scaleOption);
    inquiry.ask(
        std::move(question),
        open.empty() ? inquiry.where([](const Entry& entry) { return entry.factor.has_value(); }) : open);
}

void inquireOffset(Inquiry& inquiry) {
    const auto shifted =
        inquiry.where([](const Entry& entry) { return entry.offset && *entry.offset != Decimal(); });
    // Some lists give the wire address, or the place in a block, as "offset".
    std::size_t following = 0;
    for (std::size_t n = 0; n < shifted.size(); ++n) {
        const Entry& entry = inquiry.entries[shifted[n]];
        const Entry& before = inquiry.entries[shifted[n == 0 ? 0 : n - 1]];
        const auto place = readAddress(entry.address.first, inquiry.list.addressing.style, entry.isBit());
        const bool keepsStep =
            n > 0 && entry.number && before.number && entry.number != before.number &&
            entry.offset->toDouble() - before.offset->toDouble() == *entry.number - *before.number;
        following += keepsStep || (place && entry.offset == Decimal(place->address)) ? 1 : 0;
    }
    const bool countsBytes = foldWord(inquiry.header(Column::Offset)).find("byte") != std::string::npos;
    if (shifted.empty() || countsBytes || 3 * following >= 2 * shifted.size()) {
        inquiry.settle("offset", "ignore");
        return;
    }
    const bool isRemarked = !inquiry.layout.hasAnywhere(Column::Offset);
    Question question{"offset",
                      isRemarked ? Error(errc::kAskRemarkedOffset, {{"count", shifted.size()}})
                                 : Error(errc::kAskOffset, {{"column", inquiry.header(Column::Offset)}}),
                      {{"add", {errc::kOptionAdd}}, {"subtract", {errc::kOptionSubtract}}}};
    // "Offset 40" lets an unsigned register go below zero, but "offset 2000" starts the years.
    if (const Decimal& first = *inquiry.entries[shifted.front()].offset;
        isRemarked && first > Decimal() && first != Decimal(2000)) {
        std::swap(question.options[0], question.options[1]);
    }
    if (std::ranges::any_of(shifted, [&](std::size_t i) {
            const auto point = makePoint(inquiry.entries[i], inquiry.decisions);
            return point && point->scale != Decimal(1);
        })) {
        question.options.push_back({"add-raw", {errc::kOptionAddRaw}});
        question.options.push_back({"subtract-raw", {errc::kOptionSubtractRaw}});
    }
    question.options.insert(
        isRemarked && inquiry.decisions.keepsReleased ? question.options.begin() : question.options.end(),
        {"ignore", {errc::kOptionIgnore}});
    inquiry.ask(std::move(question), shifted);
}

void inquireLimits(Inquiry& inquiry) {
    Decisions asScaled = inquiry.decisions;
    asScaled.answers["limits"] = "scaled";
    std::vector<std::size_t> concerned;
    int raw = 0;
    int scaled = 0;
    for (const std::size_t i :
         inquiry.where([](const Entry& entry) { return entry.min || entry.max || entry.range; })) {
        const auto point = makePoint(inquiry.entries[i], asScaled);
        if (!point || (point->scale == Decimal(1) && point->offset == Decimal()) ||
            (!point->min && !point->max)) {
            continue;
        }
        concerned.push_back(i);
        const auto most = fullScale(inquiry.entries[i]);
        for (const auto& limit : {point->min, point->max}) {
            if (limit && most) {
                const double size = std::abs(limit->toDouble());
                const double counts =
                    std::abs((limit->toDouble() - point->offset.toDouble()) / point->scale.toDouble());
                raw += counts > *most + 2 && size <= *most + 1 ? 1 : 0;
                scaled += !limit->toInteger() || size > *most + 1 ? 1 : 0;
            }
        }
    }
    // Limits bound only writes.
    const auto readOnly = std::stable_partition(
        concerned.begin(), concerned.end(), [&](std::size_t i) { return inquiry.entries[i].isWritable(); });
    const bool leansToRaw = raw > scaled;
    if (readOnly == concerned.begin() || (scaled > 0 && !leansToRaw)) {
        inquiry.settle("limits", leansToRaw ? "raw" : "scaled");
        return;
    }
    Question question{"limits",
                      {errc::kAskLimits},
                      {{"scaled", {errc::kOptionScaledLimits}}, {"raw", {errc::kOptionRawLimits}}}};
    if (leansToRaw) {
        std::swap(question.options[0], question.options[1]);
    }
    concerned.erase(readOnly, concerned.end());
    inquiry.ask(std::move(question), std::move(concerned));
}

}  // namespace panelside::import
