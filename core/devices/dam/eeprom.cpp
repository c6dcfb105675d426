#include "core/devices/dam/eeprom.h"

namespace panelside::dam {

Result<Words> Eeprom::read(int file, int record, int words) {
    return modbus::readFileRequest(file, record, words).and_then([this](const modbus::Pdu& request) {
        return bus_.send(request, modbus::Effect::Read).map([&](const modbus::Pdu& reply) {
            return modbus::replyValues(request, reply);
        });
    });
}

Result<int> Eeprom::probeBytesPerRecord() {
    constexpr int compared = 8;
    const auto start = read(0, 0, compared + 2);
    const auto shifted = start.and_then([this](const Words&) { return read(0, 2, compared); });
    if (!shifted) {
        return modbus::isRefusal(shifted.error()) ? Result<int>(0) : fail(shifted.error());
    }
    const bool countsBytes = std::equal(shifted->begin(), shifted->end(), start->begin() + 1);
    const bool countsWords = std::equal(shifted->begin(), shifted->end(), start->begin() + 2);
    return countsBytes == countsWords ? 0 : countsBytes ? 1 : 2;
}

Result<Words> Eeprom::readWhole(int file) {
    constexpr int wordsPerRequest = 120;
    if (bytesPerRecord_ == 0) {
        const auto probed = probeBytesPerRecord();
        if (!probed) {
            return fail(probed.error());
        }
        bytesPerRecord_ = *probed;
    }
    auto all = read(file, 0, wordsPerRequest);
    while (all && bytesPerRecord_ != 0 && std::ssize(*all) < kFileBytes / 2) {
        const int done = static_cast<int>(all->size());
        auto part = read(file, 2 * done / bytesPerRecord_, std::min(wordsPerRequest, kFileBytes / 2 - done));
        if (!part) {
            return part;
        }
        all->insert(all->end(), part->begin(), part->end());
    }
    return all;
}

}  // namespace panelside::dam
