#pragma once

#include <QString>
#include <span>

#include "core/base/error.h"

namespace panelside {

/// `text` is marked with QT_TRANSLATE_NOOP("Errors", ...). "{name}" stands for the error's fact of that
/// name and "{cause}" for its cause's sentence; a cause that is not placed follows at the end.
/// In Chinese a fact "name.zh" goes before "name".
struct Sentence {
    ErrorCode code;
    const char* text;
};
using Sentences = std::span<const Sentence>;

/// Plain text in the user's language: the cause, and what to try where that is known.
QString describe(const Error& error);

}  // namespace panelside
