#pragma once

#include "core/editor/point_properties.h"

namespace panelside::editor {

// A point's choices and flags as lines of "NUMBER = NAME".

std::string codeLines(const std::vector<Choice>& choices, TextSide side);
std::string codeLines(const std::vector<Flag>& flags, TextSide side);

/// Also takes ":" for "=", and ";" or "," before the next number for a line end. A number that the list had
/// keeps its key, which pens and scripts use. Gives the line that is wrong, if one is.
std::optional<std::string> setCodeLines(std::vector<Choice>& choices, std::string_view text, TextSide side);
std::optional<std::string> setCodeLines(std::vector<Flag>& flags, std::string_view text, TextSide side);

/// A text that is the same in both languages stays so.
void setText(Text& text, std::string_view typed, TextSide side);
/// "Low water!" gives "low-water". Letters outside ASCII stay.
std::string keyFor(std::string_view name);

}  // namespace panelside::editor
