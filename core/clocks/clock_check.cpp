#include "core/clocks/clock_check.h"

#include "core/clocks/errors.h"

namespace panelside {
namespace {

using namespace std::chrono_literals;
using std::chrono::milliseconds;

constexpr auto kLongestSecond = 1500ms;
constexpr auto kCheckInterval = 20ms;

/// The skews that one reading allows: the device looked at its clock at some time during the exchange.
std::pair<milliseconds, milliseconds> skewBounds(const modbus::Client& client, CivilTime shown, UtcTime asked,
                                                 UtcTime answered) {
    // It cannot have looked before the request's five bytes had arrived, or after it began its reply of ten.
    const UtcTime latest = std::max(asked, answered - std::chrono::floor<milliseconds>(client.wireTime(10)));
    const UtcTime earliest = std::min(latest, asked + std::chrono::floor<milliseconds>(client.wireTime(5)));
    return {shown.time_since_epoch() - latest.time_since_epoch(),
            shown.time_since_epoch() + 1s - earliest.time_since_epoch()};
}

/// Waits out the line's pause, so that it does not count as part of the exchange. Gives the time after it.
UtcTime restLine(Bus& bus, const Point& point) {
    // If the line is down, the read that follows says so.
    (void)modbus::readRequest(point.where).and_then([&](modbus::Pdu pdu) {
        return bus.line().client.prepare(bus.request(std::move(pdu), modbus::Effect::Read));
    });
    return bus.clock().utcNow();
}

}  // namespace

bool hasClock(const Catalog& catalog) {
    const auto point = catalog.find(kClockPoint);
    return point && (*point)->type == ValueType::DateTime;
}

int weekdayErrorOf(const Reading& clock, const Reading& weekday) {
    const auto time = parseCivilTime(clock.text());
    if (!time || weekday.raw.empty()) {
        return 0;
    }
    const std::chrono::weekday actual(std::chrono::floor<std::chrono::days>(*time));
    return weekday.raw[0] > 6 ? 1 : static_cast<int>((std::chrono::weekday(weekday.raw[0]) - actual).count());
}

CivilTime ClockCheck::shownAt(UtcTime when) const {
    return std::chrono::floor<std::chrono::seconds>(
        civilTimeIn(fixedZone(skew), state == State::Stopped ? time : when));
}

ClockCheck checkClock(Driver& driver) {
    using State = ClockCheck::State;
    Clock& clock = driver.bus().clock();
    auto points = driver.catalog().findAll({std::string(kClockPoint)});
    if (const auto weekday = driver.catalog().find("clock.weekday"); weekday && points) {
        points->push_back(*weekday);
    }
    if (!points) {
        return {.error = points.error(), .time = clock.utcNow()};
    }
    ClockCheck check{.state = State::Stopped};
    std::optional<std::pair<CivilTime, UtcTime>> first;
    auto bounds = std::pair(milliseconds::min(), milliseconds::max());
    for (;; clock.sleepFor(kCheckInterval)) {
        const UtcTime asked = restLine(driver.bus(), *points->front());
        const Readings readings = driver.read(*points);
        const auto shown = parseCivilTime(readings[0].text());
        check.time = readings[0].time;
        if (readings[0].raw.empty()) {
            return {State::Failed, readings[0].error, check.time};
        }
        if (!shown) {
            return {State::Invalid,
                    Error(errc::kClockHoldsNoDate, {{"raw", toHex(toBytes(readings[0].raw))}}), check.time};
        }
        check.weekdayError = readings.size() > 1 ? weekdayErrorOf(readings[0], readings[1]) : 0;
        first = first.value_or(std::pair(*shown, check.time));
        const auto own = skewBounds(driver.bus().line().client, *shown, asked, check.time);
        bounds = {std::max(bounds.first, own.first), std::min(bounds.second, own.second)};
        check.state = *shown != first->first ? State::Running : State::Stopped;
        if (check.state == State::Running || std::chrono::abs(asked - first->second) > kLongestSecond) {
            // Readings that contradict each other come from a clock that stands or was set meanwhile.
            bounds = bounds.first > bounds.second + 100ms ? own : bounds;
            check.skew = (bounds.first + bounds.second) / 2;
            check.uncertainty = std::chrono::abs(bounds.second - bounds.first) / 2;
            check.error =
                check.state == State::Stopped ? std::optional<Error>(errc::kClockStopped) : std::nullopt;
            return check;
        }
    }
}

ClockSync syncClock(Driver& driver, const TimeZone& zone) {
    ClockSync sync{.before = checkClock(driver)};
    const std::vector<Edit> edits = {{.point = std::string(kClockPoint), .text = "now", .zone = zone}};
    const auto plan = sync.before.state == ClockCheck::State::Failed ? fail(*sync.before.error)
                                                                     : planChanges(driver, edits);
    if (!plan) {
        logUnsent(driver, edits, plan.error());
        sync.error = plan.error();
        return sync;
    }
    const ChangeReport report = applyPlan(driver, *plan, Consent::Withheld);
    sync.outcome = report.results.back().outcome;
    sync.error = report.error;
    sync.report = report;
    if (sync.outcome != Outcome::NotWritten && sync.outcome != Outcome::Skipped) {
        sync.after = checkClock(driver);
    }
    return sync;
}

}  // namespace panelside
