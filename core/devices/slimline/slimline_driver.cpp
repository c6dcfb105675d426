#include "core/devices/slimline/slimline_driver.h"

#include "core/devices/slimline/errors.h"
#include "core/points/codec.h"

namespace panelside::slimline {
namespace {

/// The location of a string with a neighbour in its first or last register.
std::optional<Location> raggedString(const Point& point) {
    if (point.type != ValueType::String) {
        return std::nullopt;
    }
    const auto location = parseLocation(point.name);
    return location && location->sharesRegister() ? std::optional(*location) : std::nullopt;
}

void dropNeighbours(const Point& point, Words& raw) {
    if (const auto location = raggedString(point); location && !raw.empty()) {
        raw = mergeString(*location, Words(raw.size()), raw);
    }
}

}  // namespace

Readings SlimLineDriver::readBatch(const Batch& batch) {
    Readings readings = Driver::readBatch(batch);
    for (Reading& reading : readings) {
        dropNeighbours(*reading.point, reading.raw);
    }
    return readings;
}

Status SlimLineDriver::refine(Plan& plan) {
    for (Step& step : plan.steps) {
        dropNeighbours(*step.point, step.raw);
        if (const auto location = parseLocation(step.point->name); location && location->sharesRegister()) {
            step.warnings.push_back({errc::kSharedRegister, {{"point", step.point->name}}});
        }
    }
    return {};
}

Status SlimLineDriver::write(Step& step) {
    const auto location = raggedString(*step.point);
    if (!location) {
        return Driver::write(step);
    }
    return bus().read(step.point->where).and_then([&](const Words& around) {
        return bus().write(step.point->where, mergeString(*location, around, step.raw));
    });
}

bool SlimLineDriver::confirms(const Step& step, const Reading& after) const {
    if (step.point->name != "epoch") {
        return Driver::confirms(step, after);
    }
    const auto seconds = [&](WordView raw) {
        return std::chrono::seconds(wordsToNumber(raw, step.point->order));
    };
    return mayHaveRun(step, seconds(after.raw) - seconds(step.raw));
}

}  // namespace panelside::slimline
