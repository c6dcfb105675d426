#include "ui/widgets/port_box.h"

#include <QCoreApplication>
#include <QLineEdit>
#include <QPointer>
#include <QThreadPool>

#include "ui/text/language.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

QString portText(const PortInfo& port) {
    return qs(port.description.empty() ? port.name : port.name + " — " + port.description);
}

}  // namespace

PortBox::PortBox(std::function<std::vector<PortInfo>()> listPorts, QWidget* parent)
    : QComboBox(parent), listPorts_(std::move(listPorts)) {
    named(this, "port", tr("Serial port"));
    setEditable(true);
    setInsertPolicy(QComboBox::NoInsert);
    setCompleter(nullptr);
    lineEdit()->setPlaceholderText(tr("Plug in an adapter, or type a port's name"));
    connect(&timer_, &QTimer::timeout, this, &PortBox::listSoon);
    onVisibilityChange(this, [timer = QPointer(&timer_), this](bool visible) {
        if (visible) {
            listSoon();
            timer->start(std::chrono::seconds(1));
        } else if (timer) {
            timer->stop();
        }
    });
}

PortInfo PortBox::port() const {
    const QString text = currentText().trimmed();
    for (const PortInfo& known : ports_) {
        if (text == portText(known) || text == qs(known.name)) {
            return known;
        }
    }
    return {.name = text.section(" — ", 0, 0).toStdString()};
}

void PortBox::setPort(const std::string& name) {
    const auto known =
        std::find_if(ports_.begin(), ports_.end(), [&](const PortInfo& port) { return port.name == name; });
    setEditText(known == ports_.end() ? qs(name) : portText(*known));
}

/// Asking the system can take long enough to stall the window.
void PortBox::listSoon() {
    if (std::exchange(isListing_, true)) {
        return;
    }
    QThreadPool::globalInstance()->start([box = QPointer(this), list = listPorts_] {
        QMetaObject::invokeMethod(qApp, [box, ports = list()] {
            if (box) {
                box->showPorts(ports);
            }
        });
    });
}

void PortBox::showPorts(const std::vector<PortInfo>& ports) {
    isListing_ = false;
    if (ports == ports_) {
        return;
    }
    const std::string chosen = port().name;
    const QSignalBlocker quiet(chosen.empty() ? nullptr : this);
    ports_ = ports;
    clear();
    for (const PortInfo& port : ports_) {
        addItem(portText(port));
    }
    if (!chosen.empty()) {
        setPort(chosen);
    }
}

}  // namespace panelside
