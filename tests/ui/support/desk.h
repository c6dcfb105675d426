#pragma once

#include <QAbstractItemView>
#include <QApplication>
#include <QTest>

#include "core/simulation/simulated_link.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/shell/main_window.h"

namespace panelside::test {

/// The real window on real transports, and a user's hands. Each step waits for its widget, and throws if it
/// does not come, which fails the test with the widget's name.
class Desk {
public:
    static constexpr int kPatienceMs = 20'000;

    /// Starts in English, with fresh settings.
    explicit Desk(Services services = defaultServices());
    ~Desk();
    static Services defaultServices();

    /// Adds a device on a simulated link of its own, and shows it.
    LiveDevice& addSimulated(DeviceConfig device);
    LiveDevice& device(const std::string& name) const;
    /// Runs `action` on the device's simulator, between two requests.
    template <typename Own = Simulator>
    void atDevice(const LiveDevice& device, const std::function<void(Own&)>& action) {
        withSimulator(device, [&](Simulator& simulator) { action(dynamic_cast<Own&>(simulator)); });
    }
    std::string brokenRules(const LiveDevice& device);

    /// The visible widget of this name in the topmost dialog, or else in the window.
    template <typename Widget = QWidget>
    Widget& find(const QString& name) {
        return dynamic_cast<Widget&>(waitFor(name, false));
    }
    bool isShown(const QString& name) const { return lookUp(name) != nullptr; }
    QString bannerText(const QString& name) const;

    void click(const QString& button);
    void trigger(const QString& action);
    /// Replaces the text of a line edit, a spin box or an editable list.
    void type(const QString& field, const QString& text, Qt::Key finish = Qt::Key_Tab);
    /// Picks the entry of a list whose text or data this is.
    void choose(const QString& list, const QString& entry);
    /// Clicks a device's or a page's row in the plant.
    void clickInPlant(const QString& title);
    void clickTab(const QString& title);
    /// Completes the file dialog that is open.
    void chooseFile(const QString& path);
    /// Presses Write in the open review, closes it when it is done, and returns what it said.
    QString writeReviewed(bool consent = false);

    /// The visible cell that shows this point's value, scrolled into view.
    QModelIndex cellOf(QAbstractItemView& view, const std::string& point);
    /// Opens the cell's editor, and types the text or picks it from the list.
    void editCell(QAbstractItemView& view, const QModelIndex& cell, const QString& text);

    /// Types the digits into the editor of a date or a time.
    void typeMoment(QAbstractItemView& view, const std::string& point, const QString& digits);

    Plant plant;
    MainWindow window;

private:
    QWidget* lookUp(const QString& name) const;
    QWidget& waitFor(const QString& name, bool enabled);
    void withSimulator(const LiveDevice& device, const std::function<void(Simulator&)>& action);
};

}  // namespace panelside::test

#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, panelside::test::Desk::kPatienceMs)
#define EVENTUALLY_EQUAL(actual, expected) \
    QTRY_COMPARE_WITH_TIMEOUT(actual, expected, panelside::test::Desk::kPatienceMs)
