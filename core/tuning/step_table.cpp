#include "core/tuning/step_table.h"

#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/tuning/errors.h"
#include "core/tuning/logged_cells.h"

namespace panelside::tuning {
namespace {

bool holdsLoggedValues(const DelimitedRow& row) {
    return std::ranges::count_if(row.cells, [](const std::string& cell) {
               return loggedNumber(cell, '.') || loggedNumber(cell, ',') || loggedTime(cell);
           }) >= 2;
}

std::string withTabsForBlanks(std::string_view text) {
    std::string out;
    for (const char c : text) {
        if (c != ' ' && c != '\t') {
            out += c;
        } else if (!out.empty() && out.back() != '\t' && out.back() != '\n' && out.back() != '\r') {
            out += '\t';
        }
    }
    return out;
}

/// Without the sign with which NumPy and MATLAB begin a header.
std::string plainHeader(std::string_view cell) {
    return normalizeTyped(cell.starts_with('#') || cell.starts_with("% ") ? cell.substr(1) : cell);
}

std::string withoutUnit(const std::string& header) {
    return std::string(trimmed(std::string_view(header).substr(0, header.find_first_of("(["))));
}

/// The last row that names several columns, unless it holds the units of the one above.
const DelimitedRow* headerRowOf(const std::vector<DelimitedRow>& heading) {
    const auto isUnit = [](const std::string& cell) {
        return cell.size() <= 4 || cell.starts_with('[') || cell.starts_with('(');
    };
    for (std::size_t i = heading.size(); i-- > 0;) {
        if (const auto& cells = heading[i].cells; cells.size() > 1) {
            const bool holdsUnits =
                i > 0 && heading[i - 1].cells.size() >= cells.size() && std::ranges::all_of(cells, isUnit) &&
                std::ranges::any_of(cells, [](const std::string& cell) {
                    return cell.find('%') != std::string::npos || cell.find("°") != std::string::npos;
                });
            return &heading[holdsUnits ? i - 1 : i];
        }
    }
    return nullptr;
}

bool headerHasWord(const std::string& header, std::initializer_list<std::string_view> words) {
    const std::string text = lowerCase(header);
    return std::ranges::any_of(words,
                               [&](std::string_view word) { return text.find(word) != std::string::npos; });
}

}  // namespace

Result<StepTable> StepTable::ofText(std::string_view text) {
    const auto tableOf = [](DelimitedText cut) { return ofRows(std::move(cut.rows), cut.separator); };
    auto table = splitDelimited(text).and_then(tableOf);
    if (!table && table.error().is(errc::kNoStepTable)) {
        return splitDelimited(withTabsForBlanks(text), '\t').and_then(tableOf);
    }
    return table;
}

Result<StepTable> StepTable::ofRows(std::vector<DelimitedRow> rows, char separator) {
    // Two in a row, since a title may hold a date and a number.
    const auto first = std::ranges::adjacent_find(rows, [](const DelimitedRow& a, const DelimitedRow& b) {
        return holdsLoggedValues(a) && holdsLoggedValues(b);
    });
    StepTable table;
    table.separator_ = separator;
    table.heading_.assign(rows.begin(), first);
    rows.erase(rows.begin(), first);
    table.rows_ = std::move(rows);
    for (const DelimitedRow& row : table.rows_) {
        table.headers_.resize(std::max(table.headers_.size(), row.cells.size()));
    }
    if (table.headers_.size() < 3) {
        return fail(errc::kNoStepTable);
    }
    if (const DelimitedRow* header = headerRowOf(table.heading_)) {
        for (std::size_t i = 0; i < table.headers_.size(); ++i) {
            table.headers_[i] = plainHeader(header->cell(i));
        }
    }
    return table;
}

Result<std::size_t> StepTable::column(std::string_view name) const {
    const std::string wanted = plainHeader(name);
    std::set<std::size_t> exact;
    std::set<std::size_t> loose;
    for (std::size_t i = 0; i < headers_.size() && !wanted.empty(); ++i) {
        if (sameName(headers_[i], wanted)) {
            exact.insert(i);
        }
        for (const DelimitedRow& row : heading_) {
            const std::string header = plainHeader(row.cell(i));
            if (row.cells.size() > 1 && (sameName(header, wanted) || sameName(withoutUnit(header), wanted))) {
                loose.insert(i);
            }
        }
    }
    if (const auto number = parseInteger(wanted, 1, std::ssize(headers_)); number && exact.empty()) {
        return static_cast<std::size_t>(*number - 1);
    }
    const std::set<std::size_t>& found = exact.empty() ? loose : exact;
    if (found.size() > 1) {
        return fail(errc::kAmbiguousStepColumn, {{"column", name}});
    }
    if (found.empty()) {
        std::vector<std::string> known;
        for (const std::string& header : headers_) {
            known.push_back(
                std::to_string(known.size() + 1).append(header.empty() ? "" : " ").append(header));
        }
        return fail(errc::kNoSuchStepColumn, {{"column", name}, {"columns", join(known, ", ")}});
    }
    return *found.begin();
}

StepColumns StepTable::likelyColumns() const {
    std::set<std::size_t> taken;
    const auto take = [&](const auto& isLikely) {
        for (const bool insists : {true, false}) {
            for (std::size_t i = 0; i < headers_.size(); ++i) {
                if (!taken.contains(i) && (!insists || isLikely(i))) {
                    return *taken.insert(i).first;
                }
            }
        }
        return std::size_t(0);
    };
    const auto isNumber = [&](std::size_t i) { return loggedNumber(rows_.back().cell(i), '.').has_value(); };
    StepColumns columns;
    columns.time = take([&](std::size_t i) {
        return headerHasWord(headers_[i], {"time", "zeit", "时间"}) || loggedTime(rows_.front().cell(i));
    });
    columns.input = take([&](std::size_t i) {
        return headerHasWord(headers_[i], {"mv", "%", "heat", "q1", "power", "volt", "输出"});
    });
    columns.output = take([&](std::size_t i) {
        return isNumber(i) && headerHasWord(headers_[i], {"pv", "temp", "t1", "tc1", "°", "测量", "温度"});
    });
    return columns;
}

/// The column's own, or else that of another column, or else the one that goes with the separator.
char StepTable::decimalMark(std::size_t column) const {
    for (const DelimitedRow& row : rows_) {
        if (const char mark = decimalMarkIn(row.cell(column))) {
            return mark;
        }
    }
    for (const DelimitedRow& row : rows_) {
        for (const std::string& cell : row.cells) {
            if (const char mark = decimalMarkIn(cell); mark != 0 && loggedNumber(cell, mark)) {
                return mark;
            }
        }
    }
    // A mark in every cell groups no thousands: some value would be below a thousand.
    for (const char mark : {'.', ','}) {
        if (std::ranges::all_of(rows_, [&](const DelimitedRow& row) {
                return std::ranges::count(row.cell(column), mark) == 1;
            })) {
            return separator_ == ',' ? '.' : mark;
        }
    }
    return separator_ == ';' ? ',' : '.';
}

}  // namespace panelside::tuning
