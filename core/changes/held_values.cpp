#include "core/changes/held_values.h"

#include <algorithm>

namespace panelside {

bool isInForce(const Catalog& catalog, const Edit& edit, const Reading& reading) {
    if (!reading.good() || reading.unconfirmed || reading.point->kind == PointKind::Action) {
        return false;
    }
    if (edit.raw) {
        return *edit.raw == reading.raw;
    }
    const auto wanted = catalog.parse(*reading.point, edit.text);
    return wanted && (*wanted == *reading.value || valueText(*wanted) == reading.text());
}

bool altersMeaningOf(const Plan& plan, const Point& point) {
    const auto namesIt = [&](const Error& warning) { return sameName(warning.fact("point"), point.name); };
    return std::ranges::any_of(plan.steps, [&](const Step& step) {
        return sameName(step.point->name, point.scaleExponent) || std::ranges::any_of(step.warnings, namesIt);
    });
}

}  // namespace panelside
