#include <QAbstractItemModelTester>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>

#include "tests/support/listed_rig.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/panels/editor/editor_dialogs.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/import/profile_folder.h"
#include "ui/session/trends/recorder.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/point_names.h"
#include "ui/widgets/point_view.h"

using namespace panelside;
using test::Desk;

class PointEditorTest : public QObject {
    Q_OBJECT

    static LiveDevice& openOnChiller(Desk& desk) {
        LiveDevice& chiller = desk.addSimulated(test::listedDevice(
            R"({"name": "Supply", "address": 0, "help": "Leaving water"}, {"name": "Return", "address": 1},
               {"name": "Mode", "address": 2, "access": "rw"})",
            {}, R"("trend": [{"point": "Supply"}], )"));
        desk.atDevice<MemorySimulator>(chiller, [](MemorySimulator& own) {
            own.at(modbus::Table::HoldingRegister, 0) = 1250;
            own.at(modbus::Table::HoldingRegister, 1) = 0x7FFF;
            own.at(modbus::Table::HoldingRegister, 2) = 1;
        });
        desk.click("openPointEditor");
        return chiller;
    }

    static void selectRows(QTableView& table, int first, int last) {
        const QItemSelection rows(table.model()->index(first, 0), table.model()->index(last, 0));
        table.selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }

