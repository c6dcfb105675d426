#include <QAbstractItemModelTester>
#include <QLabel>
#include <QListWidget>
#include <QTableView>

#include "core/drivers/errors.h"
#include "core/files/database_errors.h"
#include "tests/support/recorded_project.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/session/alarms/plant_alarms.h"

using namespace panelside;
using namespace panelside::test;

class AlarmsPageTest : public QObject {
    Q_OBJECT

    static QString column(Desk& desk, const char* table, int index) {
        const QAbstractItemModel* model = desk.find<QTableView>(table).model();
        QStringList cells;
        for (int row = 0; row < model->rowCount(); ++row) {
            cells << model->index(row, index).data().toString();
        }
        return cells.join('|');
    }

private slots:
    void aLongAlarmGetsASecondLine() {
        Desk desk;
        const int oven = desk.addSimulated({.name = "A", .type = "p900x"}).id();
        const AlarmRule brief{.key = {oven, "SV", AlarmKind::Low}, .limit = 900};
        AlarmRule wordy = brief;
        wordy.key.point = "PV1";
        wordy.message =
            Text::plain("The oven is cold: look at the fuse, and then call the shift's electrician");
        VERIFY_OK(desk.plant.part<PlantAlarms>().changeRules({brief, wordy}, {}));
        desk.window.showPage("alarms");
        const auto& table = desk.find<QTableView>("presentAlarms");
        EVENTUALLY_EQUAL(table.model()->rowCount(), 2);
        const int longRow = column(desk, "presentAlarms", 4).startsWith("The oven") ? 0 : 1;
        QCOMPARE(table.rowHeight(longRow) - table.rowHeight(1 - longRow), table.fontMetrics().height());
    }

    void setsManyThenAcknowledgesShelvesAndExports() {
        const QTemporaryDir folder;
        Desk desk;
        const int first = desk.addSimulated({.name = "A", .type = "p900x"}).id();
        desk.addSimulated({.name = "B", .type = "p900x"});
        desk.addSimulated({.name = "C", .type = "r6"});
        auto& alarms = desk.plant.part<PlantAlarms>();
        desk.window.showPage("alarms");
        desk.find("alarmTabs");
        const QAbstractItemModelTester tester(desk.find<QTableView>("presentAlarms").model());
        desk.clickTab("Settings");
        desk.click("addAlarm");
        desk.find<QListWidget>("devices").item(0)->setCheckState(Qt::Checked);
        desk.click("sameType");
        desk.choose("kind", "Low limit");
        desk.choose("point", "SV");
        desk.type("limit", "hot");
        desk.type("delay", "0");
        desk.click("ok");
        QVERIFY(desk.find<QLabel>("refusal").text().contains("“hot”"));
        desk.type("limit", "900,5");
        desk.click("ok");
        EVENTUALLY_EQUAL(alarms.present().size(), 2);
        QVERIFY(alarms.callsForAttention() && alarms.worstOf(first, "sv") != nullptr);
        VERIFY_OK(alarms.setLimits(first, "SV", {.low = 950}));
        QVERIFY(!alarms.setLimits(first, "SV", {950, 940}));

        desk.plant.setReadOnly(true);
        QCoreApplication::processEvents();
        VERIFY_ERROR(alarms.setLimits(first, "SV", {}), errc::kReadOnlyMode);
        desk.window.showPage("alarms");
        desk.find("alarmTabs");
        desk.clickTab("Present");
        desk.choose("device", "A");
        EVENTUALLY_EQUAL(column(desk, "presentAlarms", 4), "Setpoint below 950 °C");
        desk.click("acknowledgeListed");
        desk.choose("device", "All devices");
        EVENTUALLY_EQUAL(column(desk, "presentAlarms", 0), "Unacknowledged|Acknowledged");
        desk.find<QTableView>("presentAlarms").selectRow(0);
        desk.click("shelve");
        desk.click("ok");
        EVENTUALLY_EQUAL(column(desk, "presentAlarms", 0), "Acknowledged|Shelved");
        QVERIFY(!alarms.callsForAttention());

        desk.plant.setReadOnly(false);
        QCoreApplication::processEvents();
        desk.window.showPage("alarms");
        desk.find("alarmTabs");
        desk.clickTab("Log");
        desk.choose("device", "A");
        EVENTUALLY_EQUAL(column(desk, "alarmLog", 0), "Acknowledged|Setting changed|Raised|Setting changed");
        QVERIFY(column(desk, "alarmLog", 5).contains("Limit 900.5 → 950"));
        desk.click("export");
        desk.chooseFile(folder.filePath("log.csv"));
        EVENTUALLY(desk.bannerText("exported").startsWith("Exported"));
        const QString csv = QString::fromStdString(contentOf(folder.filePath("log.csv")));
        QVERIFY(csv.contains(",A,SV,low,raised,medium,900.5,") && !csv.contains(",B,"));
    }

    void openAlarmsGoFromRecorderToWindowAndBack() {
        const RecordedProject project;
        putContent(project.path,
                   replaced(contentOf(project.path), R"("periodMs")", R"("low": 900, "periodMs")"));
        const auto logged = [&] { return runCli({"alarms", "--project", project.path}).out; };
        const CliProcess recorder(project.verb("record"));
        EVENTUALLY(logged().contains("raised"));
        Desk desk;
        auto& alarms = desk.plant.part<PlantAlarms>();
        desk.window.files().open(project.path);
        QVERIFY(alarms.callsForAttention());
        alarms.acknowledgeAll();
        EVENTUALLY_EQUAL(project.story(), "recorder handed-over window");
        desk.window.files().startNew();
        QVERIFY(alarms.present().empty());
        EVENTUALLY_EQUAL(project.story(), "recorder handed-over window closed recorder");
        desk.window.files().open(project.path);
        QCOMPARE(alarms.present().size(), 1);
        QVERIFY(alarms.present().front().state() == AlarmState::Acknowledged);
        QCOMPARE(logged().count(",raised,"), 1);
    }

    void aHistoryThatCannotBeWrittenIsAnAlarm() {
        Services services = Desk::defaultServices();
        services.openHistory = [](const std::string& path) -> Result<std::unique_ptr<History>> {
            return fail(errc::kDiskFull, {{"file", path}});
        };
        Desk desk(services);
        desk.addSimulated({.type = "p900x"});
        const auto& alarms = desk.plant.part<PlantAlarms>();
        EVENTUALLY(alarms.callsForAttention());
        QVERIFY(alarms.worst()->rule.key.kind == AlarmKind::RecordingFailed);
    }
};

PANELSIDE_TEST(AlarmsPageTest)
#include "alarms_page_test.moc"
