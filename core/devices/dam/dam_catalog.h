#pragma once

#include "core/drivers/catalog.h"

namespace panelside::dam {

inline constexpr int kMaskCount = 4;
inline constexpr int kMaxChannels = 16;

/// "mask2.5": the bit of channel 5 in mask 2.
std::string maskBitName(int mask, int channel);
/// "eeprom.1": a whole file, in hex.
std::string eepromName(int file);

class DamCatalog : public Catalog {
public:
    DamCatalog(ProfilePtr profile, const DeviceConfig& config, std::vector<Point> profilePoints);

    Result<Value> parse(const Point& point, std::string_view typed) const override;
    Result<Words> encode(const Point& point, const Value& value) const override;
    Result<Value> decode(const Point& point, WordView raw) const override;

protected:
    Result<Point> derive(std::string_view name) const override;
};

}  // namespace panelside::dam
