#pragma once

#include "core/diagnose/trial.h"

namespace panelside::diagnose {

// What to try instead of a setup, the likeliest first. A list may repeat the setup itself.

/// With ever longer pauses between requests.
std::vector<Setup> withPauses(const Setup& setup);
/// With the quirks of devices and adapters, one at a time, and the other framings.
std::vector<Setup> withQuirks(const Setup& setup);
/// The same port over UDP for TCP, and the reverse. Nothing for a serial port.
std::vector<Setup> overOtherProtocol(const Setup& setup);
/// At the usual baud rates and formats, in RTU and in ASCII. On a network, in each framing.
std::vector<Setup> atLineSettings(const Setup& setup);
/// The units at which devices are usually found.
std::vector<int> likelyUnits(const LinkConfig& link);

}  // namespace panelside::diagnose
