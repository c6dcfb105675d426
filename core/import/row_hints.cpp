#include "core/import/row_hints.h"

#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/text_numbers.h"

namespace panelside::import {

std::optional<ValueType> typeInRemark(std::string_view text) {
    // "16 S" is a width and a sign.
    if (const auto whole = text.size() == 4 && text[2] == ' ' ? readType(text) : std::nullopt) {
        return whole->type;
    }
    // Short words count only on their own: "ms32" is no type.
    constexpr std::string_view gaps = " ,;:()[]\n";
    for (std::size_t at = 0, end = 0; (at = text.find_first_not_of(gaps, end)) != std::string_view::npos;) {
        end = std::min(text.find_first_of(gaps, at), text.size());
        const std::string_view word = text.substr(at, end - at);
        const bool isShort =
            word.size() == 3 && (word.ends_with("16") || word.ends_with("32") || word.ends_with("64"));
        if (const auto type = isShort ? readType(word) : std::nullopt) {
            return type->type;
        }
    }
    return parseType(meaningWithin("type-hint", foldWord(text)));
}

std::optional<modbus::Table> tableOfFunctionIn(std::string_view title) {
    const std::string lower = lowerCase(normalizeTyped(title));
    std::set<modbus::Table> tables;
    bool isListing = false;
    for (const NumberInText& number : numbersIn(lower)) {
        // The 0 of "0x04" leads on to the 04, and so does one code to the next.
        isListing = number.lead() == "function" ||
                    (isListing && number.follows({"0x", "/", ",", "&", " or", " and", "或", "、"}));
        if (const auto table = isListing ? readFunction(number.digits) : std::nullopt) {
            tables.insert(*table);
        }
    }
    return tables.size() == 1 ? std::optional(*tables.begin()) : std::nullopt;
}

}  // namespace panelside::import
