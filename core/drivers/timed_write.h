#pragma once

#include "core/drivers/driver.h"

namespace panelside {

/// When a clock's write must leave, for it to arrive as the zone's clock turns to a new second.
struct Aim {
    UtcTime arrival;
    Instant departure;
};

/// Whether the text asks for the time of the write: "now", or "utc" for that time in UTC.
bool meansNow(const Point& point, std::string_view text);
TimeZone zoneOf(const Edit& edit);

/// Gives the step the value that its zone's clock shows at `time`.
Status stampStep(const Catalog& catalog, Step& step, UtcTime time);

/// How long the step's request takes to reach the device. It may read the clock to find out.
Duration travelTime(Driver& driver, const Step& step);
/// Stamps the step with the first second that leaves at least `lead` to get ready.
Result<Aim> aimStep(Driver& driver, Step& step, Duration travel, Duration lead);
/// Clears the line and waits for the moment. Fails with errc::kMomentMissed if it is later than `grace`.
Status awaitDeparture(Driver& driver, const Step& step, const Aim& aim, Duration grace);

}  // namespace panelside
