#pragma once

#include <QObject>

#include "core/runs/program_follower.h"
#include "core/runs/run_log.h"
#include "core/runs/run_settings.h"

namespace panelside {

class LiveDevice;
class Plant;
class Recorder;
struct Reading;

/// A part of the plant: its runs. It follows the controllers' programs, with or without a window. What is
/// under way is kept only in the history, so whichever program opens the project next goes on with it.
class PlantRuns : public QObject {
    Q_OBJECT

public:
    static constexpr Millis kProgramPeriod = std::chrono::seconds(2);

    explicit PlantRuns(Plant& plant);

    Plant& plant() const { return plant_; }
    /// In the order of their starts.
    const std::vector<Run>& runs() const { return log_.runs; }
    /// Whether the runs have been read. Until then, none can be made.
    const Status& status() const { return status_; }
    /// Null if there is none.
    const Run* underWay(int device) const;

    /// The project's; else what the device's type and its pens suggest.
    RunSetup setupOf(int device) const;
    bool followsProgram(int device) const { return followers_.contains(device); }

    // An operator may do these. Each new run gives its number.
    Result<int> start(int device, const RunDetails& details, bool endsWithProgram);
    Result<int> addPast(int device, TimeRange time, const RunDetails& details);
    Status end(int number);
    Status setDetails(int number, const RunDetails& details);

    // Refused in operator mode.
    Status setSetup(int device, const RunSetup& setup);
    Status setCriteria(int number, const std::optional<RunCriteria>& criteria);
    /// Its samples stay until retention takes them.
    Status remove(int number);

signals:
    /// The runs, or a device's setup.
    void changed();

private:
    void open();
    void recordDemo();
    void readLog();
    void followProject();
    void followProgram(int device, const Reading& reading);
    void recordMeasurements();
    /// Under way, or ended by hand while its program goes on.
    const Run* currentOf(int device) const;
    Result<Run> newRun(int device, Run::Origin origin, UtcTime start) const;
    Status edit(int number, const std::function<Status(Run&)>& change);
    void save(const Run& run);

    Plant& plant_;
    Recorder& recorder_;
    RunLog log_;
    Status status_;
    bool awaitsDemo_ = false;
    RunSettings settings_;
    /// Of the trend pages.
    std::map<SeriesKey, Millis> penPeriods_;
    std::map<int, ProgramFollower> followers_;
    /// Owns the watches, and is the context of the connections to the devices.
    std::unique_ptr<QObject> watches_;
};

}  // namespace panelside
