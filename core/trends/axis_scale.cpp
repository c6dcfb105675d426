#include "core/trends/axis_scale.h"

#include <algorithm>

namespace panelside {

void AxisScale::join(const AxisScale& other) {
    if (other.fixed) {
        const AxisRange own = fixed.value_or(*other.fixed);
        fixed = AxisRange{std::min(own.min, other.fixed->min), std::max(own.max, other.fixed->max)};
    }
    leastSpan = std::max(leastSpan, other.leastSpan);
    isWhole = isWhole && other.isWhole;
}

AxisScale scaleFor(const Point& point) {
    AxisScale scale;
    if (!isFloat(point.type) && point.scaleExponent.empty()) {
        scale.isWhole = point.scale.places() == 0 && point.offset.places() == 0;
        scale.leastSpan = std::abs(point.scale.toDouble()) * (scale.isWhole ? 10 : 100);
    }
    if (point.unit == "°C" || point.unit == "℃" || point.unit == "°F") {
        scale.leastSpan = std::max(scale.leastSpan, 5.0);
    }
    if (point.unit == "%" && point.min && point.max && point.min->toDouble() == 0 &&
        point.max->toDouble() == 100) {
        scale.fixed = AxisRange{0, 100};
    }
    return scale;
}

std::optional<AxisRange> fitAxis(const AxisScale& scale, const Summary& seen) {
    if (scale.fixed) {
        // Enough to show a line that lies on an end.
        const double margin = (scale.fixed->max - scale.fixed->min) * 0.02;
        return AxisRange{scale.fixed->min - margin, scale.fixed->max + margin};
    }
    if (seen.count == 0) {
        return std::nullopt;
    }
    // A value with no known resolution goes by its size.
    const double size = std::max(std::abs(seen.min), std::abs(seen.max));
    const double least =
        scale.leastSpan > 0 ? std::max(scale.leastSpan, size * 1e-9) : (size > 0 ? size * 0.02 : 1);
    const double span = std::max(seen.max - seen.min, least);
    const double centred = (seen.min + seen.max - span) / 2;
    const double low = seen.min >= 0 ? std::max(centred, 0.0) : centred;
    return AxisRange{low - span * 0.08, low + span * 1.08};
}

double wholeTickStep(double step) {
    const double decade = std::pow(10.0, std::floor(std::log10(std::max(step, 1.0))));
    for (const double factor : {1, 2, 5}) {
        if (factor * decade >= step) {
            return factor * decade;
        }
    }
    return 10 * decade;
}

}  // namespace panelside
