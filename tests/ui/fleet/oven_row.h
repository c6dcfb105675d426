#pragma once

#include <QHeaderView>
#include <QTreeWidget>

#include "core/changes/changes.h"
#include "tests/ui/support/desk.h"
#include "ui/panels/fleet/fleet_view.h"

namespace panelside::test {

/// The window with a row of ovens on one simulated line. It counts the mouse's clicks.
class OvenRow : public QObject {
public:
    explicit OvenRow(int count) {
        for (int unit = 1; unit <= count; ++unit) {
            DeviceConfig oven = config("Oven " + std::to_string(unit));
            oven.unit = unit;
            ovens.push_back(
                unit == 1 ? &desk.addSimulated(oven)
                          : desk.plant.device(desk.plant.putDevice(oven, ovens.front()->link()).value()));
        }
        QCoreApplication::instance()->installEventFilter(this);
    }

    static DeviceConfig config(const std::string& name) {
        return {
            .name = name, .type = "p900x", .settings = {{"tail-addresses", "hex"}, {"segment-scale", "10"}}};
    }

    /// As at the device's own keys, or by another program.
    void put(int index, const std::vector<Edit>& edits) {
        run(index, [edits](Driver& driver) {
            applyPlan(driver, planChanges(driver, edits).value(), Consent::Given);
            return std::string();
        });
    }
    /// Read afresh from each oven, joined by spaces.
    QString held(const std::string& point) {
        QStringList values;
        for (int index = 0; index < std::ssize(ovens); ++index) {
            values += run(index, [point](Driver& driver) {
                return driver.read(driver.catalog().find(point).value()).text();
            });
        }
        return values.join(' ');
    }

    FleetView& grid() { return desk.find<FleetView>("fleet"); }
    QModelIndex cell(const std::string& point, int column) {
        return desk.cellOf(grid(), point).siblingAtColumn(column);
    }
    void clickRowTitle(const std::string& point) {
        const int row = cell(point, 0).row();
        QTest::mouseClick(grid().verticalHeader()->viewport(), Qt::LeftButton, {},
                          {20, grid().rowViewportPosition(row) + 10});
    }
    void clickDeviceName(int column) {
        QTest::mouseClick(grid().horizontalHeader()->viewport(), Qt::LeftButton, {},
                          {grid().columnViewportPosition(column) + 30, 10});
    }
    void typeValue(const QString& text) {
        for (const QChar letter : text) {
            QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
        }
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QCoreApplication::processEvents();
    }
    QString stagedPoints(int index) const {
        QStringList names;
        for (const Edit& edit : ovens[index]->staged()) {
            names += QString::fromStdString(edit.point);
        }
        return names.join(' ');
    }
    QString resultOf(int row) { return desk.find<QTreeWidget>("devices").topLevelItem(row)->text(4); }

    Desk desk;
    LiveDevices ovens;
    int clicks = 0;

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        // A press that its widget passes on to the parent is no longer spontaneous.
        clicks += event->type() == QEvent::MouseButtonPress && event->spontaneous() ? 1 : 0;
        return false;
    }

    QString run(int index, const std::function<std::string(Driver&)>& work) {
        std::optional<std::string> result;
        QObject context;
        ovens[index]->read(
            &context, [work](Driver& driver, const Progress&) -> Result<std::string> { return work(driver); },
            [&](const Result<std::string>& text) { result = text.value_or("?"); });
        (void)QTest::qWaitFor([&] { return result.has_value(); }, Desk::kPatienceMs);
        return QString::fromStdString(result.value_or("?"));
    }
};

}  // namespace panelside::test
