#include "core/devices/factory.h"

#include "core/alarms/alarm_settings.h"
#include "core/devices/device_type.h"
#include "core/devices/generic/generic_catalog.h"
#include "core/drivers/errors.h"
#include "core/overview/main_values.h"
#include "core/profiles/common_settings.h"
#include "core/tuning/control_loop.h"

namespace panelside {
namespace {

template <typename Items, typename Name>
std::string listOf(const Items& items, Name name) {
    std::vector<std::string> names;
    names.reserve(items.size());
    for (const auto& item : items) {
        names.emplace_back(std::invoke(name, item));
    }
    return join(names, ", ");
}

Result<Settings> checkSettings(const Profile& profile, const Settings& given) {
    Settings checked;
    for (const auto& [key, value] : given) {
        const SettingSpec* spec = profile.findSetting(key);
        if (spec == nullptr) {
            std::vector<SettingSpec> known = profile.settings;
            known.insert(known.end(), commonSettings().begin(), commonSettings().end());
            return fail(errc::kUnknownSetting,
                        {{"setting", key}, {"known", listOf(known, &SettingSpec::key)}});
        }
        const auto accepted = spec->accept(value);
        if (!accepted) {
            const std::string allowed = spec->options.empty()
                                            ? std::to_string(spec->min) + "–" + std::to_string(spec->max)
                                            : listOf(spec->options, &SettingOption::key);
            return fail(errc::kBadSetting, {{"setting", spec->key}, {"value", value}, {"allowed", allowed}});
        }
        checked[spec->key] = *accepted;
    }
    return generic::checkSettings(checked).map([&] { return checked; });
}

/// An imported or user's profile runs on the generic device's code, and so has its settings too.
ProfilePtr withGenericSettings(const ProfilePtr& own) {
    auto whole = std::make_shared<Profile>(*own);
    const ProfilePtr generic = builtInProfiles().back();
    for (const SettingSpec& spec : generic->settings) {
        if (own->findSetting(spec.key) == nullptr) {
            whole->settings.push_back(spec);
        }
    }
    return whole;
}

}  // namespace

const DeviceType& codeFor(const DeviceConfig& config) {
    for (const DeviceType& type : deviceTypes()) {
        if (config.profile.empty() && type.id == config.type) {
            return type;
        }
    }
    return deviceTypes().back();
}

std::vector<ProfilePtr> builtInProfiles() {
    static const auto profiles = [] {
        std::vector<ProfilePtr> all;
        for (const DeviceType& type : deviceTypes()) {
            all.push_back(parseTrustedProfile(builtInProfileText(type.id)).value());
        }
        return all;
    }();
    return profiles;
}

Result<ProfilePtr> profileFor(const DeviceConfig& config) {
    if (!config.profile.empty()) {
        return config.profile.parsed().and_then([](const ProfilePtr& own) {
            return tuning::profileLoop(*own)
                .and_then([&](const auto&) { return profileAlarms(*own); })
                .and_then([&](const auto&) { return profileMainValues(*own); })
                .map([&](const auto&) { return withGenericSettings(own); });
        });
    }
    for (const ProfilePtr& profile : builtInProfiles()) {
        if (sameName(profile->id, config.type)) {
            return profile;
        }
    }
    return fail(errc::kUnknownDeviceType,
                {{"type", config.type}, {"known", listOf(deviceTypes(), &DeviceType::id)}});
}

Result<CatalogPtr> makeCatalog(DeviceConfig config) {
    const auto found = profileFor(config);
    if (!found) {
        return fail(found.error());
    }
    const Profile& profile = **found;
    if (config.unit < profile.minUnit || config.unit > profile.maxUnit) {
        return fail(errc::kBadUnit,
                    {{"unit", config.unit}, {"min", profile.minUnit}, {"max", profile.maxUnit}});
    }
    const auto settings = checkSettings(profile, config.settings);
    if (!settings) {
        return fail(settings.error());
    }
    config.type = profile.id;
    config.settings = *settings;
    const auto ofOwnPoints = [&](const Points& points) -> std::shared_ptr<Catalog> {
        return std::make_shared<generic::GenericCatalog>(*found, config, points);
    };
    const auto ofBuiltInPoints = [&](std::vector<Point> points) {
        return codeFor(config).makeCatalog(*found, config, std::move(points));
    };
    const auto catalog = config.profile.empty() ? makePoints(profile, *settings).map(ofBuiltInPoints)
                                                : config.profile.points(profile, *settings).map(ofOwnPoints);
    if (!catalog) {
        return fail(catalog.error());
    }
    (*catalog)->addTaggedPoints();
    return *catalog;
}

std::unique_ptr<Driver> makeDriver(Line& line, const CatalogPtr& catalog) {
    return codeFor(catalog->config()).makeDriver(line, catalog);
}

std::shared_ptr<Simulator> makeSimulator(const Catalog& catalog, Clock& clock) {
    return codeFor(catalog.config()).makeSimulator(catalog, clock);
}

}  // namespace panelside
