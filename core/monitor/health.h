#pragma once

#include <deque>
#include <map>

#include "core/modbus/client.h"

namespace panelside {

/// What happened to the requests for one unit, or for a whole link. A retry counts as a request.
struct Tally {
    int requests = 0;
    /// Replies that were accepted, exceptions included.
    int replies = 0;
    int refusals = 0;
    int busyReplies = 0;
    int gatewayFailures = 0;
    int timeouts = 0;
    int damaged = 0;
    int mismatched = 0;
    /// The port or connection could not be opened, or was lost.
    int linkFailures = 0;
    /// Replies that surely came after their time-out, and ones that only may have.
    int late = 0;
    int doubtful = 0;
    int strayFrames = 0;
    int echoes = 0;
    Duration totalRoundTrip{};
    Duration longestRoundTrip{};
    /// Time in which a request was waiting for its reply.
    Duration occupied{};
    /// Requests that followed closely on their unit's last reply, and those of them that got none.
    int hurried = 0;
    int hurriedTimeouts = 0;

    Tally& operator+=(const Tally& other);
    /// The share of tries that the device itself answered. Nothing if there were none.
    std::optional<double> successRate() const;
    std::optional<Duration> meanRoundTrip() const;
};

/// One link over the last minute.
struct LinkHealth {
    Tally total;
    std::map<int, Tally> units;
    /// How much of the minute has been observed.
    Duration span{};
    /// Why the link is down, if it is.
    std::optional<Error> outage;

    /// The share of the time that these requests kept the line from others.
    double load(const Tally& tally) const;
};

/// Keeps one link's counts in slices of time, so that old trouble drops out.
class HealthMeter {
public:
    void add(const modbus::Traffic& traffic);
    LinkHealth read(UtcTime now) const;

private:
    struct Slice {
        UtcTime start;
        std::map<int, Tally> units;
    };

    void addFailure(const modbus::Traffic& traffic, Tally& tally);

    std::deque<Slice> slices_;
    /// Of the request that is under way.
    std::optional<UtcTime> sentAt_;
    bool isHurried_ = false;
    std::map<int, UtcTime> lastReplyOf_;
    std::optional<Error> outage_;
};

}  // namespace panelside
