#include "core/import/columns.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/column_evidence.h"
#include "core/import/name_column.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

class ColumnDetector {
public:
    ColumnDetector(const std::vector<std::string>& headers, const SurveyedRows& rows,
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
        doubtAddressBesideUnreadOne();
        findName();
        findTheRest();
        return reading_;
    }

private:
    bool has(Column column) const { return indexOf(reading_.columns, column).has_value(); }
    /// Nothing is known of it yet.
    bool isFree(std::size_t i) const {
        const bool isIgnored =
            matches_[i].strength != HeaderMatch::None && matches_[i].column == Column::Unused;
        return reading_.columns[i] == Column::Unused && !given_.contains(i) && !isIgnored;
    }

    void placeClaims() {
        std::vector<std::pair<Claim, std::size_t>> claims;
        for (std::size_t i = 0; i < matches_.size(); ++i) {
            if (isFree(i)) {
                claims.emplace_back(claimOf(headers_[i], matches_[i], contents_[i], keepsReleased_), i);
            }
        }
        std::ranges::stable_sort(claims, std::greater(), [](const auto& each) { return each.first.merit; });
        for (const auto& [claim, index] : claims) {
            Column column = claim.column;
            if (column == Column::Address && has(column)) {
                column = Column::SecondAddress;
            } else if (column == Column::Name && has(column)) {
                column = Column::Label;
            }
            if (column == Column::Type && has(column) && !reading_.spareType && !keepsReleased_ &&
                contents_[index].mostly(contents_[index].types, 80)) {
                reading_.spareType = index;
            }
            if (column == Column::Description || !has(column)) {
                reading_.columns[index] = column;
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
            const bool fits = seen.mostly(seen.addresses, 70) && 5 * seen.filled >= seen.rows &&
                              3 * seen.distinct > seen.filled;
            return !fits ? 0 : seen.countsRows() && seen.rows > 3 ? 1 : 2 + seen.rises + seen.distinct;
        };
        // "Index" or "No." may be all that a list has.
        for (std::size_t i = 0; i < contents_.size() && !has(Column::Address); ++i) {
            if (meaningOf("may-be-address", foldWord(headers_[i])) && !given_.contains(i) &&
                contents_[i].mostly(contents_[i].addresses, 90) && !contents_[i].countsRows() &&
                3 * contents_[i].distinct > contents_[i].filled) {
                matches_[i] = {};
            }
        }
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

    /// A column headed "Address" that cannot be read is no reason to trust a lesser one.
    void doubtAddressBesideUnreadOne() {
        const auto taken = indexOf(reading_.columns, Column::Address);
        if (!taken || keepsReleased_ || given_.contains(*taken) ||
            matches_[*taken].strength == HeaderMatch::PrimaryWord) {
            return;
        }
        for (std::size_t i = 0; i < matches_.size(); ++i) {
            if (matches_[i].column == Column::Address && matches_[i].strength == HeaderMatch::PrimaryWord &&
                reading_.columns[i] == Column::Unused && contents_[i].isDense() &&
                contents_[i].mostly(contents_[i].texts) && !given_.contains(i)) {
                reading_.doubtful.push_back(Column::Address);
            }
        }
    }

    void findName() {
        std::vector<NameCandidate> candidates;
        std::optional<NameCandidate> named;
        for (std::size_t i = 0; i < contents_.size(); ++i) {
            if (reading_.columns[i] == Column::Name) {
                named = {i, matches_[i], &contents_[i]};
            } else if (isFree(i) || (reading_.columns[i] == Column::Description && !given_.contains(i))) {
                candidates.push_back({i, matches_[i], &contents_[i],
                                      !meaningWithin("remark-header", foldWord(headers_[i])).empty()});
            }
        }
        // The first release knew only the primary words, and scripts use the names that it gave.
        const auto isPrimary = [&](std::optional<std::size_t> i) {
            return i && matches_[*i].strength == HeaderMatch::PrimaryWord;
        };
        const auto released = keepsReleased_ ? releasedName(reading_, candidates) : std::nullopt;
        if (released &&
            (!named || (isPrimary(released) && isPrimary(indexOf(reading_.columns, Column::Address)) &&
                        !isPrimary(named->index) && !given_.contains(named->index)))) {
            std::ranges::replace(reading_.columns, Column::Name, Column::Unused);
            reading_.columns[*released] = Column::Name;
        } else if (!keepsReleased_ || !named) {
            chooseNames(reading_, candidates, named, named && !given_.contains(named->index));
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
        // 1, 2, 10, 100: a default value would also be 0.
        const auto holdsDivisors = [](const ColumnContents& seen) {
            return seen.isDense() && seen.mostly(seen.numbers, 100) && seen.lowExponents == 0 &&
                   seen.ones > 0 && seen.powersOfTen > seen.ones + 1 && seen.mostly(seen.powersOfTen, 35) &&
                   3 * seen.distinct <= seen.filled;
        };
        if (take(Column::Scale, holdsPowers) ||
            (!keepsReleased_ && (take(Column::Scale, holdsSteps) || take(Column::Scale, holdsDivisors) ||
                                 take(Column::Scale, holdsExponents)))) {
            reading_.doubtful.push_back(Column::Scale);
        }
    }

    /// A column that no header explains gets the role that its cells fit, however few they are.
    void explainTheUnexplained() {
        take(Column::Type, [](const ColumnContents& seen) { return seen.mostly(seen.types, 80); });
        take(Column::Bit, [](const ColumnContents& seen) { return seen.mostly(seen.bitNames, 90); });
        const auto addresses = indexOf(reading_.columns, Column::Address);
        const auto types = indexOf(reading_.columns, Column::Type);
        for (std::size_t i = 0; i < contents_.size() && addresses; ++i) {
            if (isFree(i) && !has(Column::Length) && contents_[i].isDense() &&
                (matchesStride(rows_, *addresses, i) || (types && matchesTypes(rows_, *types, i)))) {
                reading_.columns[i] = Column::Length;
            } else if ((isFree(i) || (matches_[i].strength == HeaderMatch::Part && !given_.contains(i))) &&
                       !has(Column::Bit) && !contents_[i].countsRows() &&
                       tellsBitsApart(rows_, *addresses, i)) {
                reading_.columns[i] = Column::Bit;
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
    const SurveyedRows& rows_;
    const std::map<std::size_t, Column>& given_;
    bool keepsReleased_;
    std::vector<HeaderMatch> matches_;
    std::vector<ColumnContents> contents_;
    ColumnReading reading_;
};

}  // namespace

ColumnReading detectColumns(const std::vector<std::string>& headers, const SurveyedRows& rows,
                            const std::map<std::size_t, Column>& given, bool keepsReleased) {
    ColumnReading first = ColumnDetector(headers, rows, given, keepsReleased).detect();
    const auto addresses = indexOf(first.columns, Column::Address);
    SurveyedRows placed;
    std::ranges::copy_if(rows, std::back_inserter(placed), [&](const DelimitedRow* row) {
        return addresses && hasDigits(row->cell(*addresses));
    });
    // Titles, and codes on lines of their own, would blur what the columns hold.
    return placed.empty() || 10 * placed.size() > 9 * rows.size() || keepsReleased
               ? first
               : ColumnDetector(headers, placed, given, keepsReleased).detect();
}

}  // namespace panelside::import
