#include "tests/ui/support/desk.h"

#include <QAction>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>

#include "app/host/real_services.h"
#include "app/storage/identity.h"
#include "core/devices/factory.h"
#include "ui/models/point_cell.h"
#include "ui/session/plant_links.h"
#include "ui/session/unsaved/safety_copy.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"

namespace panelside::test {
namespace {

[[noreturn]] void giveUp(const QString& what) {
    throw std::runtime_error(("The window has no " + what).toStdString());
}

void typeInto(QWidget* widget, const QString& text) {
    QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(widget, Qt::Key_Delete);
    for (const QChar letter : text) {
        QTest::sendKeyEvent(QTest::Click, widget, Qt::Key_unknown, QString(letter), Qt::NoModifier);
    }
}

}  // namespace

Services Desk::defaultServices() {
    nameApplication();
    QSettings().clear();
    Services services = realServices();
    QDir(SafetyCopy::folderIn(services.dataFolder)).removeRecursively();
    // The machine's own ports are none of the tests' business.
    services.listPorts = [] { return std::vector<PortInfo>(); };
    return services;
}

Desk::Desk(Services services) : plant(std::move(services)), window(plant) {
    window.setWindowState(Qt::WindowNoState);
    window.resize(1366, 768);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) {
        giveUp("focus");
    }
}

Desk::~Desk() = default;

LiveDevice& Desk::addSimulated(DeviceConfig device) {
    device.name = device.name.empty() ? device.type : device.name;
    LinkConfig link = profileFor(device).value()->link;
    link.port = link.host = "simulated-" + std::to_string(plant.project().nextId);
    link.framing = link.medium == LinkConfig::Medium::Tcp ? modbus::Framing::Tcp : modbus::Framing::Rtu;
    link.serial.baud = 115'200;
    link.timeoutMs = 3000;
    link.simulated = true;
    const int id = plant.putDevice(std::move(device), link).value();
    window.showDevice(id);
    return *plant.device(id);
}

LiveDevice& Desk::device(const std::string& name) const {
    return *plant.device(plant.project().deviceNamed(name).value().id);
}

void Desk::withSimulator(const LiveDevice& device, const std::function<void(Simulator&)>& action) {
    plant.links().simulated(device.config().linkId)->withSimulator(device.id(), action);
}

std::string Desk::brokenRules(const LiveDevice& device) {
    std::string rules;
    withSimulator(device, [&](const Simulator& simulator) { rules = join(simulator.brokenRules(), ","); });
    return rules;
}

QWidget* Desk::lookUp(const QString& name) const {
    for (QWidget* root :
         {QApplication::activeModalWidget(), static_cast<QWidget*>(const_cast<MainWindow*>(&window))}) {
        if (root != nullptr && root->objectName() == name) {
            return root;
        }
        for (QWidget* widget : root != nullptr ? root->findChildren<QWidget*>(name) : QWidgetList()) {
            if (widget->isVisible()) {
                return widget;
            }
        }
    }
    return nullptr;
}

QWidget& Desk::waitFor(const QString& name, bool enabled) {
    QWidget* widget = nullptr;
    if (!QTest::qWaitFor(
            [&] { return (widget = lookUp(name)) != nullptr && (!enabled || widget->isEnabled()); },
            kPatienceMs)) {
        giveUp((widget != nullptr ? "enabled " : "visible ") + name);
    }
    return *widget;
}

QString Desk::bannerText(const QString& name) const {
    const auto* banner = qobject_cast<Banner*>(lookUp(name));
    return banner != nullptr ? banner->text() : QString();
}

void Desk::click(const QString& button) {
    QWidget& widget = waitFor(button, true);
    // At the left, where a check box or a radio button has its mark.
    QTest::mouseClick(&widget, Qt::LeftButton, {}, QPoint(12, widget.height() / 2));
    QCoreApplication::processEvents();
}

void Desk::trigger(const QString& action) {
    auto* found = window.findChild<QAction*>(action);
    if (found == nullptr || !found->isEnabled()) {
        giveUp("enabled action " + action);
    }
    found->trigger();
    QCoreApplication::processEvents();
}

