#include "core/modbus/pdu_size.h"

#include <algorithm>

namespace panelside::modbus {
namespace {

constexpr std::uint8_t kMaskWrite = 0x16;

PduSize fixedSize(std::size_t size) {
    return {PduSize::Kind::Known, size};
}

PduSize countedAt(ByteView start, std::size_t offset) {
    if (start.size() <= offset) {
        return {PduSize::Kind::NeedMore};
    }
    const std::size_t size = offset + 1 + start[offset];
    return size <= kMaxPduSize ? fixedSize(size) : PduSize{PduSize::Kind::Impossible};
}

ReplyShape countedShape(std::uint8_t functionCode, std::size_t dataSize) {
    return {dataSize + 2, {functionCode, static_cast<std::uint8_t>(dataSize)}};
}

std::optional<ReplyShape> fileReplyShape(const Pdu& request) {
    constexpr std::size_t kSubRequestSize = 7;
    if (request.size() < 2 + kSubRequestSize || (request.size() - 2) % kSubRequestSize != 0) {
        return std::nullopt;
    }
    std::size_t dataSize = 0;
    for (std::size_t at = 2; at < request.size(); at += kSubRequestSize) {
        dataSize += 2 + 2 * std::size_t{wordAt(request, at + 5)};
    }
    return countedShape(request[0], dataSize);
}

}  // namespace

PduSize standardRequestSize(ByteView start) {
    if (start.empty()) {
        return {PduSize::Kind::NeedMore};
    }
    if (start[0] == 0 || (start[0] & kExceptionFlag) != 0) {
        return {PduSize::Kind::Impossible};
    }
    if (start[0] <= function::kWriteRegister) {
        return fixedSize(5);
    }
    switch (start[0]) {
    case function::kWriteCoils:
    case function::kWriteRegisters:
        return countedAt(start, 5);
    case function::kReadFileRecord:
    case function::kWriteFileRecord:
        return countedAt(start, 1);
    case function::kReadWriteRegisters:
        return countedAt(start, 9);
    default:
        return {PduSize::Kind::NoRule};
    }
}

PduSize standardReplySize(ByteView start) {
    if (start.empty()) {
        return {PduSize::Kind::NeedMore};
    }
    if ((start[0] & kExceptionFlag) != 0) {
        return fixedSize(2);
    }
    switch (start[0]) {
    case 0:
        return {PduSize::Kind::Impossible};
    case function::kReadCoils:
    case function::kReadDiscreteInputs:
    case function::kReadHoldingRegisters:
    case function::kReadInputRegisters:
    case function::kReadFileRecord:
    case function::kWriteFileRecord:
    case function::kReadWriteRegisters:
        return countedAt(start, 1);
    case function::kWriteCoil:
    case function::kWriteRegister:
    case function::kWriteCoils:
    case function::kWriteRegisters:
        return fixedSize(5);
    default:
        return {PduSize::Kind::NoRule};
    }
}

std::optional<ReplyShape> expectedReply(const Request& request) {
    const Pdu& pdu = request.pdu;
    if (request.shape || pdu.size() < 5) {
        return request.shape;
    }
    const std::size_t count = wordAt(pdu, 3);
    switch (pdu[0]) {
    case function::kReadCoils:
    case function::kReadDiscreteInputs:
        return countedShape(pdu[0], (count + 7) / 8);
    case function::kReadHoldingRegisters:
    case function::kReadInputRegisters:
    case function::kReadWriteRegisters:
        return countedShape(pdu[0], count * 2);
    case function::kWriteCoil:
    case function::kWriteRegister:
    case function::kWriteCoils:
    case function::kWriteRegisters:
        return ReplyShape{5, {pdu.begin(), pdu.begin() + 5}};
    case function::kReadFileRecord:
        return fileReplyShape(pdu);
    case function::kWriteFileRecord:
    case kMaskWrite:
        return ReplyShape{pdu.size(), pdu};
    default:
        return std::nullopt;
    }
}

bool replyFits(std::uint8_t functionCode, const std::optional<ReplyShape>& shape, ByteView reply) {
    if (reply.size() == 2 && reply[0] == (functionCode | kExceptionFlag)) {
        return true;
    }
    if (reply.empty() || reply[0] != functionCode) {
        return false;
    }
    return !shape || (reply.size() == shape->size && startsWith(reply, shape->prefix));
}

bool startsWith(ByteView bytes, ByteView prefix) {
    return bytes.size() >= prefix.size() && std::equal(prefix.begin(), prefix.end(), bytes.begin());
}

}  // namespace panelside::modbus
