#include "core/import/columns.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/column_evidence.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

class ColumnDetector {
public:
    ColumnDetector(const std::vector<std::string>& headers, std::span<const DelimitedRow> rows,
                   const std::map<std::size_t, Column>& given, bool keepsReleased)
        : headers_(headers),
          rows_(rows),
          given_(given),
          keepsReleased_(keepsReleased),
          reading_{Columns(headers.size(), Column::Unused)} {
        for (std::size_t i = 0; i < headers.size(); ++i) {
            matches_.push_back(matchHeader(headers[i]));
            contents_.push_back(surveyColumn(rows, i, headers[i]));
        }
    }

    ColumnReading detect() {
        for (const auto& [index, column] : given_) {
            reading_.columns.at(index) = column;
        }
        placeClaims();
        findAddress();
        findName();
        findTheRest();
        return reading_;
    }

private:
    struct Claim {
        std::size_t index;
        Column column;
        int merit;
    };

    bool has(Column column) const { return indexOf(reading_.columns, column).has_value(); }
    /// Nothing is known of it yet.
    bool isFree(std::size_t i) const {
        const bool isIgnored =
            matches_[i].strength != HeaderMatch::None && matches_[i].column == Column::Unused;
        return reading_.columns[i] == Column::Unused && !given_.contains(i) && !isIgnored;
    }

    Claim claimOf(std::size_t i) const {
        const HeaderMatch& match = matches_[i];
        const ColumnContents& seen = contents_[i];
        const int byHeader = 1000 * match.strength - match.rank;
        if (const Column proven = provenByCells(seen, match.column); proven != Column::Unused) {
            return {i, proven, proven == match.column ? 5000 + byHeader : 4000};
        }
        // A "unit" of 100 says how the value is scaled, but not in which direction.
        if (match.column == Column::Unit && seen.mostly(seen.powersOfTen, 80) &&
            seen.powersOfTen > seen.ones) {
            return {i, Column::Unused, 0};
        }
        // "Encoding" may head "0=off;1=on".
        if (match.column == Column::Type && seen.types == 0 && seen.mostly(seen.enumerations, 30)) {
            return {i, Column::Description, byHeader};
        }
        // "Decimal" heads addresses, or else the places after the point.
        if (match.column == Column::Address && seen.mostly(seen.exponents, 100) &&
            2 * seen.distinct <= seen.filled && !keepsReleased_) {
            return {i, foldWord(headers_[i]).starts_with("dec") ? Column::Decimals : Column::Unused, 0};
        }
        // "Scale / notes" without a plain number holds remarks, whose steps are asked about.
        if (const auto slash = headers_[i].find('/');
            match.column == Column::Scale && seen.numbers == 0 && slash != std::string::npos &&
            matchHeader(headers_[i].substr(slash + 1)).column == Column::Description) {
            return {i, Column::Description, byHeader};
        }
        // "Campo" heads ranges in Italian, and names in Spanish. "Value" may head names too.
        if ((match.column == Column::Range || match.column == Column::Choices) && seen.isDense() &&
            seen.mostly(seen.words(), 90) && seen.mostly(seen.distinct, 80)) {
            return {i, Column::Unused, 0};
        }
        // "Service name" repeats too much to name the points.
        if (match.column == Column::Name && match.strength == HeaderMatch::Part &&
            4 * seen.distinct < seen.filled) {
            return {i, Column::Group, 0};
        }
        // An empty column yields to a filled one, and a sparse one to one that every row uses.
        const bool yields = seen.filled == 0 || (!keepsReleased_ && 4 * seen.filled < seen.rows);
        if (seen.filled == 0 && match.strength != HeaderMatch::PrimaryWord) {
            return {i, Column::Unused, 0};
        }
        return {i, seen.filled == 0 || cellsAllow(seen, match) ? match.column : Column::Unused,
                byHeader - (yields ? 3000 : 0)};
    }

    void placeClaims() {
        std::vector<Claim> claims;
        for (std::size_t i = 0; i < matches_.size(); ++i) {
            if (isFree(i)) {
                claims.push_back(claimOf(i));
            }
        }
        std::ranges::stable_sort(claims, std::greater(), &Claim::merit);
        for (const Claim& claim : claims) {
            Column column = claim.column;
            if (column == Column::Address && has(column)) {
                column = Column::SecondAddress;
            } else if (column == Column::Name && has(column)) {
                column = Column::Label;
            }
            if (column == Column::Description || !has(column)) {
                reading_.columns[claim.index] = column;
            }
        }
    }

    /// The free column that the function rates highest, above 0.
    template <typename Rate>
    std::optional<std::size_t> best(Rate rate) const {
        std::optional<std::size_t> found;
        int most = 0;
        for (std::size_t i = 0; i < contents_.size(); ++i) {
            if (const int merit = isFree(i) ? rate(contents_[i]) : 0; merit > most) {
                most = merit;
                found = i;
            }
        }
        return found;
    }

    void findAddress() {
        if (const auto offset = indexOf(reading_.columns, Column::Offset);
            offset && !has(Column::Address) && !given_.contains(*offset) &&
            2 * contents_[*offset].distinct > contents_[*offset].filled) {
            reading_.columns[*offset] = Column::Address;
        }
        const auto rate = [](const ColumnContents& seen) {
            const bool fits =
                seen.mostly(seen.addresses, 70) && seen.isDense() && 3 * seen.distinct > seen.filled;
            return !fits ? 0 : seen.countsRows() && seen.rows > 3 ? 1 : 2 + seen.rises + seen.distinct;
        };
        if (const auto found = has(Column::Address) ? std::nullopt : best(rate)) {
            reading_.columns[*found] = Column::Address;
            const auto rival = best(rate);
            const bool isClear = !rival || 3 * contents_[*rival].rises < 2 * contents_[*found].rises ||
                                 contents_[*rival].countsRows();
            if (!isClear || (contents_[*found].countsRows() && contents_[*found].rows > 3)) {
                reading_.doubtful.push_back(Column::Address);
            }
        }
    }

