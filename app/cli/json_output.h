#pragma once

#include <nlohmann/json.hpp>

#include "core/files/json_view.h"
#include "core/points/value.h"

namespace panelside::cli {

/// A number, boolean, string or array; null for nothing. A number keeps its digits: 100.0 stays 100.0, and
/// 64 bits never pass through a double. Only jsonText() can print that.
Json jsonValue(const std::optional<Value>& value);
/// {"code": ..., "facts": {...}, "cause": ...}, the same in every language; null for nothing.
Json jsonError(const std::optional<Error>& error);

/// One line, with the members in the order in which they were added.
std::string jsonText(const Json& json);
void printJson(const Json& json);

}  // namespace panelside::cli
