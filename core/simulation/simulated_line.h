#pragma once

#include "core/modbus/byte_stream.h"
#include "core/simulation/responder.h"

namespace panelside {

/// A line in memory with a server at its far end. Waiting on it sleeps the clock.
class SimulatedLine : public modbus::ByteStream {
public:
    SimulatedLine(modbus::Server& server, Clock& clock, modbus::Framing framing, Duration characterTime = {});

    Status open(Duration timeout) override;
    void close() override { isOpen_ = false; }
    bool isOpen() const override { return isOpen_; }
    Status write(ByteView bytes) override;
    Status read(Bytes& into, Duration timeout) override;
    void leaveNote(const std::string& note) override { note_ = note; }
    std::string findNote() override { return note_; }

    /// Faults and the reply delay, which may be changed at any time.
    LineBehaviour& behaviour() { return script_.behaviour; }
    void seed(unsigned seed) { script_.random.seed(seed); }
    /// Strikes the next request but `skip`, once.
    void strikeOnce(FaultKind kind, int skip = 0, std::optional<Duration> delay = {});
    /// While unplugged, the line is lost and cannot be opened.
    void setPlugged(bool plugged) { isPlugged_ = plugged; }

    /// How many requests have reached the far end.
    int requestCount() const { return script_.requests; }

private:
    Status checkConnected();

    Clock& clock_;
    Responder::Script script_;
    Responder responder_;
    std::string note_;
    bool isOpen_ = false;
    bool isPlugged_ = true;
};

}  // namespace panelside
