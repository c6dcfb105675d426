#pragma once

#include <string>
#include <string_view>

namespace panelside {

/// Excel splits a CSV file, and reads its numbers, by the computer's regional settings.
enum class CsvDialect {
    Comma,      ///< 1.5,2.5 for English and Chinese Excel, and for scripts.
    Semicolon,  ///< 1,5;2,5 for Excel where the decimal sign is a comma.
};

constexpr CsvDialect csvDialectFor(bool decimalComma) {
    return decimalComma ? CsvDialect::Semicolon : CsvDialect::Comma;
}

/// Builds CSV text a cell at a time. Call take() now and then to stream a long file.
class CsvWriter {
public:
    /// Without the byte-order mark Excel reads UTF-8 as the local code page. Scripts prefer none.
    explicit CsvWriter(CsvDialect dialect, bool byteOrderMark = true);

    /// Quoted where needed. Text that a spreadsheet would run as a formula gets a leading apostrophe.
    CsvWriter& text(std::string_view cell);
    /// With as many decimals as the value needs when `decimals` is negative. Not finite: an empty cell.
    CsvWriter& number(double value, int decimals = -1);
    /// A value that is text already: a plain number such as "-12.50" keeps its digits, the rest is text().
    CsvWriter& numberOrText(std::string_view cell);
    CsvWriter& empty();
    void endRow();

    std::size_t size() const { return out_.size(); }
    /// What was written since the last call.
    std::string take();

private:
    void startCell();
    CsvWriter& digits(std::string_view number);

    CsvDialect dialect_;
    std::string out_;
    bool rowStarted_ = false;
};

}  // namespace panelside
