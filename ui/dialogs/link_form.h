#pragma once

#include <QObject>

#include "core/modbus/link_config.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace panelside {

class PortBox;
struct Services;

/// The rows that describe a link: the usual ones in one form, the rarely needed in another.
class LinkForm : public QObject {
    Q_OBJECT

public:
    LinkForm(const Services& services, QFormLayout* usual, QFormLayout* advanced);

    Result<LinkConfig> link() const;
    void setLink(const LinkConfig& link);
    /// All but the medium and the port or address.
    void setLineSettings(const LinkConfig& link);
    /// Selects the port or address, so that typing replaces it.
    void focusEndpoint();

signals:
    void endpointChanged();

private:
    LinkConfig::Medium medium() const;
    void showMedium();

    LinkConfig base_;
    QFormLayout* usual_;
    QFormLayout* advanced_;
    QComboBox* medium_;
    PortBox* port_;
    QWidget* speedRow_;
    QComboBox* baud_;
    QComboBox* format_;
    QWidget* addressRow_;
    QLineEdit* host_;
    QSpinBox* tcpPort_;
    QComboBox* framing_;
    QSpinBox* timeout_;
    QSpinBox* retries_;
    QCheckBox* echo_;
    QWidget* controlRow_;
    QComboBox* rts_;
    QComboBox* dtr_;
    QCheckBox* listenOnly_;
    QCheckBox* listenFirst_;
    /// The user has picked the port, and so vouches for the adapter that is there now.
    bool isPortChosen_ = false;
};

}  // namespace panelside
