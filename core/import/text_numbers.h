#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace panelside::import {

/// A number in a text, with the text on each side of it.
struct NumberInText {
    /// With a point as its decimal mark.
    std::string digits;
    std::string_view before;
    std::string_view after;
    /// The end of `before`, from the previous number on.
    std::string_view gap;
    bool startsRange = false;

    bool follows(std::initializer_list<std::string_view> ends) const;
    /// What the words before it make of it: a meaning of the topic "number-lead".
    std::string_view lead() const;
    /// Empty if none follows.
    std::string_view unit() const;
};

/// Of a text in lower case, which must outlive them.
std::vector<NumberInText> numbersIn(std::string_view lower);

}  // namespace panelside::import
