#pragma once

#include "core/files/csv_writer.h"
#include "core/points/point.h"
#include "core/trends/export_rows.h"

namespace panelside::cli {

struct HistoryColumn {
    SeriesKey key;
    std::string heading;
    /// Null if the device no longer has it.
    PointPtr point;
    /// Negative for as many as the value needs.
    int decimals = -1;
};

/// Rows of the history in the forms that `record` prints. Each line comes with its end.
class HistoryLines {
public:
    HistoryLines(std::vector<HistoryColumn> columns, bool sumsUp)
        : columns_(std::move(columns)), sumsUp_(sumsUp) {}

    std::string csvHeading();
    std::string csvLine(const ExportRow& row);
    std::string jsonLine(const ExportRow& row) const;

private:
    std::vector<HistoryColumn> columns_;
    bool sumsUp_;
    CsvWriter csv_{CsvDialect::Comma, false};
};

}  // namespace panelside::cli
