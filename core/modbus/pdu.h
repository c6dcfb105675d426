#pragma once

#include <optional>

#include "core/base/bytes.h"
#include "core/base/error.h"

namespace panelside::modbus {

/// A function code, then its data.
using Pdu = Bytes;

enum class Table { Coil, DiscreteInput, InputRegister, HoldingRegister };

constexpr bool holdsBits(Table table) {
    return table == Table::Coil || table == Table::DiscreteInput;
}

/// Wire addresses, counted from 0.
struct Range {
    Table table = Table::HoldingRegister;
    int address = 0;
    int count = 1;

    int end() const { return address + count; }
    bool overlaps(const Range& other) const {
        return table == other.table && address < other.end() && other.address < end();
    }
    bool operator==(const Range&) const = default;
};

namespace function {
inline constexpr std::uint8_t kReadCoils = 0x01;
inline constexpr std::uint8_t kReadDiscreteInputs = 0x02;
inline constexpr std::uint8_t kReadHoldingRegisters = 0x03;
inline constexpr std::uint8_t kReadInputRegisters = 0x04;
inline constexpr std::uint8_t kWriteCoil = 0x05;
inline constexpr std::uint8_t kWriteRegister = 0x06;
inline constexpr std::uint8_t kWriteCoils = 0x0F;
inline constexpr std::uint8_t kWriteRegisters = 0x10;
inline constexpr std::uint8_t kReadFileRecord = 0x14;
inline constexpr std::uint8_t kWriteFileRecord = 0x15;
inline constexpr std::uint8_t kReadWriteRegisters = 0x17;
}  // namespace function

/// Set in the function code of an exception reply.
inline constexpr std::uint8_t kExceptionFlag = 0x80;

namespace exception {
inline constexpr std::uint8_t kIllegalFunction = 0x01;
inline constexpr std::uint8_t kIllegalAddress = 0x02;
inline constexpr std::uint8_t kIllegalValue = 0x03;
inline constexpr std::uint8_t kDeviceFailure = 0x04;
inline constexpr std::uint8_t kAcknowledge = 0x05;
inline constexpr std::uint8_t kBusy = 0x06;
inline constexpr std::uint8_t kGatewayPath = 0x0A;
inline constexpr std::uint8_t kGatewayTarget = 0x0B;
}  // namespace exception

// Modbus Application Protocol V1.1b3, sections 4.1, 6.1, 6.3, 6.11 and 6.12.
inline constexpr int kMaxPduSize = 253;
inline constexpr int kMaxReadBits = 2000;
inline constexpr int kMaxReadRegisters = 125;
inline constexpr int kMaxWriteBits = 1968;
inline constexpr int kMaxWriteRegisters = 123;

// Requests. One that breaks a limit of the specification is refused with errc::kBadQuantity.
Result<Pdu> readRequest(const Range& range);
Pdu writeCoilRequest(std::uint16_t address, bool on);
Pdu writeRegisterRequest(std::uint16_t address, std::uint16_t value);
Result<Pdu> writeCoilsRequest(int address, WordView bits);
Result<Pdu> writeRegistersRequest(int address, WordView values);
Result<Pdu> readFileRequest(int file, int record, int count);
Result<Pdu> writeFileRequest(int file, int record, WordView values);
Result<Pdu> readWriteRequest(int readAddress, int readCount, int writeAddress, WordView values);

/// The data in a reply to function 01-04, 14 or 17, which the client has matched to its request.
Words replyValues(ByteView request, ByteView reply);

/// What a request of function 01-06, 0F, 10 or 17 touches.
struct Access {
    std::optional<Range> read;
    std::optional<Range> written;
    Words values;
};

/// Nothing for another function or a malformed request.
std::optional<Access> parseAccess(ByteView request);

/// Whether the specification says that this function changes nothing.
bool isStandardRead(std::uint8_t functionCode);

// Replies, for servers.
Pdu exceptionReply(std::uint8_t functionCode, std::uint8_t exceptionCode);
/// The normal reply to a request that parseAccess takes; `values` is what it reads, if anything.
Pdu accessReply(ByteView request, WordView values);

/// The code, if the error is an exception reply.
std::optional<std::uint8_t> exceptionCode(const Error& error);
/// The device itself turned the request down (exceptions 01-04), so asking again is useless.
bool isRefusal(const Error& error);
/// The device was not reached: a failed link, or a gateway's exception 0A or 0B.
bool isUnreachable(const Error& error);
/// Whether a write that ended in this error may still have been carried out.
bool mayHaveArrived(const Error& error);

}  // namespace panelside::modbus
