#pragma once

#include "core/files/delimited_text.h"
#include "core/tuning/process_model.h"

namespace panelside::tuning {

/// Counted from 0.
struct StepColumns {
    std::size_t time = 0;
    std::size_t input = 1;
    std::size_t output = 2;
};

struct LoggedSteps {
    /// Time counts from the first row.
    StepData data;
    /// Then it is in seconds, and otherwise in the file's own unit.
    bool hasClockTimes = false;
    std::vector<Error> notices;
};

/// A logged step test: rows of numbers, perhaps below a title and a header.
class StepTable {
public:
    /// Cells may also be set apart by spaces.
    static Result<StepTable> ofText(std::string_view text);
    static Result<StepTable> ofRows(std::vector<DelimitedRow> rows, char separator = 0);

    /// One for each column; empty where it has none.
    const std::vector<std::string>& headers() const { return headers_; }
    /// By its header, with or without the unit in brackets, or by its number from 1.
    Result<std::size_t> column(std::string_view name) const;
    /// From the headers' words and from how the values move, for the engineer to check.
    StepColumns likelyColumns() const;
    Result<LoggedSteps> read(const StepColumns& columns) const;

private:
    char decimalMark(std::size_t column) const;
    Result<std::vector<double>> times(std::size_t column, std::size_t rowCount, bool isClock,
                                      std::vector<Error>& notices) const;

    /// The rows above the first numbers.
    std::vector<DelimitedRow> heading_;
    std::vector<DelimitedRow> rows_;
    std::vector<std::string> headers_;
    char separator_ = 0;
};

/// For a time column that is not in seconds.
void scaleTimes(StepData& data, double factor);

}  // namespace panelside::tuning
