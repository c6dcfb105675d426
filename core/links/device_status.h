#pragma once

#include "core/profiles/profile.h"

namespace panelside {

struct DeviceStatus {
    enum class State {
        Waiting,  ///< Nothing has been asked yet.
        Online,
        Offline,
    };

    State state = State::Waiting;
    /// Why it is offline.
    std::optional<Error> error;
    /// As Driver::provenAnswers.
    Settings provenAnswers;
    /// Why its upkeep, such as feeding a watchdog, keeps failing.
    std::optional<Error> upkeepError;
    /// It answers, but not as its type would. As checkIdentity().
    std::optional<Error> mismatch;
};

/// Points that somebody wants read again and again.
struct Subscription {
    int deviceId = 0;
    Points points;
    Duration period{};
};

}  // namespace panelside
