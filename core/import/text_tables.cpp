#include "core/import/text_tables.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/headers.h"
#include "core/import/spaced_text.h"

namespace panelside::import {
namespace {

constexpr std::size_t kHeaderReach = 32'000;

/// The separator that gives a header is right, whatever the rest of the text suggests.
Result<DelimitedText> splitAtSeparator(std::string_view text, char separator) {
    auto likeliest = splitDelimited(text, separator);
    if (separator != 0 ||
        (likeliest ? namedHeaderLine(likeliest->rows) != 0 : !likeliest.error().is(errc::kOpenQuote))) {
        return likeliest;
    }
    for (const char other : kSeparators) {
        if (const auto start = splitDelimited(text.substr(0, kHeaderReach), other);
            start && namedHeaderLine(start->rows) != 0) {
            return splitDelimited(text, other);
        }
    }
    return likeliest;
}

/// "|---|:--:|", or "+----+----+".
bool isRule(std::string_view line) {
    return line.find("--") != std::string_view::npos && line.find_first_of("|+") != std::string_view::npos &&
           line.find_first_not_of("|+-=: \r") == std::string_view::npos;
}

void replaceAll(std::string& text, std::string_view old, std::string_view with) {
    for (auto at = text.find(old); at != std::string::npos; at = text.find(old, at + with.size())) {
        text.replace(at, old.size(), with);
    }
}

/// As the page would show it. Each line stays where it was, for the messages.
Result<DelimitedText> splitMarkdown(const std::vector<std::string_view>& lines) {
    std::string plain;
    for (std::string_view line : lines) {
        line = isRule(line) ? "" : trimmed(line);
        line.remove_prefix(std::min(line.find_first_not_of("#|"), line.size()));
        plain += line;
        plain += '\n';
    }
    replaceAll(plain, "\\|", "/");
    for (const std::string_view mark : {"**", "`", "\\", "\""}) {
        std::string kept;
        for (std::size_t at = 0, end = 0; at < plain.size(); at = end + mark.size()) {
            end = std::min(plain.find(mark, at), plain.size());
            kept.append(plain, at, end - at);
        }
        plain = std::move(kept);
    }
    auto table = splitDelimited(plain, '|');
    for (DelimitedRow& row : table ? std::span(table->rows) : std::span<DelimitedRow>()) {
        for (std::string& cell : row.cells) {
            for (const std::string_view lineBreak : {"<br>", "<br/>", "<br />"}) {
                replaceAll(cell, lineBreak, "\n");
            }
        }
    }
    return table;
}

Result<DelimitedText> splitSpaced(std::string tabbed) {
    std::erase(tabbed, '"');
    auto table = splitDelimited(tabbed, '\t');
    if (table) {
        table->separator = ' ';
    }
    return table;
}

}  // namespace

Result<DelimitedText> splitList(std::string_view text, char separator) {
    const auto start = split(text.substr(0, 4 * kHeaderReach), '\n');
    const auto firstRule = std::ranges::find_if(start, isRule);
    const bool hasBars = firstRule != start.end() && std::ranges::count_if(start, [](std::string_view line) {
                                                         return line.find('|') != std::string_view::npos;
                                                     }) > 2;
    auto table = splitAtSeparator(text, separator);
    const bool isNamed = table && namedHeaderLine(table->rows) != 0;
    const auto lineCount = std::ranges::count(text, '\n');
    if (lineCount > 2 * std::int64_t{kMaxDelimitedRows}) {
        return table;
    }
    if (hasBars && (separator == 0 || separator == '|') && (!isNamed || table->separator == '|')) {
        return splitMarkdown(split(text, '\n'));
    }
    if (separator != ' ' && (separator != 0 || isNamed || 4 * std::ranges::count(text, '\t') > lineCount)) {
        return table;
    }
    auto lines = split(text, '\n');
    // A table that was kept as a comment in a program.
    if (10 * std::ranges::count_if(lines, [](std::string_view line) { return line.starts_with('#'); }) >
        9 * lineCount) {
        for (std::string_view& line : lines) {
            line.remove_prefix(line.starts_with('#') ? 1 : 0);
        }
    }
    auto lined = splitSpaced(tabsAtGutters(lines));
    if (lined && namedHeaderLine(lined->rows) != 0) {
        return lined;
    }
    const std::string worded = tabsAroundNames(lines);
    if (worded.empty()) {
        const auto isWhole = [](const DelimitedRow& row) { return row.cells.size() == 1; };
        const bool isUncut =
            table && 2 * std::ranges::count_if(table->rows, isWhole) > std::ssize(table->rows);
        return separator == ' ' || (isUncut && lined && !std::ranges::all_of(lined->rows, isWhole)) ? lined
                                                                                                    : table;
    }
    return splitSpaced(worded).map([](DelimitedText cut) {
        cut.rows.insert(cut.rows.begin(), {0, {"Address", "Name", "Type", "Access", "Remarks"}});
        return cut;
    });
}

}  // namespace panelside::import