void Desk::type(const QString& field, const QString& text, Qt::Key finish) {
    QWidget& widget = waitFor(field, true);
    widget.setFocus();
    typeInto(&widget, text);
    QTest::keyClick(&widget, finish);
}

void Desk::choose(const QString& list, const QString& entry) {
    auto& box = dynamic_cast<QComboBox&>(waitFor(list, true));
    const int index = std::max(box.findText(entry), box.findData(entry));
    if (index < 0) {
        giveUp(entry + " in " + list);
    }
    box.setCurrentIndex(index);
    emit box.activated(index);
}

void Desk::clickInPlant(const QString& title) {
    const QAbstractItemModel& model = *find<QAbstractItemView>("plant").model();
    const QModelIndex row =
        model.match(model.index(0, 0), Qt::DisplayRole, title, 1, Qt::MatchRecursive).value(0);
    const bool isPage = !row.parent().isValid() && !model.hasChildren(row);
    auto& tree = find<QAbstractItemView>(isPage ? "pages" : "plant");
    tree.scrollTo(row);
    if (!row.isValid()) {
        giveUp(title + " in the plant");
    }
    QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, tree.visualRect(row).center());
    QCoreApplication::processEvents();
}

void Desk::clickTab(const QString& title) {
    const QWidget* root =
        QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget() : &window;
    for (QTabBar* bar : root->findChildren<QTabBar*>()) {
        for (int i = 0; i < bar->count() && bar->isVisible(); ++i) {
            if (bar->tabText(i) == title) {
                QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(i).center());
                QCoreApplication::processEvents();
                return;
            }
        }
    }
    giveUp("tab " + title);
}

void Desk::chooseFile(const QString& path) {
    auto& dialog = find<QFileDialog>("fileDialog");
    find<QLineEdit>("fileNameEdit").setText(path);
    static_cast<QDialog&>(dialog).accept();
    QCoreApplication::processEvents();
}

QString Desk::writeReviewed(bool consent) {
    if (consent) {
        click("consent");
    }
    click("write");
    if (!QTest::qWaitFor([this] { return !isShown("write"); }, 3 * kPatienceMs)) {
        giveUp("finished review");
    }
    const QString said = bannerText("status");
    click("close");
    window.activateWindow();
    return said;
}

QModelIndex Desk::cellOf(QAbstractItemView& view, const std::string& point) {
    for (int row = 0; row < view.model()->rowCount(); ++row) {
        for (int column = 0; column < view.model()->columnCount(); ++column) {
            const QModelIndex cell = view.model()->index(row, column);
            if (const auto found = cell.data(kPointRole).value<PointPtr>(); found && found->name == point) {
                view.scrollTo(cell);
                return cell;
            }
        }
    }
    giveUp("cell for " + qs(point));
}

void Desk::editCell(QAbstractItemView& view, const QModelIndex& cell, const QString& text) {
    view.setFocus();
    view.setCurrentIndex(cell);
    QTest::keyClick(&view, Qt::Key_F2);
    QWidget* editor = view.indexWidget(cell);
    if (editor == nullptr) {
        giveUp("editor for " + text);
    }
    if (auto* list = qobject_cast<QComboBox*>(editor)) {
        list->setCurrentText(text);
    } else {
        typeInto(editor, text);
    }
    QTest::keyClick(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
}

void Desk::typeMoment(QAbstractItemView& view, const std::string& point, const QString& digits) {
    const QModelIndex cell = cellOf(view, point);
    view.setFocus();
    view.setCurrentIndex(cell);
    QTest::keyClick(&view, Qt::Key_F2);
    auto* editor = qobject_cast<QDateTimeEdit*>(view.indexWidget(cell));
    QVERIFY(editor != nullptr);
    editor->setSelectedSection(editor->sectionAt(0));
    QTest::keyClicks(editor, digits);
    QTest::keyClick(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
}

}  // namespace panelside::test
