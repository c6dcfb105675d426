#include "ui/report/shifts/shift_pdf.h"

#include "ui/report/make_pdf.h"
#include "ui/report/plot_picture.h"
#include "ui/report/report.h"
#include "ui/session/shifts/shift_tables.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {
namespace {

class ShiftPdf {
    Q_DECLARE_TR_FUNCTIONS(ShiftPdf)

public:
    static void writeTable(PageFlow& flow, const ShiftTable& table) {
        std::vector<PageFlow::Column> columns;
        for (const ShiftTable::Column& column : table.columns) {
            columns.push_back(
                {column.title, column.weight, column.isNumber ? Qt::AlignRight : Qt::AlignLeft});
        }
        std::vector<PageFlow::Row> rows;
        for (const QStringList& cells : table.rows) {
            rows.push_back({cells});
        }
        flow.text(PageFlow::Style::Chapter, table.title);
        flow.table(columns, rows);
        if (rows.empty()) {
            flow.text(PageFlow::Style::Body, table.whenEmpty);
        } else if (!table.note.isEmpty()) {
            flow.text(PageFlow::Style::Note, table.note);
        }
    }

    /// With no limit lines: today's limits may not be those that applied.
    static Status writePlots(PageFlow& flow, const ShiftReport& report, History* history) {
        const TimeZone zone = [site = report.zone](UtcTime time) {
            return std::chrono::seconds(site.offsetFromUtc(localTimeOf(time)));
        };
        Status status;
        for (auto page = report.pages.begin(); status && page != report.pages.end(); ++page) {
            flow.text(PageFlow::Style::Chapter, Report::tr("Trend: %1").arg(qs(page->name)));
            const auto hasValues = [&](const PenConfig& pen) {
                return report.figures.values.at(pen.key()).count > 0;
            };
            if (std::ranges::none_of(page->pens, hasValues)) {
                flow.text(PageFlow::Style::Body, tr("Nothing was recorded."));
                continue;
            }
            const auto pens = describePens(*page, [&](int device) { return report.catalogOf(device); });
            status = writePlot(
                flow, {history, pens, report.figures.time, zone, QSize(860, 330)},
                tr("Time in alarm is shaded, under a hatched strip. Where a line is missing, nothing was recorded."));
        }
        return status;
    }

    static QString madeAt(const QString& time) { return tr("made %1").arg(time); }
};

}  // namespace

Result<std::string> shiftReportPdf(const ShiftReport& report, History* history) {
    const ShiftTables tables(report);
    const QString title = tables.title() + (report.site.empty() ? "" : " · " + qs(report.site));
    const QString named = title + " · " + tables.period();
    const QString foot = named + " · " + ShiftPdf::madeAt(tables.time(report.query.now).left(16));
    return makePdf({named, foot, tables.fileName().toStdString()}, [&](PageFlow& flow) {
        flow.text(PageFlow::Style::Title, title);
        flow.text(PageFlow::Style::Heading, tables.period());
        flow.text(PageFlow::Style::Body, tables.remarks());
        for (const ShiftTable& table : tables.all()) {
            ShiftPdf::writeTable(flow, table);
        }
        return ShiftPdf::writePlots(flow, report, history);
    });
}

}  // namespace panelside
