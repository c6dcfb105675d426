#pragma once

#include <functional>
#include <memory>

#include "core/modbus/byte_stream.h"
#include "core/modbus/request.h"

namespace panelside::modbus {

enum class Framing { Rtu, Ascii, Tcp };

struct ClientOptions {
    Framing framing = Framing::Rtu;
    Duration timeout = std::chrono::milliseconds(1000);
    /// Further tries of a read. A write gets none.
    int retries = 2;
    /// The adapter is known to hear itself. Without this, the client finds out.
    bool echo = false;
    /// One character on a serial line; zero on a socket.
    Duration characterTime{};
    /// TCP framing. By default it comes from the clock, so that two runs do not share numbers.
    std::optional<std::uint16_t> firstTransaction;
};

/// One frame sent or accepted, or bytes that were thrown away.
struct Traffic {
    enum class Kind { Request, Reply, Echo, Discarded, Failure };

    Kind kind = Kind::Request;
    UtcTime time;
    std::uint8_t unit = 0;
    /// As on the wire; empty for a failure.
    Bytes frame;
    /// The request that was under way, and the reply's PDU if this is one.
    Pdu request;
    Pdu reply;
    Duration roundTrip{};
    /// Why bytes were discarded or the try failed.
    std::optional<Error> error;
};

/// Asks one question at a time on one line, and opens or reopens the stream as needed. For one thread.
class Client {
public:
    Client(ByteStream& stream, Clock& clock, ClientOptions options);
    ~Client();
    Client(const Client&) = delete;
    Client& operator=(const Client&) = delete;

    /// The reply PDU, whose unit, function, size and transaction match the request.
    /// An exception reply is errc::kException. If the first request on a serial line is a write whose
    /// reply equals it (05, 06), a read of that address goes first, to see whether the line echoes.
    Result<Pdu> transact(const Request& request);
    /// Sends the request once to unit 0, whatever its own unit, and then leaves the devices time to carry it
    /// out. None answers, so success says only that it was sent.
    Status broadcast(const Request& request);

    /// Does all that must precede the request (opening, pauses, clearing the line), so that a
    /// transact() after it sends at once. For writes that must arrive at a given time.
    Status prepare(const Request& request);
    /// Waits out what is left of the pauses, so that they also hold for the next program on this line.
    void settle();

    /// How long a PDU of this size takes on the wire, framing included.
    Duration wireTime(std::size_t pduSize) const;
    /// From the start of sending to the end of the reply, for the last answered request.
    Duration lastRoundTrip() const;
    const ClientOptions& options() const;
    Clock& clock() const;

    /// Called on the client's thread.
    void setObserver(std::function<void(const Traffic&)> observer);

private:
    class State;
    std::unique_ptr<State> state_;
};

}  // namespace panelside::modbus
