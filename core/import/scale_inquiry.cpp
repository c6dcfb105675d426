#include <algorithm>
#include <cmath>

#include "core/import/errors.h"
#include "core/import/inquiry.h"
#include "core/import/point_values.h"

namespace panelside::import {
namespace {

/// "multiply" or "divide", if the factors show in the rows' other cells.
std::string_view scaleByEvidence(const Inquiry& inquiry, const std::vector<std::size_t>& open) {
    int multiplies = 0;
    int divides = 0;
    for (const std::size_t i : open) {
        const Entry& entry = inquiry.entries[i];
        const double factor = entry.factor->number.toDouble();
        const auto top = entry.upperLimit();
        std::optional<double> step;
        if (entry.step || entry.decimals.value_or(0) > 0) {
            step = entry.step.value_or(Decimal(1, entry.decimals.value_or(0))).toDouble();
        } else if (entry.shownStep) {
            step = entry.shownStep->toDouble();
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
    const bool divides = arePowers && (keepsReleased ? fractions == 0 : 4 * fractions < open.size()) &&
                         (isGain || hasTenths || (!keepsReleased && large < open.size()));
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
    if (concerned.empty()) {
        return;
    }
    const auto stepOf = [](const Entry& entry) { return entry.step ? *entry.step : entry.factor->number; };
    Question question{
        "scale.steps",
        {errc::kAskSettingStep, {{"value", stepOf(inquiry.entries[concerned.front()]).toString()}}},
        {{"scale", {errc::kOptionApplyRemarks}}, {"setting", {errc::kOptionSettingStep}}}};
    // A limit of 450 half degrees would be 225 °C.
    if (!inquiry.decisions.keepsReleased && std::ranges::any_of(concerned, [&](std::size_t i) {
            const Entry& entry = inquiry.entries[i];
            const auto top = entry.upperLimit();
            return top && isImplausible(top->toDouble() * stepOf(entry).toDouble(), entry.unit);
        })) {
        std::swap(question.options[0], question.options[1]);
    }
    inquiry.ask(std::move(question), concerned);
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
    for (const std::size_t i : concerned) {
        inquiry.entries[i].mayBeAccuracy = true;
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

}  // namespace panelside::import
