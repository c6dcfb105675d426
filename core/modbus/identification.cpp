#include "core/modbus/identification.h"

#include <algorithm>

#include "core/base/strings.h"

namespace panelside::modbus {
namespace {

constexpr std::uint8_t kReadDeviceId = 0x0E;
constexpr std::uint8_t kBasicObjects = 0x01;
constexpr std::uint8_t kMoreFollows = 0xFF;

bool isPrintableAscii(std::uint8_t byte) {
    return byte >= ' ' && byte < 0x7F;
}

/// A name in UTF-8, with at most a binary ID before it and the run indicator behind it.
std::optional<std::string> wideText(ByteView data) {
    const auto isBinary = [](std::uint8_t byte) { return byte < ' ' || byte == 0x7F || byte == 0xFF; };
    const auto start = std::find_if_not(data.begin(), data.end(), isBinary);
    const auto end = std::find_if(start, data.end(), isBinary);
    const std::string text(start, end);
    const bool isWide = !std::all_of(start, end, isPrintableAscii) && isValidUtf8(text);
    return isWide && std::all_of(end, data.end(), isBinary) ? std::optional(text) : std::nullopt;
}

std::string objectText(ByteView bytes) {
    while (!bytes.empty() && bytes.back() == 0) {
        bytes = bytes.first(bytes.size() - 1);
    }
    const std::string text(bytes.begin(), bytes.end());
    const bool isText = isValidUtf8(text) &&
                        std::ranges::none_of(bytes, [](auto byte) { return byte < ' ' || byte == 0x7F; });
    return isText ? std::string(trimmed(text)) : toHex(bytes);
}

}  // namespace

Pdu deviceIdRequest(std::uint8_t firstObject) {
    return {kEncapsulated, kReadDeviceId, kBasicObjects, firstObject};
}

bool isDeviceIdRequest(ByteView request) {
    return request.size() == 4 && request[0] == kEncapsulated && request[1] == kReadDeviceId;
}

std::optional<DeviceIdPart> parseDeviceId(ByteView reply) {
    constexpr std::size_t headerSize = 7;
    if (reply.size() < headerSize || reply[0] != kEncapsulated || reply[1] != kReadDeviceId) {
        return std::nullopt;
    }
    DeviceIdPart part{.next = reply[4] == kMoreFollows ? std::optional(reply[5]) : std::nullopt};
    for (ByteView rest = reply.subspan(headerSize); !rest.empty(); rest = rest.subspan(2U + rest[1])) {
        if (rest.size() < 2 || rest.size() < 2U + rest[1]) {
            return std::nullopt;
        }
        part.objects[rest[0]] = objectText(rest.subspan(2, rest[1]));
    }
    return part;
}

std::string serverIdText(ByteView reply) {
    // The specification leaves the layout to the device. A few stray bytes may be printable by chance.
    constexpr std::ptrdiff_t shortestText = 4;
    const ByteView data = reply.subspan(std::min<std::size_t>(2, reply.size()));
    if (const auto text = wideText(data); text && std::ssize(*text) >= shortestText) {
        return std::string(trimmed(*text));
    }
    ByteView longest;
    for (auto start = data.begin(); start != data.end();) {
        const auto end = std::find_if_not(start, data.end(), isPrintableAscii);
        if (end - start > std::ssize(longest)) {
            longest = {start, end};
        }
        start = std::find_if(end, data.end(), isPrintableAscii);
    }
    return std::ssize(longest) >= shortestText ? objectText(longest) : toHex(data);
}

}  // namespace panelside::modbus
