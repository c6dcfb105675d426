#pragma once

#include <QObject>

#include "core/shifts/counters.h"
#include "core/shifts/shift_calendar.h"

namespace panelside {

class LiveDevice;
class Plant;

/// A part of the plant that knows its shifts, and has every counter recorded.
class PlantShifts : public QObject {
    Q_OBJECT

public:
    explicit PlantShifts(Plant& plant);

    const ShiftSettings& settings() const { return settings_; }
    /// Keeps them in the project. Refused in operator mode.
    Status setSettings(const ShiftSettings& settings);
    /// Fails if this computer does not know the site's zone.
    const Result<ShiftCalendar>& calendar() const { return calendar_; }

    /// Null if the point is not counted.
    const Counter* counter(const SeriesKey& key) const;
    Status setCounted(const LiveDevice& device, const Points& points, bool counted);

signals:
    /// The shifts, their zone, or what the engineer has marked.
    void changed();

private:
    void followProject();
    void watchList(LiveDevice& device);
    void recordCounters();

    Plant& plant_;
    ShiftSettings settings_;
    Result<ShiftCalendar> calendar_;
    /// By device, the counters that it has told of.
    std::map<int, std::vector<std::string>> listed_;
    std::map<SeriesKey, Counter> counters_;
    /// Owns the watches, and is the context of the connections to the devices.
    std::unique_ptr<QObject> watches_;
};

/// Where an operator's reports go: beside the project, or in the data folder if it has no file.
QString shiftReportFolder(const Plant& plant);

}  // namespace panelside
