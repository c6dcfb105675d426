#include "core/import/cell_meanings.h"

#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/list_numbers.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

struct CodedLabel {
    std::int64_t code = 0;
    std::string label;
};

struct CodeMark {
    std::int64_t code = 0;
    std::size_t start = 0;
    std::size_t end = 0;
};

bool isDigitAt(std::string_view text, std::size_t at) {
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

/// "12:", "0x0A =" or "3 - " at `start`, after the prefix.
std::optional<CodeMark> codeMarkAt(std::string_view lower, std::size_t start, std::string_view prefix) {
    if (!lower.substr(start).starts_with(prefix)) {
        return std::nullopt;
    }
    const auto skipSpaces = [&](std::size_t at) {
        return std::min(lower.find_first_not_of(' ', at), lower.size());
    };
    const std::size_t first = prefix.empty() ? start : skipSpaces(start + prefix.size());
    const std::size_t digits = first + (prefix.empty() && lower.substr(first).starts_with('-') ? 1 : 0);
    if (!isDigitAt(lower, digits)) {
        return std::nullopt;
    }
    const bool isHex = lower.substr(digits).starts_with("0x");
    const auto last =
        std::min(lower.find_first_not_of(isHex ? "0123456789abcdefx" : "0123456789", digits), lower.size());
    const auto code = parseInteger(lower.substr(first, last - first), INT16_MIN, UINT32_MAX);
    const std::size_t sign = skipSpaces(last);
    if (!code || sign == lower.size()) {
        return std::nullopt;
    }
    // "0-100" is a range and "12:30" a time, but "0:9600" is a choice.
    const bool isRange = lower[sign] == '-' && isDigitAt(lower, skipSpaces(sign + 1));
    const bool isSign = lower[sign] == ':' || lower[sign] == '=' || lower[sign] == '-';
    return isSign && !isRange ? std::optional(CodeMark{*code, start, sign + 1}) : std::nullopt;
}

std::vector<CodedLabel> codedLabelsIn(std::string_view cell, std::string_view prefix) {
    constexpr std::size_t mostLabels = 512;
    if (cell.find_first_of("0123456789") == std::string_view::npos) {
        return {};
    }
    const std::string text = normalizeTyped(cell);
    const std::string lower = lowerCase(text);
    std::vector<CodeMark> marks;
    for (std::size_t at = 0; at < lower.size() && marks.size() < mostLabels; ++at) {
        const bool startsWord = at == 0 ||
                                std::string_view(" ,;\n(/|").find(lower[at - 1]) != std::string_view::npos ||
                                static_cast<unsigned char>(lower[at - 1]) >= 0x80;
        const bool isInLabel =
            !marks.empty() && trimmed(lower.substr(marks.back().end, at - marks.back().end)).empty();
        if (const auto mark = startsWord && !isInLabel ? codeMarkAt(lower, at, prefix) : std::nullopt) {
            marks.push_back(*mark);
            at = mark->end - 1;
        }
    }
    std::vector<CodedLabel> found;
    std::set<std::int64_t> codes;
    std::set<std::string, NameLess> labels;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const std::size_t end = i + 1 < marks.size() ? marks[i + 1].start : text.size();
        std::string label(trimmed(std::string_view(text).substr(marks[i].end, end - marks[i].end)));
        label = typeable(label.substr(0, label.find('\n')));
        const bool closesTheList = std::ranges::count(label, ')') > std::ranges::count(label, '(');
        label.erase(label.find_last_not_of(closesTheList ? " ,;/|.)" : " ,;/|.") + 1);
        if (label.empty() || !codes.insert(marks[i].code).second) {
            return {};
        }
        while (!labels.insert(label).second) {
            label += " (" + std::to_string(marks[i].code) + ")";
        }
        found.push_back({marks[i].code, std::move(label)});
    }
    return found.size() < 2 ? std::vector<CodedLabel>() : found;
}

/// "117 on newer boards" is a value with a remark, and no step with its unit.
bool startsASentence(const Decimal& number, std::string_view rest) {
    return number > Decimal(1) && rest.find_first_of("/(") == std::string_view::npos &&
           std::ranges::count(rest, ' ') > (isPowerOfTen(number) ? 1 : 0);
}

}  // namespace

