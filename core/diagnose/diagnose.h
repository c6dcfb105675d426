#pragma once

#include <functional>

#include "core/diagnose/trial.h"

namespace panelside::diagnose {

struct Task {
    Setup setup;
    /// The project's other devices on the link. Their units are not tried.
    std::vector<DeviceConfig> neighbours;
    /// On a serial port, it fails as listening::checkLineIsFree does.
    bool listensFirst = true;
};

/// A setup under which the device answered several times in a row.
struct Proposal {
    Setup setup;
    /// Empty if it answers as it is set up.
    std::vector<Change> changes;
    std::vector<Error> cautions;
};

/// Hears what is about to be tried, and returns false to stop.
using Observer = std::function<bool(const std::vector<Change>&)>;

/// Seeks the smallest change under which the device answers, by reading only; on a link that only listens, by
/// listening. There is at least one proposal, and more only where several units answer.
Result<std::vector<Proposal>> diagnoseDevice(const Task& task, const StreamFactory& makeStream, Clock& clock,
                                             const Observer& observer = {});

}  // namespace panelside::diagnose
