#include "core/files/delimited_text.h"

#include <algorithm>
#include <map>

#include "core/base/strings.h"

namespace panelside {
namespace {

constexpr std::size_t kMaxRowBytes = 64'000;
/// Empty rows count here. A spreadsheet may save all of its million rows.
constexpr int kMaxLines = 1'100'000;

class RowCutter {
public:
    RowCutter(std::string_view text, char separator) : rest_(text), separator_(separator) {}

    bool atEnd() const { return rest_.empty(); }

    Result<DelimitedRow> next() {
        DelimitedRow row{.line = line_};
        std::size_t column = 0;
        rowStart_ = rest_.size();
        do {
            auto cell = takeCell();
            if (!cell) {
                return fail(cell.error());
            }
            if (isRowTooLong() || line_ > kMaxLines || (!cell->empty() && column >= kMaxDelimitedColumns)) {
                return fail(tableTooLarge());
            }
            if (!cell->empty()) {
                row.cells.resize(column);
                row.cells.push_back(std::move(*cell));
            }
            ++column;
        } while (take(separator_));
        takeLineEnd();
        return row;
    }

private:
    bool isRowTooLong() const { return rowStart_ - rest_.size() > kMaxRowBytes; }

    bool take(char wanted) {
        const bool found = rest_.starts_with(wanted);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    bool takeLineEnd() {
        const bool hadReturn = take('\r');
        const bool ended = take('\n') || hadReturn;
        line_ += ended ? 1 : 0;
        return ended;
    }

    Result<std::string> takeCell() {
        while (separator_ != ' ' && take(' ')) {
        }
        std::string cell;
        if (const int opened = line_; take('"')) {
            // A doubled quote stands for one; a single one ends the quotation.
            while (!take('"') || rest_.starts_with('"')) {
                if (atEnd() || isRowTooLong()) {
                    return fail(errc::kOpenQuote, {{"line", opened}});
                }
                if (takeLineEnd()) {
                    cell += '\n';
                } else {
                    cell += rest_.front();
                    rest_.remove_prefix(1);
                }
            }
        }
        std::size_t size = 0;
        while (size < rest_.size() && rest_[size] != separator_ && rest_[size] != '\r' &&
               rest_[size] != '\n') {
            ++size;
        }
        cell += rest_.substr(0, size);
        rest_.remove_prefix(size);
        return cell.empty() ? cell : withoutPadding(cell);
    }

    std::string_view rest_;
    char separator_;
    int line_ = 1;
    /// The size of rest_ when the row began.
    std::size_t rowStart_ = 0;
};

/// How many of the first rows have the commonest number of cells, single cells aside.
int evenRows(std::string_view text, char separator) {
    constexpr std::size_t sampleBytes = 32'000;
    std::map<std::size_t, int> rowsByWidth;
    int most = 0;
    for (RowCutter cutter(text.substr(0, sampleBytes), separator); !cutter.atEnd();) {
        const auto row = cutter.next();
        if (!row) {
            break;
        }
        most = std::max(most, row->cells.size() > 1 ? ++rowsByWidth[row->cells.size()] : 0);
    }
    return most;
}

char likeliestSeparator(std::string_view text) {
    char best = kSeparators.front();
    int bestRows = 0;
    for (const char separator : kSeparators) {
        // A later one must win clearly: decimal commas can fall as evenly as the real separators.
        if (const int rows = evenRows(text, separator); 2 * rows > 3 * bestRows) {
            best = separator;
            bestRows = rows;
        }
    }
    return best;
}

}  // namespace

std::string withoutPadding(std::string_view cell) {
    for (std::size_t before = 0; before != cell.size();) {
        before = cell.size();
        cell = trimmed(cell);
        for (const std::string_view blank : {"\u00A0", "\u3000", "\u200B", "\uFEFF"}) {
            cell.remove_prefix(cell.starts_with(blank) ? blank.size() : 0);
            cell.remove_suffix(cell.ends_with(blank) ? blank.size() : 0);
        }
    }
    return std::string(cell);
}

Error tableTooLarge() {
    return {errc::kTableTooLarge,
            {{"rows", kMaxDelimitedRows}, {"columns", kMaxDelimitedColumns}, {"size", kMaxRowBytes / 1000}}};
}

Result<DelimitedText> splitDelimited(std::string_view text, char separator) {
    constexpr std::string_view byteOrderMark = "\uFEFF";
    text.remove_prefix(text.starts_with(byteOrderMark) ? byteOrderMark.size() : 0);
    const std::string_view firstLine = text.substr(0, text.find_first_of("\r\n"));
    if (firstLine.size() == 5 && sameName(firstLine.substr(0, 4), "sep=")) {
        separator = separator != 0 ? separator : firstLine.back();
        text.remove_prefix(firstLine.size());
    }
    DelimitedText table{.separator = separator != 0 ? separator : likeliestSeparator(text)};
    for (RowCutter cutter(text, table.separator); !cutter.atEnd();) {
        auto row = cutter.next();
        if (!row) {
            return fail(row.error());
        }
        if (row->cells.empty()) {
            continue;
        }
        if (table.rows.size() == kMaxDelimitedRows) {
            return fail(tableTooLarge());
        }
        table.rows.push_back(std::move(*row));
    }
    return table;
}

}  // namespace panelside
