#include "core/changes/exponent_rules.h"

#include "core/drivers/point_access.h"
#include "core/drivers/present_exponent.h"
#include "core/points/scale_exponent.h"

namespace panelside {
namespace {

Result<Value> valueOfEdit(const Catalog& catalog, const Point& point, const Edit& edit) {
    return edit.raw ? catalog.decode(point, *edit.raw) : catalog.parse(point, edit.text);
}

Result<int> comingExponent(Driver& driver, const Point& point, const std::vector<Edit>& edits) {
    const PointPtr holder = exponentHolder(driver.catalog(), point);
    for (const Edit& edit : edits) {
        if (sameName(edit.point, holder->name)) {
            return valueOfEdit(driver.catalog(), *holder, edit).map([&](const Value& value) {
                return exponentFrom(point, *holder, value);
            });
        }
    }
    return readExponent(driver, point);
}

}  // namespace

Result<Words> encodeUnderComingExponent(Driver& driver, const Point& point, const Edit& edit,
                                        const std::vector<Edit>& edits) {
    return valueOfEdit(driver.catalog(), point, edit).and_then([&](const Value& value) {
        return comingExponent(driver, point, edits).and_then([&](int exponent) -> Result<Words> {
            if (edit.raw && exponentIn(*edit.raw) == exponent) {
                return *edit.raw;
            }
            return encodeUnderExponent(point, value, exponent);
        });
    });
}

void putExponentsFirst(std::vector<Step>& steps) {
    for (auto step = steps.begin(); step != steps.end(); ++step) {
        const std::string& name = step->point->scaleExponent;
        const auto holder =
            name.empty() ? steps.end() : std::find_if(step, steps.end(), [&](const Step& later) {
                return sameName(later.point->name, name);
            });
        if (holder != steps.end()) {
            std::rotate(step, holder, holder + 1);
        }
    }
}

}  // namespace panelside
