#include "core/backups/checksum.h"

#include <map>
#include <nlohmann/json.hpp>

#include "core/base/bytes.h"
#include "core/base/strings.h"
#include "core/points/codec.h"

namespace panelside {
namespace {

void appendCanonical(std::string& out, const Json& json, bool isTop) {
    if (json.is_object()) {
        std::map<std::string, const Json*> sorted;
        for (const auto& [key, value] : json.get_ref<const Json::object_t&>()) {
            if (!isTop || key != "checksum") {
                sorted[key] = &value;
            }
        }
        out += '{';
        for (const auto& [key, value] : sorted) {
            appendCanonical(out, key, false);
            out += ':';
            appendCanonical(out, *value, false);
            out += ',';
        }
        out += '}';
    } else if (json.is_array()) {
        out += '[';
        for (const Json& item : json) {
            appendCanonical(out, item, false);
            out += ',';
        }
        out += ']';
    } else {
        out += json.dump(-1, ' ', false, Json::error_handler_t::replace);
    }
}

}  // namespace

std::string contentChecksum(const Json& device) {
    std::string canonical;
    appendCanonical(canonical, device, true);
    // FNV-1a, 64 bits.
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const char byte : lowerCase(canonical)) {
        hash = (hash ^ static_cast<std::uint8_t>(byte)) * 0x100000001B3;
    }
    std::string hex = toHex(toBytes(numberToWords(hash, 4, WordOrder::ABCD)));
    std::erase(hex, ' ');
    return hex;
}

}  // namespace panelside
