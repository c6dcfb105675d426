#include "core/backups/restore_rules.h"

#include "core/backups/errors.h"
#include "core/points/codec.h"
#include "core/points/errors.h"
#include "core/points/meaning.h"

namespace panelside {
namespace {

RestoreRule ownRule(const Point& point) {
    if (!point.writable || !point.readable) {
        return RestoreRule::Never;
    }
    if (point.kind == PointKind::Setting) {
        return point.restoreOnlyByName ? RestoreRule::OnRequest : RestoreRule::ByDefault;
    }
    const bool isSites = point.kind == PointKind::State && point.siteDefined;
    return point.kind == PointKind::Link || isSites ? RestoreRule::OnRequest : RestoreRule::Never;
}

/// Its type says nothing of its registers: they are whatever the user listed.
bool isUsersDevice(const Catalog& catalog) {
    return !catalog.config().profile.empty() || catalog.config().type == DeviceConfig().type;
}

bool isAtSamePlace(const Point& a, const Point& b) {
    return std::tuple(a.where.table, a.where.address, a.wordCount(), a.field) ==
           std::tuple(b.where.table, b.where.address, b.wordCount(), b.field);
}

Status checkSameList(const DeviceBackup& saved, const Catalog& target) {
    bool sharesAPoint = saved.readings.empty();
    for (const Reading& reading : saved.readings) {
        const auto own = target.find(reading.point->name);
        if (!own) {
            continue;
        }
        const Point& a = *reading.point;
        const Point& b = **own;
        // Earlier backups outlast an edit of some points, which obstacleToCopy then judges one by one.
        if ((!isAtSamePlace(a, b) || a.type != b.type) &&
            target.config().tag(b.name, kRedefinedTag).empty()) {
            return fail(errc::kOtherRegisterList, {{"point", a.name}});
        }
        sharesAPoint = sharesAPoint || isAtSamePlace(a, b);
    }
    return sharesAPoint ? Status()
                        : fail(errc::kOtherRegisterList, {{"point", saved.readings.front().point->name}});
}

/// Whether the two sides give the point's block different types, and so run different programs.
bool ownersDiffer(const Point& point, const Catalog& source, const Catalog& target) {
    const std::string owner = ownerOf(point);
    const std::string saved = source.config().tag(owner, "type");
    const std::string own = target.config().tag(owner, "type");
    return !saved.empty() && !own.empty() && !sameName(saved, own);
}

}  // namespace

RestoreRule restoreRule(const Catalog& catalog, const Point& point) {
    RestoreRule rule = ownRule(point);
    for (const PointPtr& under : point.isRaw ? catalog.pointsAt(point.where) : Points()) {
        rule = std::max(rule, ownRule(*under));
    }
    return rule;
}

Status checkSameKind(const DeviceBackup& saved, const Catalog& target) {
    const Catalog& source = *saved.catalog;
    if (isUsersDevice(source) && isUsersDevice(target)) {
        return checkSameList(saved, target);
    }
    if (isUsersDevice(source) || isUsersDevice(target) || source.config().type != target.config().type) {
        return fail(errc::kOtherDeviceType,
                    {{"saved", source.config().type}, {"target", target.config().type}});
    }
    return {};
}

Result<DeviceBackup> savedDeviceFor(const Backup& backup, const Catalog& target, std::string_view name) {
    const std::string_view wanted = name.empty() ? target.config().name : name;
    std::vector<const DeviceBackup*> fitting;
    std::vector<std::string> known;
    for (const DeviceBackup& device : backup.devices) {
        const Status fits = checkSameKind(device, target);
        if (sameName(device.name(), wanted) || (name.empty() && backup.devices.size() == 1)) {
            return fits.map([&] { return device; });
        }
        if (fits) {
            fitting.push_back(&device);
        }
        known.push_back(device.name());
    }
    if (name.empty() && fitting.size() == 1) {
        return *fitting.front();
    }
    return fail(errc::kWhichSavedDevice, {{"device", wanted}, {"known", join(known, ", ")}});
}

DeviceConfig withTagsOf(const DeviceBackup& saved, DeviceConfig target) {
    const auto& tags = saved.catalog->config().tags;
    target.tags.insert(tags.begin(), tags.end());
    return target;
}

std::optional<Error> obstacleToCopy(const DeviceBackup& saved, const Reading& reading, const Catalog& target,
                                    const Settings& answers) {
    const Point& source = *reading.point;
    const std::vector<Fact> facts = {{"point", source.name}};
    if (!isHeld(reading)) {
        return Error(errc::kNotInBackup, facts);
    }
    if (reading.error && (reading.error->is(errc::kNoValue) || reading.error->is(errc::kNoExponent))) {
        return Error(errc::kNotInBackup, facts).because(*reading.error);
    }
    const auto own = target.find(source.name);
    if (!own) {
        return Error(errc::kNotOnTarget, facts);
    }
    if (restoreRule(target, **own) == RestoreRule::Never) {
        return Error(errc::kNeverRestored, facts);
    }
    if (rawSize(source) != rawSize(**own) || source.wordCount() != (*own)->wordCount() ||
        source.field != (*own)->field || (isUsersDevice(target) && !isAtSamePlace(source, **own)) ||
        ownersDiffer(source, *saved.catalog, target)) {
        return Error(errc::kOtherLayout, facts);
    }
    for (const Dependence& dependence : source.dependsOn) {
        const auto assumed = saved.assumed.find(dependence.setting);
        const auto answer = answers.find(dependence.setting);
        // The backup then holds some other point's registers under this name.
        if (dependence.movesAddress && assumed != saved.assumed.end() && answer != answers.end() &&
            assumed->second != answer->second) {
            return Error(errc::kWrongAssumption, {{"point", source.name},
                                                  {"setting", dependence.setting},
                                                  {"assumed", assumed->second},
                                                  {"answer", answer->second}});
        }
    }
    return std::nullopt;
}

}  // namespace panelside
