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

std::string replaced(std::string_view text, std::string_view old, std::string_view with) {
    std::string result;
    for (auto at = text.find(old); at != std::string_view::npos; at = text.find(old)) {
        result += text.substr(0, at);
        result += with;
        text.remove_prefix(at + old.size());
    }
    return result += text;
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
    plain = replaced(plain, "\\|", "/");
    for (const std::string_view mark : {"**", "`", "\\", "\""}) {
        plain = replaced(plain, mark, "");
    }
    auto table = splitDelimited(plain, '|');
    for (DelimitedRow& row : table ? std::span(table->rows) : std::span<DelimitedRow>()) {
        for (std::string& cell : row.cells) {
            for (const std::string_view lineBreak : {"<br>", "<br/>", "<br />"}) {
                cell = replaced(cell, lineBreak, "\n");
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

bool isMarkdown(const std::vector<std::string_view>& lines) {
    return std::ranges::any_of(lines, isRule) && std::ranges::count_if(lines, [](std::string_view line) {
                                                     return line.find('|') != std::string_view::npos;
                                                 }) > 2;
}

/// A table that was kept as a comment in a program.
void uncomment(std::vector<std::string_view>& lines) {
    const auto comments =
        std::ranges::count_if(lines, [](std::string_view line) { return line.starts_with('#'); });
    if (10 * comments > 9 * (std::ssize(lines) - 1)) {
        for (std::string_view& line : lines) {
            line.remove_prefix(line.starts_with('#') ? 1 : 0);
        }
    }
}

bool isMostlyUncut(const Result<DelimitedText>& table) {
    return !table || 2 * std::ranges::count_if(table->rows, [](const DelimitedRow& row) {
                         return row.cells.size() == 1;
                     }) > std::ssize(table->rows);
}

/// Nothing if spaces give no list either.
std::optional<Result<DelimitedText>> splitAtSpaces(const std::vector<std::string_view>& lines,
                                                   bool isLastResort) {
    auto lined = splitSpaced(tabsAtGutters(lines));
    if (lined && namedHeaderLine(lined->rows) != 0) {
        return lined;
    }
    if (const std::string worded = tabsAroundNames(lines); !worded.empty()) {
        return splitSpaced(worded).map([](DelimitedText cut) {
            const auto first =
                std::ranges::find_if(cut.rows, [](const DelimitedRow& row) { return row.cells.size() > 1; });
            cut.rows.insert(first, {first == cut.rows.end() ? 0 : first->line - 1,
                                    {kSpacedHeaders.begin(), kSpacedHeaders.end()}});
            return cut;
        });
    }
    return isLastResort && !isMostlyUncut(lined) ? std::optional(std::move(lined)) : std::nullopt;
}

}  // namespace

Result<DelimitedText> splitList(std::string_view text, char separator) {
    auto table = splitAtSeparator(text, separator);
    const bool isNamed = table && namedHeaderLine(table->rows) != 0;
    const auto count = [&](char c) { return std::ranges::count(text, c); };
    const auto lineCount = std::max(count('\n'), count('\r'));
    const bool mayHaveBars = (separator == 0 || separator == '|') && (!isNamed || table->separator == '|');
    const bool mayHaveSpaces =
        separator == ' ' || (separator == 0 && !isNamed && 4 * count('\t') <= lineCount);
    if (lineCount > 2 * std::int64_t{kMaxDelimitedRows} || (!mayHaveBars && !mayHaveSpaces)) {
        return table;
    }
    const std::string plain = replaced(replaced(replaced(text, "\r\n", "\n"), "\r", "\n"), "\u00A0", " ");
    auto lines = split(plain, '\n');
    if (mayHaveBars && isMarkdown(lines)) {
        return splitMarkdown(lines);
    }
    uncomment(lines);
    auto spaced = mayHaveSpaces ? splitAtSpaces(lines, separator == ' ' || (table && isMostlyUncut(table)))
                                : std::nullopt;
    return spaced ? std::move(*spaced) : std::move(table);
}

}  // namespace panelside::import
