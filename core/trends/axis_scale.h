#pragma once

#include <optional>

#include "core/points/point.h"
#include "core/trends/samples.h"

namespace panelside {

struct AxisRange {
    double min = 0;
    double max = 1;

    bool operator==(const AxisRange&) const = default;
};

/// How a value wants its axis.
struct AxisScale {
    /// Without one, the axis follows the values.
    std::optional<AxisRange> fixed;
    /// So that noise in the last digit does not fill the plot.
    double leastSpan = 0;
    /// Its ticks are whole numbers.
    bool isWhole = false;

    /// For an axis that also shows the other.
    void join(const AxisScale& other);
    bool operator==(const AxisScale&) const = default;
};

/// What suits the point. A percentage that is limited to 0–100 shows just that.
AxisScale scaleFor(const Point& point);
/// What the axis shows of these values, with a margin. Nothing if there is nothing to go by.
std::optional<AxisRange> fitAxis(const AxisScale& scale, const Summary& seen);
/// The least of 1, 2, 5, 10, 20 … that is not below `step`.
double wholeTickStep(double step);

}  // namespace panelside
