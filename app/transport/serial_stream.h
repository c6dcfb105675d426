#pragma once

#include <QSerialPort>

#include "app/transport/port_reader.h"
#include "core/links/adapter.h"

namespace panelside {

/// Opens the port with these settings, or says why not.
Status openSerialPort(QSerialPort& port, const std::string& name, const SerialSettings& settings,
                      QIODevice::OpenMode mode = QIODevice::ReadWrite);

/// Opens the port at which AdapterFinder finds the link's adapter.
class SerialStream : public modbus::ByteStream {
public:
    using PortLister = std::function<std::vector<PortInfo>()>;

    SerialStream(LinkConfig config, PortLister listPorts)
        : config_(std::move(config)), listPorts_(std::move(listPorts)), adapter_(config_) {}

    Status open(Duration timeout) override;
    void close() override;
    bool isOpen() const override { return port_.isOpen(); }
    Status write(ByteView bytes) override;
    Status read(Bytes& into, Duration timeout) override;
    void leaveNote(const std::string& note) override;
    std::string findNote() override;

protected:
    // A port without these lines, such as a pseudo-terminal, works without them.
    virtual void setRts(bool isRaised);
    virtual void setDtr(bool isRaised);

private:
    Status lost();

    LinkConfig config_;
    PortLister listPorts_;
    AdapterFinder adapter_;
    QSerialPort port_;
    PortReader reader_{port_};
    QString identity_;
};

}  // namespace panelside
