#pragma once

#include "core/base/name_index.h"
#include "core/drivers/device_config.h"
#include "core/points/reading.h"
#include "core/profiles/profile.h"

namespace panelside {

/// All that is known of one device without asking it: its points, and how their values are encoded.
/// It never changes once made, so every thread shares it; a new configuration makes a new one.
class Catalog {
public:
    Catalog(ProfilePtr profile, DeviceConfig config, std::vector<Point> profilePoints);
    /// Shares those points that the configuration leaves as they are.
    Catalog(ProfilePtr profile, DeviceConfig config, const Points& profilePoints);
    virtual ~Catalog() = default;

    const Profile& profile() const { return *profile_; }
    const DeviceConfig& config() const { return config_; }
    std::string setting(std::string_view key) const { return profile_->setting(config_.settings, key); }

    /// The profile's points, then those that the project knows of.
    const Points& points() const { return points_; }
    /// Any point, listed or not, by its name or alias in any letter case.
    Result<PointPtr> find(std::string_view name) const;
    Result<Points> findAll(const std::vector<std::string>& names) const;

    /// The named points that share addresses with the range. Their rules also bind raw access.
    virtual Points pointsAt(const modbus::Range& range) const;
    /// Whether two points of different names share memory, so that one plan cannot change both.
    virtual bool overlap(const Point& a, const Point& b) const;

    virtual Result<Value> parse(const Point& point, std::string_view typed) const;
    virtual Result<Words> encode(const Point& point, const Value& value) const;
    virtual Result<Value> decode(const Point& point, WordView raw) const;
    /// The raw form of what was typed, or why it cannot be written. Asks nothing of the device.
    Result<Words> check(const Point& point, std::string_view typed) const;

    /// The profile's limits, as the settings change them.
    virtual ReadLimits readLimits() const { return profile_->readLimits; }
    virtual bool supports(std::uint8_t functionCode) const { return profile_->supports(functionCode); }
    /// Whether the request is known to change nothing.
    virtual bool isRead(const modbus::Pdu& request) const;
    /// The length rule of a vendor function.
    virtual std::optional<modbus::ReplyShape> replyShape(const modbus::Pdu& /*request*/) const { return {}; }
    /// The points that an exchange touches, for the bus monitor. Values come from a write's request or a
    /// read's reply; `reply` may be empty.
    virtual Readings interpret(const modbus::Pdu& request, const modbus::Pdu& reply) const;

    /// Lists the tagged points that the constructors left out. The registry calls it once.
    void addTaggedPoints();

protected:
    /// For constructors: lists a point, or replaces the one of that name.
    void add(Point point);
    /// A point that is named by a rule and not listed, such as "B5.P2". By default, a raw point.
    virtual Result<Point> derive(std::string_view name) const;

private:
    PointPtr withTags(Point point) const;
    void addFlagsOf(const Point& word);
    void list(PointPtr point);

    ProfilePtr profile_;
    DeviceConfig config_;
    Points points_;
    NameIndex<std::size_t> indexByName_;
};

using CatalogPtr = std::shared_ptr<const Catalog>;

}  // namespace panelside
