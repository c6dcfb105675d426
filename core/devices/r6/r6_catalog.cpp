#include "core/devices/r6/r6_catalog.h"

#include "core/points/codec.h"

namespace panelside::r6 {
namespace {

Point ioPoint(bool isOutput, int board, int bit) {
    return {.name = ioName(isOutput, board, bit),
            .group = isOutput ? Text{"Outputs", "输出"} : Text{"Inputs", "输入"},
            .kind = PointKind::Measurement,
            .where = {.address = (isOutput ? kOutputsAddress : kInputsAddress) + 2 * board, .count = 2},
            .alone = true,
            .field = BitField{bit, 1},
            .type = ValueType::Bit};
}

std::optional<std::int64_t> numberAfter(std::string_view prefix, std::string_view text, std::int64_t max) {
    return text.starts_with(prefix) ? parseInteger(text.substr(prefix.size()), 0, max) : std::nullopt;
}

}  // namespace

std::string counterName(std::uint32_t id) {
    return "counter." + std::to_string(id);
}

std::string targetName(std::uint32_t id) {
    return counterName(id) + ".target";
}

std::string currentName(std::uint32_t id) {
    return counterName(id) + ".current";
}

std::optional<std::uint32_t> counterIdOf(const Point& point) {
    if (point.space != "counter") {
        return std::nullopt;
    }
    return parseInteger(split(point.name, '.')[1], 0, kFillerId);
}

std::string ioName(bool isOutput, int board, int bit) {
    if (board == 0) {
        return (isOutput ? "Y" : "X") + std::to_string(10 * (1 + bit / 8) + bit % 8);
    }
    return "board" + std::to_string(board) + (isOutput ? ".out" : ".in") + std::to_string(bit);
}

R6Catalog::R6Catalog(ProfilePtr profile, DeviceConfig config, std::vector<Point> profilePoints)
    : Catalog(std::move(profile), std::move(config), std::move(profilePoints)) {
    for (const bool isOutput : {false, true}) {
        for (int bit = 0; bit < kBitsPerBoard; ++bit) {
            add(ioPoint(isOutput, 0, bit));
        }
    }
}

Point R6Catalog::counterPoint(std::uint32_t id, bool isCurrent) const {
    const std::string own = config().tag(counterName(id), "label");
    const std::string number = std::to_string(id);
    const Text counter = own.empty() ? Text{"Counter " + number, "计数器 " + number} : Text::plain(own);
    return {.name = isCurrent ? currentName(id) : targetName(id),
            .label = isCurrent ? Text{counter.en + ", current", counter.zh + " 当前值"}
                               : Text{counter.en + ", target", counter.zh + " 目标值"},
            .group = {"Counters", "计数器"},
            .kind = isCurrent ? PointKind::State : PointKind::Measurement,
            .writable = isCurrent,
            .where = {.address = kSelectAddress + (isCurrent ? 4 : 2), .count = 2},
            .space = "counter",
            .type = ValueType::U32,
            .siteDefined = isCurrent};
}

Result<Point> R6Catalog::derive(std::string_view name) const {
    const std::string lower = lowerCase(name);
    const auto parts = split(lower, '.');
    if (parts.size() == 3 && parts[0] == "counter" && (parts[2] == "target" || parts[2] == "current")) {
        if (const auto id = parseInteger(parts[1], 0, kFillerId - 1)) {
            return counterPoint(static_cast<std::uint32_t>(*id), parts[2] == "current");
        }
    }
    if (const auto board = numberAfter("board", parts[0], kMaxBoards - 1); board && parts.size() == 2) {
        for (const bool isOutput : {false, true}) {
            if (const auto bit = numberAfter(isOutput ? "out" : "in", parts[1], kBitsPerBoard - 1)) {
                return ioPoint(isOutput, static_cast<int>(*board), static_cast<int>(*bit));
            }
        }
    }
    return Catalog::derive(name);
}

Result<Value> R6Catalog::decode(const Point& point, WordView raw) const {
    if (point.space == "version") {
        Bytes bytes = toBytes(raw);
        std::erase(bytes, 0);
        std::string text(bytes.begin(), bytes.end());
        return isValidUtf8(text) ? Result<Value>(std::move(text)) : fail(invalidContent(point, raw));
    }
    if (point.space == "list") {
        // The count comes first, so that an empty list is told from a failed read.
        IdList ids;
        for (std::size_t at = 1; at + 1 < raw.size(); at += 2) {
            ids.push_back(static_cast<std::uint32_t>(wordsToNumber(raw.subspan(at, 2), WordOrder::ABCD)));
        }
        return ids;
    }
    return Catalog::decode(point, raw);
}

Points R6Catalog::pointsAt(const modbus::Range& range) const {
    Points found = Catalog::pointsAt(range);
    const std::pair<const char*, modbus::Range> areas[] = {
        {"version", {.address = 0, .count = kCountAddress}},
        {"counters", {.address = kIdsAddress, .count = 2 * kMaxCounters}}};
    for (const auto& [name, area] : areas) {
        if (area.overlaps(range)) {
            Point whole = **find(name);
            whole.where = area;
            found.push_back(std::make_shared<const Point>(std::move(whole)));
        }
    }
    return found;
}

}  // namespace panelside::r6
