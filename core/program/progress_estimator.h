#pragma once

#include <optional>

#include "core/base/clock.h"
#include "core/program/program.h"

namespace panelside::program {

/// Where a running program is thought to be.
struct Position {
    /// The segment's index.
    int segment = 0;
    double minutesDone = 0;
    /// Nothing if a segment without a time stands before others, since it may or may not end the program.
    std::optional<double> minutesLeft;
    bool isPaused = false;
};

/// Why a running program has no position.
enum class Doubt {
    StartNotSeen,
    ContactLost,
    PauseUnknown,  ///< A pause command may or may not have arrived.
    OffCurve,      ///< The setpoint is not where the time puts it.
    PastEnd,
};

/// The controller tells only whether its program runs. This counts the time since the start, checks it
/// against the setpoint, and finds the place again where the setpoint moves as only one ramp would move it.
class ProgressEstimator {
public:
    void noteState(bool isRunning, UtcTime time);
    void noteSetpoint(const Program& program, double setpoint, UtcTime time);
    void notePauseToggled(UtcTime time);
    void lose(Doubt why);

    /// As last read.
    bool isRunning() const { return isRunning_; }
    /// Only for a running program.
    tl::expected<Position, Doubt> positionAt(const Program& program, UtcTime time) const;

private:
    struct Anchor {
        UtcTime time;
        double minutes = 0;
        bool isPaused = false;

        double minutesAt(UtcTime now) const;
    };
    struct Setpoint {
        UtcTime time;
        double degrees = 0;
    };

    void findPlace(const Program& program, const Setpoint& now);

    bool isRunning_ = false;
    std::optional<UtcTime> lastSeen_;
    std::optional<Anchor> anchor_;
    Doubt doubt_ = Doubt::StartNotSeen;
    /// Where the search for a ramp measures from.
    std::optional<Setpoint> earlier_;
};

}  // namespace panelside::program
