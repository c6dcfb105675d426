#pragma once

#include <QObject>

#include "core/checks/check_sheet.h"
#include "core/points/reading.h"
#include "ui/session/point_watch.h"

namespace panelside {

class LiveDevice;
class Plant;

/// The project's I/O check sheets, and the watching of inputs, which goes on behind other tabs.
/// A Plant::part.
class CheckSheets : public QObject {
    Q_OBJECT

public:
    explicit CheckSheets(Plant& plant);

    checks::Sheet sheetOf(int deviceId) const;
    /// An R6's I/O boards, as far as they are known.
    static int boardsOf(const LiveDevice& device);

    // Each is one step of Undo, and does nothing in operator mode.
    void setVerdict(int deviceId, const std::vector<std::string>& points, checks::Verdict verdict);
    void setRemark(int deviceId, const std::string& point, const QString& remark);
    /// For what was seen. It never replaces a verdict, and is no step of Undo.
    void tick(int deviceId, const std::string& point, checks::Verdict verdict, UtcTime time);

    bool isWatching(int deviceId) const { return walks_.contains(deviceId); }
    void setWatching(LiveDevice& device, bool watching);

signals:
    void changed();

private:
    struct Walk {
        /// Also the context of the connections to the device.
        std::unique_ptr<PointWatch> watch;
        int boards = 0;
        /// What a change of each polled point ticks.
        std::map<std::string, checks::Channel> channels;
        std::map<std::string, bool> last;
    };

    void listChannels(LiveDevice& device, Walk& walk);
    void takeReadings(LiveDevice& device, const Readings& readings);
    void load();
    void store(const checks::Sheets& sheets);

    Plant& plant_;
    checks::Sheets sheets_;
    std::map<int, Walk> walks_;
};

}  // namespace panelside