private slots:
    void aScaleIsCorrectedBesideItsLiveValue() {
        Desk desk;
        const LiveDevice& chiller = openOnChiller(desk);
        auto& table = desk.find<QTableView>("draftPoints");
        const QAbstractItemModelTester tester(table.model());
        const auto& live = desk.find<QLabel>("liveValue");
        EVENTUALLY_EQUAL(live.text(), "1250");
        selectRows(table, 0, 1);
        desk.type("property.scale", "0");
        QVERIFY(desk.bannerText("editorProblem").startsWith("Scale: “0”"));
        desk.click("savePoints");
        desk.type("property.scale", "0,1");
        desk.type("property.offset", "-100");
        desk.type("property.unit", "°C");
        desk.type("property.invalid", "0x7FFF");
        EVENTUALLY_EQUAL(live.text(), "25.0 °C");
        EVENTUALLY(desk.find<QLabel>("liveDetails").text().contains("Before your edit: 1250"));
        QVERIFY(desk.find<QLabel>("liveDetails").text().startsWith("Raw: 1250 (0x04E2)"));
        EVENTUALLY_EQUAL(table.model()->index(1, 4).data().toString(), "No value");
        QVERIFY(desk.bannerText("historyNotice").startsWith("Supply: the unit changes"));
        QCOMPARE((*chiller.catalog().find("Supply"))->scale, Decimal(1));

        selectRows(table, 2, 2);
        desk.find<QTabWidget>("pointForm").setCurrentIndex(3);
        desk.find<QPlainTextEdit>("property.choices").setPlainText("0: Off, 1: Cooling");
        desk.click("savePoints");
        auto& points = desk.find<PointView>("points");
        EVENTUALLY_EQUAL(desk.cellOf(points, "Mode").data().toString(), "Cooling");
        EVENTUALLY_EQUAL(desk.cellOf(points, "Supply").data().toString(), "25.0");
        QCOMPARE(desk.cellOf(points, "Supply").siblingAtColumn(2).data().toString(), "Leaving water");
        EVENTUALLY_EQUAL(desk.cellOf(points, "Return").siblingAtColumn(5).data().toString(),
                         "The device has no value (0x7FFF)");
    }

    void historyIsNeverRelabelledInSilence() {
        const QTemporaryDir folder;
        Services services = Desk::defaultServices();
        services.dataFolder = folder.path();
        Desk desk(services);
        const LiveDevice& chiller = openOnChiller(desk);
        HistoryFile& file = desk.plant.part<Recorder>().file();
        const auto holds = [&](const SeriesKey& key, double value) {
            const auto samples =
                file.reader() != nullptr ? file.reader()->samples(key, kAllTime).value() : Samples();
            return std::ranges::count(samples, value, &Sample::value) > 0;
        };
        const SeriesKey supply(chiller.id(), "Supply");
        EVENTUALLY(holds(supply, 1250));
        desk.type("property.scale", "0.1");
        desk.click("savePoints");
        EVENTUALLY(holds(supply, 125));
        QVERIFY(holds(supply, 1250));
        QCOMPARE(file.reader()->marks(kAllTime, 9)->at(0).text,
                 "Supply was edited (Scale: 1 → 0.1). Earlier samples are as they were read.");

        desk.click("openPointEditor");
        desk.type("property.offset", "-100");
        desk.type("property.unit", "°C");
        desk.click("savePoints");
        EVENTUALLY(holds(supply, 25));
        QVERIFY(!holds(supply, 125));
        QVERIFY(std::ranges::any_of(file.reader()->series().value(),
                                    [&](const SeriesKey& key) { return holds(key, 125); }));

        desk.click("openPointEditor");
        desk.type("property.invalid", "1250");
        desk.click("savePoints");
        EVENTUALLY_EQUAL(file.reader()->marks(kAllTime, 1)->at(0).text,
                         "The device reports “no value” for Supply (0x04E2).");
    }

    void anotherWordOrderIsNotedOnTheTrend() {
        const QTemporaryDir folder;
        Services services = Desk::defaultServices();
        services.dataFolder = folder.path();
        Desk desk(services);
        LiveDevice& meter = desk.addSimulated(test::listedDevice(
            R"({"name": "Energy", "address": 0, "type": "u32",
                "order": {"by": "word-order", "ABCD": "ABCD", "CDAB": "CDAB"}})",
            {}, R"("trend": [{"point": "Energy"}], "settings": [{"key": "word-order", "label": "Word order",
                "default": "ABCD", "options": {"ABCD": "ABCD", "CDAB": "CDAB"}}], )"));
        HistoryFile& file = desk.plant.part<Recorder>().file();
        EVENTUALLY(file.reader() != nullptr);
        DeviceConfig swapped = meter.config();
        swapped.settings["word-order"] = "CDAB";
        VERIFY_OK(meter.setConfig(swapped));
        EVENTUALLY(!file.reader()->marks(kAllTime, 9)->empty());
        QVERIFY(
            file.reader()->marks(kAllTime, 9)->at(0).text.starts_with("Energy was edited (Word order: ABCD"));
    }

    void aRenamedPointKeepsItsPenAndItsHistory() {
        const QTemporaryDir folder;
        Services services = Desk::defaultServices();
        services.dataFolder = folder.path();
        Desk desk(services);
        const LiveDevice& chiller = openOnChiller(desk);
        auto& recorder = desk.plant.part<Recorder>();
        const auto holds = [&](double value) {
            auto* reader = recorder.file().reader();
            return reader != nullptr &&
                   std::ranges::count(reader->samples({chiller.id(), "Supply"}, kAllTime).value(), value,
                                      &Sample::value) > 0;
        };
        EVENTUALLY(holds(1250));
        desk.find<QTabWidget>("pointForm").setCurrentIndex(2);
        desk.type("property.name", "return");
        QCOMPARE(desk.bannerText("editorProblem"), "There already is a point named “return”.");
        desk.type("property.name", "Water out");
        QVERIFY(!desk.isShown("historyNotice"));
        desk.click("savePoints");
        auto& points = desk.find<PointView>("points");
        QCOMPARE(desk.cellOf(points, "Supply").siblingAtColumn(1).data().toString(), "Water out");
        QCOMPARE(PointNames::fromName("Supply"), "Water out");
        const ComparedPoint backedUp{.point = std::make_shared<const Point>(Point{.name = "Supply"}),
                                     .right = Reading{.point = *chiller.catalog().find("Supply")}};
        QCOMPARE(BackupText::title(backedUp), "Water out");
        desk.atDevice<MemorySimulator>(
            chiller, [](MemorySimulator& own) { own.at(modbus::Table::HoldingRegister, 0) = 7; });
        EVENTUALLY(holds(7));
        QVERIFY(holds(1250));
    }

    void aLongListIsEditedAndOpenedInTheBackground() {
        const QTemporaryDir folder;
        std::vector<std::string> entries;
        while (entries.size() < kLongList) {
            entries.push_back(QString(R"({"name": "T%1", "address": %1, "help": "%2"})")
                                  .arg(entries.size())
                                  .arg(QString(160, 'x'))
                                  .toStdString());
        }
        Desk desk;
        desk.addSimulated(test::listedDevice(join(entries, ",")));
        desk.click("openPointEditor");
        QVERIFY(desk.isShown("stopWaiting"));
        auto& table = desk.find<QTableView>("draftPoints");
        table.selectAll();
        desk.type("property.scale", "0.5");
        QVERIFY(desk.isShown("stopWaiting"));
        EVENTUALLY_EQUAL(table.model()->index(table.model()->rowCount() - 1, 3).data().toString(), "× 0.5");
        desk.click("savePoints");
        EVENTUALLY(desk.device("Listed").catalog().points().back()->scale == Decimal(5, 1));

        const QString path = folder.filePath("long.panelside");
        VERIFY_OK(desk.plant.saveAs(path));
        const Project saved = desk.plant.project();
        desk.plant.replace({});
        desk.window.files().open(path);
        QVERIFY(desk.isShown("stopWaiting"));
        EVENTUALLY(desk.plant.project().devices == saved.devices);
    }

    void editsThatTouchAnAlarmAreToldOf() {
        Desk desk;
        const LiveDevice& chiller = openOnChiller(desk);
        VERIFY_OK(
            desk.plant.part<PlantAlarms>().changeRules({{.key = {chiller.id(), "Return"}, .limit = 900}}));
        selectRows(desk.find<QTableView>("draftPoints"), 1, 1);
        desk.type("property.scale", "0.1");
        QCOMPARE(desk.bannerText("historyNotice"),
                 "Return: alarm limits are not converted. Check them after saving.");
        desk.click("removePoints");
        QCOMPARE(desk.bannerText("historyNotice"), "Return: removed, though a pen or an alarm needs it.");
    }

    void limitsUnderAnotherScaleAndOverlapsAreToldOf() {
        Desk desk;
        desk.addSimulated(test::listedDevice(
            R"({"name": "Target", "address": 0, "access": "rw", "max": 55}, {"name": "Flow", "address": 1})"));
        desk.click("openPointEditor");
        desk.type("property.scale", "0.1");
        QVERIFY(desk.bannerText("historyNotice").startsWith("Target: the least and greatest value are not"));
        desk.find<QTabWidget>("pointForm").setCurrentIndex(4);
        desk.type("property.max", "5.5");
        QVERIFY(!desk.isShown("historyNotice"));
        desk.find<QTabWidget>("pointForm").setCurrentIndex(1);
        desk.choose("property.type", "u32");
        QVERIFY(desk.bannerText("historyNotice").startsWith("Target / Flow: these points overlap."));
        desk.click("undo");
        desk.click("addPoints");
        desk.type("newName", "Zone");
        desk.type("newAddress", "1");
        desk.click("ok");
        QVERIFY(desk.bannerText("historyNotice").startsWith("Flow / Zone: these points overlap."));
    }

    void aNewerListSaysWhyARemovedPointIsNotTicked() {
        Desk desk;
        const LiveDevice& chiller = openOnChiller(desk);
        QWidget* dialog = desk.find("draftPoints").window();
        selectRows(desk.find<QTableView>("draftPoints"), 1, 1);
        desk.click("removePoints");
        editor::reviewNewerList(dialog, *dialog->findChild<editor::PointEditing*>(), chiller.config().profile,
                                {});
        QCOMPARE(desk.find<QTableView>("differences").model()->index(0, 1).data().toString(),
                 "You removed it: add it again");
    }

    void aNewPointIsOfferedAFreeAddress() {
        Desk desk;
        openOnChiller(desk);
        desk.click("addPoints");
        QCOMPARE(desk.find("newAddress").property("text").toString(), "3");
    }

    void pointsAreAddedRemovedAndSavedAsAType() {
        const QTemporaryDir folder;
        Services services = Desk::defaultServices();
        services.dataFolder = folder.path();
        Desk desk(services);
        const LiveDevice& chiller = openOnChiller(desk);
        auto& table = desk.find<QTableView>("draftPoints");
        const QAbstractItemModelTester tester(table.model());
        selectRows(table, 1, 2);
        desk.click("removePoints");
        desk.click("undo");
        QCOMPARE(table.model()->rowCount(), 3);
        desk.click("redo");
        desk.click("addPoints");
        desk.type("newName", "Zone");
        desk.type("newAddress", "0x10");
        desk.choose("newType", "f32");
        desk.type("newCount", "2");
        desk.click("ok");
        QCOMPARE(table.model()->index(2, 1).data().toString(), "Holding 18");

        desk.click("saveAsType");
        desk.type("typeName", "Roof chiller");
        desk.click("ok");
        const auto types = import::profilesInFolder(*services.files, folder.path());
        QCOMPARE(types.profiles.at(0).profile->id, "roof-chiller");
        QCOMPARE(makePoints(*types.profiles.at(0).profile, {})->back().name, "Zone 2");
        desk.click("cancel");
        desk.click("confirm");
        EVENTUALLY(!desk.isShown("draftPoints"));
        QVERIFY(chiller.catalog().find("Mode"));
    }

    void aNewerListShowsItsDifferencesAndKeepsThePens() {
        Desk desk;
        const LiveDevice& chiller = openOnChiller(desk);
        auto& dialog = desk.find("draftPoints");
        selectRows(desk.find<QTableView>("draftPoints"), 1, 1);
        desk.type("property.scale", "0.5");
        editor::reviewNewerList(
            dialog.window(), *dialog.window()->findChild<editor::PointEditing*>(),
            test::listedDevice(
                R"({"name": "Return", "address": 8, "scale": 10}, {"name": "Flow", "address": 9})")
                .profile,
            {});
        QAbstractItemModel& differences = *desk.find<QTableView>("differences").model();
        const QAbstractItemModelTester tester(&differences);
        QCOMPARE(differences.index(0, 2).data().toString(), "Wire address: 1 → 8");
        QCOMPARE(differences.index(0, 3).data().toString(), "Scale: 0.5 (the list has 10)");
        desk.click("takeDifferences");
        desk.click("savePoints");
        std::string names;
        for (const PointPtr& point : chiller.catalog().points()) {
            names += point->name + " " + std::to_string(point->where.address) + " " +
                     point->scale.toString() + ";";
        }
        QCOMPARE(names, "Supply 0 1;Return 8 0.5;Flow 9 1;");
        QVERIFY(desk.plant.part<Recorder>().settings().periods().contains({chiller.id(), "Supply"}));
    }
};

PANELSIDE_TEST(PointEditorTest)
#include "point_editor_test.moc"
