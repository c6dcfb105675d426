#pragma once

#include <optional>
#include <string>

namespace panelside::import {

/// The little-endian number of `size` bytes at `at`. Bytes past the end count as 0.
std::size_t littleEndian(std::string_view bytes, std::size_t at, std::size_t size);

/// The stream of that name in an OLE compound file, the container of .xls. Nothing if it is missing or
/// damaged.
std::optional<std::string> compoundStream(std::string_view file, std::string_view name);

}  // namespace panelside::import
