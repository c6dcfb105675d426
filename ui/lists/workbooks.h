#pragma once

#include <QByteArray>

#include "core/import/sheet.h"

namespace panelside::import {

inline constexpr std::size_t kMaxUnpackedBytes = 100'000'000;
inline constexpr std::size_t kMaxSheets = 500;
/// Counting the empty ones before a row's last.
inline constexpr std::size_t kMaxWorkbookCells = 3'000'000;
inline constexpr int kMaxXmlDepth = 64;

/// The visible sheets. A formula gives the result that was saved with it, and a cell that is merged down
/// stands in each of its rows.
Result<std::vector<Sheet>> readXlsx(const QByteArray& bytes);
/// The format of Excel 97 to 2003, likewise. Older ones give plain values only, which a notice says.
Result<std::vector<Sheet>> readXls(const std::string& path, const QByteArray& bytes,
                                   std::vector<Error>& notices);

Error workbookTooLarge();
/// As a spreadsheet shows it: 0.1, and not 0.10000000000000001.
std::string cellNumber(double number);

}  // namespace panelside::import
