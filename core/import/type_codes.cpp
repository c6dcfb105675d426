#include <algorithm>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/type_questions.h"

namespace panelside::import {
namespace {

/// The one type whose word differs by a letter too many, too few or out of place: "uint16x", "in16",
/// "unit32".
std::optional<ValueType> misspeltType(const std::string& word) {
    constexpr std::size_t longestWord = 12;
    if (word.size() < 4 || word.size() > longestWord || word.find_first_of("1368") == std::string::npos) {
        return std::nullopt;
    }
    std::set<ValueType> found;
    const auto consider = [&](const std::string& spelling) {
        if (const auto meaning = meaningOf("type", spelling); meaning && spelling.size() > 4) {
            found.insert(parseType(meaning->meaning).value_or(ValueType::List));
        }
    };
    const auto isLetter = [&](std::size_t i) { return i < word.size() && word[i] >= 'a' && word[i] <= 'z'; };
    for (std::size_t i = 0; i < word.size(); ++i) {
        if (isLetter(i)) {
            consider(std::string(word).erase(i, 1));
        }
        if (isLetter(i) && isLetter(i + 1)) {
            consider(std::string(word).replace(i, 2, {word[i + 1], word[i]}));
        }
        // A letter that is missing at the start would be the sign's.
        for (char letter = 'a'; i > 0 && letter <= 'z'; ++letter) {
            consider(std::string(word).insert(i, 1, letter));
        }
    }
    return found.size() == 1 && isNumeric(*found.begin()) ? std::optional(*found.begin()) : std::nullopt;
}

/// What the code looks like, if the lengths or the addresses bear it out.
std::optional<TypeWord> provenType(const Inquiry& inquiry, const std::string& word,
                                   const EntryIndexes& rows) {
    const auto fits = [&](int width) {
        const auto spaceOf = [&](std::size_t i) {
            return inquiry.entries[i].count ? inquiry.entries[i].count : inquiry.entries[i].room;
        };
        return std::ranges::any_of(rows, [&](std::size_t i) { return spaceOf(i) == width; }) &&
               std::ranges::all_of(rows, [&](std::size_t i) { return spaceOf(i).value_or(width) >= width; });
    };
    // "A16" and "C20" count characters.
    if (const auto size = word.starts_with('a') || word.starts_with('c')
                              ? parseInteger(word.substr(1), 6, 250)
                              : std::nullopt;
        size && fits(static_cast<int>(*size + 1) / 2)) {
        return TypeWord{.type = ValueType::String, .size = static_cast<int>(*size)};
    }
    const auto type = misspeltType(word);
    return type && fits(registerCount(*type)) ? std::optional(TypeWord{*type}) : std::nullopt;
}

/// By the code's own letters, or else by the rows' width, signs and limits.
std::string likeliestAnswer(const Inquiry& inquiry, const std::string& code, const EntryIndexes& rows,
                            int width) {
    const std::string word = foldWord(code);
    if (meaningOf("foreign-type", word)) {
        return "skip";
    }
    const bool isByte = word.starts_with("8") && word.ends_with("bit");
    if (const auto named = typeInRemark(code);
        named && !isByte && (named == ValueType::String || registerCount(*named) == width)) {
        return std::string(typeName(*named));
    }
    if (const auto type = misspeltType(word)) {
        return std::string(typeName(*type));
    }
    for (const std::string bits : {"16", "32", "64"}) {
        if (code.ends_with(bits) && std::string_view("isuf").find(code.front()) != std::string_view::npos) {
            return (code.front() == 's' ? 'i' : code.front()) + bits;
        }
    }
    const auto anyRow = [&](auto test) {
        return std::ranges::any_of(rows, [&](std::size_t i) { return test(inquiry.entries[i]); });
    };
    const bool hasSign = anyRow(mayBeNegative);
    if (isByte) {
        return hasSign ? "i8" : "u8";
    }
    std::string step(meaningWithin("code-step", word));
    if (step.empty() && anyRow([](const Entry& entry) { return entry.stepOfLimits == Decimal(1, 1); })) {
        step = "0.1";
    }
    const std::string type(typeName(integerType(hasSign, width)));
    return step.empty() || inquiry.hasScaleColumn() || width > 2 ? type : type + "*" + step;
}

std::vector<std::string> answersToCode(const Inquiry& inquiry, const std::string& code,
                                       const EntryIndexes& rows) {
    std::vector<std::string> values = {"u16", "i16",  "u32", "i32",    "f32", "u8",
                                       "i8",  "bool", "u64", "string", "skip"};
    const int width = usualWidth(inquiry, rows);
    if (const std::string bits = width == 2 ? "32" : "16"; !inquiry.hasScaleColumn()) {
        values.insert(values.begin() + (width == 2 ? 5 : 2),
                      {"i" + bits + "*0.1", "u" + bits + "*0.1", "i" + bits + "*0.01", "u" + bits + "*0.01"});
    }
    if (width == 4 || code.ends_with("64")) {
        values.insert(values.end(), {"i64", "f64"});
    }
    if (width > 1) {
        std::stable_partition(values.begin(), values.end(), [&](const std::string& value) {
            const auto answer = TypeAnswer::parse(value);
            return answer && registerCount(answer->type) == width;
        });
    }
    const std::string likeliest = likeliestAnswer(inquiry, code, rows, width);
    std::stable_partition(values.begin(), values.end(),
                          [&](const std::string& value) { return value == likeliest; });
    return values;
}

}  // namespace

void inquireTypeCodes(Inquiry& inquiry) {
    std::map<std::string, EntryIndexes> byCode;
    for (const std::size_t i : inquiry.where([&](const Entry& entry) {
             return !entry.type && !entry.typeText.empty() && entry.number &&
                    !isInBits(entry, inquiry.list.addressing);
         })) {
        std::string code = lowerCase(inquiry.entries[i].typeText);
        std::ranges::replace(code, '=', '-');
        byCode[code].push_back(i);
    }
    constexpr std::size_t mostCodes = 20;
    for (const auto& [code, concerned] : byCode) {
        const std::string key = "type." + code;
        const bool isAnswered = inquiry.given.contains(key);
        // A guess at a vendor's code would be blind, so without an answer --map refuses the rows.
        if (!isAnswered && (inquiry.decisions.keepsReleased || byCode.size() > mostCodes)) {
            continue;
        }
        if (const auto type = isAnswered ? std::nullopt : provenType(inquiry, foldWord(code), concerned)) {
            for (const std::size_t i : concerned) {
                inquiry.entries[i].type = type;
            }
            continue;
        }
        const Error text(errc::kAskType, {{"value", inquiry.entries[concerned.front()].typeText},
                                          {"count", concerned.size()}});
        askType(inquiry, key, text, answersToCode(inquiry, code, concerned), concerned);
    }
}

}  // namespace panelside::import
