#pragma once

#include <QTcpSocket>

#include "app/transport/host_lookup.h"

namespace panelside {

class SocketStream : public modbus::ByteStream {
public:
    explicit SocketStream(LinkConfig config, HostLookup lookUp = lookUpHost);

    /// Each of the host's addresses gets the whole time-out, so that a slow one hides no other.
    Status open(Duration timeout) override;
    void close() override { socket_.abort(); }
    bool isOpen() const override { return socket_.state() == QAbstractSocket::ConnectedState; }
    Status write(ByteView bytes) override;
    Status read(Bytes& into, Duration timeout) override;
    void leaveNote(const std::string& note) override;
    std::string findNote() override;

private:
    Status closeWith(ErrorCode code);

    LinkConfig config_;
    HostLookup lookUp_;
    QTcpSocket socket_;
    QHostAddress lastReached_;
};

}  // namespace panelside
