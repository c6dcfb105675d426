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

Status openSerialPort(QSerialPort& port, const std::string& name, const SerialSettings& settings) {
    port.clearError();
    port.setPortName(QString::fromStdString(name));
    port.setBaudRate(settings.baud);
    port.setDataBits(settings.dataBits == 7 ? QSerialPort::Data7 : QSerialPort::Data8);
    port.setParity(settings.parity == 'E'   ? QSerialPort::EvenParity
                   : settings.parity == 'O' ? QSerialPort::OddParity
                                            : QSerialPort::NoParity);
    port.setStopBits(settings.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
    if (!port.open(QIODevice::ReadWrite)) {
        return fail(openingError(port, name));
    }
    return {};
}

Status SerialStream::open(Duration /*timeout*/) {
    return findAdapter()
        .and_then([&] { return openSerialPort(port_, config_.port, config_.serial); })
        .map([&] { identity_ = identityOf(config_.port); });
}

Status SerialStream::findAdapter() {
    const std::vector<PortInfo> ports = listPorts_();
    const auto named = std::find_if(ports.begin(), ports.end(),
                                    [&](const PortInfo& port) { return port.name == config_.port; });
    const std::string numberThere = named == ports.end() ? std::string() : named->serialNumber;
    if (config_.adapterSerial.empty() || config_.adapterSerial == numberThere) {
        config_.adapterSerial = numberThere;
        return {};
    }
    const auto isOurs = [&](const PortInfo& port) { return port.serialNumber == config_.adapterSerial; };
    // The ports of a multi-port adapter share its number, and guessing could reach the wrong line.
    if (std::count_if(ports.begin(), ports.end(), isOurs) == 1) {
        config_.port = std::find_if(ports.begin(), ports.end(), isOurs)->name;
    } else if (!numberThere.empty()) {
        return fail(errc::kOtherAdapter, {{"link", config_.port}, {"adapter", config_.adapterSerial}});
    }
    return {};
}

void SerialStream::close() {
    if (port_.isOpen()) {
        port_.close();
    }
}

Status SerialStream::write(ByteView bytes) {
    bool isWritten = queueBytes(port_, bytes);
    while (isWritten && port_.bytesToWrite() > 0) {
        isWritten = port_.waitForBytesWritten(kWriteLimitMs);
    }
    return isWritten ? Status() : lost();
}

Status SerialStream::read(Bytes& into, Duration timeout) {
    if (appendAvailable(port_, into)) {
        return {};
    }
    port_.clearError();
    port_.waitForReadyRead(wholeMilliseconds(timeout));
    const bool isSound = port_.error() == QSerialPort::NoError || port_.error() == QSerialPort::TimeoutError;
    return appendAvailable(port_, into) || isSound ? Status() : lost();
}

Status SerialStream::lost() {
    const std::string detail = port_.errorString().toStdString();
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
