#pragma once

#include "core/files/json_view.h"

namespace panelside {

// An error is stored as its code and facts, so that it can be worded later in any language.
Json errorJson(const Error& error);
/// As one line of JSON.
std::string errorJsonLine(const Error& error);
Error readError(const JsonView& view);

}  // namespace panelside
