#pragma once

#include <QUdpSocket>

#include "app/transport/host_lookup.h"

namespace panelside {

/// Modbus over UDP: each write is one datagram. Datagrams from other hosts are dropped.
class DatagramStream : public modbus::ByteStream {
public:
    explicit DatagramStream(LinkConfig config, HostLookup lookUp = lookUpHost);

    Status open(Duration timeout) override;
    void close() override;
    bool isOpen() const override { return !addresses_.isEmpty(); }
    Status write(ByteView bytes) override;
    Status read(Bytes& into, Duration timeout) override;
    void leaveNote(const std::string& note) override;
    std::string findNote() override;

private:
    Status lost();

    LinkConfig config_;
    HostLookup lookUp_;
    QUdpSocket socket_;
    QList<QHostAddress> addresses_;
    /// There is no connection to show which address works, so each unanswered request moves on to the next.
    qsizetype unanswered_ = 0;
    QHostAddress peer_;
    bool hasAnswer_ = false;
};

}  // namespace panelside
