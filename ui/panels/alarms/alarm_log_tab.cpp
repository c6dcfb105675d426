#include "ui/panels/alarms/alarm_log_tab.h"

#include <QBoxLayout>
#include <QComboBox>
#include <climits>

#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/plant.h"
#include "ui/session/trends/recorder.h"
#include "ui/style/icons.h"
#include "ui/text/alarms/alarm_csv.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/error_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

constexpr int kMostShownAlarmEntries = 2000;

}  // namespace

AlarmLogTab::AlarmLogTab(PlantAlarms& alarms)
    : AlarmTab(alarms, "alarmLog", tr("Alarm log"), AlarmTableModel::logHeadings()),
      period_(named(new QComboBox, "period", tr("Period"))),
      exported_(new Banner("exported")),
      export_(makeButton(
          "export", tr("E&xport…"), this,
          [this] {
              askSavePath(this, tr("Export the alarm log"), tr("CSV files (*.csv)"), tr("Alarm log") + ".csv",
                          [this](const QString& path) { exportTo(path); });
          },
          themedIcon("export"))) {
    for (const ChangePeriod& period : changePeriods()) {
        period_->addItem(period.title, period.days);
    }
    filterRow().addWidget(period_);
    setTabOrder(filterRow().itemAt(filterRow().count() - 2)->widget(), period_);
    buttonRow().addWidget(exported_, 1);
    buttonRow().addStretch();
    buttonRow().addWidget(export_);
    connect(period_, &QComboBox::currentIndexChanged, this, &AlarmLogTab::refreshSoon);
    connect(&alarms, &PlantAlarms::logged, this, &AlarmLogTab::refreshSoon);
    connect(&alarms.plant(), &Plant::replaced, this, &AlarmLogTab::refreshSoon);
}

Result<std::vector<AlarmEntry>> AlarmLogTab::read(int most) const {
    HistoryFile& file = alarms().plant().part<Recorder>().file();
    if (History* history = file.reader()) {
        const UtcTime from = startOfLastDays(period_->currentData().toInt()).value_or(kAllTime.from);
        return readAlarmLog(*history, {from, kAllTime.to}, most);
    }
    if (const auto problem = file.problem()) {
        return fail(*problem);
    }
    return {};
}

void AlarmLogTab::refresh() {
    const auto found = read(kMostShownAlarmEntries);
    const std::vector<AlarmEntry> entries = found.value_or(std::vector<AlarmEntry>());
    std::vector<AlarmRow> rows;
    for (const AlarmEntry& entry : entries) {
        if (AlarmRow row = AlarmTableModel::logRow(entry); passesFilters(entry.alarm.rule, row)) {
            rows.push_back(std::move(row));
        }
    }
    std::ranges::reverse(rows);
    export_->setEnabled(!entries.empty());
    showRows(std::move(rows), tr("Nothing was logged in this period."));
    if (!found) {
        status().showError(found.error());
    } else if (std::ssize(entries) == kMostShownAlarmEntries) {
        status().showMessage(
            Tone::Muted,
            tr("Only the latest %1 entries are searched and shown. An export goes through them all.")
                .arg(kMostShownAlarmEntries));
    }
}

void AlarmLogTab::exportTo(const QString& path) {
    const Status saved = read(INT_MAX).and_then([&](std::vector<AlarmEntry> entries) {
        std::erase_if(entries, [this](const AlarmEntry& entry) {
            return !passesFilters(entry.alarm.rule, AlarmTableModel::logRow(entry));
        });
        const CsvWriter csv(csvDialectFor(QLocale::system().decimalPoint() == ","));
        return alarms().plant().services().files->save(path.toStdString(), alarmLogCsv(entries, csv));
    });
    exported_->showMessage(saved ? Tone::Good : Tone::Fault,
                           saved ? tr("Exported to %1.").arg(path) : describe(saved.error()));
}

}  // namespace panelside
