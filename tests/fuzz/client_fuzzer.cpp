// A line that says anything at any time. The client must return, and only with a reply that fits.
#include <fuzzer/FuzzedDataProvider.h>

#include "core/modbus/framing.h"
#include "tests/fuzz/fuzz.h"

namespace panelside::fuzz {
namespace {

class WildLine : public modbus::ByteStream {
public:
    WildLine(FuzzedDataProvider& data, Clock& clock, modbus::Framing framing)
        : data_(data), clock_(clock), framing_(framing) {}

    Status open(Duration) override { return {}; }
    void close() override {}
    bool isOpen() const override { return true; }
    std::string findNote() override { return data_.ConsumeRandomLengthString(40); }
    Status write(ByteView bytes) override {
        sent_.assign(bytes.begin(), bytes.end());
        return {};
    }

    Status read(Bytes& into, Duration timeout) override {
        const int choice = data_.ConsumeIntegralInRange(0, 3);
        Bytes bytes = data_.ConsumeBytes<std::uint8_t>(choice == 0 ? 0 : data_.ConsumeIntegralInRange(1, 12));
        if (choice == 2 && !bytes.empty()) {
            // The fuzzer would rarely hit on a good checksum by itself.
            bytes = modbus::encodeFrame(framing_,
                                        {1, bytes, sent_.empty() ? std::uint16_t{0} : wordAt(sent_, 0)});
        } else if (choice == 3) {
            bytes = sent_;
        }
        into.insert(into.end(), bytes.begin(), bytes.end());
        clock_.sleepFor(bytes.empty() ? timeout : timeout / data_.ConsumeIntegralInRange(1, 50));
        return {};
    }

private:
    FuzzedDataProvider& data_;
    Clock& clock_;
    modbus::Framing framing_;
    Bytes sent_;
};

}  // namespace

void run(ByteView input) {
    FuzzedDataProvider data(input.data(), input.size());
    const auto framing = static_cast<modbus::Framing>(data.ConsumeIntegralInRange(0, 2));
    ManualClock clock;
    WildLine line(data, clock, framing);
    modbus::Client client(line, clock,
                          {.framing = framing, .characterTime = Duration(data.ConsumeBool() ? 1042 : 0)});
    client.setObserver([](const modbus::Traffic&) {});
    while (data.remaining_bytes() > 0) {
        const modbus::Request request{
            .pdu = data.ConsumeBytes<std::uint8_t>(data.ConsumeIntegralInRange(1, 12)),
            .effect = static_cast<modbus::Effect>(data.ConsumeIntegralInRange(0, 2)),
            .quirks = {.mayOmitLastByte = data.ConsumeBool()}};
        const Instant start = clock.now();
        if (const auto reply = client.transact(request)) {
            require(modbus::replyFits(request.pdu[0], modbus::expectedReply(request), *reply),
                    "the reply fits");
            (void)modbus::replyValues(request.pdu, *reply);
        }
        require(clock.now() - start < std::chrono::minutes(10), "the exchange ends");
    }
    client.settle();
}

}  // namespace panelside::fuzz