    /// Of two descriptions, the one that clearly more rows have, or else the one with the likelier header.
    bool isBetterName(std::size_t i, std::size_t other) const {
        const int own = contents_[i].words();
        const int others = contents_[other].words();
        const bool isClear = !keepsReleased_ && 4 * std::min(own, others) < 3 * std::max(own, others);
        return isClear ? own > others : matches_[i].rank < matches_[other].rank;
    }

    void findName() {
        const auto rate = [](const ColumnContents& seen) {
            return seen.mostly(seen.words()) && 5 * seen.filled >= seen.rows &&
                           5 * seen.distinct > seen.filled
                       ? 1 + 4 * seen.distinct / std::max(seen.rows, 1)
                       : 0;
        };
        if (const auto named = indexOf(reading_.columns, Column::Name)) {
            // A few cells under "Parameter" are a table of their own beside the list.
            const auto other = best(rate);
            if (other && contents_[*other].filled > 4 * contents_[*named].filled && !has(Column::Label) &&
                !keepsReleased_ && !given_.contains(*named)) {
                reading_.columns[*named] = Column::Unused;
                reading_.columns[*other] = Column::Name;
            }
            return;
        }
        std::optional<std::size_t> found;
        for (std::size_t i = 0; i < contents_.size(); ++i) {
            if (reading_.columns[i] == Column::Description && !given_.contains(i) &&
                (contents_[i].isDense() || keepsReleased_) && (!found || isBetterName(i, *found))) {
                found = i;
            }
        }
        // "Remarks" are no names where another column holds them.
        constexpr int descriptionWords = 3;
        if (!found || (!keepsReleased_ && matches_[*found].rank >= descriptionWords && best(rate))) {
            found = best(rate);
        }
        if (found) {
            reading_.columns[*found] = Column::Name;
        }
    }

    template <typename Test>
    bool take(Column column, Test test) {
        const auto found =
            has(column) ? std::nullopt : best([&](const ColumnContents& seen) { return test(seen) ? 1 : 0; });
        if (found) {
            reading_.columns[*found] = column;
        }
        return found.has_value();
    }

    void findTheRest() {
        take(Column::Unit, [](const ColumnContents& seen) {
            return seen.mostly(seen.units, 20) && seen.mostly(seen.units + seen.enumerations, 50) &&
                   !seen.mostly(seen.readings, 25);
        });
        take(Column::Choices, [](const ColumnContents& seen) { return seen.mostly(seen.enumerations, 30); });
        if (!keepsReleased_) {
            explainTheUnexplained();
        }
        if (has(Column::Divisor) || has(Column::Decimals)) {
            return;
        }
        const auto holdsPowers = [](const ColumnContents& seen) {
            return seen.mostly(seen.powersOfTen, 85) && seen.powersOfTen > seen.ones;
        };
        const auto holdsSteps = [](const ColumnContents& seen) {
            return seen.mostly(seen.powersOfTen + seen.fractions, 70) &&
                   seen.powersOfTen + seen.fractions > seen.ones;
        };
        const auto holdsExponents = [](const ColumnContents& seen) {
            return seen.mostly(seen.exponents, 100) && seen.lowExponents > 0 && seen.distinct > 2 &&
                   seen.rises < seen.filled - 1;
        };
        if (take(Column::Scale, holdsPowers) ||
            (!keepsReleased_ && (take(Column::Scale, holdsSteps) || take(Column::Scale, holdsExponents)))) {
            reading_.doubtful.push_back(Column::Scale);
        }
    }

    /// A column that no header explains gets the role that its cells fit, however few they are.
    void explainTheUnexplained() {
        take(Column::Type, [](const ColumnContents& seen) { return seen.mostly(seen.types, 80); });
        take(Column::Bit, [](const ColumnContents& seen) { return seen.mostly(seen.bitNames, 90); });
        const auto addresses = indexOf(reading_.columns, Column::Address);
        for (std::size_t i = 0; i < contents_.size() && addresses && !has(Column::Length); ++i) {
            if (isFree(i) && contents_[i].isDense() && matchesStride(rows_, *addresses, i)) {
                reading_.columns[i] = Column::Length;
            }
        }
        if (!has(Column::Table)) {
            findFunctions();
        }
    }

    /// Only a leading zero, as in "04", proves function codes.
    void findFunctions() {
        const auto mayHoldThem = [](const ColumnContents& seen) {
            return seen.isDense() && seen.mostly(seen.functions, 90) &&
                   seen.mostly(seen.registerFunctions, 50) && !seen.countsRows();
        };
        if (!take(Column::Function,
                  [&](const ColumnContents& seen) { return mayHoldThem(seen) && seen.hasLeadingZero; }) &&
            take(Column::Function, [&](const ColumnContents& seen) {
                return mayHoldThem(seen) && seen.distinct < seen.filled;
            })) {
            reading_.doubtful.push_back(Column::Function);
        }
    }

    const std::vector<std::string>& headers_;
    std::span<const DelimitedRow> rows_;
    const std::map<std::size_t, Column>& given_;
    bool keepsReleased_;
    std::vector<HeaderMatch> matches_;
    std::vector<ColumnContents> contents_;
    ColumnReading reading_;
};

}  // namespace

ColumnReading detectColumns(const std::vector<std::string>& headers, std::span<const DelimitedRow> rows,
                            const std::map<std::size_t, Column>& given, bool keepsReleased) {
    return ColumnDetector(headers, rows, given, keepsReleased).detect();
}

}  // namespace panelside::import
