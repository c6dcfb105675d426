#include "core/import/word_pairs.h"

#include <algorithm>

#include "core/base/strings.h"

namespace panelside::import {
namespace {

constexpr std::size_t kLongestHalfText = 160;

struct Half {
    std::string stem;
    bool isHigh = false;
    /// "High word" names nothing else, but "High" may name a limit.
    bool isSure = false;
};

/// "Energy H", "EnergyHI", "电能高位", "Energy (low word) of line 1".
std::optional<Half> halfIn(const std::string& name) {
    constexpr std::size_t longestEnding = 12;
    constexpr std::size_t longestPhrase = 32;
    constexpr std::string_view separators = " _-([.,:";
    const std::string text = normalizeTyped(name);
    const bool hasPhrase = !meaningWithin("half-phrase", foldWord(text)).empty();
    for (std::size_t at = hasPhrase ? 0 : text.size() - std::min(text.size(), longestEnding);
         at < text.size(); ++at) {
        const bool isCapital =
            at > 0 && text[at] >= 'A' && text[at] <= 'Z' && text[at - 1] >= 'a' && text[at - 1] <= 'z';
        if (at > 0 && !isCapital && separators.find(text[at - 1]) == std::string_view::npos &&
            static_cast<unsigned char>(text[at]) < 0xE0) {
            continue;
        }
        const std::string stem = at == 0 ? "" : text.substr(0, text.find_last_not_of(separators, at - 1) + 1);
        const std::string rest = foldWord(text.substr(at, longestPhrase));
        if (const std::string_view half = hasPhrase ? meaningAtStart("half-phrase", rest) : "";
            !half.empty()) {
            return Half{stem, half == "high", true};
        }
        if (const auto half = stem.empty() ? std::nullopt : meaningOf("half", rest)) {
            return Half{stem, half->meaning == "high"};
        }
    }
    return std::nullopt;
}

bool mayBeHalves(const Entry& first, const Entry& second) {
    const auto isByte = [](const Entry& entry) {
        return entry.type && (entry.type->type == ValueType::U8 || entry.type->type == ValueType::I8);
    };
    return first.room == 1 && !first.isSecondHalf && !first.isBit() && !first.field && !second.field &&
           first.values.empty() && !isByte(first) && !isByte(second) &&
           (!first.type || (isNumeric(first.type->type) && registerCount(first.type->type) <= 2));
}

/// A low word runs up to 65535, so a lower limit shows a value of its own.
bool staysBelowAWord(const Entry& low) {
    const auto top = low.upperLimit();
    return top && *top > Decimal() && *top < Decimal(0x7FFF) &&
           !(low.type && registerCount(low.type->type) == 2) && !low.step &&
           (!low.factor || low.factor->number == Decimal(1));
}

/// "Hours H: multiply by 1000 and add the low part" counts in thousands, not in 65536s.
bool countsThousands(const Entry& high, const Entry& low) {
    const auto hasThousands = [](const Entry& entry) {
        const std::string text = foldWord(entry.help);
        return !meaningWithin("times-thousand", text).empty();
    };
    return hasThousands(high) && !hasThousands(low) && high.unit == low.unit;
}

/// The first row's half, if the two rows' texts name opposite ones. Its stem is the whole value's name.
std::optional<Half> halfByTexts(const Entry& first, const Entry& second) {
    using Texts = std::pair<const std::string*, const std::string*>;
    std::optional<Half> found;
    for (const auto& [one, other] : {Texts{&first.name, &second.name}, Texts{&first.label, &second.name},
                                     Texts{&first.label, &second.label}, Texts{&first.help, &second.help}}) {
        const auto a = one->empty() || one->size() > kLongestHalfText ? std::nullopt : halfIn(*one);
        const auto b = a && other->size() <= kLongestHalfText ? halfIn(*other) : std::nullopt;
        // Lists misspell one of the two, which a clear phrase outweighs.
        constexpr std::size_t likeStart = 5;
        const std::size_t compared = a && b && a->isSure && b->isSure ? likeStart : std::string::npos;
        if (!b || a->isHigh == b->isHigh || (!a->isSure && one == &first.help) ||
            foldWord(a->stem).substr(0, compared) != foldWord(b->stem).substr(0, compared)) {
            continue;
        }
        if (!found) {
            found = Half{one == &first.name && !a->stem.empty() ? a->stem : first.name, a->isHigh};
        }
        // Some vendors write "high byte" for a word, and some mean it.
        found->isSure = found->isSure || (a->isSure && meaningWithin("byte-part", foldWord(*one)).empty());
    }
    return found;
}

/// Lists often give the unit and the scale on only one of the two.
void completeFrom(Entry& first, const Entry& second) {
    if ((!first.factor || first.factor->number == Decimal(1)) && !first.step && first.divided == Decimal(1)) {
        first.factor = second.factor ? second.factor : first.factor;
        first.step = second.step;
        first.divided = second.divided;
        first.decimals = first.decimals ? first.decimals : second.decimals;
        first.remarkedStep = first.remarkedStep ? first.remarkedStep : second.remarkedStep;
    }
    first.unit = first.unit.empty() ? second.unit : first.unit;
}

}  // namespace

std::optional<WordOrder> orderHintedBy(const Entry& entry) {
    const auto half = entry.name.size() > kLongestHalfText ? std::nullopt : halfIn(entry.name);
    const auto told = half || entry.help.size() > kLongestHalfText ? half : halfIn(entry.help);
    const bool isTelling = told && (told->isSure || entry.name.ends_with("_L") || entry.name.ends_with("_H"));
    return isTelling ? std::optional(told->isHigh ? WordOrder::ABCD : WordOrder::CDAB) : std::nullopt;
}

void pairUp(std::vector<Entry>& entries, bool keepsReleased) {
    for (std::size_t i = 0; i + 1 < entries.size(); ++i) {
        Entry& first = entries[i];
        Entry& second = entries[i + 1];
        if (!mayBeHalves(first, second)) {
            continue;
        }
        // A name that is merged over two addresses.
        const auto hasItsName = [&](std::size_t n) {
            return n < entries.size() && entries[n].name == first.name;
        };
        const bool isNamedTwice = !keepsReleased && hasLetters(first.name) && !isReservedName(first.name) &&
                                  hasItsName(i + 1) && !hasItsName(i + 2) && !hasItsName(i - 1) &&
                                  first.typeText.empty() && first.help == second.help &&
                                  first.unit == second.unit;
        const auto half = halfByTexts(first, second);
        // A row that names its own wide type is asked about with the others of that type.
        if (!half && (!isNamedTwice || (first.remarkedType && registerCount(*first.remarkedType) == 2))) {
            continue;
        }
        Entry& high = half && !half->isHigh ? second : first;
        const Entry& low = &high == &first ? second : first;
        if (half && !keepsReleased && countsThousands(high, low)) {
            high.remarkedStep.reset();
            continue;
        }
        const bool isSure = half && half->isSure;
        if (!isSure && staysBelowAWord(low)) {
            continue;
        }
        first.wholeName = half ? half->stem : first.name;
        first.order = !half ? first.order : half->isHigh ? WordOrder::ABCD : WordOrder::CDAB;
        first.isSurePair = isSure;
        first.isFirstHalf = second.isSecondHalf = true;
        first.saysSigned = first.saysSigned || (second.type && isSigned(second.type->type));
        if (!keepsReleased) {
            completeFrom(first, second);
        }
    }
}

}  // namespace panelside::import
