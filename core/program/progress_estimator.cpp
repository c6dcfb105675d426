#include "core/program/progress_estimator.h"

#include <algorithm>
#include <cmath>

namespace panelside::program {
namespace {

/// How far an estimate may be off, and so how closely a start must have been seen.
constexpr double kSlackMinutes = 0.25;
constexpr double kSlackDegrees = 1;
/// In a longer silence the program may have been paused or started anew.
constexpr double kLongestSilenceMinutes = 1;
constexpr double kRateTolerance = 0.25;

double minutesBetween(UtcTime from, UtcTime to) {
    return std::chrono::duration<double, std::ratio<60>>(to - from).count();
}

double targetOf(const Program& program, int index) {
    return program[index][kTarget].toDouble();
}

double minutesOf(const Program& program, int index) {
    return program[index][kMinutes].toDouble();
}

/// The segments before the first that has no time.
int timedCount(const Program& program) {
    int count = 0;
    while (count < kSegmentCount && minutesOf(program, count) > 0) {
        ++count;
    }
    return count;
}

/// Whether the curve comes near this setpoint at about this time. The first ramp starts from a temperature
/// that is not known, so anything fits it.
bool fitsCurve(const Program& program, double minutes, double setpoint) {
    double start = 0;
    for (int index = 0, count = timedCount(program); index < count; ++index) {
        const double length = minutesOf(program, index);
        const double from = (minutes - kSlackMinutes - start) / length;
        const double to = (minutes + kSlackMinutes - start) / length;
        start += length;
        if (to < 0 || from > 1) {
            continue;
        }
        if (index == 0) {
            return true;
        }
        const auto at = [&](double share) {
            return std::lerp(targetOf(program, index - 1), targetOf(program, index),
                             std::clamp(share, 0.0, 1.0));
        };
        if (setpoint >= std::min(at(from), at(to)) - kSlackDegrees &&
            setpoint <= std::max(at(from), at(to)) + kSlackDegrees) {
            return true;
        }
    }
    return minutes > start + kSlackMinutes;
}

/// The time at which the setpoint passes this value at this rate, if only one segment can make it do so.
std::optional<double> placeOnRamp(const Program& program, double setpoint, double rate) {
    const double toFirstTarget = (targetOf(program, 0) - setpoint) / rate;
    if (toFirstTarget >= 0 && toFirstTarget <= minutesOf(program, 0) * (1 + kRateTolerance)) {
        return std::nullopt;
    }
    std::vector<double> places;
    for (int index = 1, count = timedCount(program); index < count; ++index) {
        const double from = targetOf(program, index - 1);
        const double own = (targetOf(program, index) - from) / minutesOf(program, index);
        if (std::abs(own - rate) > std::abs(own) * kRateTolerance) {
            continue;
        }
        if (const double into = (setpoint - from) / own; into > 0 && into < minutesOf(program, index)) {
            places.push_back(minutesUntil(program, index - 1) + into);
        }
    }
    return places.size() == 1 ? std::optional(places.front()) : std::nullopt;
}

}  // namespace

double ProgressEstimator::Anchor::minutesAt(UtcTime now) const {
    return std::max(minutes + (isPaused ? 0 : minutesBetween(time, now)), 0.0);
}

void ProgressEstimator::noteState(bool isRunning, UtcTime time) {
    const double silence = lastSeen_ ? minutesBetween(*lastSeen_, time) : 0;
    // The read-back of a long write arrives after polls that were made later.
    if (silence < 0 && silence > -kLongestSilenceMinutes) {
        return;
    }
    const bool wasRunning = std::exchange(isRunning_, isRunning);
    if (isRunning && !wasRunning && lastSeen_ && std::abs(silence) <= kSlackMinutes) {
        anchor_ = Anchor{time};
    } else if (!isRunning || !wasRunning) {
        lose(Doubt::StartNotSeen);
    } else if (std::abs(silence) > kLongestSilenceMinutes) {
        lose(Doubt::ContactLost);
    }
    lastSeen_ = time;
}

void ProgressEstimator::noteSetpoint(const Program& program, double setpoint, UtcTime time) {
    if (anchor_ && !fitsCurve(program, anchor_->minutesAt(time), setpoint)) {
        lose(Doubt::OffCurve);
    }
    if (isRunning_ && !anchor_) {
        findPlace(program, {time, setpoint});
    }
}

void ProgressEstimator::findPlace(const Program& program, const Setpoint& now) {
    if (!earlier_ || now.time < earlier_->time || now.degrees == earlier_->degrees) {
        earlier_ = now;
        return;
    }
    // A shorter stretch would measure the setpoint's rounding and the polls' jitter.
    const double minutes = minutesBetween(earlier_->time, now.time);
    const double rise = now.degrees - earlier_->degrees;
    if (minutes < kSlackMinutes || std::abs(rise) < kSlackDegrees) {
        return;
    }
    earlier_ = now;
    if (const auto place = placeOnRamp(program, now.degrees, rise / minutes)) {
        anchor_ = Anchor{now.time, *place};
    }
}

void ProgressEstimator::notePauseToggled(UtcTime time) {
    if (anchor_) {
        anchor_ = Anchor{time, anchor_->minutesAt(time), !anchor_->isPaused};
    }
    earlier_.reset();
}

void ProgressEstimator::lose(Doubt why) {
    anchor_.reset();
    earlier_.reset();
    doubt_ = why;
}

tl::expected<Position, Doubt> ProgressEstimator::positionAt(const Program& program, UtcTime time) const {
    if (!anchor_) {
        return tl::unexpected(doubt_);
    }
    const int count = timedCount(program);
    const double total = minutesUntil(program, count - 1);
    const double minutes = anchor_->minutesAt(time);
    if (count == 0 || minutes > total + kSlackMinutes) {
        return tl::unexpected(Doubt::PastEnd);
    }
    Position position{.minutesDone = std::min(minutes, total), .isPaused = anchor_->isPaused};
    while (position.segment + 1 < count && minutesUntil(program, position.segment) <= minutes) {
        ++position.segment;
    }
    if (minutesUntil(program) <= total) {
        position.minutesLeft = total - position.minutesDone;
    }
    return position;
}

}  // namespace panelside::program
