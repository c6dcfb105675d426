#include "core/import/mcgs_channels.h"

#include <algorithm>
#include <map>

#include "core/base/strings.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

/// "读写4WUB0012" is the rights, the table, the type and a number from 1. Empty for any other cell.
std::vector<std::string> cellsOfMcgsChannel(std::string_view cell) {
    constexpr std::size_t rights = std::string_view("读写").size();
    const auto digits = cell.find_first_of("0123456789", rights + 1);
    if (digits == std::string_view::npos || !isAllDigits(cell.substr(rights, 1)) ||
        !readAccess(cell.substr(0, rights), {})) {
        return {};
    }
    const std::map<std::string_view, std::string_view> types = {
        {"", "bool"},   {"BT", "bool"}, {"WUB", "u16"},  {"WB", "i16"}, {"WD", "bcd16"},
        {"DUB", "u32"}, {"DB", "i32"},  {"DD", "bcd32"}, {"DF", "f32"}};
    const std::string_view code = cell.substr(rights + 1, digits - rights - 1);
    const auto parts = split(cell.substr(digits), '_');
    const auto number = parseInteger(parts.front(), 1, 0x10000);
    return {number ? cell[rights] + zeroPadded(*number, 5) : std::string(cell),
            std::string(types.contains(code) ? types.at(code) : code), std::string(cell.substr(0, rights)),
            std::string(parts.size() > 1 ? parts.back() : "")};
}

}  // namespace

std::optional<Sheet> plainMcgs(const Sheet& sheet) {
    const auto header = std::ranges::find_if(
        sheet.rows, [](const DelimitedRow& row) { return std::ranges::count(row.cells, "变量名") > 0; });
    if (header == sheet.rows.end()) {
        return std::nullopt;
    }
    const auto columnOf = [&](std::string_view end) {
        return static_cast<std::size_t>(
            std::ranges::find_if(header->cells,
                                 [&](const std::string& cell) { return cell.ends_with(end); }) -
            header->cells.begin());
    };
    const std::size_t name = columnOf("变量名");
    const std::size_t channel = columnOf("通道名称");
    if (std::max(name, channel) == header->cells.size()) {
        return std::nullopt;
    }
    Sheet plain{sheet.name, {{header->line, {"PLC address", "Type", "Access", "Bit", "Name"}}}};
    for (auto row = header + 1; row != sheet.rows.end(); ++row) {
        std::vector<std::string> cells = cellsOfMcgsChannel(row->cell(channel));
        cells.resize(4);
        cells.emplace_back(row->cell(name));
        plain.rows.push_back({row->line, std::move(cells)});
    }
    return plain.rows.size() > 1 && !plain.rows[1].cells.front().empty() ? std::optional(std::move(plain))
                                                                         : std::nullopt;
}

}  // namespace panelside::import
