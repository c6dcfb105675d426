#pragma once

#include "core/points/value.h"

namespace panelside {

/// "status.fault"
std::string flagName(const Point& word, const Flag& flag);
/// The bit as a point of its own, which can be trended, and written if the word can.
Point flagPoint(const Point& word, const Flag& flag);
/// The flags that are set in this value of the word.
std::vector<Flag> flagsSet(const Point& word, const Value& value);

}  // namespace panelside
