#pragma once

#include <QUdpSocket>
#include <deque>
#include <functional>

namespace panelside {

/// Gives each sender of datagrams a device of its own to read and write, as a TCP server does each client.
class DatagramServer : public QUdpSocket {
public:
    /// `welcome` is called for each new sender. The device belongs to the server.
    DatagramServer(QObject* parent, std::function<void(QIODevice&)> welcome);

private:
    class Peer;

    void distribute();

    std::function<void(QIODevice&)> welcome_;
    /// The one heard last is last.
    std::deque<Peer*> peers_;
};

}  // namespace panelside
