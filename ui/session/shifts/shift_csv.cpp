#include "ui/session/shifts/shift_tables.h"
#include "ui/text/alarms/alarm_text.h"
#include "ui/text/recording/gap_text.h"

namespace panelside {
namespace {

constexpr double kNoFigure = std::numeric_limits<double>::quiet_NaN();

struct ShiftCsvRow {
    QString kind;
    QString device;
    QString item;
    std::optional<UtcTime> from;
    std::optional<UtcTime> to;
    QString text;
    double made = kNoFigure;
    Summary values;
    int decimals = -1;
    QString unit;
};

class ShiftCsv {
    Q_DECLARE_TR_FUNCTIONS(ShiftCsv)

public:
    ShiftCsv(const ShiftReport& report, CsvDialect dialect)
        : figures_(report.figures), words_(report), csv_(dialect) {}

    CsvWriter& write() {
        for (const QString& heading : {tr("Kind"), tr("Device"), tr("Item"), tr("From"), tr("To"), tr("Made"),
                                       tr("Minimum"), tr("Mean"), tr("Maximum"), tr("Unit"), tr("Text")}) {
            csv_.text(heading.toStdString());
        }
        csv_.endRow();
        add({tr("Period"),
             {},
             QString::fromStdString(figures_.period.name),
             figures_.time.from,
             figures_.time.to,
             words_.remarks()});
        addFigures();
        addEvents();
        return csv_;
    }

private:
    void addFigures() {
        const auto [from, to] = figures_.time;
        for (const ShiftFigures::Count& count : figures_.counts) {
            const PenInfo pen = words_.pen(count.counter.key);
            const QString device = words_.deviceName(count.counter.key.device);
            const QString name = words_.counterName(count.counter);
            const QString remarks = ShiftTables::countRemarks(count);
            add({tr("Counter"),
                 device,
                 name,
                 from,
                 to,
                 count.total.isAtLeast && count.total.made ? tr("At least") + " · " + remarks : remarks,
                 count.total.made.value_or(kNoFigure),
                 {},
                 pen.decimals,
                 pen.unit});
            for (const CounterEvent& event : count.total.events) {
                add({tr("Outage or preset"), device, name, event.time.from, event.time.to,
                     words_.eventText(count.counter, event)});
            }
        }
        for (const SeriesKey& key : words_.valueKeys()) {
            const PenInfo pen = words_.pen(key);
            add({tr("Value"),
                 words_.deviceName(key.device),
                 pen.name,
                 from,
                 to,
                 {},
                 kNoFigure,
                 figures_.values.at(key),
                 pen.decimals,
                 pen.unit});
        }
    }

    void addEvents() {
        for (const AlarmStretch& stretch : figures_.alarms) {
            const Alarm& alarm = stretch.alarm;
            const QString acknowledged =
                stretch.acknowledged ? tr("Acknowledged at %1").arg(words_.time(*stretch.acknowledged))
                                     : tr("Not acknowledged");
            add({tr("Alarm"), AlarmText::source(alarm), AlarmText::what(alarm.rule, alarm.subject),
                 alarm.raised, stretch.hasEnded ? std::optional(stretch.time.to) : std::nullopt,
                 AlarmText::priority(alarm.rule.priority) + " · " + acknowledged});
        }
        for (const recording::Gap& gap : figures_.gaps) {
            add({tr("Gap"),
                 words_.deviceName(gap.device),
                 {},
                 gap.time.from,
                 gap.time.to,
                 gapReasonText(gap.reason)});
        }
        for (const Mark& mark : figures_.notes) {
            add({tr("Note"), {}, {}, mark.time, {}, ShiftTables::noteText(mark)});
        }
    }

    void add(const ShiftCsvRow& row) {
        csv_.text(row.kind.toStdString()).text(row.device.toStdString()).text(row.item.toStdString());
        for (const std::optional<UtcTime>& time : {row.from, row.to}) {
            csv_.text(time ? words_.time(*time).toStdString() : "");
        }
        csv_.number(row.made, row.decimals).number(row.values.min, row.decimals);
        csv_.number(row.values.count > 0 ? row.values.mean() : kNoFigure,
                    row.decimals < 0 ? -1 : row.decimals + 2);
        csv_.number(row.values.max, row.decimals).text(row.unit.toStdString()).text(row.text.toStdString());
        csv_.endRow();
    }

    const ShiftFigures& figures_;
    ShiftTables words_;
    CsvWriter csv_;
};

}  // namespace

std::string shiftReportCsv(const ShiftReport& report, CsvDialect dialect) {
    return ShiftCsv(report, dialect).write().take();
}

}  // namespace panelside
