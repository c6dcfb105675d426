#pragma once

#include <algorithm>
#include <chrono>

namespace panelside {

using Duration = std::chrono::microseconds;
/// For pacing and time-outs: it never steps.
using Instant = std::chrono::time_point<std::chrono::steady_clock, Duration>;
/// For time stamps: it steps when the laptop's clock is set.
using UtcTime = std::chrono::time_point<std::chrono::system_clock, std::chrono::milliseconds>;

class Clock {
public:
    virtual ~Clock() = default;
    virtual Instant now() const = 0;
    virtual UtcTime utcNow() const = 0;
    virtual void sleepUntil(Instant time) = 0;

    void sleepFor(Duration span) { sleepUntil(now() + span); }
};

/// The real clock. Any thread may use it.
Clock& systemClock();

/// Moves only when slept on, so that tests of pacing take no real time. For one thread.
class ManualClock final : public Clock {
public:
    Instant now() const override { return now_; }
    UtcTime utcNow() const override {
        return utcAtStart_ + std::chrono::floor<std::chrono::milliseconds>(now_ - kStart);
    }
    void sleepUntil(Instant time) override { now_ = std::max(now_, time); }

    void setUtc(UtcTime time) { utcAtStart_ += time - utcNow(); }

private:
    static constexpr Instant kStart{std::chrono::hours(1)};
    Instant now_ = kStart;
    UtcTime utcAtStart_ = std::chrono::sys_days(std::chrono::year(2026) / 1 / 15);
};

}  // namespace panelside
