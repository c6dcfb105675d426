#pragma once

#include "core/import/addresses.h"
#include "core/import/columns.h"
#include "core/import/question.h"
#include "core/import/sheet.h"

namespace panelside::import {

/// The answer to "sheet" that takes every sheet with a list on it.
inline constexpr std::string_view kEverySheet = "*";

/// How to read a list. What is left open is detected, or asked.
struct ListOptions {
    char separator = 0;
    /// 0 for a list that has no header.
    std::optional<int> headerLine;
    Answers answers;
    /// For --map, which scripts rely on: where the list proves nothing, the first release's reading comes
    /// first, and descriptions do not turn numbers into words.
    bool keepsReleased = false;
};

struct ListRow {
    DelimitedRow source;
    /// Or else why the row gives none: an errc::kBadRow, or an errc::kRowSkipped, which is a notice.
    Result<Point> point;
    /// False if the list leaves a 32- or 64-bit value's word order unsaid.
    bool statesOrder = true;

    bool isBad() const { return !point && point.error().kind != ErrorKind::Notice; }
};

/// A vendor's register list, as far as it could be read.
struct RegisterList {
    /// 0 for a workbook.
    char separator = 0;
    int headerLine = 0;
    /// One for each column of its first table.
    std::vector<std::string> headers;
    Columns columns;
    Addressing addressing;
    /// For the rows that do not state theirs.
    WordOrder order = WordOrder::ABCD;
    /// Every row below the header.
    std::vector<ListRow> rows;
    /// Answered ones too. An answer may bring up others, or settle them.
    std::vector<Question> questions;
    /// Why no row can be used until the reading is corrected.
    std::optional<Error> fault;
    /// What was assumed, or concluded from the list's own evidence.
    std::vector<Error> notices;

    std::size_t pointCount() const;
    std::size_t openQuestionCount() const;
    /// The fault, or else every bad row.
    std::vector<Error> errors() const;
};

/// Fails only if the file is no table at all, or an answer is none.
Result<RegisterList> readRegisterList(const ListFile& file, const ListOptions& options = {});

}  // namespace panelside::import
