#include "core/import/text_tables.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/headers.h"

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
std::vector<std::size_t> guttersIn(const std::vector<std::string_view>& lines) {
    constexpr std::size_t widestLine = 400;
    constexpr int sampleLines = 400;
    std::vector<int> inked(widestLine);
    std::vector<int> narrow(widestLine);
    int counted = 0;
    for (const std::string_view line : lines) {
        if (trimmed(line).find("  ") == std::string_view::npos ||
            line.find_first_of("0123456789") == std::string_view::npos || counted == sampleLines) {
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

/// A word that reaches across a gutter goes to the column in which it ends, unless it is a title's.
Result<DelimitedText> splitAtGutters(const std::vector<std::string_view>& lines) {
    const std::vector<std::size_t> gutters = guttersIn(lines);
    std::string tabbed;
    for (const std::string_view line : lines) {
        const std::vector<std::size_t> starts = characterStarts(line);
        const bool isTitle = trimmed(line).find("  ") == std::string_view::npos;
        std::size_t from = 0;
        for (const std::size_t gutter : gutters) {
            if (gutter < starts.size() && !isTitle) {
                const auto space = line.rfind(' ', starts[gutter]);
                const std::size_t cut = space == std::string_view::npos ? from : std::max(space, from);
                tabbed += line.substr(from, cut - from);
                tabbed += '\t';
                from = cut;
            }
        }
        tabbed += line.substr(from, line.find('\r') - std::min(from, line.find('\r')));
        tabbed += '\n';
    }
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
    if (std::ranges::count(text, '\n') > 2 * std::int64_t{kMaxDelimitedRows}) {
        return table;
    }
    if (hasBars && (separator == 0 || separator == '|') && (!isNamed || table->separator == '|')) {
        return splitMarkdown(split(text, '\n'));
    }
    if (separator == ' ' || (separator == 0 && !isNamed && text.find('\t') == std::string_view::npos)) {
        auto lined = splitAtGutters(split(text, '\n'));
        if (separator == ' ' || (lined && namedHeaderLine(lined->rows) != 0)) {
            return lined;
        }
    }
    return table;
}

}  // namespace panelside::import
