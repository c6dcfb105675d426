#pragma once

#include "core/devices/apb/names.h"
#include "core/drivers/device_config.h"
#include "core/points/point.h"

namespace panelside::apb {

/// The protocol does not tell it, so the engineer does.
enum class BlockType { OnDelay, OffDelay, Counter, AnalogMonitor, ClockSwitch, Generic };
inline constexpr std::array kBlockTypes = {BlockType::OnDelay,     BlockType::OffDelay,
                                           BlockType::Counter,     BlockType::AnalogMonitor,
                                           BlockType::ClockSwitch, BlockType::Generic};

/// A block as the project keeps it: the tag "B5", with "type", "label" and "parameters".
/// A generic block's points may have a "scale" in their own tags.
struct Block {
    int number = 0;
    /// Nothing for a block that was only named.
    std::optional<BlockType> type;
    std::string label;
    /// How many parameters a generic block shows.
    int genericParameters = 2;

    int parameterCount() const;
    bool isTimer() const { return type == BlockType::OnDelay || type == BlockType::OffDelay; }
    /// "B0005 Tank level"
    std::string title() const;
    /// "Tank level: Gain", since a review or a trend shows a point away from its block.
    Text labelFor(const Text& part) const;
    bool operator==(const Block&) const = default;
};

Text blockTypeLabel(BlockType type);

/// In the order of their numbers.
std::vector<Block> blocksOf(const DeviceConfig& config);
/// Untyped if the project does not know it.
Block blockOf(const DeviceConfig& config, int number);
/// A change of type drops the names, units and scales of its points, which described the old one.
void putBlock(DeviceConfig& config, const Block& block);
void removeBlock(DeviceConfig& config, int number);

/// "5", "B0005", "0-9, 12": the numbers in order, each once.
Result<std::vector<int>> parseBlockRange(std::string_view typed);
/// A generic point's scale: a decimal number that is not zero.
std::optional<Decimal> parseScale(std::string_view typed);

Point parameterPoint(const DeviceConfig& config, const Block& block, int parameter);
Point runningValuePoint(const DeviceConfig& config, const Block& block);

inline constexpr int kParameterBase = 0x8000;
inline constexpr int kRunningValueBase = 0xC000;
inline constexpr int kBlockStride = 32;
inline constexpr int kParameterStride = 4;

}  // namespace panelside::apb
