#pragma once

#include <QObject>
#include <QThreadPool>

#include "core/changelog/setting_watch.h"

namespace panelside {

class LiveDevice;
class Plant;
class PointWatch;

/// Logs the settings that changed without a write from Panelside: at a device's keys, or by its auto-tune.
/// A Plant::part.
class SeenChanges : public QObject {
    Q_OBJECT

public:
    explicit SeenChanges(Plant& plant);
    ~SeenChanges() override;

    /// P, I and D around the device's last auto-tune, until they are dismissed. Empty if there was none.
    std::vector<JournalEntry> tuningOf(int deviceId) const;
    void dismissTuning(int deviceId);

signals:
    void tuningChanged();
    void logFailed(const panelside::Error& error);

private:
    struct Watched {
        DeviceConfig config;
        SettingWatch settings;
        /// Owns the polls, and is the context of the connection to the device.
        std::unique_ptr<QObject> context;
        PointWatch* awaited = nullptr;
        std::vector<JournalEntry> tuning;
    };

    void followDevices();
    void watch(LiveDevice& device, Watched& watched);
    void log(const LiveDevice& device, std::vector<SeenChange> changes);
    void showLogged(const std::vector<JournalEntry>& entries, bool isTuned);

    Plant& plant_;
    std::map<int, Watched> watched_;
    /// Counts the projects, whose device ids mean nothing to each other.
    int project_ = 0;
    /// A write may be holding the log while it waits for the disk.
    QThreadPool logger_;
};

}  // namespace panelside
