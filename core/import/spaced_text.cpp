#include "core/import/spaced_text.h"

#include <algorithm>
#include <span>
#include <utility>

#include "core/base/strings.h"
#include "core/import/addresses.h"
#include "core/import/cell_meanings.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

bool hasGaps(std::string_view line) {
    return trimmed(line).find("  ") != std::string_view::npos;
}

/// Where each character of the line starts, so that "°" counts as one.
std::vector<std::size_t> characterStarts(std::string_view line) {
    std::vector<std::size_t> starts;
    for (std::size_t at = 0; at < line.size(); ++at) {
        if ((static_cast<unsigned char>(line[at]) & 0xC0) != 0x80) {
            starts.push_back(at);
        }
    }
    return starts;
}

/// The places that are blank in nearly every line with numbers, and mostly lie in a wide gap.
std::vector<std::size_t> guttersIn(std::span<const std::string_view> lines) {
    constexpr std::size_t widestLine = 400;
    constexpr int sampleLines = 400;
    std::vector<int> inked(widestLine);
    std::vector<int> narrow(widestLine);
    int counted = 0;
    for (const std::string_view line : lines) {
        if (!hasGaps(line) || !hasDigits(line) || counted == sampleLines) {
            continue;
        }
        ++counted;
        const std::vector<std::size_t> starts = characterStarts(line);
        const auto isText = [&](std::size_t n) {
            return n < starts.size() && static_cast<unsigned char>(line[starts[n]]) > ' ';
        };
        for (std::size_t n = 0; n < std::min(starts.size(), widestLine); ++n) {
            inked[n] += isText(n) ? 1 : 0;
            narrow[n] += !isText(n) && isText(n - 1) && isText(n + 1) ? 1 : 0;
        }
    }
    std::vector<std::size_t> gutters;
    const auto isGutter = [&](std::size_t n) { return 20 * inked[n] <= counted && 2 * narrow[n] <= counted; };
    for (std::size_t n = 1; counted > 1 && n + 1 < widestLine; ++n) {
        if (isGutter(n) && !isGutter(n + 1)) {
            gutters.push_back(n);
        }
    }
    return gutters;
}

/// A word that reaches across a gutter goes to the column in which it ends. A title stays whole.
void appendCut(std::string& tabbed, std::string_view line, const std::vector<std::size_t>& gutters) {
    const std::vector<std::size_t> starts =
        hasGaps(line) ? characterStarts(line) : std::vector<std::size_t>();
    std::size_t from = 0;
    for (const std::size_t gutter : gutters) {
        if (gutter < starts.size()) {
            const auto space = line.rfind(' ', starts[gutter]);
            const std::size_t cut = space == std::string_view::npos ? from : std::max(space, from);
            tabbed += line.substr(from, cut - from);
            tabbed += '\t';
            from = cut;
        }
    }
    tabbed += trimmed(line.substr(from));
    tabbed += '\n';
}

/// In the order of kSpacedHeaders.
enum WordRole { Address, Name, Type, Access, Unit, Remark };

/// "Long" and "read" are also words of a name, which a capital or a digit tells apart. "A" is no unit there.
WordRole roleOf(std::string_view word, bool isPastName) {
    const bool isCode = hasDigits(word) || word == upperCase(word) || sameName(word, "float");
    if (isCode && readType(word)) {
        return Type;
    }
    if (isCode && foldWord(word).starts_with('r') && readAccess(word, {})) {
        return Access;
    }
    return isPastName && isUnitWord(splitUnit(word).unit) ? Unit : Name;
}

/// Empty unless the line starts with an address, and a name follows.
std::string cellsOfWords(std::string_view line) {
    std::vector<std::string_view> words = split(trimmed(line), ' ');
    std::erase_if(words, [](std::string_view word) { return word.empty() || word == "*" || word == "-"; });
    // "PUMP = 4  # remark", as programs name their registers.
    const bool isAssigned = words.size() > 2 && words[1] == "=";
    if (isAssigned) {
        words[1] = std::exchange(words[0], words[2]);
        words.erase(words.begin() + 2);
    }
    if (words.size() < 2 || line.front() == ' ' ||
        words.front().find_first_of(".,;") != std::string_view::npos || !hasLetters(words[1]) ||
        !addressNumber(words.front(), false)) {
        return {};
    }
    std::vector<std::string> cells(kSpacedHeaders.size());
    cells[Address] = words.front();
    WordRole rest = Name;
    for (const std::string_view word : std::span(words).subspan(1)) {
        const WordRole own = roleOf(word, rest == Remark);
        const WordRole role = own != Name && cells[own].empty() && !cells[Name].empty() ? own : rest;
        rest = isAssigned || role != Name ? Remark : rest;
        cells[role] += cells[role].empty() ? "" : " ";
        cells[role] += word;
    }
    return join(cells, "\t");
}

}  // namespace

std::string tabsAtGutters(const std::vector<std::string_view>& lines) {
    const auto startsTable = [](std::string_view above, std::string_view line) {
        return !hasGaps(above) && hasGaps(line) && !line.starts_with("        ") &&
               !addressNumber(split(trimmed(line), ' ').front(), true);
    };
    std::string tabbed;
    for (auto first = lines.begin(); first != lines.end();) {
        auto end = std::adjacent_find(first, lines.end(), startsTable);
        end += end == lines.end() ? 0 : 1;
        const std::vector<std::size_t> gutters = guttersIn({first, end});
        for (; first != end; ++first) {
            appendCut(tabbed, *first, gutters);
        }
    }
    return tabbed;
}

std::string tabsAroundNames(const std::vector<std::string_view>& lines) {
    constexpr int fewestRows = 3;
    std::string tabbed;
    int rows = 0;
    int others = 0;
    for (std::string_view line : lines) {
        line = meaningOf("page-word", foldWord(split(line, ' ').front())) && hasDigits(line) ? "" : line;
        const std::string cells = cellsOfWords(line);
        rows += cells.empty() ? 0 : 1;
        others += cells.empty() && !trimmed(line).empty() ? 1 : 0;
        // An indented line goes on with the row above.
        tabbed += rows > 0 && line.starts_with(' ') ? std::string(Remark, '\t') : "";
        tabbed += cells.empty() ? trimmed(line) : cells;
        tabbed += '\n';
    }
    return rows >= fewestRows && (rows > others || (rows > 2 * fewestRows && 8 * rows > others))
               ? tabbed
               : std::string();
}

}  // namespace panelside::import
