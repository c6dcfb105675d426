#pragma once

#include <QByteArray>
#include <QString>
#include <optional>
#include <string>

namespace panelside {

/// Nothing if the encoding is unknown, or the bytes are not of it.
std::optional<QString> decodeBytes(const QByteArray& bytes, const std::string& encoding);

/// The same through iconv alone, since Qt knows code pages only if it was built with ICU.
std::optional<QString> decodeCodePage(const QByteArray& bytes, const std::string& encoding);

}  // namespace panelside
