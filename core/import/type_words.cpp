#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

std::optional<TypeWord> typeOfWord(const std::string& word) {
    const auto found = meaningOf("type", word);
    if (!found) {
        return std::nullopt;
    }
    const std::string_view name = found->meaning;
    if (name.ends_with("signed")) {
        return TypeWord{.type = name == "signed" ? ValueType::I16 : ValueType::U16, .leavesWidthOpen = true};
    }
    if (name.starts_with("bcd")) {
        return TypeWord{.type = name == "bcd" ? ValueType::U16 : ValueType::U32,
                        .leavesWidthOpen = name == "bcd",
                        .isBcd = true};
    }
    return TypeWord{parseType(name).value_or(ValueType::U16)};
}

/// A format of Python's struct module, as VOLTTRON uses them: ">f", "<H", ">8s".
std::optional<TypeWord> typeOfStructFormat(std::string_view cell) {
    const WordOrder order = cell.front() == '<' ? WordOrder::DCBA : WordOrder::ABCD;
    if (const auto size = parseInteger(cell.substr(1, cell.size() - 2), 1, 250); size && cell.back() == 's') {
        return TypeWord{ValueType::String, std::nullopt, static_cast<int>(*size)};
    }
    using enum ValueType;
    constexpr std::string_view letters = "HhIiLlQqfd";
    constexpr ValueType types[] = {U16, I16, U32, I32, U32, I32, U64, I64, F32, F64};
    const auto at = cell.size() == 2 ? letters.find(cell.back()) : std::string_view::npos;
    return at == std::string_view::npos ? std::nullopt : std::optional(TypeWord{types[at], order});
}

/// A type followed by an order or a size.
std::optional<TypeWord> typeWithSuffix(const std::string& word) {
    constexpr std::size_t longestWord = 40;
    for (std::size_t size = std::min(word.size(), longestWord); size > 0; --size) {
        auto type = typeOfWord(word.substr(0, size));
        if (!type) {
            continue;
        }
        const std::string rest = word.substr(size);
        if (rest.empty() || rest == "t") {
            return type;
        }
        if (type->type == ValueType::String) {
            const auto length = parseInteger(rest, 1, std::int64_t{2} * modbus::kMaxReadRegisters);
            type->size = static_cast<int>(length.value_or(0));
            return length ? type : std::nullopt;
        }
        type->order = readOrder(rest);
        if (type->order) {
            return type;
        }
    }
    return std::nullopt;
}

/// In bits, as numbers give them: "32", "4 bytes", "2 words". 0 for a number that is no width.
std::set<int> statedWidths(std::vector<WordPart>& parts) {
    std::set<int> widths;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        // A "double byte" is two of them.
        if (parts[i].meaning == "double" && i + 1 < parts.size() && parts[i + 1].meaning == "byte") {
            parts[i].meaning = "2";
        }
        const auto number = parseInteger(parts[i].meaning.empty() ? parts[i].text : parts[i].meaning, 0, 999);
        if (!number && !parts[i].meaning.empty()) {
            continue;
        }
        const std::string_view unit = i + 1 < parts.size() ? parts[i + 1].meaning : "";
        const bool countsWords = (unit == "word" || unit == "register") && number <= 4;
        const auto bits = number.value_or(0) * (unit == "byte" ? 8 : countsWords ? 16 : 1);
        widths.insert(bits == 8 || bits == 16 || bits == 32 || bits == 64 ? static_cast<int>(bits) : 0);
        if (unit == "byte" || countsWords) {
            parts[i + 1].meaning = "filler";
        }
    }
    return widths;
}

/// As words give it. 0 if they give none, and -1 if they disagree.
int namedWidth(const std::vector<WordPart>& parts) {
    const bool isDouble = hasPart(parts, "double");
    if (hasPart(parts, "float") || (isDouble && !hasPart(parts, "word") && !hasPart(parts, "integer"))) {
        return isDouble ? 64 : 0;
    }
    const auto longs = std::ranges::count(parts, "long", &WordPart::meaning);
    const int wide = longs > 1 || hasPart(parts, "quad") ? 64 : longs > 0 || isDouble ? 32 : 0;
    const int narrow = hasPart(parts, "byte") ? 8 : hasPart(parts, "short") ? 16 : 0;
    return wide != 0 && narrow != 0 ? -1
           : wide + narrow != 0     ? wide + narrow
           : hasPart(parts, "word") ? 16
                                    : 0;
}

