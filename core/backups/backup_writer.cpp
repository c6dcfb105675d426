#include <nlohmann/json.hpp>

#include "core/backups/backup_file.h"
#include "core/backups/checksum.h"
#include "core/backups/errors.h"
#include "core/base/civil_time.h"
#include "core/files/error_json.h"
#include "core/files/errors.h"

namespace panelside {
namespace {

/// "03E8 0001"
std::string registersText(WordView raw) {
    std::vector<std::string> words;
    for (const std::uint16_t word : raw) {
        words.push_back(toHex(Bytes{highByte(word)}) + toHex(Bytes{lowByte(word)}));
    }
    return join(words, " ");
}

Json savedPointJson(const Reading& reading) {
    Json json = {{"name", reading.point->name}};
    if (!isHeld(reading)) {
        json["missing"] = errorJson(*reading.error);
        return json;
    }
    json["value"] = reading.good() ? Json(reading.text()) : Json();
    if (!reading.point->unit.empty()) {
        json["unit"] = reading.point->unit;
    }
    json["raw"] = registersText(reading.raw);
    if (reading.unconfirmed) {
        json["unconfirmed"] = true;
    }
    return json;
}

Json savedDeviceJson(const DeviceBackup& device) {
    const DeviceConfig& config = device.catalog->config();
    Json json = {{"name", config.name},
                 {"type", config.type},
                 {"link", device.endpoint},
                 {"unit", config.unit},
                 {"time", formatUtc(device.time)},
                 {"complete", device.isComplete()}};
    if (device.isExcerpt) {
        json["excerpt"] = true;
    }
    for (const std::string& name : device.catalog->profile().identity) {
        if (const Reading* reading = device.find(name); reading != nullptr && reading->good()) {
            json["identity"][name] = reading->text();
        }
    }
    for (const auto& [key, value] : device.answers) {
        json["settings"][key] = value;
    }
    for (const auto& [key, value] : device.assumed) {
        json["assumed"][key] = value;
    }
    if (!config.tags.empty()) {
        json["tags"] = objectOf({config.tags.begin(), config.tags.end()});
    }
    if (const auto own = config.profile.parsed()) {
        json["profile"] = *(*own)->document;
    }
    for (const Error& gap : device.gaps) {
        json["gaps"].push_back(errorJson(gap));
    }
    Json& points = json["points"] = Json::array();
    for (const Reading& reading : device.readings) {
        points.push_back(savedPointJson(reading));
    }
    json["checksum"] = contentChecksum(json);
    return json;
}

/// Indented down to the points, which take a line each: one changed value is one changed line.
void appendLines(std::string& out, const Json& json, std::size_t depth, bool inOneLine) {
    constexpr std::size_t depthOfPoints = 4;
    if (!json.is_structured() || json.empty()) {
        out += json.dump(-1, ' ', false, Json::error_handler_t::replace);
        return;
    }
    inOneLine = inOneLine || (json.is_object() && depth >= depthOfPoints);
    const std::string lineStart = inOneLine ? "" : "\n" + std::string(2 * depth, ' ');
    out += json.is_object() ? '{' : '[';
    for (auto item = json.begin(); item != json.end(); ++item) {
        out += item == json.begin() ? "" : inOneLine ? ", " : ",";
        out += inOneLine ? "" : lineStart + "  ";
        if (json.is_object()) {
            appendLines(out, item.key(), depth, true);
            out += ": ";
        }
        appendLines(out, *item, depth + 1, inOneLine);
    }
    out += lineStart + (json.is_object() ? '}' : ']');
}

/// A project, a profile, or a backup from a newer release.
bool isOtherPanelsideFile(const std::string& text) {
    const auto isOurs = readJson(parseJson(text), [](const JsonView& root) {
        return root.textOr("format").starts_with("panelside-");
    });
    return isOurs.value_or(false) && !parseDocument(text, kBackupFormat, kBackupVersion);
}

}  // namespace

std::string backupJson(const Backup& backup) {
    Json json = {{"format", kBackupFormat},
                 {"version", kBackupVersion},
                 {"site", backup.site},
                 {"engineer", backup.engineer},
                 {"devices", Json::array()}};
    for (const DeviceBackup& device : backup.devices) {
        json["devices"].push_back(savedDeviceJson(device));
    }
    std::string text;
    appendLines(text, json, 0, false);
    return text + "\n";
}

Result<std::optional<std::string>> saveBackup(const FileStore& files, const std::string& path,
                                              const Backup& backup) {
    const std::string text = backupJson(backup);
    const std::string present = files.readText(path, {}).value_or(DecodedText()).utf8;
    if (isOtherPanelsideFile(present)) {
        return fail(errc::kWouldOverwrite, {{"file", path}});
    }
    std::optional<std::string> kept;
    if (!backup.isComplete()) {
        if (const auto earlier = parseBackup(present); earlier && earlier->isComplete()) {
            kept = (path.ends_with(".json") ? path.substr(0, path.rfind('.')) : path) + ".previous.json";
            if (const Status saved = files.save(*kept, present); !saved) {
                return fail(saved.error());
            }
        }
    }
    return files.save(path, text).map([&] { return kept; });
}

std::string fileNameFor(std::string_view name) {
    constexpr std::size_t longest = 100;
    std::string safe(name.substr(0, longest));
    while (!isValidUtf8(safe)) {
        safe.pop_back();
    }
    std::replace_if(
        safe.begin(), safe.end(),
        [](unsigned char c) {
            return c < ' ' ||
                   std::string_view(R"(<>:"/\|?*.)").find(static_cast<char>(c)) != std::string_view::npos;
        },
        ' ');
    return trimmed(safe).empty() ? "device" : std::string(trimmed(safe));
}

}  // namespace panelside
