#include "ui/panels/scan/scan_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QSpinBox>
#include <QTabWidget>

#include "core/links/adapter.h"
#include "core/listen/survey.h"
#include "core/project/errors.h"
#include "core/scan/ranges.h"
#include "ui/session/scan/parallel_scan.h"
#include "ui/session/services.h"
#include "ui/style/icons.h"
#include "ui/text/language.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/port_box.h"

namespace panelside {
namespace {

/// Rows of three, each field after its accessible name.
QWidget* fieldRows(const std::vector<QWidget*>& fields) {
    constexpr int perRow = 3;
    auto* grid = new QGridLayout(new QWidget);
    for (int i = 0; i < std::ssize(fields); ++i) {
        if (qobject_cast<QCheckBox*>(fields[i]) != nullptr) {
            grid->addWidget(fields[i], i / perRow, 2 * (i % perRow), 1, 2);
            continue;
        }
        auto* label = new QLabel(fields[i]->accessibleName());
        label->setBuddy(fields[i]);
        grid->addWidget(label, i / perRow, 2 * (i % perRow));
        grid->addWidget(fields[i], i / perRow, 2 * (i % perRow) + 1);
    }
    grid->setColumnStretch(1, 1);
    return grid->parentWidget();
}

}  // namespace

ScanForm::ScanForm(const Services& services)
    : services_(services),
      medium_(named(new QTabWidget, "medium", tr("Where to search"))),
      port_(named(new PortBox(services.listPorts), "port", tr("Port"))),
      baud_(named(new QComboBox, "baud", tr("Baud rate"))),
      format_(named(new QComboBox, "format", tr("Parity"))),
      listenOnly_(named(new QCheckBox(tr("Listen only: an HMI or PLC is the master of this line")),
                        "listenOnly", tr("Listen only"))),
      hosts_(named(new QLineEdit, "hosts", tr("Addresses"))),
      tcpPort_(named(new QSpinBox, "tcpPort", tr("Port number"))),
      everyUnit_(named(new QCheckBox(tr("Gateways: find every unit")), "everyUnit",
                       tr("Gateways: find every unit"))),
      overUdp_(named(new QCheckBox(tr("UDP instead of TCP")), "overUdp", tr("UDP instead of TCP"))) {
    medium_->addTab(buildSerial(), themedIcon("serial"), tr("Serial port"));
    medium_->addTab(buildNetwork(), themedIcon("network"), tr("Network"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(medium_);
}

ScanForm::Common ScanForm::makeCommon(const QString& units, int timeoutMs,
                                      const QList<modbus::Framing>& framings) {
    const Common common{named(new QLineEdit(units), "units", tr("Units")),
                        named(new QComboBox, "framing", tr("Framing")),
                        named(new QSpinBox, "timeout", tr("Time-out"))};
    for (const modbus::Framing framing : framings) {
        common.framing->addItem(qs(framingName(framing)).toUpper(), static_cast<int>(framing));
    }
    common.timeout->setRange(20, 10'000);
    common.timeout->setSingleStep(50);
    common.timeout->setSuffix(" ms");
    common.timeout->setValue(timeoutMs);
    return common;
}

QWidget* ScanForm::buildSerial() {
    serial_ = makeCommon("1-32", 200, {modbus::Framing::Rtu, modbus::Framing::Ascii});
    baud_->addItem(tr("Try all"));
    for (const int baud : usualBauds()) {
        baud_->addItem(QString::number(baud));
    }
    format_->addItem(tr("Try all"));
    for (const std::string& format : usualFormats()) {
        format_->addItem(qs(format));
    }
    format_->addItem("7E1");
    for (QWidget* forSending : QWidgetList{serial_.units, serial_.framing, serial_.timeout}) {
        connect(listenOnly_, &QCheckBox::toggled, forSending, &QWidget::setDisabled);
    }
    return fieldRows({port_, baud_, format_, serial_.units, serial_.framing, serial_.timeout, listenOnly_});
}

void ScanForm::setListenOnly() {
    listenOnly_->setChecked(true);
}

QWidget* ScanForm::buildNetwork() {
    network_ =
        makeCommon("1-4, 255", 500, {modbus::Framing::Tcp, modbus::Framing::Rtu, modbus::Framing::Ascii});
    hosts_->setPlaceholderText(tr("such as 192.168.1.10-50"));
    tcpPort_->setRange(1, 0xFFFF);
    tcpPort_->setValue(LinkConfig().tcpPort);
    everyUnit_->setToolTip(tr(
        "Otherwise the search leaves an address at its first answer, since many devices answer to any unit."));
    return fieldRows(
        {hosts_, tcpPort_, everyUnit_, network_.units, network_.framing, network_.timeout, overUdp_});
}

Result<std::vector<ScanTask>> ScanForm::serialTasks(ScanTask task) const {
    LinkConfig link = task.links.front();
    link.port = port_->port().name;
    link.listenOnly = listenOnly_->isChecked();
    chooseAdapter(link, port_->ports());
    if (link.port.empty()) {
        return fail(errc::kEndpointMissing);
    }
    task.links = atSerialSettings(
        link, baud_->currentIndex() == 0 ? usualBauds() : std::vector{baud_->currentText().toInt()},
        format_->currentIndex() == 0 ? usualFormats() : std::vector{format_->currentText().toStdString()});
    if (link.listenOnly && baud_->currentIndex() == 0 && format_->currentIndex() == 0) {
        task.links = listening::settingsToHear(link);
    }
    return std::vector{std::move(task)};
}

Result<std::vector<ScanTask>> ScanForm::tasks() const {
    const bool isSerial = medium_->currentIndex() == 0;
    const Common& common = isSerial ? serial_ : network_;
    return parseUnitList(common.units->text().toStdString()).and_then([&](std::vector<int> units) {
        const LinkConfig link{.medium = isSerial                ? LinkConfig::Medium::Serial
                                        : overUdp_->isChecked() ? LinkConfig::Medium::Udp
                                                                : LinkConfig::Medium::Tcp,
                              .tcpPort = tcpPort_->value(),
                              .framing = static_cast<modbus::Framing>(common.framing->currentData().toInt()),
                              .timeoutMs = common.timeout->value()};
        const ScanTask task{{link},
                            std::move(units),
                            !isSerial && !everyUnit_->isChecked(),
                            ownDeviceTypes(*services_.files, services_.dataFolder)};
        return isSerial ? serialTasks(task)
                        : parseHostRange(hosts_->text().toStdString()).map([&](const auto& hosts) {
                              return tasksForHosts(task, hosts);
                          });
    });
}

}  // namespace panelside
