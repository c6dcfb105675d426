#include "core/files/errors.h"
#include "core/profiles/profile.h"

namespace panelside {
namespace {

std::vector<std::string> readNames(const JsonView& object, std::string_view key) {
    std::vector<std::string> names;
    for (const JsonView& item : object.itemsOf(key)) {
        names.push_back(item.text());
    }
    return names;
}

modbus::Range readRange(const JsonView& view) {
    view.allowOnly({"table", "address", "count"});
    const auto table = parseTable(view.textOr("table", "hr"));
    if (!table) {
        view["table"].reject();
    }
    return {*table, static_cast<int>(view["address"].integer(0, 0xFFFF)),
            view.integerOr("count", 1, 0x10000, 1)};
}

void readLinkDefaults(const JsonView& view, Profile& profile) {
    view.allowOnly({"medium", "baud", "format", "framing", "port", "minUnit", "maxUnit"});
    LinkConfig& link = profile.link;
    if (const auto medium = view.find("medium")) {
        link.medium = static_cast<LinkConfig::Medium>(medium->oneOf({"serial", "tcp"}));
    }
    if (const auto framing = view.find("framing")) {
        link.framing = static_cast<modbus::Framing>(framing->oneOf({"rtu", "ascii"}));
    }
    link.serial.baud = view.integerOr("baud", 50, 4'000'000, link.serial.baud);
    const auto serial = link.serial.withFormat(view.textOr("format", "8N1"));
    if (!serial) {
        view["format"].reject();
    }
    link.serial = *serial;
    link.tcpPort = view.integerOr("port", 1, 0xFFFF, link.tcpPort);
    profile.minUnit = view.integerOr("minUnit", 0, 255, profile.minUnit);
    profile.maxUnit = view.integerOr("maxUnit", profile.minUnit, 255, profile.maxUnit);
}

void readRules(const JsonView& view, Profile& profile) {
    view.allowOnly({"functions", "maxRegisters", "maxBits", "maxGap", "maxWriteRegisters", "mergeRawPoints",
                    "unreadable", "forbidden", "frameGapMs", "writeGapMs", "mayOmitLastByte",
                    "answersAsUnitZero"});
    for (const JsonView& code : view.itemsOf("functions")) {
        profile.functions.push_back(static_cast<std::uint8_t>(code.integer(1, 127)));
    }
    ReadLimits& limits = profile.readLimits;
    limits.maxRegisters = view.integerOr("maxRegisters", 1, modbus::kMaxReadRegisters, limits.maxRegisters);
    limits.maxBits = view.integerOr("maxBits", 1, modbus::kMaxReadBits, limits.maxBits);
    limits.maxGap = view.integerOr("maxGap", 0, modbus::kMaxReadBits, limits.maxGap);
    for (const JsonView& item : view.itemsOf("unreadable")) {
        const modbus::Range range = readRange(item);
        limits.cuts.insert({{range.table, range.address}, {range.table, range.end()}});
    }
    for (const JsonView& item : view.itemsOf("forbidden")) {
        profile.forbidden.push_back(readRange(item));
    }
    profile.maxWriteRegisters =
        view.integerOr("maxWriteRegisters", 1, modbus::kMaxWriteRegisters, profile.maxWriteRegisters);
    profile.mergesRawPoints = view.booleanOr("mergeRawPoints", true);
    profile.pacing.frameGap = std::chrono::milliseconds(view.integerOr("frameGapMs", 0, 10'000, 0));
    profile.pacing.writeGap = std::chrono::milliseconds(view.integerOr("writeGapMs", 0, 10'000, 0));
    profile.quirks.mayOmitLastByte = view.booleanOr("mayOmitLastByte", false);
    profile.quirks.answersAsUnitZero = view.booleanOr("answersAsUnitZero", false);
}

SettingSpec readSetting(const JsonView& view) {
    view.allowOnly({"key", "label", "help", "default", "options", "min", "max", "open", "evidence"});
    SettingSpec spec;
    spec.key = view["key"].text();
    spec.label = readText(view["label"]);
    spec.help = readTextOf(view, "help");
    for (const auto& [key, label] : view.membersOf("options")) {
        spec.options.push_back({key, readText(label)});
    }
    spec.min = view.integerOr("min", INT32_MIN, INT32_MAX, 0);
    spec.max = view.integerOr("max", spec.min, INT32_MAX, spec.min);
    spec.isOpenQuestion = view.booleanOr("open", false);
    spec.evidence = readNames(view, "evidence");
    const auto accepted = spec.accept(view["default"].literal());
    if (!accepted) {
        view["default"].reject();
    }
    if (spec.isOpenQuestion && spec.options.empty()) {
        throw JsonFault{Error(errc::kMissingField, {{"field", spec.key + ".options"}})};
    }
    spec.defaultValue = *accepted;
    return spec;
}

Profile readProfile(const JsonView& root) {
    root.allowOnly({"format", "version", "id", "name", "link", "rules", "settings", "panels", "trend",
                    "heartbeat", "identity", "signature", "groups", "choices", "points", "alarms", "main",
                    "loop"});
    Profile profile;
    profile.id = lowerCase(root["id"].text());
    if (profile.id.empty()) {
        root["id"].reject();
    }
    profile.name = readText(root["name"]);
    if (const auto link = root.find("link")) {
        readLinkDefaults(*link, profile);
    }
    if (const auto rules = root.find("rules")) {
        readRules(*rules, profile);
    }
    for (const JsonView& item : root.itemsOf("settings")) {
        profile.settings.push_back(readSetting(item));
    }
    for (const JsonView& item : root.itemsOf("trend")) {
        item.allowOnly({"point", "secondAxis"});
        profile.trend.push_back({item["point"].text(), item.booleanOr("secondAxis", false)});
    }
    profile.panels = root.find("panels") ? readNames(root, "panels") : std::vector<std::string>{"parameters"};
    profile.heartbeat = root.textOr("heartbeat");
    profile.identity = readNames(root, "identity");
    return profile;
}

}  // namespace

Text readText(const JsonView& view) {
    if (!view.isObject()) {
        return Text::plain(view.text());
    }
    view.allowOnly({"en", "zh"});
    const std::string english = view["en"].text();
    return {english, view.textOr("zh", english)};
}

Text readTextOf(const JsonView& object, std::string_view key) {
    const auto member = object.find(key);
    return member ? readText(*member) : Text();
}

Result<ProfilePtr> readTrustedProfile(const Result<JsonPtr>& document) {
    return readJson(checkDocument(document, kProfileFormat, kProfileVersion), [&](const JsonView& root) {
        Profile profile = readProfile(root);
        profile.document = *document;
        return std::make_shared<const Profile>(std::move(profile));
    });
}

Result<ProfilePtr> parseTrustedProfile(std::string_view json) {
    return readTrustedProfile(parseJson(json));
}

Result<ProfilePtr> parseProfile(std::string_view json) {
    return parseTrustedProfile(json).and_then([](const ProfilePtr& profile) {
        return makePoints(*profile, {}).map([&](const auto&) { return profile; });
    });
}

}  // namespace panelside
