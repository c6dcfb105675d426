#include "core/devices/generic/generic_catalog.h"

#include "core/drivers/errors.h"

namespace panelside::generic {

std::optional<std::vector<modbus::Range>> parseRanges(std::string_view text) {
    std::string plain = normalizeTyped(text);
    std::erase(plain, ' ');
    std::ranges::replace(plain, ';', ',');
    std::vector<modbus::Range> ranges;
    for (const std::string_view item : split(plain, ',')) {
        if (item.empty()) {
            continue;
        }
        const auto parts = split(item, ':');
        const auto table = parts.size() == 1 ? modbus::Table::HoldingRegister : parseTable(parts.front());
        const auto ends = split(parts.back(), '-');
        const auto first = parseInteger(ends.front(), 0, 0xFFFF);
        const auto last = parseInteger(ends.back(), first.value_or(0), 0xFFFF);
        if (parts.size() > 2 || ends.size() > 2 || !table || !first || !last) {
            return std::nullopt;
        }
        ranges.push_back({*table, static_cast<int>(*first), static_cast<int>(*last - *first + 1)});
    }
    return ranges;
}

Status checkSettings(const Settings& settings) {
    const auto given = settings.find("unreadable");
    if (given == settings.end() || parseRanges(given->second)) {
        return {};
    }
    return fail(errc::kBadSetting,
                {{"setting", given->first}, {"value", given->second}, {"allowed", "hr:10-19, coil:7, …"}});
}

ReadLimits GenericCatalog::readLimits() const {
    ReadLimits limits = Catalog::readLimits();
    const auto narrow = [this](int& limit, std::string_view key, int least) {
        limit = static_cast<int>(parseInteger(setting(key), least, limit).value_or(limit));
    };
    narrow(limits.maxRegisters, "max-registers", 1);
    narrow(limits.maxBits, "max-bits", 1);
    // An address that nobody asked for may be missing, which shifts the reply of some devices, or may clear
    // when it is read. So a gap is crossed only on the word of the profile or of the engineer.
    const auto rules = JsonView(*profile().document).find("rules");
    limits.gapsNeedProof = !rules || !rules->find("maxGap");
    if (limits.gapsNeedProof || config().settings.contains("max-gap")) {
        narrow(limits.maxGap, "max-gap", 0);
    }
    limits.gapsNeedProof = limits.gapsNeedProof && limits.maxGap > 0;
    for (const PointPtr& point : points()) {
        if (point->clearsOnRead || !point->readable) {
            const modbus::Range& range = point->where;
            limits.cuts.insert({{range.table, range.address}, {range.table, range.end()}});
        }
    }
    for (const modbus::Range& range :
         parseRanges(setting("unreadable")).value_or(std::vector<modbus::Range>())) {
        limits.cuts.insert({{range.table, range.address}, {range.table, range.end()}});
    }
    return limits;
}

bool GenericCatalog::supports(std::uint8_t functionCode) const {
    const bool isRuledOut =
        (functionCode == modbus::function::kWriteRegister && writeFunction_.ends_with("10")) ||
        (functionCode == modbus::function::kWriteCoil && writeFunction_.starts_with("0F"));
    return !isRuledOut && Catalog::supports(functionCode);
}

}  // namespace panelside::generic
