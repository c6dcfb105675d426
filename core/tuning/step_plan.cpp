#include "core/tuning/step_plan.h"

#include <cmath>

#include "core/tuning/errors.h"
#include "core/tuning/terms.h"

namespace panelside::tuning {
namespace {

/// As a reading would show it, however it was typed.
std::string asRead(const Catalog& catalog, const std::string& name, const std::string& typed) {
    return catalog.find(name)
        .and_then([&](const PointPtr& point) {
            return catalog.check(*point, typed).and_then([&](const Words& raw) {
                return catalog.decode(*point, raw);
            });
        })
        .map(valueText)
        .value_or(typed);
}

/// "70 °C", in the unit of the point that it limits.
std::string stepLimitText(double limit, const Catalog& catalog, const std::string& name) {
    std::string text = figureText(limit, 7);
    if (text.find('.') != std::string::npos) {
        const std::size_t last = text.find_last_not_of('0');
        text.erase(text[last] == '.' ? last : last + 1);
    }
    const auto point = catalog.find(name);
    return point && !(*point)->unit.empty() ? text + ' ' + (*point)->unit : text;
}

Status checkOrderAtDevice(Driver& driver, const StepOrder& order) {
    const Catalog& catalog = driver.catalog();
    const auto points = catalog.findAll(watchedPoints(order.loop));
    if (!points) {
        return fail(points.error());
    }
    const Readings readings = driver.read(*points);
    const ReadingOf readingOf = [&](std::string_view name) -> const Reading* {
        const auto found = std::ranges::find_if(
            readings, [&](const Reading& each) { return sameName(each.point->name, name); });
        return found == readings.end() ? nullptr : &*found;
    };
    return checkStepTest(order.loop, catalog, order.settings, order.restingOutput, readingOf).and_then([&] {
        const WayBack& way = order.way;
        const bool isAsBefore = readingOf(way.mode)->text() == way.earlierMode &&
                                (!way.wasManual() || readingOf(way.output)->text() == way.earlierOutput);
        return isAsBefore ? Status() : fail(errc::kLoopMovedOn);
    });
}

}  // namespace

std::pair<double, double> outputLimits(const ControlLoop& loop, const Catalog& catalog,
                                       const ReadingOf& readingOf) {
    const Point output = *catalog.find(loop.mv).value_or(std::make_shared<const Point>());
    const auto limit = [&](const std::string& name, const std::optional<Decimal>& own, double usual) {
        const Reading* reading = name.empty() ? nullptr : readingOf(name);
        return (reading != nullptr ? reading->number() : std::nullopt)
            .value_or(own ? own->toDouble() : usual);
    };
    return {limit(loop.low, output.min, 0),
            limit(loop.high, output.max, loop.units ? loop.units->fullOutput : 100)};
}

std::vector<std::string> watchedPoints(const ControlLoop& loop) {
    std::vector<std::string> names{loop.pv, loop.mv, loop.mode, loop.low, loop.high};
    for (const Requirement& state : loop.busy) {
        names.push_back(state.point);
    }
    std::erase(names, "");
    return names;
}

Status checkStepTest(const ControlLoop& loop, const Catalog& catalog, const StepTestSettings& settings,
                     double restingOutput, const ReadingOf& readingOf) {
    if (Status named = checkLoop(loop, catalog); !named) {
        return named;
    }
    const PointPtr output = catalog.find(loop.mv).value();
    if (loop.mode.empty() || !output->writable) {
        return fail(errc::kModeUnnamed);
    }
    for (const std::string& name : watchedPoints(loop)) {
        const Reading* reading = readingOf(name);
        // A point whose address is an open question may not exist under the answer that is assumed.
        if ((reading == nullptr || !reading->good()) &&
            (name == loop.pv || name == loop.mv || name == loop.mode || reading == nullptr ||
             !reading->unconfirmed)) {
            const Error unread(errc::kLoopUnread, {{"point", name}});
            return fail(reading != nullptr && reading->error ? unread.because(*reading->error) : unread);
        }
    }
    for (const Requirement& state : loop.busy) {
        if (readingOf(state.point)->text() == asRead(catalog, state.point, state.value)) {
            return fail(errc::kLoopBusy, {{"point", state.point}});
        }
    }
    if (const Reading& value = *readingOf(loop.pv); !settings.allows(value.number().value_or(NAN))) {
        return fail(errc::kOutsideTestLimits,
                    {{"value", stepLimitText(value.number().value_or(NAN), catalog, loop.pv)},
                     {"low", stepLimitText(settings.lowestValue, catalog, loop.pv)},
                     {"high", stepLimitText(settings.highestValue, catalog, loop.pv)}});
    }
    const Decimal stepped = nearestValue(*output, restingOutput + settings.step);
    if (stepped == nearestValue(*output, restingOutput)) {
        return fail(errc::kStepOfNothing);
    }
    if (const auto [low, high] = outputLimits(loop, catalog, readingOf);
        stepped.toDouble() < low || stepped.toDouble() > high) {
        return fail(errc::kStepBeyondLimits, {{"output", stepLimitText(stepped.toDouble(), catalog, loop.mv)},
                                              {"low", stepLimitText(low, catalog, loop.mv)},
                                              {"high", stepLimitText(high, catalog, loop.mv)}});
    }
    return {};
}

StepOrder orderStep(const ControlLoop& loop, const Catalog& catalog, const StepWatch& watch,
                    const Value& mode) {
    const Decimal resting = nearestValue(*catalog.find(loop.mv).value(), watch.restingOutput());
    return {loop,
            watch.settings(),
            watch.restingOutput(),
            {loop.mode, asRead(catalog, loop.mode, loop.manual), valueText(mode), loop.mv,
             asRead(catalog, loop.mv, resting.toString())}};
}

Result<Plan> planStep(Driver& driver, const StepOrder& order, const Progress& progress) {
    if (const Status ready = checkOrderAtDevice(driver, order); !ready) {
        return fail(ready.error());
    }
    const PointPtr output = driver.catalog().find(order.way.output).value();
    std::vector<Edit> edits;
    if (!order.way.wasManual()) {
        edits.push_back({order.way.mode, order.way.manual});
    }
    edits.push_back(
        {output->name, nearestValue(*output, order.restingOutput + order.settings.step).toString()});
    auto plan = planChanges(driver, edits, progress);
    if (plan) {
        plan->steps.back().consent =
            Error(errc::kStepTestConsent,
                  {{"low", stepLimitText(order.settings.lowestValue, driver.catalog(), order.loop.pv)},
                   {"high", stepLimitText(order.settings.highestValue, driver.catalog(), order.loop.pv)}});
        // A review can stay open for long.
        plan->prepare = [order, own = plan->prepare](Driver& writer, const Plan& agreed,
                                                     const Progress& going) {
            return checkOrderAtDevice(writer, order).and_then([&] {
                return own ? own(writer, agreed, going) : Status();
            });
        };
    }
    return plan;
}

bool isStepPlan(const Plan& plan) {
    return !plan.steps.empty() && plan.steps.back().consent &&
           plan.steps.back().consent->is(errc::kStepTestConsent);
}

}  // namespace panelside::tuning
