#include "app/transport/datagram_stream.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>

#include "app/transport/device_io.h"
#include "app/transport/line_notes.h"
#include "core/modbus/errors.h"

namespace panelside {

DatagramStream::DatagramStream(LinkConfig config, HostLookup lookUp)
    : config_(std::move(config)), lookUp_(std::move(lookUp)) {
    socket_.setProxy(QNetworkProxy::NoProxy);
}

Status DatagramStream::open(Duration /*timeout*/) {
    close();
    return lookUp_(config_).map([&](const QList<QHostAddress>& found) { addresses_ = found; });
}

void DatagramStream::close() {
    socket_.abort();
    addresses_.clear();
}

Status DatagramStream::write(ByteView bytes) {
    if (!isOpen()) {
        return lost();
    }
    const QHostAddress next =
        std::exchange(hasAnswer_, false) ? peer_ : addresses_[unanswered_++ % addresses_.size()];
    if (next != peer_ || socket_.state() != QAbstractSocket::BoundState) {
        peer_ = next;
        socket_.abort();
        const bool isIpv4 = peer_.protocol() == QAbstractSocket::IPv4Protocol;
        // Bound and not connected, since some devices answer from another port.
        socket_.bind(peer_.isLoopback() ? (isIpv4 ? QHostAddress::LocalHost : QHostAddress::LocalHostIPv6)
                                        : (isIpv4 ? QHostAddress::AnyIPv4 : QHostAddress::AnyIPv6));
    }
    const qint64 sent = socket_.writeDatagram(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes),
                                              peer_, static_cast<quint16>(config_.tcpPort));
    return sent == std::ssize(bytes) ? Status() : lost();
}

Status DatagramStream::read(Bytes& into, Duration timeout) {
    if (!isOpen()) {
        return lost();
    }
    if (socket_.state() != QAbstractSocket::BoundState) {
        systemClock().sleepFor(timeout);
        return {};
    }
    if (socket_.hasPendingDatagrams() || socket_.waitForReadyRead(wholeMilliseconds(timeout))) {
        const QNetworkDatagram datagram = socket_.receiveDatagram();
        if (datagram.senderAddress().isEqual(peer_)) {
            const QByteArray data = datagram.data();
            into.insert(into.end(), data.begin(), data.end());
            hasAnswer_ = true;
        }
    }
    return {};
}

Status DatagramStream::lost() {
    const std::string detail = socket_.errorString().toStdString();
    close();
    return fail(errc::kLinkLost, {{"link", config_.endpoint()}, {"detail", detail}});
}

void DatagramStream::leaveNote(const std::string& note) {
    saveLineNote("udp:" + QString::fromStdString(config_.endpoint()), note);
}

std::string DatagramStream::findNote() {
    return loadLineNote("udp:" + QString::fromStdString(config_.endpoint()));
}

}  // namespace panelside
