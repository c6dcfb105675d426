#pragma once

#include <QByteArray>
#include <string>

namespace panelside::import {

/// For a list that is not Unicode: GB18030, Big5, Shift-JIS, or a Korean, Cyrillic or Central European code
/// page, where its words show that. Otherwise empty.
std::string codePageOf(const QByteArray& bytes);

}  // namespace panelside::import
