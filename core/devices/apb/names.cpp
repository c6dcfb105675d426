#include "core/devices/apb/names.h"

#include "core/base/strings.h"

namespace panelside::apb {
namespace {

constexpr auto kFieldNames = std::to_array<std::string_view>({"state", "mode", "date", "time"});

std::optional<int> numberAfter(char letter, std::string_view text, int count) {
    if (!text.starts_with(letter) || text.find_first_not_of("0123456789", 1) != std::string_view::npos) {
        return std::nullopt;
    }
    const auto number = parseInteger(text.substr(1), 0, count - 1);
    return number ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

}  // namespace

std::optional<BlockName> parseBlockName(std::string_view name) {
    using Part = BlockName::Part;
    const std::string lower = lowerCase(name);
    const auto parts = split(lower, '.');
    const auto block = parts.empty() ? std::nullopt : numberAfter('b', parts[0], kBlockCount);
    if (!block || parts.size() > 3) {
        return std::nullopt;
    }
    if (parts.size() == 1) {
        return BlockName{*block};
    }
    if (parts.size() == 2) {
        if (const auto parameter = numberAfter('p', parts[1], kParameterCount)) {
            return BlockName{*block, Part::Parameter, *parameter};
        }
        return parts[1] == "value" ? std::optional(BlockName{*block, Part::RunningValue}) : std::nullopt;
    }
    const auto group = numberAfter('g', parts[1], kGroupCount);
    for (const Field field : kFields) {
        if (group && *block < kSwitchBlockCount && parts[2] == kFieldNames[static_cast<std::size_t>(field)]) {
            return BlockName{*block, Part::GroupField, *group, field};
        }
    }
    return std::nullopt;
}

std::string blockName(int block) {
    return "B" + std::to_string(block);
}

std::string blockTitle(int block) {
    return "B" + zeroPadded(block, 4);
}

std::string parameterName(int block, int parameter) {
    return blockName(block) + ".P" + std::to_string(parameter);
}

std::string runningValueName(int block) {
    return blockName(block) + ".value";
}

std::string fieldName(GroupId id, Field field) {
    return blockName(id.block) + ".G" + std::to_string(id.group) + "." +
           std::string(kFieldNames[static_cast<std::size_t>(field)]);
}

}  // namespace panelside::apb
