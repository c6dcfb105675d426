#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/base/clock.h"

namespace panelside {

/// What a simulated line can do wrong. docs/bad-lines.md describes each.
enum class FaultKind {
    Batches,
    Split,
    NoiseBefore,
    NoiseAfter,
    FrameBefore,
    FrameAfter,
    FlipBit,
    CutOff,
    Echo,
    Late,
    LateDeaf,
    Overtaken,
    Repeat,
    Stale,
    LoseRequest,
    LoseReply,
    LengthShort,
    LengthLong,
    HangUp,
    HalfOpen,
    Busy,
    Gateway,
    // From here on: a device's own habits, and no accidents of the line.
    FourBytes,
    Missing,
    ConnectDelay,
    RequestGap,
    TransactionZero,
    HangUpAfter,
    AsciiAngle,
};

constexpr bool isQuirk(FaultKind kind) {
    return kind > FaultKind::Gateway;
}

struct Fault {
    FaultKind kind = FaultKind::LoseReply;
    /// It strikes every so many requests, counted from 1 ...
    int every = 1;
    /// ... or this one request alone ...
    std::optional<int> only;
    /// ... or at random, with this chance.
    std::optional<double> chance;
    /// How late a late reply is; how long after the reply a repeat, a stray frame or a hang-up comes; or the
    /// pause that the device needs.
    std::optional<Duration> delay;
    /// The address that is missing.
    std::optional<int> address;
};

/// "flip" (always), "flip/5" (every fifth request), "flip@3" (the third) or "flip%10" (one in ten, at
/// random). "late=450@2" gives the delay in milliseconds, and "missing=2409" the address.
std::optional<Fault> parseFault(std::string_view text);
std::vector<std::string_view> faultNames();

/// How the far end of a simulated line behaves.
struct LineBehaviour {
    std::vector<Fault> faults;
    /// Paces the bytes in both directions; zero for no pacing.
    Duration characterTime{};
    /// From the end of a request to the start of its reply.
    Duration replyDelay{};
    unsigned seed = 1;
};

}  // namespace panelside
