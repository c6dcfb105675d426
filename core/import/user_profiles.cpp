#include "core/import/user_profiles.h"

#include <set>

#include "core/devices/factory.h"
#include "core/files/errors.h"
#include "core/import/errors.h"
#include "core/scan/signature.h"

namespace panelside::import {
namespace {

Status checkReferences(const Catalog& catalog) {
    const Profile& profile = catalog.profile();
    const auto signature = readSignature(profile);
    if (!signature) {
        return fail(signature.error());
    }
    std::vector<std::string> names = profile.identity;
    if (!profile.heartbeat.empty()) {
        names.push_back(profile.heartbeat);
    }
    for (const TrendPen& pen : profile.trend) {
        names.push_back(pen.point);
    }
    for (const SettingSpec& spec : profile.settings) {
        names.insert(names.end(), spec.evidence.begin(), spec.evidence.end());
    }
    for (const SignatureCheck& check : *signature) {
        names.push_back(check.point);
    }
    for (const PointPtr& point : catalog.points()) {
        // These need a built-in device's own code.
        if (!point->space.empty() || point->type > ValueType::String) {
            const bool bySpace = !point->space.empty();
            return fail(errc::kBadField,
                        {{"field", point->name + (bySpace ? ".space" : ".type")},
                         {"value", bySpace ? std::string_view(point->space) : typeName(point->type)}});
        }
        if (point->requirement) {
            const auto value =
                catalog.parse(**catalog.find(point->requirement->point), point->requirement->value);
            if (!value) {
                return fail(value.error());
            }
        }
    }
    return catalog.findAll(names).map([](const Points&) {});
}

}  // namespace

Result<UserProfile> readUserProfile(std::string json) {
    const OwnProfile own(json);
    return own.parsed()
        .and_then([&](const ProfilePtr&) { return profileFor({.profile = own}); })
        .and_then([&](const ProfilePtr& profile) -> Result<UserProfile> {
            for (const ProfilePtr& builtIn : builtInProfiles()) {
                if (builtIn->id == profile->id) {
                    return fail(errc::kProfileIdTaken, {{"id", profile->id}});
                }
            }
            return makeCatalog({.unit = profile->minUnit, .profile = own})
                .and_then([](const CatalogPtr& catalog) { return checkReferences(*catalog); })
                .map([&] {
                    return UserProfile{profile, std::move(json)};
                });
        });
}

UserProfiles loadUserProfiles(const FileStore& files, const std::vector<std::string>& paths) {
    UserProfiles loaded;
    std::set<std::string> ids;
    for (const std::string& path : paths) {
        auto text = files.readText(path, {});
        if (!text) {
            loaded.errors.push_back(text.error());
            continue;
        }
        auto own = readUserProfile(std::move(text->utf8));
        if (own && !ids.insert(own->profile->id).second) {
            own = fail(errc::kProfileIdTaken, {{"id", own->profile->id}});
        }
        if (own) {
            loaded.profiles.push_back(std::move(*own));
        } else {
            loaded.errors.push_back(Error(errc::kBadFile, {{"file", path}}).because(own.error()));
        }
    }
    return loaded;
}

}  // namespace panelside::import
