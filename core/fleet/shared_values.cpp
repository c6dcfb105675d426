#include "core/fleet/shared_values.h"

#include <algorithm>

#include "core/backups/restore_rules.h"
#include "core/changes/changes.h"
#include "core/changes/held_values.h"
#include "core/fleet/errors.h"
#include "core/fleet/link_names.h"

namespace panelside {
namespace {

bool isOwnToOneDevice(const Catalog& catalog, const Point& point) {
    return point.kind == PointKind::Link ||
           std::ranges::any_of(catalog.profile().identity,
                               [&](const std::string& name) { return sameName(name, point.name); });
}

Result<SharedValue> shareOne(const DeviceBackup& source, const Point& point, Picked picked) {
    if (const Status copyable = checkCopyable(*source.catalog, point, picked); !copyable) {
        return fail(copyable.error());
    }
    const std::vector<Fact> facts = {{"point", point.name}};
    const Reading* reading = source.find(point.name);
    if (reading == nullptr || !reading->good()) {
        return fail(errc::kSourceUnread, facts);
    }
    if (reading->unconfirmed) {
        return fail(errc::kSourceUnconfirmed, facts);
    }
    if (picked == Picked::AsAWhole && source.isMomentary(point)) {
        return fail(errc::kSourceMomentary, facts);
    }
    return sharedValue(*source.catalog, point, reading->text());
}

bool isAmong(const std::vector<Edit>& edits, std::string_view point) {
    return std::ranges::any_of(edits, [&](const Edit& edit) { return sameName(edit.point, point); });
}

}  // namespace

SharedValue sharedValue(const Catalog& source, const Point& point, std::string text) {
    return {point.name, std::move(text), point.unit, source.config().tag(ownerOf(point), "type")};
}

Status checkSharable(const Catalog& catalog, const Point& point) {
    const Points under = point.isRaw ? catalog.pointsAt(point.where) : Points();
    if (isOwnToOneDevice(catalog, point) || std::ranges::any_of(under, [&](const PointPtr& named) {
            return isOwnToOneDevice(catalog, *named);
        })) {
        return fail(errc::kOwnToOneDevice, {{"point", point.name}});
    }
    const auto isSuspect = [&](const Point& named) {
        const bool isUsers = named.siteDefined || !catalog.config().profile.empty();
        return isUsers && (readsLikeLinkSetting(named.name) || readsLikeLinkSetting(named.label.en) ||
                           readsLikeLinkSetting(named.label.zh));
    };
    if (isSuspect(point) ||
        std::ranges::any_of(under, [&](const PointPtr& named) { return isSuspect(*named); })) {
        return fail(errc::kNamedLikeLinkSetting, {{"point", point.name}});
    }
    return {};
}

Status checkCopyable(const Catalog& catalog, const Point& point, Picked picked) {
    return checkSharable(catalog, point).and_then([&]() -> Status {
        const RestoreRule rule = restoreRule(catalog, point);
        if (rule == RestoreRule::Never) {
            return fail(errc::kNoSetting, {{"point", point.name}});
        }
        if (rule == RestoreRule::OnRequest && picked == Picked::AsAWhole) {
            return fail(errc::kSharedOnlyByName, {{"point", point.name}});
        }
        return {};
    });
}

SharedValues valuesToShare(const DeviceBackup& source, const Points& points, Picked picked) {
    SharedValues shared;
    for (const PointPtr& point : points) {
        if (auto value = shareOne(source, *point, picked)) {
            shared.values.push_back(std::move(*value));
        } else if (point->writable) {
            shared.leftOut.push_back(value.error());
        }
    }
    return shared;
}

Result<Edit> editFor(const Catalog& target, const SharedValue& value) {
    const auto point = target.find(value.point);
    if (!point) {
        return fail(point.error());
    }
    const SharedValue own = sharedValue(target, **point, {});
    if (own.unit != value.unit || !sameName(own.block, value.block)) {
        return fail(errc::kMeansOtherwise, {{"point", own.point}, {"device", target.config().name}});
    }
    return checkSharable(target, **point)
        .and_then([&] { return target.check(**point, value.text); })
        .map([&](const Words&) {
            return Edit{own.point, value.text};
        });
}

std::vector<Edit> changesAmong(const Catalog& catalog, const std::vector<Edit>& edits, const Readings& held) {
    std::map<std::string_view, const Reading*, NameLess> proven;
    for (const Reading& reading : held) {
        if (reading.good() && !reading.unconfirmed) {
            proven[reading.point->name] = &reading;
        }
    }
    const auto differs = [&](const Edit& edit) {
        const auto found = proven.find(edit.point);
        return found == proven.end() || !isInForce(catalog, edit, *found->second);
    };
    std::vector<Edit> changing;
    std::ranges::copy_if(edits, std::back_inserter(changing), differs);
    std::vector<Edit> changes;
    std::ranges::copy_if(edits, std::back_inserter(changes), [&](const Edit& edit) {
        // Under a new power of ten, the digits that were right no longer are.
        return differs(edit) || isAmong(changing, proven.at(edit.point)->point->scaleExponent);
    });
    return changes;
}

Result<Plan> planDifferences(Driver& driver, const std::vector<Edit>& edits, const Progress& progress) {
    Points points;
    for (const Edit& edit : edits) {
        const auto point = driver.catalog().find(edit.point);
        if (!point) {
            return fail(point.error());
        }
        if ((*point)->readable && !(*point)->clearsOnRead && (*point)->kind != PointKind::Action) {
            points.push_back(*point);
        }
    }
    const Readings held = driver.read(points, progress);
    for (const Reading& reading : held) {
        if (!isHeld(reading) && !modbus::isRefusal(*reading.error)) {
            return fail(*reading.error);
        }
    }
    std::vector<Edit> changes = changesAmong(driver.catalog(), edits, held);
    auto plan = planChanges(driver, changes, progress);
    if (!plan) {
        return plan;
    }
    const std::size_t count = changes.size();
    for (const Edit& edit : edits) {
        if (!isAmong(changes, edit.point) &&
            altersMeaningOf(*plan, *driver.catalog().find(edit.point).value())) {
            changes.push_back(edit);
        }
    }
    return changes.size() == count ? plan : planChanges(driver, changes, progress);
}

}  // namespace panelside
