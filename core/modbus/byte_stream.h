#pragma once

#include "core/base/bytes.h"
#include "core/base/clock.h"
#include "core/base/error.h"

namespace panelside::modbus {

/// A serial port or a socket. Blocking; made, used and destroyed by one thread.
class ByteStream {
public:
    virtual ~ByteStream() = default;

    virtual Status open(Duration timeout) = 0;
    virtual void close() = 0;
    virtual bool isOpen() const = 0;
    virtual Status write(ByteView bytes) = 0;
    /// Appends what has arrived, waiting up to `timeout` for a first byte. Silence is no error.
    virtual Status read(Bytes& into, Duration timeout) = 0;

    /// Keeps a note about replies that may still come, for whoever opens this line next.
    virtual void leaveNote(const std::string& /*note*/) {}
    /// A recent note on this line, or nothing.
    virtual std::string findNote() { return {}; }
};

}  // namespace panelside::modbus
