#pragma once

#include <QString>
#include <optional>

#include "core/base/error.h"

namespace panelside {

/// A fact that holds a point's name, a choice's key or a setting's key, in the window's words.
/// Nothing for any other fact, and on the command line.
std::optional<QString> factInWords(const Error& error, const std::string& name);

/// The window says "(20 ms)" for a sentence's "(request-gap=20)", and leaves out a "(key=on)".
QString withoutTypedHints(QString sentence);

}  // namespace panelside
