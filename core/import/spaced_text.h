#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

// Text without a separator, as a PDF or a plain text file gives it. Each function gives the same lines with
// tabs.
namespace panelside::import {

/// Columns that are lined up with spaces. Each table has its own.
std::string tabsAtGutters(const std::vector<std::string_view>& lines);
inline constexpr std::array kSpacedHeaders = {"Address", "Name", "Type", "Access", "Unit", "Remarks"};
/// Lines such as "40001 Supply air INT16 R 0.1 °C": an address, a name, and then a type, the rights, a unit
/// and remarks in any order. They get those cells, and the others become titles. Empty unless many lines are
/// like that.
std::string tabsAroundNames(const std::vector<std::string_view>& lines);

}  // namespace panelside::import
