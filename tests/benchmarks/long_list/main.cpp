// Takes a long register list through the real window: import, edit, save, open. For each step it gives the
// longest stall of the event loop, beside the work of all threads. Usage: long_list_benchmark [ROWS].
#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QElapsedTimer>
#include <QLineEdit>
#include <QTableView>
#include <QTemporaryDir>
#include <cstdio>

#include "app/host/real_services.h"
#include "tests/benchmarks/usage.h"
#include "ui/session/import/list_session.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/shell/main_window.h"

using namespace panelside;

namespace {

/// Values of two registers in an unstated word order, which make the largest profile.
QString listOf(int rows, const char* unit) {
    QString list = "Name,Table,Wire address,Type,Scale,Unit,Description\n";
    for (int row = 0; row < rows; ++row) {
        list += QString("Meter %1,%2,%3,u32,0.1,%4,Energy of feeder %1\n")
                    .arg(row)
                    .arg(row % 2 == 0 ? "holding" : "input")
                    .arg(row / 2 * 2)
                    .arg(unit);
    }
    return list;
}

/// Null unless it is in the topmost dialog, or else in a window, and can be used.
template <typename Widget = QWidget>
Widget* usable(const char* name) {
    QWidget* modal = QApplication::activeModalWidget();
    for (const QWidget* top : modal != nullptr ? QWidgetList{modal} : QApplication::topLevelWidgets()) {
        for (Widget* widget : top->findChildren<Widget*>(name)) {
            if (widget->isVisible() && widget->isEnabled() && widget->window() == top) {
                return widget;
            }
        }
    }
    return nullptr;
}

void click(const char* name) {
    usable<QAbstractButton>(name)->click();
}

void typeInto(const char* name, const QString& text) {
    usable<QLineEdit>(name)->setText(text);
    emit usable<QLineEdit>(name)->editingFinished();
}

import::ListSession& listSession(){
    return *QApplication::activeModalWidget()->findChild<import::ListSession*>();
}  // namespace

/// A step ends a second after the widget `awaited` has come, which takes in the project's saving itself.
void measure(const char* title, const std::function<void()>& action, const char* awaited) {
    QEventLoop loop;
    QElapsedTimer sinceBeat;
    QElapsedTimer sinceBusy;
    qint64 longestStall = 0;
    double longestWork = 0;
    double workAtBeat = threadMilliseconds();
    QTimer beat;
    beat.callOnTimeout([&] {
        const double work = threadMilliseconds();
        longestWork = std::max(longestWork, work - std::exchange(workAtBeat, work));
        const qint64 gap = sinceBeat.restart();
        longestStall = std::max(longestStall, gap);
        if (usable(awaited) == nullptr || gap > 500) {
            sinceBusy.restart();
        } else if (sinceBusy.elapsed() > 1000) {
            loop.quit();
        }
    });
    const std::clock_t atStart = std::clock();
    sinceBeat.start();
    sinceBusy.start();
    beat.start(10);
    QTimer::singleShot(0, action);
    loop.exec();
    std::printf("%-28s %8lld %8.0f %12.0f %8.0f\n", title, longestStall, longestWork,
                1e3 * static_cast<double>(std::clock() - atStart) / CLOCKS_PER_SEC, residentMegabytes());
    std::fflush(stdout);
}

/// The answers come while the list is still being read, so two jobs run at once.
void readList(const QString& list) {
    listSession().paste(list, "Meters");
    listSession().setOptions({.answers = {{"order", "ABCD"}, {"addresses", "wire"}}});
}

void addDevice(MainWindow& window, const QString& list, const QString& port) {
    window.findChild<QAction*>("importList")->trigger();
    measure(
        "Read the list", [&] { readList(list); }, "next");
    measure(
        "Go on to Add device", [] { click("next"); }, "port");
    usable<QComboBox>("port")->setEditText(port);
    measure(
        "Add it, and show its page", [] { click("ok"); }, "openPointEditor");
}

void editPoints(const QString& newerList) {
    measure(
        "Open the editor", [] { click("openPointEditor"); }, "draftPoints");
    measure(
        "Edit one point", [] { typeInto("property.scale", "0.01"); }, "draftPoints");
    measure(
        "Search",
        [] {
            typeInto("search", "feeder 1");
            typeInto("search", "");
        },
        "draftPoints");
    click("importNewer");
    measure(
        "Read a newer list", [&] { readList(newerList); }, "next");
    measure(
        "Compare it", [] { click("next"); }, "differences");
    measure(
        "Take every difference", [] { click("takeDifferences"); }, "draftPoints");
    measure(
        "Select every point", [] { usable<QTableView>("draftPoints")->selectAll(); }, "draftPoints");
    measure(
        "Edit every point", [] { typeInto("property.offset", "5"); }, "draftPoints");
    measure(
        "Apply the edits", [] { click("savePoints"); }, "openPointEditor");
}

}  // namespace

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    const int rows = std::max(2, QApplication::arguments().value(1, "50000").toInt());
    const QString path = home.filePath("long.panelside");
    Plant plant(realServices());
    MainWindow window(plant);
    window.resize(1366, 768);
    window.show();
    std::printf("%d rows\n%-28s %8s %8s %12s %8s\n", rows, "In ms, and MB", "Stall", "Own work",
                "All threads", "Memory");
    addDevice(window, listOf(rows, "kWh"), home.filePath("no-port"));
    measure(
        "Save the project", [&] { (void)plant.saveAs(path); }, "openPointEditor");
    editPoints(listOf(rows, "MWh"));
    measure(
        "Close the project", [&] { plant.replace({}); }, "start.addDevice");
    measure(
        "Open the project", [&] { window.files().open(path); }, "plant");
    const PointPtr last = plant.devices().at(0)->catalog().points().back();
    return last->unit == "MWh" && last->offset == Decimal(5) ? 0 : 1;
}
