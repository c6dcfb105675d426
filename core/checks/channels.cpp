#include "core/checks/channels.h"

#include <algorithm>

#include "core/devices/r6/r6_catalog.h"

namespace panelside::checks {
namespace {

struct OutputFamily {
    std::string_view deviceType;
    std::string_view prefix;
};
constexpr OutputFamily kWritableOutputs[] = {{"apb", "Q"}, {"apb", "AQ"}, {"dam", "DO"}};

/// 3 for "DO3" and the prefix "DO".
std::optional<std::int64_t> channelNumber(std::string_view point, std::string_view prefix) {
    return point.starts_with(prefix) ? parseInteger(point.substr(prefix.size()), 0, 9999) : std::nullopt;
}

std::vector<Channel> robotChannels(const Catalog& catalog, int boards) {
    std::vector<Channel> channels;
    for (const bool isOutput : {false, true}) {
        for (int at = 0; at < std::clamp(boards, 1, r6::kMaxBoards) * r6::kBitsPerBoard; ++at) {
            const int board = at / r6::kBitsPerBoard;
            if (const auto point = catalog.find(r6::ioName(isOutput, board, at % r6::kBitsPerBoard))) {
                channels.push_back({*point, isOutput, board == 0});
            }
        }
    }
    return channels;
}

}  // namespace

std::vector<Channel> channelsOf(const Catalog& catalog, int boards) {
    constexpr int usualOnPlc = 8;
    const std::string& type = catalog.config().type;
    if (type == "r6") {
        return robotChannels(catalog, boards);
    }
    std::vector<Channel> channels;
    if (type != "apb" && type != "dam") {
        return channels;
    }
    const bool isPlc = type == "apb";
    for (const bool isOutput : {false, true}) {
        const char* prefix = isOutput ? (isPlc ? "Q" : "DO") : (isPlc ? "I" : "DI");
        for (const PointPtr& point : catalog.points()) {
            if (const auto number = channelNumber(point->name, prefix)) {
                channels.push_back({point, isOutput, !isPlc || *number < usualOnPlc});
            }
        }
    }
    return channels;
}

bool isWritableOutput(std::string_view deviceType, std::string_view point) {
    return std::ranges::any_of(kWritableOutputs, [&](const OutputFamily& family) {
        return family.deviceType == deviceType && channelNumber(point, family.prefix).has_value();
    });
}

bool hasWritableOutputs(std::string_view deviceType) {
    return std::ranges::count(kWritableOutputs, deviceType, &OutputFamily::deviceType) > 0;
}

}  // namespace panelside::checks
