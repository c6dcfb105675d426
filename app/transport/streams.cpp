#include "app/transport/streams.h"

#include <QSerialPortInfo>
#include <algorithm>

#include "app/transport/datagram_stream.h"
#include "app/transport/serial_stream.h"
#include "app/transport/socket_stream.h"

namespace panelside {

std::unique_ptr<modbus::ByteStream> makeStream(const LinkConfig& config) {
    if (config.medium == LinkConfig::Medium::Serial) {
        return std::make_unique<SerialStream>(config, listPorts);
    }
    if (config.medium == LinkConfig::Medium::Udp) {
        return std::make_unique<DatagramStream>(config);
    }
    return std::make_unique<SocketStream>(config);
}

std::vector<PortInfo> listPorts() {
    auto found = QSerialPortInfo::availablePorts();
    // By length before name, so that COM10 follows COM9.
    const auto rank = [](const QSerialPortInfo& port) {
        return std::tuple(!port.hasVendorIdentifier(), port.portName().size(), port.portName());
    };
    std::sort(found.begin(), found.end(), [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    std::vector<PortInfo> ports;
    for (const QSerialPortInfo& port : found) {
        const QString name = port.systemLocation().startsWith('/') ? port.systemLocation() : port.portName();
        ports.push_back(
            {name.toStdString(), port.description().toStdString(), port.serialNumber().toStdString()});
    }
    return ports;
}

}  // namespace panelside
