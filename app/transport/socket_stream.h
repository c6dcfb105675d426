#pragma once

#include <QTcpSocket>

#include "core/modbus/link_config.h"

namespace panelside {

class SocketStream : public modbus::ByteStream {
public:
    explicit SocketStream(LinkConfig config);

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
    QTcpSocket socket_;
};

}  // namespace panelside
