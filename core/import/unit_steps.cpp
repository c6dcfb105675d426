#include <algorithm>
#include <utility>

#include "core/import/errors.h"
#include "core/import/inquiry.h"
#include "core/import/point_values.h"

namespace panelside::import {
namespace {

/// Whether the row's scale, divisor or decimals say the same, from one side or the other.
bool isRepeatedByScale(const Entry& entry) {
    const Decimal scale = entry.factor && entry.factor->number != Decimal(1) ? entry.factor->number
                          : entry.decimals                                   ? Decimal(1, *entry.decimals)
                                                                             : entry.divided;
    return scale == entry.step || scale == reciprocal(*entry.step);
}

}  // namespace

void inquireUnitSteps(Inquiry& inquiry) {
    // Whoever writes "x0.1 V" means "x10 W" to multiply too.
    const bool signMultiplies = std::ranges::any_of(inquiry.entries, [](const Entry& entry) {
        return entry.stepHasTimesSign && entry.step && *entry.step < Decimal(1);
    });
    std::vector<std::size_t> doubtful;
    for (const std::size_t i : inquiry.where([](const Entry& entry) { return entry.step > Decimal(1); })) {
        Entry& entry = inquiry.entries[i];
        const bool isPlain = entry.stepHasTimesSign
                                 ? signMultiplies || entry.unit == "ms"
                                 : isUnitWord(entry.unit) && !isCoarse(*entry.step, entry.unit);
        const bool mayBeRating = !entry.stepHasTimesSign && (!isPowerOfTen(*entry.step) ||
                                                             !(entry.unit.empty() || isUnitWord(entry.unit)));
        if (isPlain || entry.shownStep == entry.step) {
            continue;
        }
        if (isRepeatedByScale(entry)) {
            entry.step.reset();
        } else if (mayBeRating && !inquiry.decisions.keepsReleased) {
            // "230 V", "1000 imp/kWh".
            entry.remarkedStep = StepHint{*std::exchange(entry.step, {})};
        } else if (isPowerOfTen(*entry.step)) {
            entry.mayStepDivide = true;
            doubtful.push_back(i);
        }
    }
    if (doubtful.empty()) {
        return;
    }
    const Entry& first = inquiry.entries[doubtful.front()];
    Question question{"scale.units",
                      {errc::kAskUnitStep, {{"value", first.step->toString()}, {"count", doubtful.size()}}},
                      {{"divide", {errc::kOptionDivide}}, {"multiply", {errc::kOptionMultiply}}}};
    if (inquiry.decisions.keepsReleased || std::ranges::all_of(doubtful, [&](std::size_t i) {
            return meaningOf("large-unit", foldWord(inquiry.entries[i].unit)).has_value();
        })) {
        std::swap(question.options[0], question.options[1]);
    }
    inquiry.ask(std::move(question), std::move(doubtful));
}

}  // namespace panelside::import
