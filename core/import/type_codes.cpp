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
    const std::size_t shortestWord = word.find_first_of("1368") == std::string::npos ? 5 : 4;
    if (word.size() < shortestWord || word.size() > longestWord) {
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

/// "Int2", "UI4", "R8".
std::optional<ValueType> typeCountingBytes(const std::string& word) {
    const int bytes = word.empty() ? 0 : word.back() - '0';
    const auto kind = bytes == 2 || bytes == 4 || bytes == 8
                          ? meaningOf("type-of-bytes", word.substr(0, word.size() - 1))
                          : std::nullopt;
    return kind ? parseType(std::string(kind->meaning) + std::to_string(8 * bytes)) : std::nullopt;
}

/// A type and a number after it: "U16*4", "INT16 x10", "S16.1".
struct NumberedType {
    ValueType type = ValueType::U16;
    char sign = 0;
    int number = 0;
};

std::optional<NumberedType> numberedType(const std::string& code) {
    const auto at = code.find_last_of("*x/.");
    if (at == std::string::npos) {
        return std::nullopt;
    }
    const auto type = readType(code.substr(0, at));
    const auto number = parseInteger(trimmed(std::string_view(code).substr(at + 1)), 1, 1000);
    return type && number && isNumeric(type->type) && !type->isBcd
               ? std::optional(NumberedType{type->type, code[at], static_cast<int>(*number)})
               : std::nullopt;
}

/// "U16*4" is an array where each row spans as many values.
bool takeAsArrays(Inquiry& inquiry, const std::string& code, const EntryIndexes& rows) {
    const auto array = numberedType(code);
    if (!array || array->sign == '.' || array->type < ValueType::U16 ||
        !std::ranges::all_of(rows, [&](std::size_t i) {
            return inquiry.entries[i].count == array->number * registerCount(array->type);
        })) {
        return false;
    }
    for (const std::size_t i : rows) {
        inquiry.entries[i].type = TypeWord{array->type};
        inquiry.entries[i].arraySize = array->number;
    }
    return true;
}

/// "S16.1" and "INT16 x10" are likely in tenths. Empty for other codes.
std::string scaledAnswer(const std::string& code) {
    const auto found = numberedType(code);
    for (int decimals = 1, factor = 10; found && decimals <= 3; ++decimals, factor *= 10) {
        if (found->number == (found->sign == '.' ? decimals : factor)) {
            return join({std::string(typeName(found->type)), Decimal(1, decimals).toString()}, "*");
        }
    }
    return {};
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
    // A single letter and a digit may as well be a vendor's own code.
    const auto type =
        word.size() > 2 && typeCountingBytes(word) ? typeCountingBytes(word) : misspeltType(word);
    return type && fits(registerCount(*type)) ? std::optional(TypeWord{*type}) : std::nullopt;
}

/// By the code's own letters, or else by the rows' width, signs and limits.
std::string likeliestAnswer(const Inquiry& inquiry, const std::string& code, const EntryIndexes& rows,
                            int width) {
    const std::string word = foldWord(code);
    if (!meaningWithin("foreign-type", word).empty()) {
        return "skip";
    }
    if (std::string scaled = scaledAnswer(code); !scaled.empty() && !inquiry.hasScaleColumn()) {
        return scaled;
    }
    const bool isByte = word.starts_with("8") && word.ends_with("bit");
    if (const auto named = typeInRemark(code);
        named && !isByte && (named == ValueType::String || registerCount(*named) == width)) {
        return std::string(typeName(*named));
    }
    const auto usual = meaningOf("usual-type", word);
    for (const auto& type :
         {usual ? parseType(usual->meaning) : std::nullopt, typeCountingBytes(word), misspeltType(word)}) {
        if (type && registerCount(*type) >= width && std::ranges::all_of(rows, [&](std::size_t i) {
                return inquiry.entries[i].room.value_or(4) >= registerCount(*type);
            })) {
            return std::string(typeName(*type));
        }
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
    if (anyRow([](const Entry& entry) { return entry.statesSign && entry.saysSigned; }) &&
        anyRow([](const Entry& entry) { return entry.statesSign && !entry.saysSigned; })) {
        return std::string(kTypeByRow);
    }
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
    // "2 words" and "4 bytes" give a width, and nothing else.
    const auto sized = isAllDigits(code) ? std::nullopt : readType("unsigned " + code);
    const int width = std::max(usualWidth(inquiry, rows), sized ? registerCount(sized->type) : 1);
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
    std::erase(values, likeliest);
    values.insert(values.begin(), likeliest);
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
        if (!isAnswered && takeAsArrays(inquiry, code, concerned)) {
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
