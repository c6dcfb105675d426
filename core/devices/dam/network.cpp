#include "core/devices/dam/network.h"

#include <bit>

#include "core/base/ipv4.h"
#include "core/devices/dam/errors.h"
#include "core/points/codec.h"

namespace panelside::dam {
namespace {

std::uint32_t addressAt(WordView words, std::size_t at) {
    return static_cast<std::uint32_t>(wordsToNumber(words.subspan(at, 2), WordOrder::ABCD));
}

}  // namespace

bool isMask(std::uint32_t mask) {
    const int ones = std::countl_one(mask);
    return ones >= 1 && ones <= 30 && ones == std::popcount(mask);
}

bool isHostAddress(std::uint32_t address) {
    const std::uint32_t first = address >> 24;
    return first != 0 && first != 127 && first < 224;
}

Network::Network(WordView words)
    : ip(addressAt(words, 0)), gateway(addressAt(words, 2)), mask(addressAt(words, 4)) {}

Status Network::checkPlausible() const {
    if (isMask(mask) && ip >> 24 != 0xFF) {
        return {};
    }
    return fail(errc::kNetworkImplausible, {{"ip", formatIpv4(ip)}, {"mask", formatIpv4(mask)}});
}

Status Network::checkUsable() const {
    if (!isMask(mask)) {
        return fail(errc::kNotAMask, {{"point", "net.mask"}, {"value", formatIpv4(mask)}});
    }
    if (!isHostAddress(ip)) {
        return fail(errc::kNotAHostAddress, {{"point", "net.ip"}, {"value", formatIpv4(ip)}});
    }
    if ((ip & ~mask) == 0 || (ip & ~mask) == ~mask) {
        return fail(errc::kEdgeOfSubnet, {{"ip", formatIpv4(ip)}, {"mask", formatIpv4(mask)}});
    }
    return {};
}

std::vector<Error> Network::warnings() const {
    std::vector<Error> found = {errc::kAppliesAfterRestart};
    if (gateway != 0 && (gateway & mask) != (ip & mask)) {
        found.push_back(
            {errc::kGatewayOutside,
             {{"gateway", formatIpv4(gateway)}, {"ip", formatIpv4(ip)}, {"mask", formatIpv4(mask)}}});
    }
    return found;
}

}  // namespace panelside::dam
