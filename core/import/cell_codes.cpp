#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/list_numbers.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

struct CodedLabel {
    std::int64_t code = 0;
    std::string label;
};
using CodedLabels = std::vector<CodedLabel>;

struct CodeMark {
    std::int64_t code = 0;
    std::size_t start = 0;
    std::size_t end = 0;
};

bool isDigitAt(std::string_view text, std::size_t at) {
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

/// "12:", "0x0A =", "0AH:" or "3 - " at `start`, after the prefix. "Bit 3" needs no sign.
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
    const std::size_t hexEnd = std::min(lower.find_first_not_of("0123456789abcdefx", digits), lower.size());
    const bool hasSuffix = hexEnd - digits >= 2 && lower.substr(hexEnd).starts_with("h:");
    const auto last = hasSuffix || lower.substr(digits).starts_with("0x")
                          ? hexEnd
                          : std::min(lower.find_first_not_of("0123456789", digits), lower.size());
    const auto code = parseInteger((hasSuffix ? "0x" : "") + std::string(lower.substr(first, last - first)),
                                   INT16_MIN, UINT32_MAX);
    const std::size_t sign = skipSpaces(last + (hasSuffix ? 1 : 0));
    for (const std::string_view each :
         {"->", "=>", "--", ":", "=", "-", "–", "—", "→", "...", "、", "表示"}) {
        // "0-100" is a range, but "0:9600" and "0 - 4800; 1 - 9600" are choices.
        const bool needsWord =
            each != ":" && each != "=" && !each.ends_with('>') &&
            !(each == "-" && sign > last && lower.find("; 1 - ") != std::string_view::npos);
        if (code && lower.substr(sign).starts_with(each)) {
            return needsWord && isDigitAt(lower, skipSpaces(sign + each.size()))
                       ? std::nullopt
                       : std::optional(CodeMark{*code, start, sign + each.size()});
        }
    }
    const bool startsLine = start == 0 || lower[start - 1] == '\n';
    return code && !prefix.empty() && startsLine && sign > last && hasLetters(lower.substr(sign, 1))
               ? std::optional(CodeMark{*code, start, sign})
               : std::nullopt;
}

/// Without what follows the list: a further line, a closing bracket, "Default: 0".
std::string tidyLabel(std::string_view text) {
    std::string label = typeable(trimmed(text).substr(0, trimmed(text).find('\n')));
    if (const auto cut = label.find_last_of(",;");
        cut != std::string::npos && meaningAtStart("number-lead", foldWord(label.substr(cut))) == "other" &&
        label.find_first_of("0123456789", cut) != std::string::npos) {
        label.erase(cut);
    }
    const bool closesTheList = std::ranges::count(label, ')') > std::ranges::count(label, '(');
    label.erase(label.find_last_not_of(closesTheList ? " ,;/|.#})" : " ,;/|.#}") + 1);
    return label;
}

CodedLabels labelsAfterMarks(const std::string& text, std::string_view prefix) {
    constexpr std::size_t mostLabels = 512;
    const std::string lower = lowerCase(text);
    std::vector<CodeMark> marks;
    for (std::size_t at = 0; at < lower.size() && marks.size() < mostLabels; ++at) {
        const bool startsWord =
            at == 0 || std::string_view(" ,;\n(/|#{[").find(lower[at - 1]) != std::string_view::npos ||
            static_cast<unsigned char>(lower[at - 1]) >= 0x80;
        const auto mark = startsWord ? codeMarkAt(lower, at, prefix) : std::nullopt;
        if (mark &&
            (marks.empty() || !trimmed(lower.substr(marks.back().end, at - marks.back().end)).empty())) {
            marks.push_back(*mark);
            at = mark->end - 1;
        }
    }
    // "Example: 0x0B36 = 11:54".
    if (marks.size() > 1 &&
        meaningAtEnd("example", foldWord(lower.substr(0, marks.front().start))) == "yes") {
        return {};
    }
    CodedLabels found;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const std::size_t end = i + 1 < marks.size() ? marks[i + 1].start : text.size();
        found.push_back(
            {marks[i].code, tidyLabel(std::string_view(text).substr(marks[i].end, end - marks[i].end))});
    }
    return found;
}

/// "1 auto, 2 cooling" and "Fan=0; Heat=1". Every part must be such, and they must count from 0 or 1.
CodedLabels labelsOfParts(std::string text) {
    if (const auto open = text.find('(');
        open != std::string::npos && text.ends_with(')') && text.find_first_of("0123456789=") > open) {
        text = text.substr(open + 1, text.size() - open - 2);
    }
    std::ranges::replace_if(
        text, [](char c) { return c == ';' || c == '\n'; }, ',');
    CodedLabels found;
    for (const std::string_view whole : split(text, ',')) {
        const std::string_view part = trimmed(whole);
        const auto equals = part.find('=');
        const bool endsWithCode = equals != std::string_view::npos;
        const auto cut = endsWithCode ? equals : part.find_first_not_of("0123456789");
        if (part.empty()) {
            continue;
        }
        if (cut == std::string_view::npos || (!endsWithCode && part[cut] != ' ' && !(part[cut] & 0x80))) {
            return {};
        }
        const auto code =
            parseInteger(trimmed(endsWithCode ? part.substr(cut + 1) : part.substr(0, cut)), 0, 0xFFFF);
        const std::string label = tidyLabel(endsWithCode ? part.substr(0, cut) : part.substr(cut));
        if (!code || !hasLetters(label.substr(0, 1)) || isUnitWord(label) || label.starts_with("to ") ||
            meaningOf("number-lead", foldWord(label)) || (found.empty() && *code > 1) ||
            (found.size() == 1 && *code != found.front().code + 1)) {
            return {};
        }
        found.push_back({*code, label});
    }
    return found;
}

CodedLabels codedLabelsIn(std::string_view cell, std::string_view prefix) {
    // Two codes take two digits.
    if (cell.find_first_of("0123456789") == cell.find_last_of("0123456789")) {
        return {};
    }
    std::string text = normalizeTyped(cell);
    if (text.starts_with('{')) {
        std::erase_if(text, [](char c) { return c == '"' || c == '\''; });
    }
    CodedLabels found = labelsAfterMarks(text, prefix);
    if (found.size() < 2 && prefix.empty()) {
        found = labelsOfParts(text);
    }
    std::set<std::int64_t> codes;
    std::set<std::string, NameLess> labels;
    for (auto& [code, label] : found) {
        if (label.empty() || !codes.insert(code).second) {
            return {};
        }
        while (!labels.insert(label).second) {
            label += " (" + std::to_string(code) + ")";
        }
    }
    return found.size() < 2 ? CodedLabels() : found;
}

/// "1000 = 100.0%" shows a step.
bool isExampleOfStep(const CodedLabel& each) {
    const auto value = splitUnit(each.label).step;
    const auto step = value ? quotient(*value, Decimal(each.code)) : std::nullopt;
    return step && *step < Decimal(1) && isPowerOfTen(*step);
}

}  // namespace

std::vector<Choice> choicesIn(std::string_view text) {
    const CodedLabels labels = codedLabelsIn(text, "");
    const auto examples = std::ranges::count_if(labels, isExampleOfStep);
    if (examples > 0 && examples + std::ranges::count(labels, 0, &CodedLabel::code) == std::ssize(labels) &&
        labels.back().code > 1) {
        return {};
    }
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

}  // namespace panelside::import
