#include "app/transport/serial_stream.h"

#include <QDateTime>
#include <QFileInfo>

#include "app/transport/device_io.h"
#include "app/transport/line_notes.h"
#include "core/modbus/errors.h"

namespace panelside {
namespace {

Error openingError(const QSerialPort& port, const std::string& name) {
    const std::vector<Fact> facts{{"link", name}, {"detail", port.errorString().toStdString()}};
    if (port.error() == QSerialPort::DeviceNotFoundError) {
        return {errc::kPortMissing, facts};
    }
    if (port.error() != QSerialPort::PermissionError) {
        return {errc::kCannotConnect, facts};
    }
    // Qt reports both as a lack of permission.
    const QFileInfo node(QString::fromStdString(name));
    const bool isDenied = node.isAbsolute() && node.exists() && !(node.isReadable() && node.isWritable());
    return {isDenied ? errc::kPortDenied : errc::kPortInUse, facts};
}

/// The same for every name of a port, and another when the name goes to a new device.
QString identityOf(const std::string& name) {
    const QFileInfo given(QString::fromStdString(name));
    if (!given.isAbsolute() || !given.exists()) {
        return given.filePath().toUpper();
    }
    const QFileInfo node(given.canonicalFilePath());
    return node.filePath() + '@' + QString::number(node.metadataChangeTime().toMSecsSinceEpoch());
}

}  // namespace

Status openSerialPort(QSerialPort& port, const std::string& name, const SerialSettings& settings,
                      QIODevice::OpenMode mode) {
    port.clearError();
    port.setPortName(QString::fromStdString(name));
    port.setBaudRate(settings.baud);
    port.setDataBits(settings.dataBits == 7 ? QSerialPort::Data7 : QSerialPort::Data8);
    port.setParity(settings.parity == 'E'   ? QSerialPort::EvenParity
                   : settings.parity == 'O' ? QSerialPort::OddParity
                                            : QSerialPort::NoParity);
    port.setStopBits(settings.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
    if (!port.open(mode)) {
        return fail(openingError(port, name));
    }
    return {};
}

Status SerialStream::open(Duration /*timeout*/) {
    const std::vector<PortInfo> ports = listPorts_();
    const auto name = adapter_.find(ports);
    const Status opened = name.and_then([&](const std::string& found) {
        return openSerialPort(port_, found, config_.serial,
                              config_.listenOnly ? QIODevice::ReadOnly : QIODevice::ReadWrite);
    });
    if (!opened) {
        const bool isGone = !name || opened.error().is(errc::kPortMissing);
        const auto hint = isGone ? adapter_.lookalike(ports) : std::nullopt;
        return fail(hint ? opened.error().because(*hint) : opened.error());
    }
    identity_ = identityOf(*name);
    // A converter that RTS switches to sending would jam the line that is only to be heard.
    setRts(config_.rts == ControlLine::On && !config_.listenOnly);
    setDtr(config_.dtr == ControlLine::On);
    reader_.forgetFault();
    return {};
}

void SerialStream::close() {
    if (port_.isOpen()) {
        port_.close();
    }
}

Status SerialStream::write(ByteView bytes) {
    const bool switchesRts = config_.rts == ControlLine::WhileSending && !config_.listenOnly;
    if (switchesRts) {
        setRts(true);
    }
    const Instant start = systemClock().now();
    bool isWritten = queueBytes(port_, bytes);
    while (isWritten && port_.bytesToWrite() > 0) {
        isWritten = port_.waitForBytesWritten(kWriteLimitMs);
    }
    if (!isWritten) {
        return lost();
    }
    if (switchesRts) {
        // The system has only queued the bytes. A USB adapter starts on them up to 1 ms later.
        systemClock().sleepUntil(start + std::chrono::milliseconds(1) +
                                 (std::ssize(bytes) + 1) * config_.serial.characterTime());
        setRts(false);
    }
    return {};
}

Status SerialStream::read(Bytes& into, Duration timeout) {
    return reader_.read(into, timeout) ? Status() : lost();
}

void SerialStream::setRts(bool isRaised) {
    const QSignalBlocker noFault(port_);
    port_.setRequestToSend(isRaised);
}

void SerialStream::setDtr(bool isRaised) {
    const QSignalBlocker noFault(port_);
    port_.setDataTerminalReady(isRaised);
}

Status SerialStream::lost() {
    const std::string detail = reader_.fault().value_or(port_.errorString()).toStdString();
    close();
    return fail(errc::kLinkLost, {{"link", config_.port}, {"detail", detail}});
}

void SerialStream::leaveNote(const std::string& note) {
    saveLineNote(identity_, note);
}

std::string SerialStream::findNote() {
    return loadLineNote(identity_);
}

}  // namespace panelside
