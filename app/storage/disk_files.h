#pragma once

#include <QByteArray>
#include <optional>

#include "core/files/file_store.h"

namespace panelside {

const FileStore& diskFiles();

/// Nothing if the bytes are no text, or not in the encoding that was asked for.
std::optional<DecodedText> decodeText(const QByteArray& bytes, const std::string& encoding = {});

}  // namespace panelside
