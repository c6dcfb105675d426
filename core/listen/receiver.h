#pragma once

#include "core/modbus/byte_stream.h"

namespace panelside::listening {

/// The receiving half of a stream. All listening goes through it, and so has no way to send.
class Receiver {
public:
    Receiver(modbus::ByteStream& stream, Clock& clock) : stream_(stream), clock_(clock) {}

    Status open(Duration timeout) { return stream_.isOpen() ? Status() : stream_.open(timeout); }
    /// As ByteStream::read. It takes the whole time-out if nothing comes, however the stream rounds that.
    Status read(Bytes& into, Duration timeout) {
        const Instant deadline = clock_.now() + timeout;
        const std::size_t before = into.size();
        return stream_.read(into, timeout).map([&] {
            if (into.size() == before) {
                clock_.sleepUntil(deadline);
            }
        });
    }
    Clock& clock() const { return clock_; }

private:
    modbus::ByteStream& stream_;
    Clock& clock_;
};

}  // namespace panelside::listening
