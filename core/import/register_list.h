#pragma once

#include "core/import/addresses.h"
#include "core/points/point.h"

namespace panelside::import {

/// How to read a list. What is left open is detected.
struct ListOptions {
    char separator = 0;
    /// 0 for a list that has no header.
    std::optional<int> headerLine;
    Columns columns;
    std::optional<AddressStyle> addresses;
};

struct ListRow {
    DelimitedRow source;
    /// Or else why the row gives none: an errc::kBadRow, or the notice errc::kRowIsHeading.
    Result<Point> point;
    /// False if the list leaves a 32- or 64-bit value's word order unsaid.
    bool statesOrder = true;

    bool isBad() const { return !point && point.error().kind != ErrorKind::Notice; }
};

/// A vendor's register list, as far as it could be read.
struct RegisterList {
    /// With everything filled in.
    ListOptions reading;
    /// One for each column.
    std::vector<std::string> headers;
    /// Every row below the header.
    std::vector<ListRow> rows;
    /// Why no row can be used until the reading is corrected.
    std::optional<Error> fault;
    /// What was assumed.
    std::vector<Error> notices;

    std::size_t pointCount() const;
    /// The fault, or else every bad row.
    std::vector<Error> errors() const;
};

/// Fails only if the text is no table at all.
Result<RegisterList> readRegisterList(std::string_view text, const ListOptions& options = {});

}  // namespace panelside::import
