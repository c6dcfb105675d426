#pragma once

#include "core/drivers/bus.h"

namespace panelside::dam {

inline constexpr int kFileCount = 8;
inline constexpr int kFileBytes = 1024;
inline constexpr int kNetworkFile = 1;

/// The module's files. The manual does not say whether a record number counts bytes or words, so all that
/// matters is read from record 0.
class Eeprom {
public:
    explicit Eeprom(Bus& bus) : bus_(bus) {}

    Result<Words> readStart(int file, int words) { return read(file, 0, words); }
    /// All of it if reading file 0 shows how records count; otherwise what one request from record 0 gives.
    Result<Words> readWhole(int file);

private:
    Result<Words> read(int file, int record, int words);
    /// 1 or 2; 0 if it cannot be told.
    Result<int> probeBytesPerRecord();

    Bus& bus_;
    int bytesPerRecord_ = 0;
};

}  // namespace panelside::dam
