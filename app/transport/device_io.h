#pragma once

#include <QIODevice>

#include "core/base/bytes.h"
#include "core/base/clock.h"

namespace panelside {

/// Says whether there was anything.
inline bool appendAvailable(QIODevice& device, Bytes& into) {
    const qint64 available = device.bytesAvailable();
    if (available <= 0) {
        return false;
    }
    const std::size_t before = into.size();
    into.resize(before + available);
    const qint64 count = device.read(reinterpret_cast<char*>(into.data() + before), available);
    into.resize(before + std::max<qint64>(count, 0));
    return count > 0;
}

inline bool queueBytes(QIODevice& device, ByteView bytes) {
    return device.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)) == std::ssize(bytes);
}

/// Rounded down: the client sleeps out the rest, which keeps pauses exact.
inline int wholeMilliseconds(Duration span) {
    return static_cast<int>(std::chrono::floor<std::chrono::milliseconds>(span).count());
}

/// Bytes that the system does not take within this time will never leave.
inline constexpr int kWriteLimitMs = 5000;

}  // namespace panelside
