#include "ui/dialogs/link_form.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

#include "core/base/strings.h"
#include "core/links/adapter.h"
#include "core/points/errors.h"
#include "ui/session/services.h"
#include "ui/text/language.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/port_box.h"

namespace panelside {
namespace {

QWidget* sideBySide(QWidget* wide, const QString& label, QWidget* narrow) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(wide, 1);
    layout->addWidget(new QLabel(label));
    layout->addWidget(narrow);
    row->setFocusProxy(wide);
    return row;
}

QCheckBox* linkCheckBox(const QString& name, const QString& title) {
    return named(new QCheckBox(title), name, title);
}

QSpinBox* spinBox(const QString& name, const QString& title, int min, int max) {
    auto* box = named(new QSpinBox, name, title);
    box->setRange(min, max);
    return box;
}

}  // namespace

LinkForm::LinkForm(const Services& services, QFormLayout* usual, QFormLayout* advanced)
    : QObject(usual),
      usual_(usual),
      advanced_(advanced),
      medium_(named(new QComboBox, "medium", tr("Connection"))),
      port_(new PortBox(services.listPorts)),
      baud_(named(new QComboBox, "baud", tr("Baud rate"))),
      format_(named(new QComboBox, "format", tr("Format"))),
      host_(named(new QLineEdit, "host", tr("IP address or host name"))),
      tcpPort_(spinBox("tcpPort", tr("Port number"), 1, 0xFFFF)),
      framing_(named(new QComboBox, "framing", tr("Framing"))),
      timeout_(spinBox("timeout", tr("Time-out"), 1, 600'000)),
      retries_(spinBox("retries", tr("Retries of a read"), 0, 100)),
      echo_(linkCheckBox("echo", tr("The adapter hears itself (echo)"))),
      rts_(named(new QComboBox, "rts", "RTS")),
      dtr_(named(new QComboBox, "dtr", "DTR")),
      listenOnly_(linkCheckBox("listenOnly", tr("Listen only: an HMI or PLC is the master of this line"))),
      listenFirst_(linkCheckBox("listenFirst", tr("Before first sending, check that the line is free"))) {
    medium_->addItems({tr("Serial port (RS-485, RS-232)"), tr("Network (TCP)"), tr("Network (UDP)")});
    rts_->addItems({tr("On"), tr("Off"), tr("On while sending")});
    rts_->setToolTip(tr("Some RS-232 to RS-485 converters send only while RTS is on."));
    dtr_->addItems({tr("On"), tr("Off")});
    listenOnly_->setToolTip(tr("Nothing is ever sent. You see the values that the other master asks for."));
    baud_->addItems({"1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200"});
    baud_->setEditable(true);
    baud_->setCompleter(nullptr);
    format_->addItems({"8N1", "8E1", "8O1", "8N2", "8E2", "8O2", "7E1", "7O1", "7N2", "7E2", "7O2", "7N1"});
    format_->setToolTip(tr("Data bits, parity (N none, E even, O odd) and stop bits"));
    host_->setPlaceholderText(tr("IP address or host name"));
    framing_->addItems({"RTU", "ASCII", "Modbus TCP"});
    framing_->setToolTip(tr("On a network, choose RTU for a transparent serial server."));
    timeout_->setSuffix(" ms");
    timeout_->setSingleStep(100);

    usual->addRow(tr("&Connection"), medium_);
    usual->addRow(tr("&Port"), port_);
    usual->addRow(tr("&Baud rate"), speedRow_ = sideBySide(baud_, tr("Format"), format_));
    usual->addRow(tr("A&ddress"), addressRow_ = sideBySide(host_, tr("Port number"), tcpPort_));
    usual->addRow(QString(), listenOnly_);
    advanced->addRow(tr("Framing"), framing_);
    advanced->addRow(tr("Time-out"), timeout_);
    advanced->addRow(tr("Retries of a read"), retries_);
    advanced->addRow("RTS", controlRow_ = sideBySide(rts_, "DTR", dtr_));
    advanced->addRow(QString(), echo_);
    advanced->addRow(QString(), listenFirst_);

    connect(medium_, &QComboBox::currentIndexChanged, this, [this] {
        framing_->setCurrentIndex(static_cast<int>(
            medium() == LinkConfig::Medium::Serial ? modbus::Framing::Rtu : modbus::Framing::Tcp));
        showMedium();
        emit endpointChanged();
    });
    connect(port_, &QComboBox::currentTextChanged, this, &LinkForm::endpointChanged);
    connect(port_, &QComboBox::activated, this, [this] { isPortChosen_ = true; });
    connect(framing_, &QComboBox::currentIndexChanged, this, &LinkForm::showMedium);
    connect(host_, &QLineEdit::textChanged, this, &LinkForm::endpointChanged);
    connect(tcpPort_, &QSpinBox::valueChanged, this, &LinkForm::endpointChanged);
}

LinkConfig::Medium LinkForm::medium() const {
    return static_cast<LinkConfig::Medium>(medium_->currentIndex());
}

void LinkForm::showMedium() {
    const bool isSerial = medium() == LinkConfig::Medium::Serial;
    medium_->setEnabled(!base_.simulated);
    usual_->setRowVisible(port_, isSerial && !base_.simulated);
    usual_->setRowVisible(speedRow_, isSerial);
    usual_->setRowVisible(addressRow_, !isSerial && !base_.simulated);
    advanced_->setRowVisible(controlRow_, isSerial && !base_.simulated);
    advanced_->setRowVisible(listenFirst_, isSerial && !base_.simulated);
    const bool canListen = !base_.simulated && medium() != LinkConfig::Medium::Udp &&
                           framing_->currentIndex() != static_cast<int>(modbus::Framing::Tcp);
    // A tick stays in sight, since dropping it unasked would start sending.
    usual_->setRowVisible(listenOnly_, canListen || listenOnly_->isChecked());
}

void LinkForm::setLink(const LinkConfig& link) {
    const QSignalBlocker quiet(this);
    base_ = link;
    medium_->setCurrentIndex(static_cast<int>(link.medium));
    if (!link.port.empty()) {
        port_->setPort(link.port);
    }
    host_->setText(qs(link.host));
    tcpPort_->setValue(link.tcpPort);
    setLineSettings(link);
    showMedium();
}

void LinkForm::setLineSettings(const LinkConfig& link) {
    baud_->setCurrentText(QString::number(link.serial.baud));
    format_->setCurrentText(qs(link.serial.format()));
    framing_->setCurrentIndex(static_cast<int>(link.framing));
    timeout_->setValue(link.timeoutMs);
    retries_->setValue(link.retries);
    echo_->setChecked(link.echo);
    rts_->setCurrentIndex(static_cast<int>(link.rts));
    dtr_->setCurrentIndex(static_cast<int>(link.dtr));
    listenOnly_->setChecked(link.listenOnly);
    listenFirst_->setChecked(link.listenFirst);
}

void LinkForm::focusEndpoint() {
    QLineEdit* field = medium() == LinkConfig::Medium::Serial ? port_->lineEdit() : host_;
    if (!base_.simulated) {
        field->setFocus();
        field->selectAll();
    }
}

Result<LinkConfig> LinkForm::link() const {
    LinkConfig link{.id = base_.id, .medium = medium(), .simulated = base_.simulated};
    if (link.medium == LinkConfig::Medium::Serial) {
        const PortInfo port = link.simulated ? PortInfo{base_.port} : port_->port();
        link.port = port.name;
        // The adapter that was chosen stays the one to look for, whatever is plugged in just now.
        if (port.name == base_.port && !isPortChosen_ && !base_.adapterSerial.empty()) {
            link.adapterSerial = base_.adapterSerial;
            link.adapterIsUnique = base_.adapterIsUnique;
        } else if (!link.simulated) {
            chooseAdapter(link, port_->ports());
        }
        link.rts = static_cast<ControlLine>(rts_->currentIndex());
        link.dtr = static_cast<ControlLine>(dtr_->currentIndex());
        link.listenFirst = listenFirst_->isChecked();
        const std::string typed = normalizeTyped(baud_->currentText().toStdString());
        const auto baud = parseInteger(typed, 50, 4'000'000);
        if (!baud) {
            return fail(errc::kOutOfRange, {{"point", tr("Baud rate").toStdString()},
                                            {"value", typed},
                                            {"min", 50},
                                            {"max", 4'000'000}});
        }
        link.serial =
            SerialSettings{static_cast<int>(*baud)}.withFormat(format_->currentText().toStdString()).value();
    } else {
        link.host = normalizeTyped(host_->text().toStdString());
        link.tcpPort = tcpPort_->value();
    }
    link.framing = static_cast<modbus::Framing>(framing_->currentIndex());
    link.timeoutMs = timeout_->value();
    link.retries = retries_->value();
    link.echo = echo_->isChecked();
    link.listenOnly = listenOnly_->isChecked();
    return link;
}

}  // namespace panelside
