#include "core/base/name_index.h"
#include "core/files/errors.h"
#include "core/points/errors.h"
#include "core/points/flags.h"
#include "core/profiles/point_reader.h"

namespace panelside {
namespace {

using PointsByName = NameIndex<const Point*, std::string_view>;

/// Aliases and named bits find a point just as its name does.
Status checkFurtherNames(const std::vector<const Point*>& points, const PointsByName& byName) {
    NameIndex<const Point*> further;
    std::size_t flagCount = 0;
    for (const Point* point : points) {
        std::vector<std::string> names;
        if (!sameName(point->shownName(), point->name)) {
            names.push_back(point->alias);
        }
        for (const Flag& flag : point->flags) {
            names.push_back(flagName(*point, flag));
        }
        for (const std::string& name : names) {
            if (byName.contains(name) || !further.emplace(name, point).second) {
                return fail(errc::kRepeatedField, {{"field", name}});
            }
        }
        flagCount += point->flags.size();
        if (flagCount > kMaxProfilePoints) {
            return fail(errc::kTooManyEntries, {{"limit", kMaxProfilePoints}});
        }
    }
    return {};
}

/// An exponent must be held by a plain whole number that can be read.
Status checkNamedPoints(const Point& point, const PointsByName& byName) {
    if (point.requirement && !byName.contains(point.requirement->point)) {
        return fail(errc::kUnknownPoint, {{"point", point.requirement->point}});
    }
    if (point.scaleExponent.empty()) {
        return {};
    }
    const auto found = byName.find(point.scaleExponent);
    if (found == byName.end()) {
        return fail(errc::kUnknownPoint, {{"point", point.scaleExponent}});
    }
    const Point& holder = *found->second;
    if (!holder.readable || holder.clearsOnRead || !isNumeric(holder.type) || isFloat(holder.type) ||
        !holder.scaleExponent.empty() || !holder.space.empty()) {
        const char* member = point.exponentCountsDecimals ? ".decimalsFrom" : ".scaleExponent";
        return fail(errc::kBadField, {{"field", point.name + member}, {"value", holder.name}});
    }
    return {};
}

}  // namespace

Status checkPoints(const std::vector<const Point*>& points) {
    PointsByName byName(points.size());
    for (const Point* point : points) {
        if (!byName.emplace(point->name, point).second) {
            return fail(errc::kRepeatedField, {{"field", point->name}});
        }
    }
    for (const Point* point : points) {
        if (auto checked = checkNamedPoints(*point, byName); !checked) {
            return checked;
        }
    }
    return checkFurtherNames(points, byName);
}

}  // namespace panelside
