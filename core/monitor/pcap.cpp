#include "core/monitor/pcap.h"

#include "core/modbus/framing.h"

namespace panelside {
namespace {

constexpr std::uint32_t kPcapMagic = 0xA1B2C3D4;
constexpr std::uint32_t kRawIpLinkType = 101;
constexpr std::uint8_t kTcpProtocol = 6;
constexpr std::uint8_t kUdpProtocol = 17;
constexpr unsigned kModbusPort = 502;
constexpr unsigned kDiscardPort = 9;
constexpr unsigned kFirstClientPort = 50'000;
constexpr std::size_t kIpHeaderSize = 20;
// From the ranges that RFC 5737 keeps for documentation.
constexpr std::uint32_t kClientAddress = 0xC0000201;
constexpr std::uint32_t kDeviceNetwork = 0xC6336400;

struct Endpoint {
    std::uint32_t address = 0;
    unsigned port = 0;
    std::uint32_t sequence = 1;
};

struct Conversation {
    Endpoint client;
    Endpoint device;
    std::uint16_t transaction = 0;
};

void appendLong(Bytes& bytes, std::uint64_t value) {
    appendWord(bytes, static_cast<unsigned>(value >> 16));
    appendWord(bytes, static_cast<unsigned>(value));
}

void appendWords(Bytes& bytes, std::initializer_list<std::size_t> words) {
    for (const auto word : words) {
        appendWord(bytes, static_cast<unsigned>(word));
    }
}

/// RFC 1071.
void setChecksum(Bytes& bytes, std::size_t at, ByteView covered, std::size_t sum = 0) {
    for (const auto word : toWords(covered)) {
        sum += word;
    }
    while (sum > 0xFFFF) {
        sum = (sum & 0xFFFF) + (sum >> 16);
    }
    bytes[at] = highByte(~static_cast<unsigned>(sum));
    bytes[at + 1] = lowByte(~static_cast<unsigned>(sum));
}

Bytes ipPacket(const Endpoint& from, const Endpoint& to, std::uint8_t protocol, const Bytes& segment) {
    Bytes packet;
    appendWords(packet, {0x4500, kIpHeaderSize + segment.size(), 0, 0x4000, makeWord(64, protocol), 0});
    appendLong(packet, from.address);
    appendLong(packet, to.address);
    setChecksum(packet, 10, packet);
    packet.insert(packet.end(), segment.begin(), segment.end());
    if (protocol == kTcpProtocol) {
        // From the addresses on, which with the protocol and length make up the pseudo-header.
        setChecksum(packet, kIpHeaderSize + 16, ByteView(packet).subspan(12), protocol + segment.size());
    }
    return packet;
}

Bytes tcpPacket(Endpoint& from, const Endpoint& to, const Bytes& data) {
    constexpr unsigned kPushAndAck = 0x5018;
    Bytes segment;
    appendWords(segment, {from.port, to.port});
    appendLong(segment, from.sequence);
    appendLong(segment, to.sequence);
    appendWords(segment, {kPushAndAck, 0xFFFF, 0, 0});
    segment.insert(segment.end(), data.begin(), data.end());
    from.sequence += static_cast<std::uint32_t>(data.size());
    return ipPacket(from, to, kTcpProtocol, segment);
}

Bytes discardPacket(const Conversation& link, const Bytes& data) {
    Bytes datagram;
    appendWords(datagram, {kDiscardPort, kDiscardPort, 8 + data.size(), 0});
    datagram.insert(datagram.end(), data.begin(), data.end());
    return ipPacket(link.device, link.client, kUdpProtocol, datagram);
}

Bytes packetFor(const TrafficRecord& record, Conversation& link) {
    const modbus::Traffic& traffic = record.traffic;
    const bool isRequest = traffic.kind == modbus::Traffic::Kind::Request;
    if (!isRequest && traffic.kind != modbus::Traffic::Kind::Reply) {
        return discardPacket(link, traffic.frame);
    }
    if (record.framing == modbus::Framing::Tcp) {
        link.transaction = wordAt(traffic.frame, 0);
    } else if (isRequest) {
        ++link.transaction;
    }
    // Framed anew, since one wrong MBAP length would make the rest of the connection unreadable.
    const Bytes frame =
        modbus::tcp::encode({traffic.unit, isRequest ? traffic.request : traffic.reply, link.transaction});
    return isRequest ? tcpPacket(link.client, link.device, frame)
                     : tcpPacket(link.device, link.client, frame);
}

}  // namespace

Bytes toPcap(std::span<const RecordPtr> records) {
    Bytes file;
    appendLong(file, kPcapMagic);
    appendWords(file, {2, 4, 0, 0, 0, 0, 0, 0xFFFF});
    appendLong(file, kRawIpLinkType);
    std::map<int, Conversation> links;
    for (const RecordPtr& record : records) {
        if (record->traffic.frame.empty()) {
            continue;
        }
        const auto count = static_cast<unsigned>(links.size());
        const Conversation fresh{{kClientAddress, kFirstClientPort + count},
                                 {kDeviceNetwork + 1 + count % 254, kModbusPort}};
        const Bytes packet = packetFor(*record, links.try_emplace(record->linkId, fresh).first->second);
        const auto milliseconds = static_cast<std::uint64_t>(record->traffic.time.time_since_epoch().count());
        appendLong(file, milliseconds / 1000);
        appendLong(file, milliseconds % 1000 * 1000);
        appendLong(file, packet.size());
        appendLong(file, packet.size());
        file.insert(file.end(), packet.begin(), packet.end());
    }
    return file;
}

}  // namespace panelside
