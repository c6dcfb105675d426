#pragma once

#include <QWidget>

#include "core/devices/apb/schedule.h"

class QLabel;

namespace panelside {
class Banner;
class LiveDevice;
}  // namespace panelside

namespace panelside::apb {

class SwitchModel;
class WeekView;

/// What a clock switch's table means: the week's picture, the next switching and the warnings, all by the
/// PLC's own clock, which somebody else must have polled.
class SwitchOutlook : public QWidget {
    Q_OBJECT

public:
    SwitchOutlook(LiveDevice& device, SwitchModel& model, Banner& warnings);

private:
    /// All that the picture and the warnings depend on.
    struct Basis {
        std::optional<std::vector<SwitchGroup>> groups;
        std::chrono::local_time<std::chrono::minutes> minute;
        int weekdayError = 0;
        int weeksAhead = 0;
        bool hasBadClock = false;
        bool operator==(const Basis&) const = default;
    };

    void refresh();
    void showBasis(const Basis& basis, CivilTime now);
    QString nextText(const Schedule& schedule, CivilTime now) const;

    LiveDevice& device_;
    SwitchModel& model_;
    Banner& warnings_;
    QLabel* next_;
    QLabel* clock_;
    WeekView* week_;
    int weeksAhead_ = 0;
    std::optional<Basis> shown_;
};

}  // namespace panelside::apb
