#include "app/transport/socket_stream.h"

#include <QNetworkProxy>

#include "app/transport/device_io.h"
#include "app/transport/line_notes.h"
#include "core/modbus/errors.h"

namespace panelside {

SocketStream::SocketStream(LinkConfig config) : config_(std::move(config)) {
    // An office proxy does not lead into the cabinet.
    socket_.setProxy(QNetworkProxy::NoProxy);
}

Status SocketStream::open(Duration timeout) {
    socket_.abort();
    socket_.connectToHost(QString::fromStdString(config_.host), static_cast<quint16>(config_.tcpPort));
    if (!socket_.waitForConnected(std::max(1, wholeMilliseconds(timeout)))) {
        return closeWith(errc::kCannotConnect);
    }
    socket_.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    return {};
}

Status SocketStream::write(ByteView bytes) {
    bool isWritten = isOpen() && queueBytes(socket_, bytes);
    socket_.flush();
    while (isWritten && socket_.bytesToWrite() > 0) {
        isWritten = socket_.waitForBytesWritten(kWriteLimitMs);
    }
    return isWritten ? Status() : closeWith(errc::kLinkLost);
}

Status SocketStream::read(Bytes& into, Duration timeout) {
    if (appendAvailable(socket_, into)) {
        return {};
    }
    if (isOpen()) {
        socket_.waitForReadyRead(wholeMilliseconds(timeout));
    }
    return appendAvailable(socket_, into) || isOpen() ? Status() : closeWith(errc::kLinkLost);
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
