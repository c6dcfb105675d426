#include "core/drivers/present_exponent.h"

#include "core/drivers/point_access.h"
#include "core/points/scale_exponent.h"

namespace panelside {
namespace {

Result<int> exponentOfReading(const Point& point, const Reading& held) {
    if (held.raw.empty()) {
        // An outage must stay recognisable as one.
        return fail(modbus::isUnreachable(*held.error) ? *held.error
                                                       : noExponent(point).because(*held.error));
    }
    return exponentFrom(point, *held.point, held.value);
}

}  // namespace

Result<int> readExponent(Driver& driver, const Point& point) {
    const auto exponent = exponentOfReading(point, driver.read(exponentHolder(driver.catalog(), point)));
    return exponent == kUnknownExponent ? fail(noExponent(point)) : exponent;
}

Result<int> exponentBetween(const Point& point, const Readings& before, const Readings& after) {
    for (std::size_t i = 0; i < before.size(); ++i) {
        if (sameName(before[i].point->name, point.scaleExponent)) {
            const auto first = exponentOfReading(point, before[i]);
            const auto second = exponentOfReading(point, after[i]);
            if (!first || !second) {
                return first ? second : first;
            }
            return *first == *second ? first : fail(exponentChanged(point));
        }
    }
    return fail(noExponent(point));
}

}  // namespace panelside
