#include "core/devices/p900x/plan_rules.h"

#include "core/changes/open_questions.h"
#include "core/devices/p900x/block_layout.h"
#include "core/devices/p900x/errors.h"
#include "core/devices/p900x/p900x_catalog.h"
#include "core/drivers/errors.h"
#include "core/points/codec.h"

namespace panelside::p900x {
namespace {

Result<Decimal> valueAfter(Driver& driver, const Plan& plan, const std::string& name) {
    const Step* step = plan.stepFor(name);
    const auto value = step != nullptr ? Result<Value>(*step->value) : driver.readValue(name);
    return value.map([](const Value& number) { return std::get<Decimal>(number); });
}

struct Bounds {
    Decimal low;
    Decimal high;
};

/// Nothing if the controller will not tell them.
Result<std::optional<Bounds>> boundsAfter(Driver& driver, const Plan& plan, const std::string& lowName,
                                          const std::string& highName) {
    const auto low = valueAfter(driver, plan, lowName);
    const auto high = low ? valueAfter(driver, plan, highName) : low;
    if (!high) {
        return modbus::isRefusal(high.error()) ? Result<std::optional<Bounds>>() : fail(high.error());
    }
    return Bounds{*low, *high};
}

Status warnOfCrossing(Driver& driver, Plan& plan, const std::string& low, const std::string& high) {
    if (plan.stepFor(low) == nullptr && plan.stepFor(high) == nullptr) {
        return {};
    }
    return boundsAfter(driver, plan, low, high).map([&](const std::optional<Bounds>& bounds) {
        if (bounds && bounds->low > bounds->high) {
            plan.warnings.push_back({errc::kLimitsCross, {{"low", low}, {"high", high}}});
        }
    });
}

bool isTarget(const Driver& driver, const Step& step) {
    const std::string& name = step.point->name;
    // A copy's temperature is not known until the scale is.
    const bool isSegmentTarget = name.starts_with('C') && parseInteger(name.substr(1), 1, 90) &&
                                 (!step.isRawCopy || driver.isAnswered("segment-scale"));
    return name == "SV" || (isSegmentTarget && step.raw != Words{0});
}

std::vector<Fact> limitFacts(std::string_view point, Decimal value, const Bounds& bounds) {
    return {{"point", point},
            {"value", value.toString()},
            {"min", bounds.low.toString()},
            {"max", bounds.high.toString()}};
}

/// New limits may shut out the setpoint that stays.
Status warnOfStrandedSetpoint(Driver& driver, Plan& plan, const Bounds& bounds) {
    const auto setpoint = valueAfter(driver, plan, "SV");
    if (!setpoint) {
        return modbus::isRefusal(setpoint.error()) ? Status() : fail(setpoint.error());
    }
    if (*setpoint < bounds.low || *setpoint > bounds.high) {
        plan.warnings.emplace_back(errc::kTargetBeyondLimits, limitFacts("SV", *setpoint, bounds));
    }
    return {};
}

Status checkTargets(Driver& driver, Plan& plan) {
    const bool movesLimits = plan.stepFor("LSPL") != nullptr || plan.stepFor("USPL") != nullptr;
    if (!movesLimits &&
        std::ranges::none_of(plan.steps, [&](const Step& s) { return isTarget(driver, s); })) {
        return {};
    }
    const auto bounds = boundsAfter(driver, plan, "LSPL", "USPL");
    if (!bounds) {
        return fail(bounds.error());
    }
    // Limits that enclose nothing were never set up.
    if (!*bounds || (*bounds)->low >= (*bounds)->high) {
        return {};
    }
    const auto [low, high] = **bounds;
    for (Step& step : plan.steps) {
        if (!isTarget(driver, step) ||
            (std::get<Decimal>(*step.value) >= low && std::get<Decimal>(*step.value) <= high)) {
            continue;
        }
        const auto facts = limitFacts(step.point->name, std::get<Decimal>(*step.value), **bounds);
        if (step.point->name != "SV") {
            step.warnings.emplace_back(errc::kTargetBeyondLimits, facts);
        } else if (step.isRawCopy) {
            // A backup holds what the controller itself once held, so it must stay restorable.
            step.consent = Error(errc::kTargetBeyondLimits, facts);
        } else {
            return fail(errc::kBeyondSetpointLimits, facts);
        }
    }
    return movesLimits && plan.stepFor("SV") == nullptr ? warnOfStrandedSetpoint(driver, plan, **bounds)
                                                        : Status();
}

/// A setpoint limit that widens goes before SV, and one that narrows goes after it.
void orderAroundSetpoint(std::vector<Step>& steps) {
    const auto rank = [](const Step& step) {
        const bool rises =
            step.before.good() && std::get<Decimal>(*step.value) > std::get<Decimal>(*step.before.value);
        return step.point->name == "SV" ? 1 : rises == (step.point->name == "USPL") ? 0 : 2;
    };
    std::vector<Step*> places;
    std::vector<Step> ordered;
    for (Step& step : steps) {
        if (step.point->name == "SV" || step.point->name == "LSPL" || step.point->name == "USPL") {
            places.push_back(&step);
            ordered.push_back(step);
        }
    }
    std::stable_sort(ordered.begin(), ordered.end(),
                     [&](const Step& a, const Step& b) { return rank(a) < rank(b); });
    for (std::size_t i = 0; i < places.size(); ++i) {
        *places[i] = std::move(ordered[i]);
    }
}

Status settleAlarm(Driver& driver, const Plan& plan, Step& step) {
    const auto mode = valueAfter(driver, plan, alarmModeOf(*step.point));
    if (!mode) {
        return fail(mode.error());
    }
    step.point = alarmUnder(step.point, static_cast<int>(*mode->toInteger()));
    const auto raw = step.isRawCopy ? Result<Words>(step.raw) : encodeValue(*step.point, *step.value);
    return raw.map([&](const Words& words) {
        step.raw = words;
        step.value = decodeValue(*step.point, words).value();
    });
}

}  // namespace

Status settleAlarmScales(Driver& driver, Plan& plan) {
    for (Step& step : plan.steps) {
        const std::string name = step.point->name;
        if (!alarmModeOf(*step.point).empty()) {
            if (const auto settled = settleAlarm(driver, plan, step); !settled) {
                return settled;
            }
        } else if (name.starts_with("ALD") && step.before.good()) {
            const std::string level = "AL" + name.substr(3);
            const bool rescales =
                (step.raw[0] == kUnscaledAlarmMode) != (step.before.raw[0] == kUnscaledAlarmMode);
            if (rescales && plan.stepFor(level) == nullptr) {
                step.warnings.push_back({errc::kAlarmRescaled, {{"point", level}, {"mode", name}}});
            }
        }
    }
    return {};
}

Status keepLimits(Driver& driver, Plan& plan) {
    orderAroundSetpoint(plan.steps);
    return checkTargets(driver, plan)
        .and_then([&] { return warnOfCrossing(driver, plan, "LSPL", "USPL"); })
        .and_then([&] { return warnOfCrossing(driver, plan, "OUTL", "OUTH"); });
}

Status checkStartsMenu(const Driver& driver, const modbus::Range& range) {
    for (const Area& area : kAreas) {
        const int menu = range.address - range.address % area.stride;
        if (menu == range.address || !area.holds(menu)) {
            continue;
        }
        const Points owners =
            OpenQuestions(driver.catalog(), driver.provenAnswers()).possiblyAt({.address = menu});
        if (!owners.empty()) {
            return fail(errc::kPartialWrite, {{"point", owners.front()->name}});
        }
    }
    return {};
}

}  // namespace panelside::p900x
