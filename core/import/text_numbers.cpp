#include "core/import/text_numbers.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/vocabulary.h"

namespace panelside::import {

bool NumberInText::follows(std::initializer_list<std::string_view> ends) const {
    return std::ranges::any_of(ends, [&](std::string_view end) { return before.ends_with(end); });
}

std::string_view NumberInText::lead() const {
    constexpr std::size_t reach = 32;
    return meaningAtEnd("number-lead",
                        foldWord(before.substr(before.size() - std::min(before.size(), reach))));
}

std::string_view NumberInText::unit() const {
    const std::string_view word = after.substr(0, after.find_first_of(" ,;()]\n"));
    return isUnitWord(word) ? word : std::string_view();
}

std::vector<NumberInText> numbersIn(std::string_view lower) {
    constexpr std::size_t mostNumbers = 64;
    std::vector<NumberInText> found;
    for (std::size_t at = 0, end = 0;
         found.size() < mostNumbers && (at = lower.find_first_of("0123456789", end)) != std::string::npos;) {
        const std::string_view gap = trimmed(lower.substr(end, at - end));
        end = std::min(lower.find_first_not_of("0123456789.,", at), lower.size());
        const std::string_view whole = lower.substr(at, end - at);
        const std::string_view after = trimmed(lower.substr(end));
        std::string digits(whole.substr(0, whole.find_last_not_of(".,") + 1));
        std::ranges::replace(digits, ',', '.');
        found.push_back({std::move(digits), trimmed(lower.substr(0, at)), after, gap,
                         whole.ends_with("..") || after.starts_with("to") || after.starts_with("…") ||
                             after.starts_with('-') || after.starts_with('~') || after.starts_with('.')});
    }
    return found;
}

}  // namespace panelside::import
