#include "app/transport/socket_stream.h"

#include <QNetworkProxy>
#include <array>

#include "app/transport/device_io.h"
#include "app/transport/line_notes.h"
#include "core/modbus/errors.h"

namespace panelside {

SocketStream::SocketStream(LinkConfig config, HostLookup lookUp)
    : config_(std::move(config)), lookUp_(std::move(lookUp)) {
    // An office proxy does not lead into the cabinet.
    socket_.setProxy(QNetworkProxy::NoProxy);
}

Status SocketStream::open(Duration timeout) {
    auto addresses = lookUp_(config_);
    if (!addresses) {
        return fail(addresses.error());
    }
    if (addresses->removeOne(lastReached_)) {
        addresses->prepend(lastReached_);
    }
    for (const QHostAddress& address : *addresses) {
        socket_.abort();
        // Buffered, each request would also wake the thread's event loop twice, for nothing.
        socket_.connectToHost(address, static_cast<quint16>(config_.tcpPort),
                              QIODevice::ReadWrite | QIODevice::Unbuffered);
        if (socket_.waitForConnected(std::max(1, wholeMilliseconds(timeout)))) {
            socket_.setSocketOption(QAbstractSocket::LowDelayOption, 1);
            lastReached_ = address;
            return {};
        }
    }
    return closeWith(errc::kCannotConnect);
}

Status SocketStream::write(ByteView bytes) {
    bool isWritten = isOpen() && queueBytes(socket_, bytes);
    while (isWritten && socket_.bytesToWrite() > 0) {
        isWritten = socket_.waitForBytesWritten(kWriteLimitMs);
    }
    return isWritten ? Status() : closeWith(errc::kLinkLost);
}

Status SocketStream::read(Bytes& into, Duration timeout) {
    std::array<char, 4096> received;
    qint64 count = 0;
    if (isOpen() && socket_.waitForReadyRead(wholeMilliseconds(timeout))) {
        count = socket_.read(received.data(), std::ssize(received));
    }
    if (count < 0 || (count == 0 && !isOpen())) {
        return closeWith(errc::kLinkLost);
    }
    into.insert(into.end(), received.begin(), received.begin() + count);
    return {};
}

Status SocketStream::closeWith(ErrorCode code) {
    const std::string detail = socket_.errorString().toStdString();
    socket_.abort();
    return fail(code, {{"link", config_.endpoint()}, {"detail", detail}});
}

void SocketStream::leaveNote(const std::string& note) {
    saveLineNote(QString::fromStdString(config_.endpoint()), note);
}

std::string SocketStream::findNote() {
    return loadLineNote(QString::fromStdString(config_.endpoint()));
}

}  // namespace panelside
