#pragma once

#include "core/files/delimited_text.h"

namespace panelside::import {

/// The cells of a list's text: CSV or TSV, a Markdown page, or columns that are lined up with spaces, for
/// which the separator comes back as a space. A `separator` of 0 is detected.
Result<DelimitedText> splitList(std::string_view text, char separator);

}  // namespace panelside::import
