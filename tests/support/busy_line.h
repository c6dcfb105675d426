#pragma once

#include <map>

#include "core/modbus/framing.h"

namespace panelside::test {

/// What others will say on a line, in memory. Waiting on it sleeps the clock.
struct BusyLine {
    /// From now on. Each is a unit and a PDU in hex, and they follow 10 ms apart.
    void repeat(const std::vector<std::string>& frames, int times,
                Duration period = std::chrono::seconds(1)) {
        for (int round = 0; round < times; ++round) {
            Instant time = clock.now() + round * period;
            for (const std::string& hex : frames) {
                const Bytes bytes = fromHex(hex).value();
                time += std::chrono::milliseconds(10);
                script.emplace(time,
                               modbus::encodeFrame(framing, {bytes[0], {bytes.begin() + 1, bytes.end()}}));
            }
        }
    }

    /// A port on it, which hears nonsense unless it is in tune.
    std::unique_ptr<modbus::ByteStream> tap(bool isInTune = true) {
        return std::make_unique<Port>(*this, isInTune);
    }

    ManualClock clock;
    modbus::Framing framing = modbus::Framing::Rtu;
    std::multimap<Instant, Bytes> script;
    /// By all its ports.
    std::size_t bytesSent = 0;

private:
    class Port : public modbus::ByteStream {
    public:
        Port(BusyLine& line, bool isInTune) : line_(line), isInTune_(isInTune) {}

        Status open(Duration /*timeout*/) override {
            isOpen_ = true;
            return {};
        }
        void close() override { isOpen_ = false; }
        bool isOpen() const override { return isOpen_; }
        Status write(ByteView bytes) override {
            line_.bytesSent += bytes.size();
            return {};
        }
        Status read(Bytes& into, Duration timeout) override {
            const Instant deadline = line_.clock.now() + timeout;
            const auto next = line_.script.begin();
            if (next == line_.script.end() || next->first > deadline) {
                line_.clock.sleepUntil(deadline);
                return {};
            }
            line_.clock.sleepUntil(next->first);
            for (const auto byte : next->second) {
                into.push_back(isInTune_ ? byte : lowByte(byte * 37U + 0x98));
            }
            line_.script.erase(next);
            return {};
        }

    private:
        BusyLine& line_;
        bool isInTune_;
        bool isOpen_ = false;
    };
};

}  // namespace panelside::test
