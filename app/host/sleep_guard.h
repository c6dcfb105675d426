#pragma once

#include <QTimer>
#include <optional>

#include "app/platform/system.h"

namespace panelside {

class Plant;

/// Keeps the computer awake while the plant records or has a job, such as a write, on a link. Not for the
/// demo.
class SleepGuard {
public:
    /// Often enough by default, since the shortest time to sleep that Windows offers is a minute.
    explicit SleepGuard(Plant& plant, std::chrono::milliseconds checkEvery = std::chrono::seconds(5));

    bool isHolding() const { return awake_.has_value(); }

private:
    std::optional<platform::StayAwake> awake_;
    QTimer timer_;
};

}  // namespace panelside
