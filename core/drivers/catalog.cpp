#include "core/drivers/catalog.h"

#include "core/drivers/point_access.h"
#include "core/drivers/timed_write.h"
#include "core/modbus/identification.h"
#include "core/points/codec.h"
#include "core/points/errors.h"
#include "core/points/flags.h"
#include "core/points/raw_point.h"
#include "core/points/scale_exponent.h"
#include "core/profiles/common_settings.h"

namespace panelside {

Catalog::Catalog(ProfilePtr profile, DeviceConfig config, std::vector<Point> profilePoints)
    : profile_(std::move(profile)), config_(std::move(config)) {
    for (Point& point : profilePoints) {
        const Point word = point.flags.empty() ? Point() : point;
        add(std::move(point));
        addFlagsOf(word);
    }
}

Catalog::Catalog(ProfilePtr profile, DeviceConfig config, const Points& profilePoints)
    : profile_(std::move(profile)), config_(std::move(config)), indexByName_(profilePoints.size()) {
    const bool widens = isCommonSettingOn(config_.settings, common_setting::kFourByteAddresses);
    const auto changesPoint = [](const auto& entry) {
        return entry.first == "label" || entry.first == "unit" || entry.first == "setting";
    };
    for (const PointPtr& point : profilePoints) {
        const auto tag = config_.tags.find(point->name);
        const bool isTagged = tag != config_.tags.end() && std::ranges::any_of(tag->second, changesPoint);
        list(widens || isTagged ? withTags(*point) : point);
        addFlagsOf(*point);
    }
}

void Catalog::addFlagsOf(const Point& word) {
    for (const Flag& flag : word.flags) {
        add(flagPoint(word, flag));
    }
}

PointPtr Catalog::withTags(Point point) const {
    if (const auto label = config_.tag(point.name, "label"); !label.empty()) {
        point.label = Text::plain(label);
    }
    if (const auto unit = config_.tag(point.name, "unit"); !unit.empty()) {
        point.unit = unit;
    }
    if (point.siteDefined && config_.tag(point.name, "setting") == "yes") {
        point.kind = PointKind::Setting;
    }
    // A built-in device's own points are as its manual has them.
    const bool isUsers = point.isRaw || !config_.profile.empty();
    if (isUsers && point.type < ValueType::String && point.where.count % 2 == 0 &&
        isCommonSettingOn(config_.settings, common_setting::kFourByteAddresses)) {
        point.where.count /= 2;
        point.hasFourByteAddresses = true;
    }
    return std::make_shared<const Point>(std::move(point));
}

void Catalog::add(Point point) {
    list(withTags(std::move(point)));
}

void Catalog::list(PointPtr point) {
    const auto [entry, isNew] = indexByName_.emplace(point->name, points_.size());
    const std::size_t index = entry->second;
    if (isNew) {
        points_.emplace_back();
    }
    if (!point->alias.empty()) {
        indexByName_.emplace(point->alias, index);
    }
    points_[index] = std::move(point);
}

void Catalog::addTaggedPoints() {
    for (const auto& entry : config_.tags) {
        if (indexByName_.contains(entry.first)) {
            continue;
        }
        if (auto point = derive(entry.first); point && !indexByName_.contains(point->name)) {
            add(std::move(*point));
        }
    }
}

Result<Point> Catalog::derive(std::string_view name) const {
    if (!isRawName(name)) {
        return fail(errc::kUnknownPoint, {{"point", name}});
    }
    auto point = parseRawPoint(name);
    if (point) {
        point->alone = !profile_->mergesRawPoints;
    }
    return point;
}

Result<PointPtr> Catalog::find(std::string_view name) const {
    if (const auto listed = indexByName_.find(name); listed != indexByName_.end()) {
        return points_[listed->second];
    }
    return derive(name).map([this](Point point) { return withTags(std::move(point)); });
}

Result<Points> Catalog::findAll(const std::vector<std::string>& names) const {
    Points found;
    for (const std::string& name : names) {
        const auto point = find(name);
        if (!point) {
            return fail(point.error());
        }
        found.push_back(*point);
    }
    return found;
}

Points Catalog::pointsAt(const modbus::Range& range) const {
    Points found;
    for (const PointPtr& point : points_) {
        if (!point->isRaw && point->flagOf.empty() && point->space.empty() && point->where.overlaps(range)) {
            found.push_back(point);
        }
    }
    return found;
}

bool Catalog::overlap(const Point& a, const Point& b) const {
    const bool areApartInOneRegister = a.field && b.field &&
                                       (a.field->shift >= b.field->shift + b.field->width ||
                                        b.field->shift >= a.field->shift + a.field->width);
    return a.space.empty() && b.space.empty() && a.where.overlaps(b.where) && !areApartInOneRegister;
}

Result<Value> Catalog::parse(const Point& point, std::string_view typed) const {
    return meansNow(point, typed) ? Value(lowerCase(normalizeTyped(typed))) : parseValue(point, typed);
}

Result<Words> Catalog::encode(const Point& point, const Value& value) const {
    return encodeValue(point, value);
}

Result<Value> Catalog::decode(const Point& point, WordView raw) const {
    return decodeValue(point, raw);
}

Result<Words> Catalog::check(const Point& point, std::string_view typed) const {
    if (!point.writable) {
        return fail(errc::kReadOnlyPoint, {{"point", point.name}});
    }
    if (meansNow(point, typed)) {
        return Words();  // Its value is made when it is sent.
    }
    return parse(point, typed).and_then([&](const Value& value) {
        // Its raw form depends on what the device holds when the write is planned.
        return point.scaleExponent.empty() ? encode(point, value)
                                           : checkLimits(point, value).map([] { return Words(); });
    });
}

bool Catalog::isRead(const modbus::Pdu& request) const {
    return !request.empty() &&
           (modbus::isStandardRead(request.front()) || modbus::isDeviceIdRequest(request));
}

Readings Catalog::interpret(const modbus::Pdu& request, const modbus::Pdu& reply) const {
    const auto access = modbus::parseAccess(request);
    if (!access) {
        return {};
    }
    const modbus::Range range = access->written ? *access->written : *access->read;
    const bool answered = !reply.empty() && reply.front() == request.front();
    const Words values = access->written ? access->values
                         : answered      ? modbus::replyValues(request, reply)
                                         : Words();
    Readings readings;
    for (const PointPtr& point : pointsAt(range)) {
        Reading& reading = readings.emplace_back(Reading{.point = point});
        const bool holdFourBytes = std::ssize(values) == 2 * range.count;
        if ((holdFourBytes || std::ssize(values) == range.count) && isCovered(*point, range, holdFourBytes)) {
            reading.raw = rawInReply(*this, *point, range, values).value_or(Words());
            if (auto value = decode(*point, reading.raw)) {
                reading.value = std::move(*value);
            } else {
                reading.error = std::move(value.error());
            }
        }
    }
    return readings;
}

}  // namespace panelside
