// The first byte picks the framing. Then each step is a size, a mode and a pause, and so many bytes, which go
// on the line as they are or as a frame with a good checksum.
#include "core/listen/sniffer.h"
#include "core/modbus/identification.h"
#include "tests/fuzz/fuzz.h"

void panelside::fuzz::run(ByteView input) {
    using Kind = modbus::Traffic::Kind;
    if (input.empty()) {
        return;
    }
    const auto framing = input[0] % 4 == 0 ? modbus::Framing::Ascii : modbus::Framing::Rtu;
    ManualClock clock;
    listening::Sniffer sniffer({.framing = framing}, clock);
    Bytes said;
    std::vector<modbus::Traffic> heard;
    for (ByteView rest = input.subspan(1); rest.size() > 2;) {
        const ByteView data = rest.subspan(2, std::min<std::size_t>(rest[0], rest.size() - 2));
        const bool isFrame = (rest[1] & 1) != 0 && data.size() > 1;
        const Bytes bytes = isFrame ? modbus::encodeFrame(framing, {data[0], {data.begin() + 1, data.end()}})
                                    : Bytes(data.begin(), data.end());
        said.insert(said.end(), bytes.begin(), bytes.end());
        std::ranges::move(sniffer.hear(bytes), std::back_inserter(heard));
        clock.sleepFor(std::chrono::milliseconds(rest[1] * rest[1] / 8));
        std::ranges::move(sniffer.hear({}), std::back_inserter(heard));
        (void)modbus::parseDeviceId(data);
        (void)modbus::serverIdText(data);
        rest = rest.subspan(2 + data.size());
    }
    std::ranges::move(sniffer.finish(), std::back_inserter(heard));

    Bytes accounted;
    const modbus::Traffic* pending = nullptr;
    for (const modbus::Traffic& traffic : heard) {
        accounted.insert(accounted.end(), traffic.frame.begin(), traffic.frame.end());
        if (traffic.kind == Kind::Reply) {
            require(
                pending != nullptr && pending->unit == traffic.unit && pending->request == traffic.request,
                "a reply answers the request just before it, and only once");
            require(modbus::replyFits(traffic.request[0], modbus::expectedReply({.pdu = traffic.request}),
                                      traffic.reply),
                    "a reply fits its request");
            require(modbus::decodeFrame(framing, traffic.frame) == modbus::Frame{traffic.unit, traffic.reply},
                    "a reply's checksum is right");
        }
        if (traffic.kind != Kind::Discarded || (traffic.reply.empty() && traffic.frame.size() > 2)) {
            pending = traffic.kind == Kind::Request ? &traffic : nullptr;
        }
    }
    require(accounted == said, "every byte comes out once");
}
