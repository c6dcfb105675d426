#pragma once

#include "core/devices/apb/blocks.h"
#include "core/drivers/catalog.h"

namespace panelside::apb {

/// Adds blocks and their clock-switch groups, which are named by rule, and the BCD encodings.
class ApbCatalog : public Catalog {
public:
    ApbCatalog(const ProfilePtr& profile, const DeviceConfig& config, std::vector<Point> profilePoints);

    Points pointsAt(const modbus::Range& range) const override;
    bool overlap(const Point& a, const Point& b) const override;
    /// A mode is encoded as the settings say; the driver corrects that by what it has proven.
    Result<Words> encode(const Point& point, const Value& value) const override;
    Result<Value> decode(const Point& point, WordView raw) const override;

    bool isRead(const modbus::Pdu& request) const override;
    std::optional<modbus::ReplyShape> replyShape(const modbus::Pdu& request) const override;
    Readings interpret(const modbus::Pdu& request, const modbus::Pdu& reply) const override;

protected:
    Result<Point> derive(std::string_view name) const override;

private:
    Result<Value> decodeMode(const Point& point, WordView raw) const;
};

}  // namespace panelside::apb
