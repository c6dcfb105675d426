#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace panelside::apb {

inline constexpr int kBlockCount = 512;
inline constexpr int kParameterCount = 8;
/// Functions 41 and 42 reach only the lower half of the blocks.
inline constexpr int kSwitchBlockCount = 256;
inline constexpr int kGroupCount = 32;

enum class Field { State, Mode, Date, Time };
inline constexpr std::array kFields = {Field::State, Field::Mode, Field::Date, Field::Time};

struct GroupId {
    int block = 0;
    int group = 0;
    auto operator<=>(const GroupId&) const = default;
};

/// A name that starts with a block, taken apart.
struct BlockName {
    enum class Part { Block, Parameter, RunningValue, GroupField };

    int block = 0;
    Part part = Part::Block;
    /// Of the parameter or the group.
    int index = 0;
    Field field = Field::State;

    GroupId groupId() const { return {block, index}; }
};

/// "B5", "b0005.p2", "B5.value", "B2.G1.time"
std::optional<BlockName> parseBlockName(std::string_view name);

std::string blockName(int block);
/// "B0005", as the PLC's software shows it.
std::string blockTitle(int block);
std::string parameterName(int block, int parameter);
std::string runningValueName(int block);
std::string fieldName(GroupId id, Field field);

}  // namespace panelside::apb