SteppedUnit splitUnit(std::string_view cell) {
    std::string_view rest = cell;
    for (const std::string_view sign : {"x", "X", "*", "×"}) {
        rest.remove_prefix(rest.starts_with(sign) && isDigitAt(rest, sign.size()) ? sign.size() : 0);
    }
    const bool isFraction = rest.starts_with("1/10");
    const auto end = std::min(rest.find_first_not_of("0123456789.,", isFraction ? 2 : 0), rest.size());
    const std::string_view unit =
        trimmed(rest.substr(end + (end > 0 && rest.substr(end).starts_with('*') ? 1 : 0)));
    const bool goesOn =
        !unit.empty() && std::string_view("/-~:=.^").find(unit.front()) != std::string_view::npos;
    if (end > 0 && !goesOn && unit.find_first_of("~=:") == std::string_view::npos) {
        if (const auto step = ListNumbers().factor(rest.substr(0, end));
            step && step->number != Decimal() && (!unit.empty() || isPowerOfTen(step->number)) &&
            !startsASentence(step->number, unit)) {
            return {std::string(unit), shortest(step->number)};
        }
    }
    // "V/10", "°C x 0.1".
    if (const auto sign = cell.find_last_of("/*x"); sign != std::string_view::npos && sign > 0 && end == 0) {
        const auto step = ListNumbers().factor(cell.substr(sign));
        if (step && isPowerOfTen(step->number) && step->number < Decimal(1)) {
            return {std::string(trimmed(cell.substr(0, sign))), shortest(step->number)};
        }
    }
    return {std::string(cell)};
}

std::optional<int> decimalsIn(std::string_view cell) {
    const std::string text = lowerCase(normalizeTyped(cell));
    const auto places = parseInteger(text.starts_with("fix") ? text.substr(3) : text, 0, 9);
    return places ? std::optional(static_cast<int>(*places)) : std::nullopt;
}

std::vector<Choice> choicesIn(std::string_view text) {
    const std::vector<CodedLabel> labels = codedLabelsIn(text, "");
    std::vector<Choice> choices;
    for (const auto& [code, label] : labels) {
        // With "0: 1, 1: 2", typing 1 could mean either.
        const auto number = parseInteger(label, INT16_MIN, UINT32_MAX);
        if (number && *number != code && std::ranges::count(labels, *number, &CodedLabel::code) > 0) {
            return {};
        }
        choices.push_back({code, label, Text::plain(label)});
    }
    return choices;
}

std::vector<Flag> flagsIn(std::string_view text) {
    std::vector<Flag> flags;
    for (const auto& [bit, label] : codedLabelsIn(text, "bit")) {
        if (bit < 64 && !isReservedName(label)) {
            flags.push_back({static_cast<int>(bit), label, Text::plain(label)});
        }
    }
    return flags;
}

std::vector<std::string> noValueCodesIn(std::string_view text) {
    std::vector<std::string> codes;
    const std::string lower = lowerCase(text);
    for (const std::string_view code : {"0x7fff", "0x8000", "0xffff", "0x7fffffff", "0x80000000",
                                        "0xffffffff", "32767", "-32768", "65535"}) {
        const auto at = lower.find(code);
        constexpr std::size_t reach = 48;
        if (at == std::string::npos || isDigitAt(lower, at + code.size()) || lower[at + code.size()] == 'f') {
            continue;
        }
        // The end of a range is a value.
        const std::string_view before = trimmed(std::string_view(lower).substr(0, at));
        const bool endsRange = before.ends_with("to") || before.ends_with("..") || before.ends_with('~') ||
                               before.ends_with('-');
        if (!endsRange &&
            !meaningWithin("no-value", foldWord(lower.substr(at, reach + code.size()))).empty()) {
            codes.emplace_back(code);
        }
    }
    return codes;
}

std::string typeable(std::string_view cell) {
    constexpr std::string_view noBreakSpace = "\u00A0";
    std::string name(cell);
    std::ranges::replace_if(
        name, [](unsigned char c) { return c < ' '; }, ' ');
    for (auto at = name.find(noBreakSpace); at != std::string::npos; at = name.find(noBreakSpace, at)) {
        name.replace(at, noBreakSpace.size(), " ");
    }
    return std::string(trimmed(name));
}

}  // namespace panelside::import
