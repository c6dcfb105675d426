#include "core/devices/apb/blocks.h"

#include <algorithm>
#include <set>

#include "core/devices/apb/errors.h"

namespace panelside::apb {
namespace {

struct TypeFacts {
    std::string key;
    Text label;
    std::vector<Text> parameters;
    Text runningValue;
};

const TypeFacts& factsOf(BlockType type) {
    static const std::vector<TypeFacts> facts = {
        {"on-delay", {"On-delay", "接通延时"}, {{"Delay", "延时时间"}}, {"Elapsed", "已计时"}},
        {"off-delay", {"Off-delay", "断开延时"}, {{"Delay", "延时时间"}}, {"Elapsed", "已计时"}},
        {"counter", {"Universal counter", "通用计数器"}, {{"Preset", "设定值"}}, {"Count", "计数值"}},
        {"analog-monitor",
         {"Analog monitor", "模拟量监视器"},
         {{"Gain", "增益"}, {"Offset", "偏移量"}, {"Field value 1", "域值 1"}, {"Field value 2", "域值 2"}},
         {"Actual value", "实际值"}},
        {"clock-switch", {"Clock switch", "时钟开关"}},
        {"generic", {"Generic", "通用"}},
    };
    return facts[static_cast<std::size_t>(type)];
}

/// The block, if the tag's name is a block's and nothing more.
std::optional<Block> readBlock(const std::string& name, const DeviceConfig& config) {
    const auto parsed = parseBlockName(name);
    if (!parsed || parsed->part != BlockName::Part::Block) {
        return std::nullopt;
    }
    Block block{.number = parsed->block, .label = config.tag(name, "label")};
    for (const BlockType type : kBlockTypes) {
        const bool isReachable = type != BlockType::ClockSwitch || block.number < kSwitchBlockCount;
        if (isReachable && sameName(config.tag(name, "type"), factsOf(type).key)) {
            block.type = type;
        }
    }
    const auto count = parseInteger(config.tag(name, "parameters"), 0, kParameterCount);
    block.genericParameters = static_cast<int>(count.value_or(block.genericParameters));
    return block;
}

void eraseTags(DeviceConfig& config, int number, bool withPoints) {
    std::erase_if(config.tags, [&](const auto& entry) {
        const auto name = parseBlockName(entry.first);
        return name && name->block == number && (withPoints || name->part == BlockName::Part::Block);
    });
}

/// A signed 32-bit number, which is all that is known without a type.
Point blockPoint(const Block& block, std::string name, int address) {
    Point point{.name = std::move(name), .group = Text::plain(block.title())};
    point.where = {modbus::Table::HoldingRegister, address, 2};
    point.alone = true;
    point.type = ValueType::I32;
    return point;
}

void giveTerms(Point& point, const Block& block) {
    if (block.isTimer()) {
        point.isDuration = true;
        point.unit = "ms";
        point.min = Decimal(0);
    } else if (block.type == BlockType::Counter) {
        point.min = Decimal(0);
        point.max = Decimal(99'999'999);
    } else if (block.type == BlockType::AnalogMonitor) {
        point.scale = Decimal(1, 2);
    }
}

void giveSiteScale(Point& point, const DeviceConfig& config) {
    point.scale = parseScale(config.tag(point.name, "scale")).value_or(point.scale);
}

std::optional<int> rangeEnd(std::string_view text) {
    const std::string word(trimmed(text));
    const auto name = parseBlockName(word.starts_with('b') ? word : "b" + word);
    return name && name->part == BlockName::Part::Block ? std::optional(name->block) : std::nullopt;
}

}  // namespace

int Block::parameterCount() const {
    if (type == BlockType::Generic) {
        return genericParameters;
    }
    return type ? static_cast<int>(factsOf(*type).parameters.size()) : 0;
}

std::string Block::title() const {
    return label.empty() ? blockTitle(number) : blockTitle(number) + " " + label;
}

Text Block::labelFor(const Text& part) const {
    return label.empty() ? part : Text{label + ": " + part.en, label + ": " + part.zh};
}

Text blockTypeLabel(BlockType type) {
    return factsOf(type).label;
}

std::vector<Block> blocksOf(const DeviceConfig& config) {
    std::map<int, Block> byNumber;
    for (const auto& entry : config.tags) {
        if (const auto block = readBlock(entry.first, config); block && !byNumber[block->number].type) {
            byNumber[block->number] = *block;
        }
    }
    std::vector<Block> blocks;
    blocks.reserve(byNumber.size());
    for (auto& entry : byNumber) {
        blocks.push_back(std::move(entry.second));
    }
    return blocks;
}

Block blockOf(const DeviceConfig& config, int number) {
    const Block block = readBlock(blockName(number), config).value_or(Block{number});
    return block.type || !config.tags.contains(blockTitle(number))
               ? block
               : readBlock(blockTitle(number), config).value_or(block);
}

void putBlock(DeviceConfig& config, const Block& block) {
    eraseTags(config, block.number, blockOf(config, block.number).type != block.type);
    Tag& tag = config.tags[blockName(block.number)];
    if (block.type) {
        tag["type"] = factsOf(*block.type).key;
    }
    if (!block.label.empty()) {
        tag["label"] = block.label;
    }
    if (block.type == BlockType::Generic) {
        tag["parameters"] = std::to_string(block.genericParameters);
    }
}

void removeBlock(DeviceConfig& config, int number) {
    eraseTags(config, number, true);
}

Result<std::vector<int>> parseBlockRange(std::string_view typed) {
    std::string text = lowerCase(normalizeTyped(typed));
    for (const auto& [from, to] : {std::pair<std::string_view, char>{"–", '-'}, {"~", '-'}, {"、", ','}}) {
        for (auto at = text.find(from); at != std::string::npos; at = text.find(from)) {
            text.replace(at, from.size(), 1, to);
        }
    }
    std::set<int> numbers;
    for (const std::string_view item : split(text, ',')) {
        const auto dash = item.find('-');
        const auto first = rangeEnd(item.substr(0, dash));
        const auto last = dash == std::string_view::npos ? first : rangeEnd(item.substr(dash + 1));
        if (!first || !last || *last < *first) {
            return fail(errc::kBadBlockRange, {{"value", typed}});
        }
        for (int number = *first; number <= *last; ++number) {
            numbers.insert(number);
        }
    }
    return std::vector<int>(numbers.begin(), numbers.end());
}

std::optional<Decimal> parseScale(std::string_view typed) {
    std::string text = normalizeTyped(typed);
    std::replace(text.begin(), text.end(), ',', '.');
    const auto scale = Decimal::parse(text);
    return scale && *scale != Decimal() && scale->times(Decimal(INT32_MIN)) ? scale : std::nullopt;
}

Point parameterPoint(const DeviceConfig& config, const Block& block, int parameter) {
    Point point = blockPoint(block, parameterName(block.number, parameter),
                             kParameterBase + kBlockStride * block.number + kParameterStride * parameter);
    point.kind = PointKind::Setting;
    point.writable = true;
    if (block.type && block.type != BlockType::Generic && parameter < block.parameterCount()) {
        point.label = block.labelFor(factsOf(*block.type).parameters[parameter]);
        giveTerms(point, block);
        return point;
    }
    point.label =
        block.labelFor({"Parameter " + std::to_string(parameter), "参数 " + std::to_string(parameter)});
    giveSiteScale(point, config);
    return point;
}

Point runningValuePoint(const DeviceConfig& config, const Block& block) {
    Point point =
        blockPoint(block, runningValueName(block.number), kRunningValueBase + kBlockStride * block.number);
    point.kind = PointKind::Measurement;
    if (block.type && !factsOf(*block.type).runningValue.empty()) {
        point.label = block.labelFor(factsOf(*block.type).runningValue);
        giveTerms(point, block);
        return point;
    }
    point.label = block.labelFor({"Running value", "运行值"});
    giveSiteScale(point, config);
    return point;
}

}  // namespace panelside::apb
