#pragma once

#include "core/devices/slimline/variables.h"
#include "core/drivers/catalog.h"

namespace panelside::slimline {

/// Adds the variables of MX100, by location or by the project's name for them, and the clock's encoding.
class SlimLineCatalog : public Catalog {
public:
    SlimLineCatalog(ProfilePtr profile, DeviceConfig config, std::vector<Point> profilePoints);

    bool overlap(const Point& a, const Point& b) const override;
    Result<Words> encode(const Point& point, const Value& value) const override;
    Result<Value> decode(const Point& point, WordView raw) const override;
    ReadLimits readLimits() const override;
    /// Functions 02 and 04 read the same memory as 01 and 03.
    Readings interpret(const modbus::Pdu& request, const modbus::Pdu& reply) const override;

protected:
    Result<Point> derive(std::string_view name) const override;

private:
    int base_;
    std::map<std::string, Location, NameLess> byName_;
};

/// `around` with the string's own bytes taken from `raw`. A string's raw form has zeros for its neighbours.
Words mergeString(const Location& location, WordView around, WordView raw);

}  // namespace panelside::slimline
