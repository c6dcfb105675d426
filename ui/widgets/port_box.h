#pragma once

#include <QComboBox>
#include <QTimer>

#include "core/modbus/link_config.h"

namespace panelside {

/// The serial ports with their adapters' descriptions. It follows plugging while shown, and takes a typed
/// name.
class PortBox : public QComboBox {
    Q_OBJECT

public:
    explicit PortBox(std::function<std::vector<PortInfo>()> listPorts, QWidget* parent = nullptr);

    /// With its description and serial number if it is in the list.
    PortInfo port() const;
    const std::vector<PortInfo>& ports() const { return ports_; }
    void setPort(const std::string& name);

private:
    void listSoon();
    void showPorts(const std::vector<PortInfo>& ports);

    std::function<std::vector<PortInfo>()> listPorts_;
    std::vector<PortInfo> ports_;
    QTimer timer_;
    bool isListing_ = false;
};

}  // namespace panelside
