#include "core/points/meaning.h"

#include <tuple>

namespace panelside {

bool giveSameNumbers(const Point& a, const Point& b) {
    const auto coding = [](const Point& p) {
        return std::tie(p.type, p.isBcd, p.field, p.order, p.scale, p.offset, p.scaleExponent,
                        p.exponentCountsDecimals, p.isDuration);
    };
    return coding(a) == coding(b);
}

bool readAlike(const Point& a, const Point& b) {
    return giveSameNumbers(a, b) &&
           std::tie(a.where, a.invalid, a.choices) == std::tie(b.where, b.invalid, b.choices);
}

PastSamples pastSamplesAfter(const Point& before, const Point& after) {
    const bool isSame = giveSameNumbers(before, after);
    // A unit that was merely left out is the old samples' too.
    if (before.unit != after.unit && !(isSame && before.unit.empty())) {
        return PastSamples::AreSetAside;
    }
    return isSame && before.where == after.where ? PastSamples::Hold : PastSamples::AreMarked;
}

}  // namespace panelside
