#include "core/devices/dam/dam_simulator.h"

namespace panelside::dam {

DamSimulator::DamSimulator(const Catalog& catalog, Clock& clock)
    : Simulator(catalog, clock),
      inputCount_(std::stoi(catalog.setting("inputs"))),
      outputCount_(std::stoi(catalog.setting("outputs"))),
      countsLowFirst_(catalog.setting("count-order") == "low-first"),
      start_(clock.now()),
      lastRun_(start_),
      lastFed_(start_) {
    for (int i = 0; i < inputCount_; ++i) {
        inputs.insert({{i, i == 3 || i == 4}, {32 + i, 0}, {64 + i, 0}});
        registers[64 + 2 * i + (countsLowFirst_ ? 0 : 1)] =
            static_cast<std::uint16_t>(i < 3 ? 1200 / (i + 1) : 0);
        registers[64 + 2 * i + (countsLowFirst_ ? 1 : 0)] = 0;
    }
    const int high = catalog.setting("pulse-order") == "high-first" ? 0 : 1;
    for (int i = 0; i < outputCount_; ++i) {
        coils.insert({{i, i == 0}, {32 + i, 0}, {64 + i, i == 3}});
        registers.insert({{2 * i + high, 200}, {2 * i + 1 - high, 800}});
    }
    const auto everyInput = static_cast<std::uint16_t>((1 << inputCount_) - 1);
    registers.insert(
        {{128, 7}, {129, everyInput}, {130, everyInput}, {131, 0}, {512, 0}, {513, 5}, {514, 0}});
    formatEeprom(bytesPerRecord_);
}

void DamSimulator::formatEeprom(int bytesPerRecord) {
    constexpr std::string_view version = "DAM-E3016 V6.20 2006.09.01 ID:DAME123456  ";
    const Bytes network = {192, 168, 2, 80,   192,  168,  2,    1,    255,
                           255, 255, 0, 0x02, 0x00, 0x00, 0x30, 0x16, 0x01};
    bytesPerRecord_ = bytesPerRecord;
    files.fill(Bytes(1024, 0xFF));
    std::ranges::copy(network, files[0].begin());
    std::ranges::copy(network, files[1].begin());
    std::ranges::copy(version, files[0].begin() + std::ptrdiff_t{0x20} * bytesPerRecord);
}

void DamSimulator::runInputs() {
    const Instant now = clock().now();
    for (int i = 0; i < std::min(inputCount_, 3); ++i) {
        const auto halfPeriod = std::chrono::milliseconds(1500) * (i + 1);
        const auto before = (lastRun_ - start_) / halfPeriod;
        const auto after = (now - start_) / halfPeriod;
        const auto rises = static_cast<std::uint32_t>((after + 1) / 2 - (before + 1) / 2);
        inputs[i] = static_cast<std::uint16_t>(after % 2);
        inputs[32 + i] |= rises > 0 ? 1 : 0;
        inputs[64 + i] |= after / 2 > before / 2 ? 1 : 0;
        std::uint16_t& low = registers[64 + 2 * i + (countsLowFirst_ ? 0 : 1)];
        std::uint16_t& high = registers[64 + 2 * i + (countsLowFirst_ ? 1 : 0)];
        const std::uint32_t count = (std::uint32_t{high} << 16 | low) + rises;
        low = static_cast<std::uint16_t>(count);
        high = static_cast<std::uint16_t>(count >> 16);
    }
    lastRun_ = now;
}

void DamSimulator::runWatchdog() {
    if ((registers[512] & 3) == 1 && clock().now() - lastFed_ > std::chrono::seconds(registers[513])) {
        registers[512] |= 2;
        for (int i = 0; i < outputCount_; ++i) {
            coils[i] = coils[64 + i];
        }
    }
}

void DamSimulator::writeRegister(int address, std::uint16_t value) {
    if (address == 512) {
        const bool switches = ((registers[512] ^ value) & 1) != 0;
        if (switches && (value & 6) != 0) {
            breakRule("watchdog-bits");
        }
        const bool restarts = switches || (value & 4) != 0;
        registers[512] = static_cast<std::uint16_t>((value & 1) | (restarts ? 0 : registers[512] & 2));
        lastFed_ = restarts ? clock().now() : lastFed_;
    } else if (address != 514) {
        registers[address] = value;
    } else if (value == 0x55AA) {
        lastFed_ = clock().now();
    } else {
        breakRule("feed-value");
    }
}

modbus::Pdu DamSimulator::serveAccess(const modbus::Pdu& request, const modbus::Access& access) {
    const modbus::Range range = access.written ? *access.written : *access.read;
    auto& table = range.table == modbus::Table::Coil            ? coils
                  : range.table == modbus::Table::DiscreteInput ? inputs
                                                                : registers;
    Words values;
    for (int address = range.address; address < range.end(); ++address) {
        if (!table.contains(address)) {
            return refuse(request, modbus::exception::kIllegalAddress, "reserved-address");
        }
        values.push_back(table[address]);
    }
    for (int i = 0; i < std::ssize(access.values); ++i) {
        if (range.table == modbus::Table::Coil) {
            coils[range.address + i] = access.values[i];
        } else {
            writeRegister(range.address + i, access.values[i]);
        }
    }
    return modbus::accessReply(request, access.written ? Words() : values);
}

modbus::Pdu DamSimulator::serveFile(const modbus::Pdu& request) {
    const bool isWrite = request.front() == modbus::function::kWriteFileRecord;
    const std::size_t size = request.size() >= 9 ? 2U * wordAt(request, 7) : 0;
    if (size == 0 || size > 242 || request[2] != 6 || request[1] + 2U != request.size() ||
        request.size() != 9 + (isWrite ? size : 0)) {
        return refuse(request, modbus::exception::kIllegalValue, "file-request");
    }
    const std::size_t file = wordAt(request, 3);
    const std::size_t offset = std::size_t{wordAt(request, 5)} * bytesPerRecord_;
    if (file >= files.size() || offset + size > files[file].size()) {
        return refuse(request, modbus::exception::kIllegalAddress, "file-address");
    }
    for (int i = 0; i < 16; ++i) {
        // File 2 mirrors the power-on and safe values, a bit a channel.
        for (const int part : {0, 1}) {
            std::uint8_t& byte = files[2][4 * part * bytesPerRecord_ + i / 8];
            const int bit = i < outputCount_ ? coils[32 * (part + 1) + i] << i % 8 : 0;
            byte = lowByte((byte & ~(1 << i % 8)) | bit);
        }
    }
    const auto data = std::span(files[file]).subspan(offset, size);
    if (!isWrite) {
        modbus::Pdu reply = {request.front(), static_cast<std::uint8_t>(size + 2),
                             static_cast<std::uint8_t>(size + 1), 6};
        reply.insert(reply.end(), data.begin(), data.end());
        return reply;
    }
    if (file == 0 || offset != 0 || (file == 1 && size > 12)) {
        breakRule(file == 0 ? "file-0" : offset != 0 ? "record-0" : "mac");
    }
    std::copy(request.begin() + 9, request.end(), data.begin());
    return request;
}

std::optional<modbus::Pdu> DamSimulator::serve(const modbus::Pdu& request) {
    runInputs();
    runWatchdog();
    if (request.front() == modbus::function::kReadFileRecord ||
        request.front() == modbus::function::kWriteFileRecord) {
        return serveFile(request);
    }
    const auto access = modbus::parseAccess(request);
    return access && !(access->read && access->written)
               ? serveAccess(request, *access)
               : refuse(request, modbus::exception::kIllegalFunction, "function");
}

}  // namespace panelside::dam
