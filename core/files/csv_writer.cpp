#include "core/files/csv_writer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace panelside {
namespace {

bool startsLikeFormula(std::string_view cell) {
    if (cell.starts_with('\t') || cell.starts_with('\r')) {
        return true;
    }
    cell.remove_prefix(std::min(cell.find_first_not_of(" \n"), cell.size()));
    // Chinese Excel takes the full-width signs for the same.
    constexpr std::array signs{"=", "+", "-", "@", "＝", "＋", "－", "＠"};
    return std::ranges::any_of(signs, [&](const char* sign) { return cell.starts_with(sign); });
}

bool isPlainNumber(std::string_view cell) {
    double value = 0;
    const char* end = cell.data() + cell.size();
    const auto parsed = std::from_chars(cell.data(), end, value);
    return parsed.ec == std::errc() && parsed.ptr == end && std::isfinite(value);
}

}  // namespace

CsvWriter::CsvWriter(CsvDialect dialect, bool byteOrderMark)
    : dialect_(dialect), out_(byteOrderMark ? "\xEF\xBB\xBF" : "") {}

CsvWriter& CsvWriter::text(std::string_view cell) {
    startCell();
    // Both separators are quoted in either dialect, since the file may be opened as the other one.
    const bool quoted = cell.find_first_of(",;\"\r\n\t") != std::string_view::npos;
    out_ += quoted ? "\"" : "";
    out_ += startsLikeFormula(cell) ? "'" : "";
    for (const char letter : cell) {
        out_.append(letter == '"' ? 2 : 1, letter);
    }
    out_ += quoted ? "\"" : "";
    return *this;
}

CsvWriter& CsvWriter::number(double value, int decimals) {
    if (!std::isfinite(value)) {
        return empty();
    }
    std::array<char, 64> buffer{};
    char* first = buffer.data();
    char* last = first + buffer.size();
    const auto written =
        decimals < 0 || std::abs(value) >= 1e20
            ? std::to_chars(first, last, value, std::chars_format::general, 15)
            : std::to_chars(first, last, value, std::chars_format::fixed, std::min(decimals, 20));
    return digits({first, written.ptr});
}

CsvWriter& CsvWriter::numberOrText(std::string_view cell) {
    return isPlainNumber(cell) ? digits(cell) : text(cell);
}

CsvWriter& CsvWriter::empty() {
    startCell();
    return *this;
}

void CsvWriter::endRow() {
    out_ += "\r\n";
    rowStarted_ = false;
}

std::string CsvWriter::take() {
    return std::exchange(out_, {});
}

void CsvWriter::startCell() {
    if (std::exchange(rowStarted_, true)) {
        out_ += dialect_ == CsvDialect::Comma ? ',' : ';';
    }
}

CsvWriter& CsvWriter::digits(std::string_view number) {
    startCell();
    for (const char digit : number) {
        out_ += digit == '.' && dialect_ == CsvDialect::Semicolon ? ',' : digit;
    }
    return *this;
}

}  // namespace panelside
