#include "core/profiles/point_reader.h"

#include "core/files/errors.h"
#include "core/points/raw_point.h"
#include "core/profiles/coding_reader.h"

namespace panelside {
namespace {

void fillIndex(std::string& text, int index) {
    constexpr std::string_view mark = "{n}";
    for (auto at = text.find(mark); at != std::string::npos; at = text.find(mark, at)) {
        text.replace(at, mark.size(), std::to_string(index));
    }
}

template <typename Parser>
auto readNamed(const JsonView& view, Parser parse) {
    const auto parsed = parse(view.text());
    if (!parsed) {
        view.reject();
    }
    return *parsed;
}

/// Makes the points of one entry of a profile's "points".
class PointEntry {
public:
    PointEntry(const JsonView& root, const JsonView& entry, const Profile& profile, const Settings& settings)
        : root_(root), entry_(entry), profile_(profile), settings_(settings) {}

    void appendTo(std::vector<Point>& points) {
        entry_.allowOnly({"name",         "label",    "group",    "help",         "caution",
                          "unit",         "kind",     "access",   "table",        "space",
                          "address",      "count",    "alone",    "bit",          "bits",
                          "type",         "order",    "scale",    "min",          "max",
                          "choices",      "duration", "requires", "writeOrder",   "restoreOnlyByName",
                          "siteDefined",  "repeat",   "offset",   "invalid",      "scaleExponent",
                          "decimalsFrom", "bcd",      "flags",    "clearsOnRead", "alias"});
        readMeaning();
        readLocation();
        readNumbers();
        readCoding(entry_, point_);
        readWriteRules();
        if (const auto repeat = entry_.find("repeat")) {
            appendRepeated(*repeat, points);
        } else {
            append(point_, points);
        }
    }

    /// The settings that had a say, with their values.
    const Settings& consulted() const { return consulted_; }

private:
    /// A member may be {"by": SETTING, OPTION: value, ...}. The point then depends on that setting.
    JsonView chosen(const JsonView& member, bool movesAddress, std::vector<Dependence>& dependsOn) const {
        if (!member.isObject()) {
            return member;
        }
        const SettingSpec& spec = settingOf(member);
        if (spec.isOpenQuestion) {
            dependsOn.push_back({spec.key, movesAddress});
        }
        for (const SettingOption& option : spec.options) {
            member[option.key];  // Every option needs its value, not only today's.
        }
        return member[profile_.setting(settings_, spec.key)];
    }

    const SettingSpec& settingOf(const JsonView& member) const {
        const SettingSpec* spec = profile_.findSetting(member["by"].text());
        if (spec == nullptr) {
            member["by"].reject();
        }
        consulted_[spec->key] = profile_.setting(settings_, spec->key);
        return *spec;
    }

    void readMeaning() {
        point_.name = trimmed(entry_["name"].text());
        if (point_.name.empty() || isRawName(point_.name)) {
            entry_["name"].reject();
        }
        point_.alias = trimmed(entry_.textOr("alias"));
        if (isRawName(point_.alias)) {
            entry_["alias"].reject();
        }
        point_.label = readTextOf(entry_, "label");
        point_.help = readTextOf(entry_, "help");
        point_.caution = readTextOf(entry_, "caution");
        point_.unit = entry_.textOr("unit");
        if (const auto group = entry_.find("group")) {
            const auto groups = root_.find("groups");
            const auto shared = groups && !group->isObject() ? groups->find(group->text()) : std::nullopt;
            point_.group = readText(shared.value_or(*group));
        }
        const auto access = entry_.find("access") ? entry_["access"].oneOf({"r", "rw", "w"}) : 0;
        point_.readable = access != 2;
        point_.writable = access != 0;
        const auto kind = entry_.find("kind");
        point_.kind = kind              ? readNamed(*kind, parseKind)
                      : point_.writable ? PointKind::State
                                        : PointKind::Measurement;
        point_.siteDefined = entry_.booleanOr("siteDefined", point_.writable && !kind);
    }

    void readLocation() {
        const auto table = entry_.find("table");
        point_.where.table = table ? readNamed(*table, parseTable) : modbus::Table::HoldingRegister;
        point_.where.address =
            static_cast<int>(chosen(entry_["address"], true, point_.dependsOn).integer(0, 0xFFFF));
        point_.space = entry_.textOr("space");
        point_.clearsOnRead = entry_.booleanOr("clearsOnRead", false);
        point_.alone = entry_.booleanOr("alone", false);
        const bool inBits = modbus::holdsBits(point_.where.table);
        if (const auto bit = entry_.find("bit")) {
            point_.field =
                BitField{static_cast<int>(bit->integer(0, 63)), entry_.integerOr("bits", 1, 16, 1)};
        }
        const auto type = entry_.find("type");
        const bool isBit = inBits || (point_.field && point_.field->width == 1);
        point_.type = type ? readNamed(*type, parseType) : isBit ? ValueType::Bit : ValueType::U16;
        point_.where.count =
            entry_.integerOr("count", 1, modbus::kMaxReadRegisters, registerCount(point_.type));
        const bool hasFixedSize =
            (isNumeric(point_.type) || point_.type == ValueType::Bit) && point_.space.empty();
        if (hasFixedSize && !point_.field && point_.where.count != registerCount(point_.type)) {
            entry_["count"].reject();
        }
        if (point_.field && (inBits || point_.type > ValueType::I16 || point_.where.count > 4 ||
                             point_.field->shift + point_.field->width > 16 * point_.where.count)) {
            entry_["bit"].reject();
        }
        if (inBits && point_.type != ValueType::Bit) {
            entry_["type"].reject();
        }
        if (point_.writable && (point_.where.table == modbus::Table::DiscreteInput ||
                                point_.where.table == modbus::Table::InputRegister)) {
            entry_["access"].reject();
        }
    }

