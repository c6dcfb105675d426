#include "core/scan/ranges.h"

#include <algorithm>

#include "core/base/ipv4.h"
#include "core/devices/factory.h"
#include "core/scan/errors.h"

namespace panelside {
namespace {

std::vector<std::string> listItems(std::string_view text) {
    const std::string plain = normalizeTyped(text);
    std::vector<std::string> items;
    for (const std::string_view part : split(plain, ',')) {
        std::string& item = items.emplace_back(trimmed(part));
        std::ranges::replace(item, '~', '-');
    }
    return items;
}

template <typename Item>
void addOnce(std::vector<Item>& items, const Item& item) {
    if (std::ranges::find(items, item) == items.end()) {
        items.push_back(item);
    }
}

using AddressSpan = std::pair<std::uint64_t, std::uint64_t>;

std::optional<AddressSpan> parseAddressSpan(std::string_view item) {
    const auto mark = item.find_first_of("-/");
    const auto first = parseIpv4(trimmed(item.substr(0, mark)));
    if (!first || mark == std::string_view::npos) {
        return first ? std::optional(AddressSpan(*first, *first)) : std::nullopt;
    }
    const std::string_view rest = trimmed(item.substr(mark + 1));
    if (item[mark] == '/') {
        const auto prefix = parseInteger(rest, 0, 32);
        const std::uint64_t size = std::uint64_t{1} << (32 - prefix.value_or(32));
        const std::uint64_t start = *first / size * size;
        // A subnet's first and last addresses are no hosts.
        const std::uint64_t edge = size > 2 ? 1 : 0;
        return prefix ? std::optional(AddressSpan(start + edge, start + size - 1 - edge)) : std::nullopt;
    }
    const auto lastPart = parseInteger(rest, 0, 255);
    const auto last =
        lastPart ? (*first & 0xFFFFFF00) | static_cast<std::uint32_t>(*lastPart) : parseIpv4(rest);
    return last && *last >= *first ? std::optional(AddressSpan(*first, *last)) : std::nullopt;
}

bool isHostName(std::string_view item) {
    return item.find_first_not_of("0123456789.-/ *") != std::string_view::npos &&
           lowerCase(item).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789.-_:") ==
               std::string::npos &&
           !parseIpv4(item.substr(0, item.find_first_of("-:")));
}

}  // namespace

Result<std::vector<int>> parseUnitList(std::string_view text) {
    std::vector<int> units;
    for (const std::string& item : listItems(text)) {
        const auto ends = split(item, '-');
        const auto first = parseInteger(trimmed(ends.front()), 0, 255);
        const auto last = parseInteger(trimmed(ends.back()), first.value_or(0), 255);
        if (ends.size() > 2 || !first || !last) {
            return fail(errc::kBadUnitList, {{"value", text}});
        }
        for (auto unit = *first; unit <= *last; ++unit) {
            addOnce(units, static_cast<int>(unit));
        }
    }
    return units;
}

Result<std::vector<std::string>> parseHostRange(std::string_view text) {
    std::vector<std::string> hosts;
    for (const std::string& item : listItems(text)) {
        const auto span = parseAddressSpan(item);
        if (!span && !isHostName(item)) {
            return fail(errc::kBadHostRange, {{"value", item}});
        }
        if (hosts.size() + (span ? span->second - span->first : 0) >= kMaxScanHosts) {
            return fail(errc::kTooManyHosts, {{"limit", kMaxScanHosts}});
        }
        if (!span) {
            addOnce(hosts, item);
            continue;
        }
        for (auto address = span->first; address <= span->second; ++address) {
            addOnce(hosts, formatIpv4(static_cast<std::uint32_t>(address)));
        }
    }
    return hosts;
}

bool isFactorySetting(const SerialSettings& serial) {
    return std::ranges::any_of(builtInProfiles(), [&](const ProfilePtr& profile) {
        return profile->link.medium == LinkConfig::Medium::Serial && profile->link.serial == serial;
    });
}

std::vector<LinkConfig> atSerialSettings(const LinkConfig& link, const std::vector<int>& bauds,
                                         const std::vector<std::string>& formats) {
    std::multimap<std::size_t, LinkConfig> byRank;
    for (std::size_t b = 0; b < bauds.size(); ++b) {
        for (std::size_t f = 0; f < formats.size(); ++f) {
            LinkConfig each = link;
            each.serial = link.serial.withFormat(formats[f]).value_or(link.serial);
            each.serial.baud = bauds[b];
            byRank.emplace(isFactorySetting(each.serial) ? 0 : (b + 1) * (f * f + 1), std::move(each));
        }
    }
    std::vector<LinkConfig> links;
    links.reserve(byRank.size());
    for (auto& entry : byRank) {
        links.push_back(std::move(entry.second));
    }
    return links;
}

}  // namespace panelside
