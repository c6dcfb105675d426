#pragma once

#include <QSerialPort>

#include "core/modbus/link_config.h"

namespace panelside {

/// Opens the port with these settings, or says why not.
Status openSerialPort(QSerialPort& port, const std::string& name, const SerialSettings& settings);

/// Follows its adapter, by serial number, to whatever name it has when it is opened.
class SerialStream : public modbus::ByteStream {
public:
    using PortLister = std::function<std::vector<PortInfo>()>;

    SerialStream(LinkConfig config, PortLister listPorts)
        : config_(std::move(config)), listPorts_(std::move(listPorts)) {}

    Status open(Duration timeout) override;
    void close() override;
    bool isOpen() const override { return port_.isOpen(); }
    Status write(ByteView bytes) override;
    Status read(Bytes& into, Duration timeout) override;
    void leaveNote(const std::string& note) override;
    std::string findNote() override;

private:
    Status findAdapter();
    Status lost();

    LinkConfig config_;
    PortLister listPorts_;
    QSerialPort port_;
    QString identity_;
};

}  // namespace panelside
