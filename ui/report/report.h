#pragma once

#include <QCoreApplication>
#include <QTimeZone>

#include "core/alarms/alarm_settings.h"
#include "core/backups/backup.h"
#include "core/changelog/change_log.h"
#include "core/checks/check_sheet.h"
#include "core/checks/set_outputs.h"
#include "core/project/project.h"
#include "core/report/report_settings.h"
#include "core/trends/history.h"
#include "core/trends/trend_settings.h"
#include "ui/text/language.h"

namespace panelside {

struct ReportedDevice {
    CatalogPtr catalog;
    LinkConfig link;
    /// What it held, with the points of reportedExtras().
    Result<DeviceBackup> values;

    /// Why some of its values are not in the report, if so. Having no settings is no failure.
    std::optional<Error> failure() const;
};

struct ReportedTrend {
    TrendPage page;
    TimeRange range;
    /// Null if nothing was ever recorded.
    History* history = nullptr;
};

/// All that the commissioning report shows.
struct Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    /// A longer list would bury the rest; the report then says so.
    static constexpr int kMostChanges = 2000;

    std::string site;
    std::string engineer;
    UtcTime time;
    /// What the devices' clocks are meant to show.
    QTimeZone clockZone = QTimeZone::systemTimeZone();
    std::vector<ReportedDevice> devices;
    /// Newest first. Give one more than kMostChanges if there are more.
    std::vector<ChangeRecord> changes;
    std::optional<UtcTime> changesSince;
    std::optional<ReportedTrend> trend;
    /// For the trend's limit lines.
    AlarmRules alarmRules;
    ReportSettings settings;
    checks::Sheets checkSheets;
    std::vector<checks::SetOutput> setOutputs;

    /// Says which zone the times of the changes and the trend are in: this computer's.
    QString zoneNote() const;
    /// Null if there is no such device.
    const Catalog* catalogOf(int deviceId) const;
};

/// Dated now, with the project's site, engineer, clock zone, logo, remarks and check sheets.
Report reportOn(const Project& project);

/// What the report reads besides a backup's points: the device's clock.
Points reportedExtras(const Catalog& catalog);

/// Needs a QApplication, but no display.
Status saveReport(const Report& report, Language language, const FileStore& files, const std::string& path);

}  // namespace panelside
