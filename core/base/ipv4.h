#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace panelside {

/// Four decimal numbers with dots between them.
std::optional<std::uint32_t> parseIpv4(std::string_view text);
std::string formatIpv4(std::uint32_t address);

}  // namespace panelside
