#pragma once

#include <deque>
#include <map>
#include <random>

#include "core/modbus/frame_reader.h"
#include "core/modbus/server.h"
#include "core/simulation/faults.h"

namespace panelside {

/// The device's end of a line: it cuts requests out of bytes, asks a server, and schedules the bytes
/// that go back, with the line's pace and faults. It never waits, so any clock can drive it.
class Responder {
public:
    /// What outlasts a connection, so that "the third request" means the same after a reconnect.
    struct Script {
        explicit Script(LineBehaviour lineBehaviour)
            : behaviour(std::move(lineBehaviour)), random(behaviour.seed) {}

        LineBehaviour behaviour;
        std::minstd_rand random;
        int requests = 0;
        std::optional<Instant> lastReplyEnd;
    };

    Responder(modbus::Server& server, modbus::Framing framing, Script& script);

    /// Bytes whose first began to arrive at `now`.
    void receive(ByteView bytes, Instant now);
    /// Appends the bytes that are due.
    void advance(Instant now, Bytes& out);
    /// When advance() next has something to do.
    std::optional<Instant> nextEvent() const;

    /// A fault wants the connection closed.
    bool hasHungUp() const { return hasHungUp_; }
    void reconnect();
    /// For a device that needs a pause after that.
    void setConnectedAt(Instant time) { connectedAt_ = time; }

private:
    using Strikes = std::map<FaultKind, Fault>;

    struct Arrival {
        Instant time;
        modbus::Frame request;
        Strikes strikes;
    };

    modbus::PduSize requestSize(ByteView start) const;
    void takeRequests(bool quiet);
    Strikes drawFaults();
    void answer(const Arrival& arrival);
    std::optional<modbus::Pdu> replyTo(const Arrival& arrival);
    bool isTurnedAway(const Arrival& arrival);
    Bytes damaged(Bytes frame, const Strikes& strikes);
    Bytes strayFrame(modbus::Frame like);
    Bytes noise();
    Instant transmit(const Bytes& bytes, Instant start, const Strikes& strikes);
    void schedule(Bytes bytes, Instant due);
    std::size_t randomBelow(std::size_t limit) { return script_.random() % limit; }

    modbus::Server& server_;
    modbus::Framing framing_;
    Script& script_;
    modbus::FrameReader reader_;
    std::deque<Arrival> arrivals_;
    std::multimap<Instant, Bytes> outgoing_;
    Bytes lastReply_;
    Instant receivedUntil_;
    Instant busyUntil_;
    Instant deafUntil_;
    Instant connectedAt_;
    std::optional<Instant> hangUpAt_;
    bool hasHungUp_ = false;
    bool isHalfOpen_ = false;
};

}  // namespace panelside
