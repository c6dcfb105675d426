#pragma once

#include <QCoreApplication>

#include "core/files/csv_writer.h"
#include "ui/session/shifts/project_shifts.h"
#include "ui/session/trends/pen_info.h"

namespace panelside {

struct ShiftTable {
    struct Column {
        QString title;
        double weight = 1;
        bool isNumber = false;
    };

    QString title;
    std::vector<Column> columns;
    std::vector<QStringList> rows;
    /// Stands in place of no rows. Without it, an empty table is left out.
    QString whenEmpty;
    QString note;
};

/// A shift report in the user's words, for the window, the PDF and the command line alike.
class ShiftTables {
    Q_DECLARE_TR_FUNCTIONS(ShiftTables)

public:
    /// A longer list would bury the rest. The CSV has every row.
    static constexpr std::size_t kMostRows = 500;

    explicit ShiftTables(const ShiftReport& report) : report_(report), figures_(report.figures) {}

    /// "Shift report"
    QString title() const;
    /// "Night, 2026-01-15 22:00 – 2026-01-16 06:00"
    QString period() const;
    /// What stands under the title: the length, the zone, and whether it is under way or simulated.
    QString remarks() const;
    /// Without a suffix.
    QString fileName() const;
    std::vector<ShiftTable> all() const;

    /// In the site's zone. The hour that comes twice gets its offset from UTC.
    QString time(UtcTime time) const;
    QString deviceName(int device) const;
    /// Its name is without the device's.
    PenInfo pen(const SeriesKey& key) const;
    /// Each once, in the order of the pages.
    std::vector<SeriesKey> valueKeys() const;
    QString counterName(const Counter& counter) const;
    QString eventText(const Counter& counter, const CounterEvent& event) const;
    static QString countRemarks(const ShiftFigures::Count& count);
    static QString noteText(const Mark& mark);

private:
    /// Without the date where the period leaves no doubt of it.
    QString shortTime(UtcTime time) const;
    ShiftTable counts() const;
    ShiftTable counterEvents() const;
    ShiftTable values() const;
    ShiftTable alarms() const;
    ShiftTable gaps() const;
    ShiftTable notes() const;

    const ShiftReport& report_;
    const ShiftFigures& figures_;
};

/// One table, whose first column says what each row is.
std::string shiftReportCsv(const ShiftReport& report, CsvDialect dialect);

}  // namespace panelside
