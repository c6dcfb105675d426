#include "core/modbus/pdu.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/modbus/errors.h"

namespace panelside::modbus {
namespace {

constexpr int kAddressCount = 0x10000;
constexpr std::uint16_t kCoilOn = 0xFF00;
// Modbus Application Protocol V1.1b3, sections 6.14, 6.15 and 6.17.
constexpr std::uint8_t kFileReference = 6;
constexpr int kMaxReadFileWords = 121;
constexpr int kMaxWriteFileWords = 122;
constexpr int kMaxReadWriteRegisters = 121;

Status checkSpan(int address, std::int64_t count, int limit) {
    if (count < 1 || count > limit) {
        return fail(errc::kBadQuantity, {{"count", count}, {"limit", limit}});
    }
    if (address < 0 || address + count > kAddressCount) {
        return fail(errc::kPastLastAddress, {{"address", address}, {"count", count}});
    }
    return {};
}

Pdu withWords(Pdu start, std::initializer_list<std::int64_t> words) {
    for (const auto word : words) {
        appendWord(start, static_cast<unsigned>(word));
    }
    return start;
}

Pdu withCountedData(Pdu start, const Bytes& data) {
    start.push_back(static_cast<std::uint8_t>(data.size()));
    start.insert(start.end(), data.begin(), data.end());
    return start;
}

Bytes packBits(WordView bits) {
    Bytes packed((bits.size() + 7) / 8);
    for (std::size_t i = 0; i < bits.size(); ++i) {
        if (bits[i] != 0) {
            packed[i / 8] |= lowByte(1U << i % 8);
        }
    }
    return packed;
}

Words unpackBits(ByteView packed, std::size_t count) {
    Words bits(std::min(count, packed.size() * 8));
    for (std::size_t i = 0; i < bits.size(); ++i) {
        bits[i] = packed[i / 8] >> i % 8 & 1;
    }
    return bits;
}

Status checkFileSpan(int file, int record, std::int64_t count, int limit) {
    return checkSpan(file, 1, 1).and_then([&] { return checkSpan(record, count, limit); });
}

/// The address and count that stand at `offset`.
std::optional<Range> rangeAt(ByteView request, std::size_t offset, Table table, int limit) {
    const Range range{table, wordAt(request, offset), wordAt(request, offset + 2)};
    return checkSpan(range.address, range.count, limit) ? std::optional(range) : std::nullopt;
}

std::optional<Access> parseRead(ByteView request, Table table) {
    const auto range = rangeAt(request, 1, table, holdsBits(table) ? kMaxReadBits : kMaxReadRegisters);
    return range && request.size() == 5 ? std::optional(Access{.read = range}) : std::nullopt;
}

std::optional<Access> parseSingleWrite(ByteView request, Table table) {
    const std::uint16_t value = wordAt(request, 3);
    if (request.size() != 5 || (table == Table::Coil && value != 0 && value != kCoilOn)) {
        return std::nullopt;
    }
    return Access{.written = Range{table, wordAt(request, 1), 1},
                  .values = {table == Table::Coil ? std::uint16_t{value != 0} : value}};
}

std::optional<Access> parseBlockWrite(ByteView request, std::size_t offset, Table table, int limit) {
    if (request.size() < offset + 5) {
        return std::nullopt;
    }
    const auto range = rangeAt(request, offset, table, limit);
    const ByteView data = request.subspan(offset + 5);
    if (!range || request[offset + 4] != data.size() ||
        std::ssize(data) != (holdsBits(table) ? (range->count + 7) / 8 : range->count * 2)) {
        return std::nullopt;
    }
    return Access{.written = range,
                  .values = holdsBits(table) ? unpackBits(data, range->count) : toWords(data)};
}

std::optional<Access> parseReadWrite(ByteView request) {
    auto access = parseBlockWrite(request, 5, Table::HoldingRegister, kMaxReadWriteRegisters);
    const auto read = rangeAt(request, 1, Table::HoldingRegister, kMaxReadRegisters);
    if (!access || !read) {
        return std::nullopt;
    }
    access->read = read;
    return access;
}

}  // namespace

Result<Pdu> readRequest(const Range& range) {
    constexpr std::uint8_t codes[] = {function::kReadCoils, function::kReadDiscreteInputs,
                                      function::kReadInputRegisters, function::kReadHoldingRegisters};
    const int limit = holdsBits(range.table) ? kMaxReadBits : kMaxReadRegisters;
    return checkSpan(range.address, range.count, limit).map([&] {
        return withWords({codes[static_cast<int>(range.table)]}, {range.address, range.count});
    });
}

Pdu writeCoilRequest(std::uint16_t address, bool on) {
    return withWords({function::kWriteCoil}, {address, on ? kCoilOn : 0});
}

Pdu writeRegisterRequest(std::uint16_t address, std::uint16_t value) {
    return withWords({function::kWriteRegister}, {address, value});
}

Result<Pdu> writeCoilsRequest(int address, WordView bits) {
    return checkSpan(address, std::ssize(bits), kMaxWriteBits).map([&] {
        return withCountedData(withWords({function::kWriteCoils}, {address, std::ssize(bits)}),
                               packBits(bits));
    });
}

Result<Pdu> writeRegistersRequest(int address, WordView values) {
    return checkSpan(address, std::ssize(values), kMaxWriteRegisters).map([&] {
        return withCountedData(withWords({function::kWriteRegisters}, {address, std::ssize(values)}),
                               toBytes(values));
    });
}

Result<Pdu> readFileRequest(int file, int record, int count) {
    return checkFileSpan(file, record, count, kMaxReadFileWords).map([&] {
        return withCountedData({function::kReadFileRecord},
                               withWords({kFileReference}, {file, record, count}));
    });
}

Result<Pdu> writeFileRequest(int file, int record, WordView values) {
    return checkFileSpan(file, record, std::ssize(values), kMaxWriteFileWords).map([&] {
        Bytes data = withWords({kFileReference}, {file, record, std::ssize(values)});
        for (const auto value : values) {
            appendWord(data, value);
        }
        return withCountedData({function::kWriteFileRecord}, data);
    });
}

Result<Pdu> readWriteRequest(int readAddress, int readCount, int writeAddress, WordView values) {
    return checkSpan(readAddress, readCount, kMaxReadRegisters)
        .and_then([&] { return checkSpan(writeAddress, std::ssize(values), kMaxReadWriteRegisters); })
        .map([&] {
            return withCountedData(withWords({function::kReadWriteRegisters},
                                             {readAddress, readCount, writeAddress, std::ssize(values)}),
                                   toBytes(values));
        });
}

Words replyValues(ByteView request, ByteView reply) {
    if (request.size() < 5 || reply.size() < 2) {
        return {};
    }
    if (request[0] == function::kReadCoils || request[0] == function::kReadDiscreteInputs) {
        return unpackBits(reply.subspan(2), wordAt(request, 3));
    }
    if (request[0] == function::kReadFileRecord) {
        return reply.size() < 4 ? Words() : toWords(reply.subspan(4));
    }
    return toWords(reply.subspan(2));
}

std::optional<Access> parseAccess(ByteView request) {
    if (request.size() < 5) {
        return std::nullopt;
    }
    switch (request[0]) {
    case function::kReadCoils:
        return parseRead(request, Table::Coil);
    case function::kReadDiscreteInputs:
        return parseRead(request, Table::DiscreteInput);
    case function::kReadHoldingRegisters:
        return parseRead(request, Table::HoldingRegister);
    case function::kReadInputRegisters:
        return parseRead(request, Table::InputRegister);
    case function::kWriteCoil:
        return parseSingleWrite(request, Table::Coil);
    case function::kWriteRegister:
        return parseSingleWrite(request, Table::HoldingRegister);
    case function::kWriteCoils:
        return parseBlockWrite(request, 1, Table::Coil, kMaxWriteBits);
    case function::kWriteRegisters:
        return parseBlockWrite(request, 1, Table::HoldingRegister, kMaxWriteRegisters);
    case function::kReadWriteRegisters:
        return parseReadWrite(request);
    default:
        return std::nullopt;
    }
}

bool isStandardRead(std::uint8_t functionCode) {
    // After 01-04 and 14: exception status, event counter, event log, server ID and FIFO queue.
    constexpr std::uint8_t reads[] = {0x01, 0x02, 0x03, 0x04, 0x14, 0x07, 0x0B, 0x0C, 0x11, 0x18};
    return std::find(std::begin(reads), std::end(reads), functionCode) != std::end(reads);
}

Pdu exceptionReply(std::uint8_t functionCode, std::uint8_t exceptionCode) {
    return {lowByte(functionCode | kExceptionFlag), exceptionCode};
}

Pdu accessReply(ByteView request, WordView values) {
    switch (request[0]) {
    case function::kReadCoils:
    case function::kReadDiscreteInputs:
        return withCountedData({request[0]}, packBits(values));
    case function::kReadHoldingRegisters:
    case function::kReadInputRegisters:
    case function::kReadWriteRegisters:
        return withCountedData({request[0]}, toBytes(values));
    default:
        return {request.begin(), request.begin() + 5};
    }
}

std::optional<std::uint8_t> exceptionCode(const Error& error) {
    const auto code =
        error.is(errc::kException) ? parseInteger(error.fact("exception"), 0, 255) : std::nullopt;
    return code ? std::optional(static_cast<std::uint8_t>(*code)) : std::nullopt;
}

bool isRefusal(const Error& error) {
    const auto code = exceptionCode(error);
    return code && *code >= exception::kIllegalFunction && *code <= exception::kDeviceFailure;
}

bool isUnreachable(const Error& error) {
    const auto code = exceptionCode(error);
    return error.kind == ErrorKind::Link || code == exception::kGatewayPath ||
           code == exception::kGatewayTarget;
}

bool mayHaveArrived(const Error& error) {
    if (const auto code = exceptionCode(error)) {
        // Only these say that nothing was begun. A vendor's own code says nothing that can be relied on.
        constexpr std::uint8_t negativeAcknowledge = 0x07;
        constexpr std::uint8_t turnedDown[] = {exception::kIllegalFunction, exception::kIllegalAddress,
                                               exception::kIllegalValue,    exception::kBusy,
                                               negativeAcknowledge,         exception::kGatewayPath};
        return std::find(std::begin(turnedDown), std::end(turnedDown), *code) == std::end(turnedDown);
    }
    return error.is(errc::kLinkLost) || error.is(errc::kTimeout) || error.is(errc::kBadFrame) ||
           error.is(errc::kBadReply) || error.is(errc::kUnsureReply);
}

}  // namespace panelside::modbus
