#include "app/transport/port_reader.h"

#include "app/transport/device_io.h"

namespace panelside {

PortReader::PortReader(QSerialPort& port) : port_(port) {
    watch_ = QObject::connect(&port, &QSerialPort::errorOccurred, [this](QSerialPort::SerialPortError error) {
        if (error == QSerialPort::TimeoutError) {
            hasTimedOut_ = true;
        } else if (error != QSerialPort::NoError && !fault_) {
            fault_ = port_.errorString();
        }
    });
}

PortReader::~PortReader() {
    QObject::disconnect(watch_);
}

bool PortReader::read(Bytes& into, Duration timeout) {
    // An event whose bytes the last read took costs two completions more.
    constexpr int mostWaits = 8;
    // A USB driver may take a moment to hand over the bytes that it has announced.
    constexpr int followUpMs = 2;
    hasTimedOut_ = false;
    for (int waits = 0; !appendAvailable(port_, into); ++waits) {
        if (fault_ || hasTimedOut_ || waits == mostWaits) {
            return !fault_;
        }
        port_.waitForReadyRead(waits == 0 ? wholeMilliseconds(timeout) : followUpMs);
    }
    return true;
}

}  // namespace panelside
