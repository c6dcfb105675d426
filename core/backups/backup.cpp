#include "core/backups/backup.h"

#include <set>

#include "core/backups/errors.h"
#include "core/changes/errors.h"
#include "core/drivers/driven_settings.h"
#include "core/drivers/driver.h"

namespace panelside {
namespace {

/// A built-in device with more site-defined points than this has banks of plain memory. Reading those
/// would take minutes, so only the cells that the engineer has named are covered.
constexpr std::ptrdiff_t kMostUnnamedPoints = 64;

Points withoutRepeats(const std::vector<Points>& lists) {
    std::set<std::string_view, NameLess> seen;
    Points all;
    for (const Points& list : lists) {
        std::copy_if(list.begin(), list.end(), std::back_inserter(all), [&](const PointPtr& point) {
            return point->readable && seen.insert(point->name).second;
        });
    }
    return all;
}

bool wasCancelled(const std::optional<Error>& error) {
    return error && error->is(errc::kCancelled);
}

std::optional<Requirement> drivingState(const Catalog& catalog, const Point& point) {
    const auto* driven = dynamic_cast<const DrivenSettings*>(&catalog);
    return driven != nullptr ? driven->drivenWhile(point) : std::nullopt;
}

/// The points, and whatever state is driving one of them, or could not be read to rule that out.
Readings readWithDrivingStates(Driver& driver, const Points& points, const Progress& progress) {
    Points states;
    Settings driving;
    for (const PointPtr& point : points) {
        if (const auto state = drivingState(driver.catalog(), *point)) {
            states.push_back(driver.catalog().find(state->point).value());
            driving[state->point] = state->value;
        }
    }
    Readings readings = driver.read(withoutRepeats({points, states}), progress);
    const auto idle =
        std::remove_if(readings.begin() + std::ssize(points), readings.end(), [&](const Reading& state) {
            return isHeld(state) ? state.text() != driving[state.point->name]
                                 : modbus::isRefusal(*state.error);
        });
    readings.erase(idle, readings.end());
    return readings;
}

Result<DeviceBackup> readPoints(Driver& driver, const Points& points, const Progress& progress) {
    DeviceBackup backup{.catalog = driver.sharedCatalog(),
                        .endpoint = driver.bus().line().endpoint,
                        .time = driver.bus().clock().utcNow(),
                        .readings = readWithDrivingStates(driver, points, progress)};
    if (std::any_of(backup.readings.begin(), backup.readings.end(),
                    [](const Reading& reading) { return wasCancelled(reading.error); })) {
        return fail(errc::kCancelled);
    }
    for (const SettingSpec& spec : driver.catalog().profile().settings) {
        if (driver.isAnswered(spec.key)) {
            backup.answers[spec.key] = driver.setting(spec.key);
        } else if (spec.isOpenQuestion) {
            backup.assumed[spec.key] = driver.setting(spec.key);
        }
    }
    return backup;
}

Result<DeviceBackup> readAll(Driver& driver, const Discovery& found, const Points& extra,
                             const Progress& progress) {
    if (std::any_of(found.errors.begin(), found.errors.end(), wasCancelled)) {
        return fail(errc::kCancelled);
    }
    const Points points = withoutRepeats({pointsToBackUp(driver.catalog()), found.points, extra});
    if (points.empty() && found.errors.empty()) {
        return fail(errc::kNothingToBackUp, {{"device", driver.catalog().config().name}});
    }
    auto backup = readPoints(driver, points, progress);
    if (backup) {
        backup->gaps = found.errors;
    }
    return backup;
}

}  // namespace

const Reading* DeviceBackup::find(std::string_view point) const {
    const auto found = std::find_if(readings.begin(), readings.end(), [&](const Reading& reading) {
        return sameName(reading.point->name, point);
    });
    return found == readings.end() ? nullptr : &*found;
}

bool DeviceBackup::isMomentary(const Point& point) const {
    const auto driving = drivingState(*catalog, point);
    const Reading* state = driving ? find(driving->point) : nullptr;
    return state != nullptr && (!state->good() || sameName(state->text(), driving->value));
}

std::vector<Error> DeviceBackup::momentaryValues() const {
    std::vector<Error> warnings;
    for (const Reading& reading : readings) {
        if (isHeld(reading) && isMomentary(*reading.point)) {
            warnings.push_back({errc::kMomentaryValue, {{"point", reading.point->name}, {"device", name()}}});
        }
    }
    return warnings;
}

Readings DeviceBackup::missing() const {
    Readings failed;
    std::remove_copy_if(readings.begin(), readings.end(), std::back_inserter(failed), isHeld);
    return failed;
}

std::optional<Error> DeviceBackup::firstFailure() const {
    if (!gaps.empty()) {
        return gaps.front();
    }
    const auto failed = std::find_if_not(readings.begin(), readings.end(), isHeld);
    return failed == readings.end() ? std::nullopt : failed->error;
}

std::optional<Error> DeviceBackup::linkFailure() const {
    for (const Reading& reading : readings) {
        if (!isHeld(reading) && modbus::isUnreachable(*reading.error)) {
            return reading.error;
        }
    }
    return std::nullopt;
}

std::optional<Error> DeviceBackup::totalFailure() const {
    if (std::any_of(readings.begin(), readings.end(), isHeld)) {
        return std::nullopt;
    }
    if (!readings.empty()) {
        return readings.front().error;
    }
    return gaps.empty() ? Error(errc::kNothingToBackUp, {{"device", name()}}) : gaps.front();
}

bool namesBlock(const Catalog& catalog, const std::string& name) {
    // Whatever its type, a block has a running value.
    return catalog.find(name + ".value").has_value();
}

std::string ownerOf(const Point& point) {
    return point.name.substr(0, point.name.find('.'));
}

Points pointsToBackUp(const Catalog& catalog) {
    const DeviceConfig& config = catalog.config();
    const Points& listed = catalog.points();
    const auto unnamed = std::count_if(listed.begin(), listed.end(), [&](const PointPtr& point) {
        return point->siteDefined && !config.tags.contains(point->name);
    });
    const bool isUsersList = !config.profile.empty();
    Points chosen;
    std::copy_if(listed.begin(), listed.end(), std::back_inserter(chosen), [&](const PointPtr& point) {
        // A flag is kept in its word, and a backup must not clear anything.
        if (!point->flagOf.empty() || point->clearsOnRead) {
            return false;
        }
        const bool isWanted = unnamed <= kMostUnnamedPoints || config.tags.contains(point->name);
        return point->kind == PointKind::Setting || point->kind == PointKind::Link ||
               (point->siteDefined && isWanted) || (isUsersList && point->kind != PointKind::Action);
    });
    return withoutRepeats({catalog.findAll(catalog.profile().identity).value_or(Points()), chosen});
}

Result<DeviceBackup> takeBackup(Driver& driver, const Points& extra, const Progress& progress) {
    return readAll(driver, driver.discover(progress), extra, progress);
}

Result<DeviceBackup> takeCounterpart(Driver& driver, const Points& extra, const Progress& progress) {
    const Discovery found = driver.discover(progress);
    Points unlisted;
    std::remove_copy_if(extra.begin(), extra.end(), std::back_inserter(unlisted), [&](const PointPtr& point) {
        return found.errors.empty() && !point->space.empty() &&
               driver.catalog().config().tags.contains(ownerOf(*point));
    });
    return readAll(driver, found, unlisted, progress);
}

Result<DeviceBackup> takeExcerpt(Driver& driver, const Points& points, const Progress& progress) {
    auto backup = readPoints(driver, withoutRepeats({points}), progress);
    if (backup) {
        backup->isExcerpt = true;
    }
    return backup;
}

bool Backup::isComplete() const {
    return std::all_of(devices.begin(), devices.end(), std::mem_fn(&DeviceBackup::isComplete));
}

Result<Backup> gatherBackup(Backup header, const std::vector<Result<DeviceBackup>>& devices) {
    bool holdsAValue = false;
    for (const auto& device : devices) {
        if (device) {
            header.devices.push_back(*device);
            holdsAValue = holdsAValue || !device->totalFailure();
        } else if (!device.error().is(errc::kNothingToBackUp)) {
            return fail(device.error());
        }
    }
    if (holdsAValue) {
        return header;
    }
    if (!header.devices.empty()) {
        return fail(*header.devices.front().totalFailure());
    }
    return fail(devices.empty() ? Error(errc::kNoDevices) : devices.front().error());
}

}  // namespace panelside
