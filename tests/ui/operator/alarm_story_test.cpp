#include <QDir>
#include <QLabel>
#include <QSignalSpy>

#include "core/devices/p900x/p900x_simulator.h"
#include "tests/support/pdf_text.h"
#include "tests/support/registry.h"
#include "tests/ui/trends/trend_desk.h"
#include "ui/models/plant_model.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/shell/alarms/annunciator.h"

using namespace panelside;
using namespace panelside::test;

class AlarmStoryTest : public QObject {
    Q_OBJECT

    /// The oven has a high limit of 300 °C.
    static LiveDevice& addOven(Desk& desk) {
        LiveDevice& oven = desk.addSimulated({.name = "Curing oven", .type = "p900x"});
        const AlarmRule tooHot{.key = {oven.id(), "PV1"}, .limit = 300, .delay = {}};
        if (!desk.plant.part<PlantAlarms>().changeRules({tooHot})) {
            throw std::runtime_error("The alarm was refused");
        }
        return oven;
    }

    /// By its sensor's offset, which acts at once.
    static void overheat(Desk& desk, const LiveDevice& oven, bool isHot) {
        const int offset = oven.catalog().find("PVOS").value()->where.address;
        desk.atDevice<p900x::P900xSimulator>(
            oven, [&](p900x::P900xSimulator& panel) { panel.menu(offset) = isHot ? 4000 : 0; });
    }

    static QString stateInPlant(Desk& desk, const LiveDevice& device) {
        const auto& model = dynamic_cast<PlantModel&>(*desk.find<QAbstractItemView>("plant").model());
        return model.indexOf(PlantModel::deviceKey(device.id())).data(PlantModel::kDetailRole).toString();
    }

    static bool isCalling(const Desk& desk) { return desk.window.findChild<Annunciator*>()->isCalling(); }

private slots:
    void anOperatorNoticesAcknowledgesNotesAndReports_data() {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("what");
        QTest::addColumn<QString>("mark");
        QTest::newRow("en") << "language.1"
                            << "Process value above 300 °C"
                            << "Alarm";
        QTest::newRow("zh") << "language.2"
                            << "高于 300 °C"
                            << "报警";
    }

    void anOperatorNoticesAcknowledgesNotesAndReports() {
        QFETCH(QString, language);
        QFETCH(QString, what);
        QFETCH(QString, mark);
        const QTemporaryDir folder;
        TrendDesk desk;
        desk.trigger(language);
        const LiveDevice& oven = addOven(desk);
        const LiveDevice& module = desk.addSimulated({.name = "Conveyor", .type = "dam"});
        VERIFY_OK(desk.plant.saveAs(folder.filePath("line.panelside")));
        desk.trigger("enterOperatorMode");
        desk.click("ok");
        desk.find("page.overview");
        desk.window.showDevice(module.id());
        EVENTUALLY(!desk.recorded({oven.id(), "PV1"}).empty());
        const QSignalSpy sounds(&desk.window, &MainWindow::alarmSoundDue);
        QVERIFY(!desk.isShown("alarmBanner") && !isCalling(desk));

        overheat(desk, oven, true);
        EVENTUALLY(desk.bannerText("alarmBanner").contains(what));
        QVERIFY(desk.bannerText("alarmBanner").startsWith("Curing oven") &&
                desk.window.windowTitle().startsWith(mark));
        EVENTUALLY_EQUAL(stateInPlant(desk, oven), mark);
        EVENTUALLY(sounds.size() >= 2);

        desk.click("acknowledgeShown");
        const qsizetype heard = sounds.size();
        QVERIFY(!isCalling(desk) && !desk.isShown("acknowledgeShown") &&
                desk.window.windowTitle().startsWith("line"));
        QVERIFY(desk.bannerText("alarmBanner").contains(what));

        desk.trigger("showOverview");
        const QString tile = "tile." + QString::number(oven.id());
        QVERIFY(desk.find(tile).accessibleDescription().contains(what));
        desk.click(tile);
        desk.click("addNote");
        desk.type("note", "Damper stuck 风门卡住", Qt::Key_Return);
        overheat(desk, oven, false);
        EVENTUALLY(!desk.isShown("alarmBanner"));
        QCOMPARE(sounds.size(), heard);

        desk.trigger("shiftReport");
        desk.click("savePdf");
        const QFileInfoList reports = QDir(folder.filePath("line reports")).entryInfoList({"*.pdf"});
        QCOMPARE(reports.size(), 1);
        const QString printed = pdfPages(reports.first().filePath()).join(' ').remove(' ');
        // A cell may wrap, with its neighbours' text in between.
        for (const QString& word : (what + " Damper stuck").split(' ')) {
            QVERIFY2(printed.contains(word), qPrintable(word + " in " + printed));
        }
    }

    void theValueIsMarkedAndAnUnseenAlarmStays() {
        Desk desk;
        const LiveDevice& oven = addOven(desk);
        overheat(desk, oven, true);
        QCOMPARE(desk.find<QLabel>("alarm.PV1").text(), "Too high");
        QVERIFY(!desk.isShown("alarm.SV"));
        QCOMPARE(desk.find<QLabel>("state").text(), "Alarm");
        desk.clickTab("Parameters");
        const QPersistentModelIndex cell = desk.cellOf(desk.find<QAbstractItemView>("points"), "PV1");
        QVERIFY(!cell.data(Qt::DecorationRole).value<QIcon>().isNull());
        QCOMPARE(cell.sibling(cell.row(), cell.column() + 2).data().toString(), "Process value above 300 °C");

        overheat(desk, oven, false);
        EVENTUALLY(desk.bannerText("alarmBanner").endsWith("Returned, unacknowledged"));
        QVERIFY(!isCalling(desk) && cell.data(Qt::DecorationRole).isNull());
        QTest::keyClick(&desk.window, Qt::Key_F9);
        EVENTUALLY(!desk.isShown("alarmBanner"));
    }
};

PANELSIDE_TEST(AlarmStoryTest)
#include "alarm_story_test.moc"
