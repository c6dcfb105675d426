#pragma once

#include "core/drivers/catalog.h"
#include "core/shifts/shift_settings.h"

namespace panelside {

inline constexpr Millis kCounterPeriod = std::chrono::seconds(1);
inline constexpr Millis kCounterTargetPeriod = std::chrono::seconds(30);
/// Each of an R6's counters costs two requests. Further ones are recorded once they are named or marked.
inline constexpr std::size_t kMostListedCounters = 16;

/// A point that counts upwards.
struct Counter {
    SeriesKey key;
    PointPtr point;
    /// What one count adds.
    double step = 1;
    /// What it loses when it wraps around; 0 if it never does.
    double modulus = 0;
    /// The series of the value at which it may start again from zero.
    std::optional<SeriesKey> target;
    /// Its value rests on the default answer to an open question.
    bool isUnconfirmed = false;
    /// "Cartons", not "Cartons, current". Empty if its point has none.
    Text label;
};

bool canCount(const Point& point);
/// Whether the device itself has it as a counter.
bool isOwnCounter(const Catalog& device, const Point& point);

/// The device's own counters and the marked ones, less those that are not wanted. `alsoKnown` names points
/// that the catalog does not list, as a device or a history has told of them.
std::vector<Counter> countersOf(const Catalog& device, const ShiftSettings& settings,
                                const std::vector<std::string>& alsoKnown = {});

/// The point in which the device lists its counters; empty if its catalog knows them all.
std::string counterListOf(const Catalog& device);
/// The names of the first kMostListedCounters in a reading of that point.
std::vector<std::string> listedCounters(const Reading& list);

}  // namespace panelside
