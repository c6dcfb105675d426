#include <algorithm>
#include <array>

#include "core/base/strings.h"
#include "core/import/columns.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

constexpr std::array<std::string_view, kColumnKinds> kColumnNames = {
    "unused",      "name",   "address", "table",       "function", "type",   "order",
    "bit",         "length", "scale",   "divisor",     "decimals", "offset", "unit",
    "access",      "min",    "max",     "description", "group",    "label",  "second-address",
    "end-address", "range",  "choices", "invalid",     "requires", "device"};

HeaderMatch matchWholeWord(std::string word) {
    for (const std::string_view base : {"hex", "decimal", "dec", "十六进制", "十进制"}) {
        if (word.size() > base.size() && word.ends_with(base)) {
            word.resize(word.size() - base.size());
        } else if (word.starts_with(base) && (word.ends_with("address") || word.ends_with("地址"))) {
            word.erase(0, base.size());
        }
    }
    const auto found = meaningOf("column", word);
    if (!found) {
        return {};
    }
    return {*parseColumn(found->meaning), found->isPrimary ? HeaderMatch::PrimaryWord : HeaderMatch::Word,
            found->rank};
}

}  // namespace

std::string_view columnName(Column column) {
    return kColumnNames[static_cast<std::size_t>(column)];
}

std::optional<Column> parseColumn(std::string_view name) {
    const auto found = std::ranges::find(kColumnNames, lowerCase(name)) - kColumnNames.begin();
    return found == kColumnKinds ? std::nullopt : std::optional(static_cast<Column>(found));
}

std::optional<std::size_t> indexOf(const Columns& columns, Column column) {
    const auto found = std::ranges::find(columns, column);
    return found == columns.end() ? std::nullopt : std::optional(found - columns.begin());
}

HeaderMatch matchHeader(std::string_view header) {
    constexpr std::size_t longestHeader = 120;
    if (header.empty() || header.size() > longestHeader) {
        return {};
    }
    // "Address (hex)" and "地址/Address" count as "Address".
    const std::string plain =
        normalizeTyped(header.substr(0, header.size() - (header.ends_with("(s)") ? 3 : 0)));
    const auto cut = std::min(plain.find_first_of("([/\n"), plain.size());
    for (const std::string& part : {plain, plain.substr(0, cut), plain.substr(cut)}) {
        if (const HeaderMatch match = matchWholeWord(foldWord(part)); match.strength != HeaderMatch::None) {
            return match;
        }
    }
    constexpr std::size_t longestPhrase = 48;
    const std::string word = foldWord(plain.substr(0, cut));
    const auto column =
        word.size() <= longestPhrase ? parseColumn(meaningWithin("column-part", word)) : std::nullopt;
    return column ? HeaderMatch{*column, HeaderMatch::Part} : HeaderMatch();
}

}  // namespace panelside::import
