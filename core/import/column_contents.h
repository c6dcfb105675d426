#pragma once

#include <algorithm>

#include "core/import/columns.h"

namespace panelside::import {

/// How many of a column's sampled cells look like each thing. `rows` is in proportion to the sample.
struct ColumnContents {
    int rows = 0;
    int filled = 0;
    int distinct = 0;
    int addresses = 0;
    /// Addresses that are one more than the one above, and those that are greater at all.
    int steps = 0;
    int rises = 0;
    /// Too great for a length.
    int large = 0;
    bool startsAtOne = false;
    int numbers = 0;
    /// "0.1", "1/10", "x100", "1".
    int powersOfTen = 0;
    int ones = 0;
    /// Other factors below 1: "1/64", "0.5".
    int fractions = 0;
    /// -4 to 4, and those of them that are 0 or less.
    int exponents = 0;
    int lowExponents = 0;
    /// "03", "0x04", "3/6".
    int registerFunctions = 0;
    bool hasLeadingZero = false;
    /// "Bit3", and any text that starts with it or with a number: "1: Remote", "0.1V".
    int bitNames = 0;
    int codedTexts = 0;
    int types = 0;
    int tables = 0;
    int functions = 0;
    int accesses = 0;
    int orders = 0;
    int units = 0;
    /// Units after a number that is no step: "51.2V".
    int readings = 0;
    /// "FIX2"
    int fixedPoints = 0;
    int texts = 0;
    int enumerations = 0;
    /// Texts of one or two letters, and texts too long for a name.
    int letters = 0;
    int sentences = 0;
    /// "P1.02", "TEMP_OUT", "21 01".
    int codes = 0;
    /// Cells that start with a digit, and texts in a script other than Latin.
    int numbered = 0;
    int nonLatin = 0;
    /// "3", "4-7".
    int bitFields = 0;
    /// "High byte".
    int byteHalves = 0;
    /// "A_SF", which names the point with a power of ten.
    int exponentNames = 0;

    /// Whether that many are at least this percentage of the filled cells.
    bool mostly(int count, int percent = 60) const { return count > 0 && 100 * count >= percent * filled; }
    bool isDense() const { return 2 * filled >= rows; }
    /// Texts that are nothing more special.
    int words() const { return texts - types - units - std::max(enumerations, codedTexts); }
    /// 1, 2, 3 …
    bool countsRows() const { return startsAtOne && steps + 1 >= addresses; }
};

ColumnContents surveyColumn(const SurveyedRows& rows, std::size_t column, std::string_view header);
/// Whether the column's numbers are the registers of each row's type, and not all 1.
bool matchesTypes(const SurveyedRows& rows, std::size_t types, std::size_t column);
/// Whether they rise within 0 to 15 wherever rows share an address.
bool tellsBitsApart(const SurveyedRows& rows, std::size_t addresses, std::size_t column);
/// Whether the column's numbers are the distances from each address to the next, and not all 1.
bool matchesStride(const SurveyedRows& rows, std::size_t addresses, std::size_t column);

}  // namespace panelside::import
