#include "core/simulation/simulated_line.h"

#include "core/modbus/errors.h"

namespace panelside {
namespace {

constexpr std::string_view kSimulatedLineName = "simulated";

}  // namespace

SimulatedLine::SimulatedLine(modbus::Server& server, Clock& clock, modbus::Framing framing,
                             Duration characterTime)
    : clock_(clock), script_({.characterTime = characterTime}), responder_(server, framing, script_) {}

Status SimulatedLine::open(Duration /*timeout*/) {
    if (!isPlugged_) {
        return fail(errc::kPortMissing, {{"link", kSimulatedLineName}});
    }
    responder_.reconnect();
    responder_.setConnectedAt(clock_.now());
    isOpen_ = true;
    return {};
}

Status SimulatedLine::write(ByteView bytes) {
    return checkConnected().map([&] { responder_.receive(bytes, clock_.now()); });
}

Status SimulatedLine::read(Bytes& into, Duration timeout) {
    const Instant deadline = clock_.now() + timeout;
    const std::size_t before = into.size();
    while (true) {
        if (Status connected = checkConnected(); !connected) {
            return connected;
        }
        responder_.advance(clock_.now(), into);
        if (into.size() != before || clock_.now() >= deadline) {
            return {};
        }
        if (!responder_.hasHungUp()) {
            clock_.sleepUntil(std::min(deadline, responder_.nextEvent().value_or(deadline)));
        }
    }
}

void SimulatedLine::strikeOnce(FaultKind kind, int skip, std::optional<Duration> delay) {
    behaviour().faults.push_back({.kind = kind, .only = requestCount() + skip + 1, .delay = delay});
}

Status SimulatedLine::checkConnected() {
    if (isOpen_ && isPlugged_ && !responder_.hasHungUp()) {
        return {};
    }
    isOpen_ = false;
    return fail(errc::kLinkLost, {{"link", kSimulatedLineName}});
}

}  // namespace panelside
