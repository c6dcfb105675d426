#include "app/transport/datagram_server.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>

namespace panelside {

class DatagramServer::Peer : public QIODevice {
public:
    Peer(QUdpSocket& socket, QNetworkDatagram first)
        : QIODevice(&socket), socket_(socket), first_(std::move(first)) {
        QIODevice::open(ReadWrite | Unbuffered);
    }

    bool hasSent(const QNetworkDatagram& datagram) const {
        return datagram.senderAddress() == first_.senderAddress() &&
               datagram.senderPort() == first_.senderPort();
    }

    void take(const QByteArray& data) {
        unread_ += data;
        emit readyRead();
    }

    bool isSequential() const override { return true; }
    qint64 bytesAvailable() const override { return unread_.size(); }

protected:
    qint64 readData(char* data, qint64 most) override {
        const qint64 count = std::min<qint64>(most, unread_.size());
        std::copy_n(unread_.constData(), count, data);
        unread_.remove(0, count);
        return count;
    }

    qint64 writeData(const char* data, qint64 size) override {
        return socket_.writeDatagram(first_.makeReply(QByteArray(data, size)));
    }

private:
    QUdpSocket& socket_;
    QNetworkDatagram first_;
    QByteArray unread_;
};

DatagramServer::DatagramServer(QObject* parent, std::function<void(QIODevice&)> welcome)
    : QUdpSocket(parent), welcome_(std::move(welcome)) {
    setProxy(QNetworkProxy::NoProxy);
    connect(this, &QIODevice::readyRead, this, &DatagramServer::distribute);
}

void DatagramServer::distribute() {
    // Nobody says goodbye over UDP, so the longest silent are forgotten.
    constexpr std::size_t mostPeers = 64;
    while (hasPendingDatagrams()) {
        const QNetworkDatagram datagram = receiveDatagram();
        const auto known =
            std::ranges::find_if(peers_, [&](const Peer* peer) { return peer->hasSent(datagram); });
        if (known != peers_.end()) {
            std::rotate(known, known + 1, peers_.end());
        } else {
            welcome_(*peers_.emplace_back(new Peer(*this, datagram)));
        }
        peers_.back()->take(datagram.data());
        if (peers_.size() > mostPeers) {
            delete peers_.front();
            peers_.pop_front();
        }
    }
}

}  // namespace panelside