    void readNumbers() {
        if (const auto order = entry_.find("order")) {
            point_.order = readNamed(chosen(*order, false, point_.dependsOn), parseOrder);
        }
        if (const auto scale = entry_.find("scale")) {
            point_.scale = readDecimal(chosen(*scale, false, point_.dependsOn));
            if (point_.scale == Decimal()) {
                scale->reject();
            }
        }
        if (const auto min = entry_.find("min")) {
            point_.min = readDecimal(*min);
        }
        if (const auto max = entry_.find("max")) {
            point_.max = readDecimal(*max);
            if (point_.min && *point_.max < *point_.min) {
                max->reject();
            }
        }
        point_.isDuration = entry_.booleanOr("duration", false);
        if (const auto choices = entry_.find("choices")) {
            const bool isShared = !choices->literal().starts_with('[');
            for (const JsonView& item : (isShared ? root_["choices"][choices->text()] : *choices).items()) {
                item.allowOnly({"code", "key", "label", "readsBack"});
                point_.choices.push_back(
                    {item["code"].integer(INT16_MIN, point_.where.count > 1 ? UINT32_MAX : UINT16_MAX),
                     item["key"].text(), readText(item.find("label").value_or(item["key"])),
                     item.booleanOr("readsBack", true)});
            }
        }
    }

    void readWriteRules() {
        if (const auto requirement = entry_.find("requires")) {
            requirement->allowOnly({"point", "value"});
            point_.requirement =
                Requirement{(*requirement)["point"].text(), (*requirement)["value"].literal()};
        }
        point_.writeOrder = entry_.integerOr("writeOrder", -1000, 1000, 0);
        point_.restoreOnlyByName = entry_.booleanOr("restoreOnlyByName", false);
    }

    int repeatCount(const JsonView& count) const {
        if (!count.isObject()) {
            return static_cast<int>(count.integer(1, kMaxProfilePoints));
        }
        const auto number =
            parseInteger(profile_.setting(settings_, settingOf(count).key), 0, kMaxProfilePoints);
        if (!number) {
            count.reject();
        }
        return static_cast<int>(*number);
    }

    void appendRepeated(const JsonView& repeat, std::vector<Point>& points) const {
        repeat.allowOnly({"from", "count", "stride"});
        const int from = repeat.integerOr("from", 0, 0xFFFF, 0);
        const int count = repeatCount(repeat["count"]);
        std::vector<Dependence> byStride;
        const auto given = repeat.find("stride");
        const int stride =
            given ? static_cast<int>(chosen(*given, true, byStride).integer(1, 0xFFFF)) : point_.where.count;
        for (int i = 0; i < count; ++i) {
            Point point = point_;
            for (std::string* text :
                 {&point.name, &point.alias, &point.label.en, &point.label.zh, &point.scaleExponent}) {
                fillIndex(*text, from + i);
            }
            point.where.address += i * stride;
            if (i > 0) {
                point.dependsOn.insert(point.dependsOn.end(), byStride.begin(), byStride.end());
            }
            append(std::move(point), points);
        }
    }

    void append(Point point, std::vector<Point>& points) const {
        if (point.where.end() > 0x10000) {
            entry_["address"].reject();
        }
        if (points.size() == kMaxProfilePoints) {
            throw JsonFault{Error(errc::kTooManyEntries, {{"limit", kMaxProfilePoints}})};
        }
        points.push_back(std::move(point));
    }

    const JsonView& root_;
    const JsonView& entry_;
    const Profile& profile_;
    const Settings& settings_;
    mutable Settings consulted_;
    Point point_;
};

}  // namespace

Result<std::vector<Point>> makeEntryPoints(const Profile& profile, const Settings& settings,
                                           const Json& entry) {
    return readJson(profile.document, [&](const JsonView& root) {
        std::vector<Point> points;
        PointEntry(root, JsonView(entry), profile, settings).appendTo(points);
        return points;
    });
}

Result<MadePoints> makeProfilePoints(const Profile& profile, const Settings& settings) {
    auto made = readJson(profile.document, [&](const JsonView& root) {
        MadePoints all;
        for (const JsonView& entry : root.itemsOf("points")) {
            PointEntry maker(root, entry, profile, settings);
            maker.appendTo(all.points);
            all.consulted.insert(maker.consulted().begin(), maker.consulted().end());
        }
        return all;
    });
    if (!made) {
        return made;
    }
    std::vector<const Point*> points;
    points.reserve(made->points.size());
    for (const Point& point : made->points) {
        points.push_back(&point);
    }
    return checkPoints(points).map([&] { return std::move(*made); });
}

Result<std::vector<Point>> makePoints(const Profile& profile, const Settings& settings) {
    return makeProfilePoints(profile, settings).map([](MadePoints made) { return std::move(made.points); });
}

}  // namespace panelside
