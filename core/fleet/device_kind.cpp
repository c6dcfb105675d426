#include "core/fleet/device_kind.h"

#include <algorithm>
#include <set>

#include "core/backups/backup.h"
#include "core/fleet/shared_values.h"

namespace panelside {
namespace {

/// A built-in type with more points than this has banks of plain memory.
constexpr std::size_t kMostPointsWithoutBanks = 1000;

Points gridPointsOf(const Catalog& catalog) {
    const bool hasBanks =
        catalog.config().profile.empty() && catalog.points().size() > kMostPointsWithoutBanks;
    const Points backedUp = hasBanks ? pointsToBackUp(catalog) : Points();
    Points points = catalog.points();
    std::erase_if(points, [&](const PointPtr& point) {
        return !point->readable || point->clearsOnRead || point->kind == PointKind::Action ||
               (hasBanks && !catalog.config().tags.contains(point->name) &&
                std::ranges::find(backedUp, point) == backedUp.end());
    });
    return points;
}

}  // namespace

DeviceKind kindOf(const Catalog& catalog) {
    return {catalog.config().type,
            catalog.config().profile.empty() ? std::string() : catalog.profile().name.en};
}

Points pointsSideBySide(const std::vector<CatalogPtr>& devices) {
    std::set<std::string, NameLess> seen;
    Points all;
    for (const CatalogPtr& device : devices) {
        for (const PointPtr& point : gridPointsOf(*device)) {
            if (seen.insert(point->name).second) {
                all.push_back(point);
            }
        }
    }
    return all;
}

bool isExpectedAlike(const Catalog& catalog, const Point& point) {
    const bool isModeOrSites =
        point.kind == PointKind::State && (point.siteDefined || !point.choices.empty());
    return point.writable && (point.kind == PointKind::Setting || isModeOrSites) &&
           checkSharable(catalog, point).has_value();
}

std::vector<bool> oddOnesOut(const std::vector<std::optional<Value>>& values) {
    std::vector<std::ptrdiff_t> counts;
    counts.reserve(values.size());
    for (const auto& value : values) {
        counts.push_back(value ? std::ranges::count(values, value) : 0);
    }
    const std::ptrdiff_t most = counts.empty() ? 0 : std::ranges::max(counts);
    const bool isTie = std::ranges::count(counts, most) > most;
    std::vector<bool> odd;
    odd.reserve(counts.size());
    for (const std::ptrdiff_t count : counts) {
        odd.push_back(count > 0 && (isTie || count < most));
    }
    return odd;
}

}  // namespace panelside
