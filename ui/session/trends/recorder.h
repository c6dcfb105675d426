#pragma once

#include <QTemporaryDir>
#include <QTimer>

#include "core/points/reading.h"
#include "ui/session/trends/history_file.h"
#include "ui/session/trends/pen_info.h"
#include "ui/session/trends/recording_log.h"

namespace panelside {

class LiveDevice;
class Plant;
struct ChangeReport;

/// A part of the plant that records every pen of every trend page, whatever the window shows.
class Recorder : public QObject {
    Q_OBJECT

public:
    enum class Activity { NoPens, Failing, NoValues, Recording };

    explicit Recorder(Plant& plant);
    ~Recorder() override;

    Activity activity() const;
    /// Gives the reason for the stop that is about to come. Without one, it is that the project was closed.
    void stopFor(const char* reason);

    Plant& plant() const { return plant_; }
    /// With the pages that devices come with.
    const TrendSettings& settings() const { return settings_; }
    /// Keeps them in the project. Refused in operator mode.
    Status setSettings(const TrendSettings& settings);
    /// The name without spaces around it, if the page of that index (-1: a new one) may have it.
    Result<std::string> checkPageName(const QString& name, int page) const;
    QString titleOf(const TrendPage& page) const;
    std::vector<PenInfo> pensOf(const TrendPage& page) const;

    /// Records these too, though no page shows them, until the owner gives others or the project is closed.
    void recordAlso(const std::string& owner, std::map<SeriesKey, Millis> periods);

    HistoryFile& file() const { return *file_; }
    /// Brings the history beside the project's file, if it is not there.
    void moveBesideProject();
    /// Allowed in operator mode.
    void addNote(UtcTime time, const QString& text);

signals:
    /// The pages, or the names of what is on them.
    void settingsChanged();
    /// As HistoryFile::stored.
    void stored();
    /// A mark was stored, or the past has changed in another way.
    void historyEdited();

private:
    /// When a series takes its next reading.
    struct Cadence {
        Millis period;
        std::optional<Sample> last;
        UtcTime due;
    };

    void openHistory();
    void recordDemoDay();
    void followProject();
    void followPeriods();
    void watch(LiveDevice& device);
    void record(int device, const Reading& reading);
    void interrupt(int device);
    void markWrites(const LiveDevice* device, const ChangeReport& report);
    void applyRetention();

    Plant& plant_;
    TrendSettings settings_;
    std::map<std::string, std::map<SeriesKey, Millis>> alsoRecorded_;
    std::map<SeriesKey, Cadence> cadences_;
    UtcTime lastClockStep_;
    QTimer retention_;
    std::unique_ptr<QTemporaryDir> demoFolder_;
    std::unique_ptr<HistoryFile> file_;
    std::unique_ptr<RecordingLog> log_;
    QTimer tick_;
    /// Owns the watches, and is the context of the connections to the devices.
    std::unique_ptr<QObject> watches_;
};

}  // namespace panelside
