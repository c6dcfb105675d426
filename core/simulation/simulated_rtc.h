#pragma once

#include "core/base/time_zone.h"

namespace panelside {

/// A PLC's battery clock: it starts a new second when it is set, and may gain or lose.
class SimulatedRtc {
public:
    /// It starts `offset` ahead of this computer's local time.
    SimulatedRtc(const Clock& clock, std::chrono::milliseconds offset) : clock_(clock) {
        set(civilTimeIn(localZone(), clock.utcNow()) + offset);
    }

    void set(PreciseCivilTime time) {
        setTo_ = time;
        setAt_ = clock_.now();
    }
    void setDrift(std::chrono::milliseconds perDay) {
        set(precise());
        rate_ = 1 + perDay / std::chrono::duration<double>(std::chrono::days(1));
    }

    PreciseCivilTime precise() const {
        return setTo_ + std::chrono::floor<std::chrono::milliseconds>((clock_.now() - setAt_) * rate_);
    }
    CivilTime shown() const { return std::chrono::floor<std::chrono::seconds>(precise()); }

private:
    const Clock& clock_;
    PreciseCivilTime setTo_;
    Instant setAt_;
    double rate_ = 1;
};

}  // namespace panelside
