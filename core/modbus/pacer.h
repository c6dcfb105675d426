#pragma once

#include "core/modbus/exchanger.h"

namespace panelside::modbus {

/// Holds a request back until the line is ready for it, and listens meanwhile. Each wait fails if the line
/// is lost.
class Pacer {
public:
    Pacer(Wire& wire, Exchanger& exchanger, PendingRequests& pending, Clock& clock,
          const ClientOptions& options)
        : wire_(wire), exchanger_(exchanger), pending_(pending), clock_(clock), options_(options) {}

    Status awaitHangUp(const Request& request);
    Status awaitLateReplies(std::uint8_t unit, Duration timeout);
    /// After connecting, between frames and between writes.
    Status awaitPauses(const Request& request);

    void afterTry(const Request& request);
    void afterBroadcast(const Request& request);
    /// When the pauses after the last request are over.
    Instant restedAt() const;

private:
    Wire& wire_;
    Exchanger& exchanger_;
    PendingRequests& pending_;
    Clock& clock_;
    const ClientOptions& options_;
    Duration lastPause_{};
    Instant lastWriteEnd_;
    Duration lastWriteGap_{};
};

}  // namespace panelside::modbus
