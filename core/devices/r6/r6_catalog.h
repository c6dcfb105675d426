#pragma once

#include "core/drivers/catalog.h"

namespace panelside::r6 {

inline constexpr int kMaxCounters = 1024;
inline constexpr int kMaxBoards = 20;
inline constexpr int kBitsPerBoard = 32;
/// Pads the list of IDs, so no counter has it.
inline constexpr std::uint32_t kFillerId = 0xFFFFFFFF;

inline constexpr int kCountAddress = 0x82;
inline constexpr int kIdsAddress = 0x83;
/// An ID written here selects a counter; ID, target and current value are then read from here.
inline constexpr int kSelectAddress = 0x883;
inline constexpr int kBoardCountAddress = 0x88A;
inline constexpr int kInputsAddress = 0x88B;
inline constexpr int kOutputsAddress = 0x8B3;
inline constexpr int kAxisCountAddress = 0x8DB;
inline constexpr int kJointsAddress = 0x8DC;
inline constexpr int kWorldAddress = 0x91C;
inline constexpr int kPresetAddress = 0x4E52;

/// "counter.7": the key under which the project keeps the counter's label.
std::string counterName(std::uint32_t id);
std::string targetName(std::uint32_t id);
std::string currentName(std::uint32_t id);
/// Nothing for a point that is no counter's target or current value.
std::optional<std::uint32_t> counterIdOf(const Point& point);

/// "X10" and "Y47" on board 0, as the pendant shows them; "board1.in5" and "board1.out5" on the others.
std::string ioName(bool isOutput, int board, int bit);

class R6Catalog : public Catalog {
public:
    R6Catalog(ProfilePtr profile, DeviceConfig config, std::vector<Point> profilePoints);

    Result<Value> decode(const Point& point, WordView raw) const override;
    /// Includes the version and the list, which the driver reads in its own way.
    Points pointsAt(const modbus::Range& range) const override;

protected:
    Result<Point> derive(std::string_view name) const override;

private:
    Point counterPoint(std::uint32_t id, bool isCurrent) const;
};

}  // namespace panelside::r6
