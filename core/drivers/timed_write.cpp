#include "core/drivers/timed_write.h"

#include "core/drivers/errors.h"

namespace panelside {

bool meansNow(const Point& point, std::string_view text) {
    const std::string word = lowerCase(normalizeTyped(text));
    return point.type == ValueType::DateTime && (word == "now" || word == "utc");
}

TimeZone zoneOf(const Edit& edit) {
    if (sameName(normalizeTyped(edit.text), "utc")) {
        return fixedZone({});
    }
    return edit.zone ? edit.zone : localZone();
}

Status stampStep(const Catalog& catalog, Step& step, UtcTime time) {
    step.value = formatCivilTime(std::chrono::floor<std::chrono::seconds>(civilTimeIn(step.zone, time)));
    return catalog.encode(*step.point, *step.value).map([&](Words raw) { step.raw = std::move(raw); });
}

Duration travelTime(Driver& driver, const Step& step) {
    const modbus::Client& client = driver.bus().line().client;
    if (client.options().characterTime != Duration()) {
        // The rest of a serial round trip is the device's thinking, which comes after the arrival.
        const auto pdu = driver.bus().writePdu(step.point->where, step.raw);
        return pdu ? client.wireTime(pdu->size()) : Duration();
    }
    // A network is taken to be as fast both ways. The quickest round trip has the least queueing in it.
    constexpr int samples = 3;
    std::optional<Duration> quickest;
    for (int i = 0; i < samples && !driver.read(step.point).raw.empty(); ++i) {
        quickest = std::min(quickest.value_or(Duration::max()), client.lastRoundTrip());
    }
    return quickest.value_or(Duration()) / 2;
}

Result<Aim> aimStep(Driver& driver, Step& step, Duration travel, Duration lead) {
    const Clock& clock = driver.bus().clock();
    const Instant start = clock.now();
    const UtcTime now = clock.utcNow();
    const UtcTime earliest = now + std::chrono::ceil<std::chrono::milliseconds>(lead + travel);
    const PreciseCivilTime shown = civilTimeIn(step.zone, earliest);
    const UtcTime arrival = earliest + (std::chrono::ceil<std::chrono::seconds>(shown) - shown);
    return stampStep(driver.catalog(), step, arrival).map([&] {
        return Aim{arrival, start + (arrival - now) - travel};
    });
}

Status awaitDeparture(Driver& driver, const Step& step, const Aim& aim, Duration grace) {
    Bus& bus = driver.bus();
    return bus.writePdu(step.point->where, step.raw)
        .and_then([&](modbus::Pdu pdu) {
            return bus.line().client.prepare(bus.request(std::move(pdu), modbus::Effect::Write));
        })
        .and_then([&] {
            bus.clock().sleepUntil(aim.departure);
            const bool isLate = bus.clock().now() - aim.departure > grace;
            return isLate ? fail(errc::kMomentMissed, {{"point", step.point->name}}) : Status();
        });
}

}  // namespace panelside