/// Several words in any order: "16int", "TWO_BYTE_INT_SIGNED", "Entier non signé 32 bits", "U_DWORD".
std::optional<TypeWord> typeOfPhrase(const std::string& folded) {
    std::vector<WordPart> parts = wordPartsOf("type-part", folded);
    const std::set<int> stated = statedWidths(parts);
    const int named = namedWidth(parts);
    const bool isSigned = hasPart(parts, "signed");
    const bool isUnsigned = hasPart(parts, "unsigned");
    const bool isWhole = hasPart(parts, "integer") || hasPart(parts, "long") || hasPart(parts, "short");
    const bool isReal = hasPart(parts, "float") || (hasPart(parts, "double") && named == 64);
    // Single letters are a type only beside a width: "16 S", but not "SI".
    const bool isSpeltOut = std::ranges::any_of(
        parts, [](const WordPart& part) { return part.text.size() > 2 && part.meaning != "filler"; });
    const int bits = stated.empty() ? named : *stated.begin();
    const bool saysKind =
        isSigned || isUnsigned || isWhole || isReal || hasPart(parts, "flags") || named != 0;
    if (!saysKind || (stated.empty() && !isSpeltOut) || stated.size() > 1 || stated.contains(0) ||
        named < 0 || (named != 0 && named != bits) || (isSigned && isUnsigned) ||
        (isReal && (isWhole || isUnsigned))) {
        return std::nullopt;
    }
    if (isReal) {
        return bits == 0 || bits >= 32 ? std::optional(TypeWord{bits == 64 ? ValueType::F64 : ValueType::F32})
                                       : std::nullopt;
    }
    const bool hasSign = isSigned || (isWhole && !isUnsigned && !hasPart(parts, "flags"));
    const auto type = parseType((hasSign ? "i" : "u") + std::to_string(bits == 0 ? 16 : bits));
    return TypeWord{.type = type.value_or(ValueType::U16), .leavesWidthOpen = bits == 0};
}

/// "String ASCII", "14 chars", "modbus_string".
std::optional<TypeWord> typeOfTextPhrase(const std::string& folded) {
    const std::vector<WordPart> parts = wordPartsOf("text-part", folded);
    if (!hasPart(parts, "text") || std::ranges::count(parts, "", &WordPart::meaning) > 1) {
        return std::nullopt;
    }
    TypeWord type{ValueType::String};
    if (const auto digits = std::ranges::find(parts, "", &WordPart::meaning); digits != parts.end()) {
        const auto size = parseInteger(digits->text, 1, std::int64_t{2} * modbus::kMaxReadRegisters);
        if (!size) {
            return std::nullopt;
        }
        type.size = static_cast<int>(*size);
    }
    return type;
}

/// "System.Single", "DataType.UINT64", "decode_16bit_int".
std::optional<TypeWord> typeAfterPrefix(const std::string& folded) {
    constexpr std::size_t longestPrefix = 12;
    for (std::size_t size = std::min(folded.size(), longestPrefix); size > 1; --size) {
        if (meaningOf("type-prefix", folded.substr(0, size))) {
            return typeOfWord(folded.substr(size));
        }
    }
    return std::nullopt;
}

/// "UINT16 (enum)". A remark such as "(swapped)" leaves the order open, which is then asked.
std::optional<TypeWord> typeBeforeRemark(std::string_view cell) {
    const auto open = cell.find('(');
    const auto type =
        open == std::string_view::npos ? std::nullopt : typeOfWord(foldWord(cell.substr(0, open)));
    if (!type || type->type == ValueType::Bit) {
        return std::nullopt;
    }
    // "Long (64 bit unsigned)" contradicts itself.
    const auto remarked = typeOfPhrase(foldWord(cell.substr(open)));
    const bool isWider = remarked && isNumeric(type->type) && !type->leavesWidthOpen &&
                         registerCount(remarked->type) > registerCount(type->type);
    return isWider ? std::nullopt : type;
}

}  // namespace

std::optional<TypeWord> readType(std::string_view cell) {
    if (cell.size() >= 2 && std::string_view("<>!").find(cell.front()) != std::string_view::npos) {
        return typeOfStructFormat(cell);
    }
    // To Python, "16s" is a text; to others, a signed word.
    if (cell.ends_with('s') && isAllDigits(cell.substr(0, cell.size() - 1))) {
        return std::nullopt;
    }
    const std::string folded = foldWord(cell);
    for (const auto read : {typeWithSuffix, typeOfPhrase, typeOfTextPhrase, typeAfterPrefix}) {
        if (auto type = read(folded)) {
            return type;
        }
    }
    return typeBeforeRemark(cell);
}

}  // namespace panelside::import
