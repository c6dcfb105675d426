#include <nlohmann/json.hpp>
#include <set>

#include "core/backups/backup_file.h"
#include "core/backups/checksum.h"
#include "core/backups/errors.h"
#include "core/base/civil_time.h"
#include "core/devices/factory.h"
#include "core/files/error_json.h"
#include "core/files/errors.h"
#include "core/points/codec.h"

namespace panelside {
namespace {

constexpr std::size_t kMostSavedDevices = 1000;

UtcTime readSavedTime(const JsonView& view) {
    // "2009-12-15T10:40:30.250Z"
    const std::string text = upperCase(view.text());
    const bool isShaped = text.size() == 24 && text[19] == '.' && text.back() == 'Z';
    const auto second = isShaped ? parseCivilTime(text.substr(0, 19)) : std::nullopt;
    const auto fraction = isShaped ? parseInteger(text.substr(20, 3), 0, 999) : std::nullopt;
    if (!second || !fraction) {
        view.reject();
    }
    return UtcTime(second->time_since_epoch() + std::chrono::milliseconds(*fraction));
}

Settings readSavedSettings(const JsonView& device, std::string_view key) {
    Settings settings;
    for (const auto& [name, value] : device.membersOf(key)) {
        settings[name] = lowerCase(value.literal());
    }
    return settings;
}

CatalogPtr readSavedCatalog(const JsonView& view) {
    DeviceConfig config{.name = view["name"].text(),
                        .type = view["type"].text(),
                        .unit = static_cast<int>(view["unit"].integer(0, 255)),
                        .settings = readSavedSettings(view, "settings")};
    // A later release may have other defaults.
    config.settings.merge(readSavedSettings(view, "assumed"));
    for (const auto& [name, tag] : view.membersOf("tags")) {
        Tag& entries = config.tags[name];
        for (const auto& [key, value] : tag.members()) {
            entries[key] = value.literal();
        }
    }
    if (const auto profile = view.find("profile")) {
        config.profile = OwnProfile::ofDocument(profile->json());
    }
    const auto catalog = makeCatalog(std::move(config));
    if (!catalog) {
        view.reject(catalog.error());
    }
    return *catalog;
}

/// The saved text counts, since a driver may have scaled the registers by what else the device held.
Value savedValue(const Catalog& catalog, const Reading& reading, const std::string& text) {
    for (const auto& value :
         {catalog.decode(*reading.point, reading.raw), catalog.parse(*reading.point, text)}) {
        if (value && sameName(valueText(*value), text)) {
            return *value;
        }
    }
    return text;
}

Reading readSavedPoint(const JsonView& view, const DeviceBackup& device) {
    view.allowOnly({"name", "value", "unit", "raw", "unconfirmed", "missing"});
    const auto point = device.catalog->find(view["name"].text());
    if (!point) {
        view["name"].reject(point.error());
    }
    Reading reading{
        .point = *point, .time = device.time, .unconfirmed = view.booleanOr("unconfirmed", false)};
    if (const auto missing = view.find("missing")) {
        reading.error = readError(*missing);
        return reading;
    }
    const std::string hex = view["raw"].text();
    const auto bytes = hex.empty() ? Bytes() : fromHex(hex);
    if (!bytes || bytes->size() % 2 != 0) {
        view["raw"].reject();
    }
    reading.raw = toWords(*bytes);
    if (reading.point->space.empty() && reading.point->type < ValueType::String &&
        std::ssize(reading.raw) != rawSize(*reading.point)) {
        view["raw"].reject();
    }
    if (const std::string unit = view.textOr("unit"); !sameName(unit, reading.point->unit)) {
        Point asSaved = *reading.point;
        asSaved.unit = unit;
        reading.point = std::make_shared<const Point>(std::move(asSaved));
    }
    if (view["value"].json().is_null()) {
        const auto value = device.catalog->decode(*reading.point, reading.raw);
        reading.error = value ? invalidContent(*reading.point, reading.raw) : value.error();
    } else {
        reading.value = savedValue(*device.catalog, reading, view["value"].literal());
    }
    return reading;
}

/// The commonest damage is a value that was edited without its registers.
Error alteredError(const DeviceBackup& device) {
    Error altered(errc::kBackupAltered, {{"device", device.name()}});
    for (const Reading& reading : device.readings) {
        if (reading.good() &&
            device.catalog->decode(*reading.point, reading.raw).map(valueText) != reading.text()) {
            return altered.because({errc::kValueAgainstRaw, {{"point", reading.point->name}}});
        }
    }
    return altered;
}

DeviceBackup readSavedDevice(const JsonView& view) {
    view.allowOnly({"name", "type", "link", "unit", "time", "complete", "excerpt", "identity", "settings",
                    "assumed", "tags", "profile", "gaps", "points", "checksum"});
    DeviceBackup device{.catalog = readSavedCatalog(view),
                        .endpoint = view["link"].text(),
                        .time = readSavedTime(view["time"]),
                        .answers = readSavedSettings(view, "settings"),
                        .assumed = readSavedSettings(view, "assumed"),
                        .isExcerpt = view.booleanOr("excerpt", false)};
    for (const JsonView& gap : view.itemsOf("gaps")) {
        device.gaps.push_back(readError(gap));
    }
    std::set<std::string, NameLess> seen;
    for (const JsonView& item : view["points"].items()) {
        const std::string name = device.readings.emplace_back(readSavedPoint(item, device)).point->name;
        if (!seen.insert(name).second) {
            item["name"].reject(Error(errc::kRepeatedField, {{"field", name}}));
        }
    }
    if (!sameName(view["checksum"].text(), contentChecksum(view.json()))) {
        throw JsonFault{alteredError(device)};
    }
    return device;
}

}  // namespace

Result<Backup> parseBackup(std::string_view json) {
    return readJson(parseDocument(json, kBackupFormat, kBackupVersion), [](const JsonView& root) {
        root.allowOnly({"format", "version", "site", "engineer", "devices"});
        Backup backup{.site = root.textOr("site"), .engineer = root.textOr("engineer")};
        const auto devices = root["devices"].items();
        if (devices.empty()) {
            root["devices"].reject();
        }
        if (devices.size() > kMostSavedDevices) {
            root["devices"].reject(Error(errc::kTooManyEntries, {{"limit", kMostSavedDevices}}));
        }
        std::transform(devices.begin(), devices.end(), std::back_inserter(backup.devices), readSavedDevice);
        return backup;
    });
}

Result<Backup> loadBackup(const FileStore& files, const std::string& path) {
    return files.readText(path, {}).and_then([&](const DecodedText& text) {
        return parseBackup(text.utf8).map_error([&](const Error& cause) {
            return Error(errc::kBadFile, {{"file", path}}).because(cause);
        });
    });
}

}  // namespace panelside
