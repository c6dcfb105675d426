#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QDir>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QTemporaryDir>

#include "core/backups/backup_file.h"
#include "core/devices/p900x/p900x_simulator.h"
#include "tests/support/files.h"
#include "tests/support/rig.h"
#include "tests/ui/support/desk.h"
#include "ui/session/unsaved/safety_copy.h"

using namespace panelside;
using test::Desk;

class AtTheDeskTest : public QObject {
    Q_OBJECT

    static constexpr const char* kConfirmed = "Written, and confirmed by reading back.";

    static LiveDevice& addUnplugged(Desk& desk, DeviceConfig config = {.name = "Oven", .type = "p900x"}) {
        const int id = desk.plant.putDevice(std::move(config), {.port = "no-such-port"}).value();
        desk.window.showDevice(id);
        return *desk.plant.device(id);
    }
    static void goToPanel(Desk& desk) {
        VERIFY_OK(desk.plant.editProject([](Project& project) {
            project.links[0].simulated = true;
            project.links[0].serial.baud = 115'200;
            project.links[0].timeoutMs = 3000;
            return Status();
        }));
        EVENTUALLY_EQUAL(desk.find<QLabel>("state").text(), "Online");
    }
    static int menu(Desk& desk, int address) {
        int value = 0;
        desk.atDevice<p900x::P900xSimulator>(
            desk.device("Oven"), [&](p900x::P900xSimulator& oven) { value = oven.menu(address); });
        return value;
    }
    static QDir copiesOf(const Services& services) {
        return {SafetyCopy::folderIn(services.dataFolder), "*.json"};
    }

private slots:
    void valuesOutlastARestartAndWaitForTheirReview() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("site.panelside");
        {
            Desk desk;
            addUnplugged(desk);
            VERIFY_OK(desk.plant.saveAs(path));
            desk.clickTab("Parameters");
            auto& table = desk.find<QAbstractItemView>("points");
            desk.editCell(table, desk.cellOf(table, "SV"), "100");
            desk.editCell(table, desk.cellOf(table, "AL1"), "33");
            EVENTUALLY_EQUAL(desk.cellOf(table, "AL1").data().toString(), "— → 33.0");
            // Before any closing, as a crash would leave it.
            EVENTUALLY(test::contentOf(path).find("\"33\"") != std::string::npos);
            QVERIFY(desk.window.files().isSafeToLeave());
        }
        Desk desk;
        int writes = 0;
        connect(&desk.plant, &Plant::changesApplied, &desk.window, [&] { ++writes; });
        desk.window.files().open(path);
        QVERIFY(desk.bannerText("staged").startsWith("Prepared values: 2. Kept in the project"));
        QVERIFY(!desk.plant.hasUnsavedChanges());
        goToPanel(desk);
        desk.click("comparePrepared");
        const QAbstractItemModel* rows = desk.find<QAbstractItemView>("preparedValues").model();
        const QAbstractItemModelTester tester(const_cast<QAbstractItemModel*>(rows));
        EVENTUALLY_EQUAL(desk.bannerText("preparedStatus"),
                         "Prepared values: 2. The device holds 1 of them already.");
        QCOMPARE(rows->rowCount(), 1);
        QCOMPARE(rows->index(0, 4).data().toString(), "Different");
        QCOMPARE(writes, 0);
        desk.click("reviewPrepared");
        EVENTUALLY(desk.find("write").isEnabled());
        QCOMPARE(desk.find<QAbstractItemView>("steps").model()->rowCount(), 1);
        QCOMPARE(desk.writeReviewed(), kConfirmed);
        QCOMPARE(desk.device("Oven").reading("AL1")->text(), "33.0");
        QVERIFY(desk.device("Oven").staged().empty());
        QCOMPARE(desk.plant.section("prepared"), "");
    }

    void aProgramTypedFromNothingReplacesTheWholeOldOne() {
        Desk desk;
        const LiveDevice& oven = addUnplugged(desk);
        desk.clickTab("Program");
        desk.click("prepareProgram");
        QGuiApplication::clipboard()->setText("150\t30\t80\n150\t60\t80\n");
        desk.click("pasteSegments");
        auto& table = desk.find<QAbstractItemView>("segments");
        desk.editCell(table, desk.cellOf(table, "T2"), "45");
        QCOMPARE(desk.find<QLabel>("total").text(), "Segments: 2 · total 1 h 15 min");
        QVERIFY(desk.bannerText("programAtDesk").startsWith("This program is prepared"));

        goToPanel(desk);
        QCOMPARE(menu(desk, 256 + 4 * 12) > 0, true);
        desk.click("reviewAndWrite");
        // The tab behind the review has a button of that name too.
        EVENTUALLY(desk.bannerText("status").contains("leaves open"));
        desk.click("answer");
        desk.click("answer.10");
        desk.click("confirm");
        EVENTUALLY(desk.find("write").isEnabled() || desk.isShown("consent"));
        QCOMPARE(desk.writeReviewed(desk.isShown("consent")), kConfirmed);
        QCOMPARE(menu(desk, 256), 1500);
        QCOMPARE(menu(desk, 256 + 4 * 12), 0);
        QCOMPARE(desk.brokenRules(oven), "");
        QVERIFY(oven.staged().empty());
    }

    void blocksAndSwitchesStartFromABackup() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("old.json");
        test::Rig old({.name = "Old PLC",
                       .type = "apb",
                       .tags = {{"B0", {{"type", "on-delay"}}}, {"B2", {{"type", "clock-switch"}}}}});
        test::putContent(path, backupJson({.devices = {takeBackup(old.driver()).value()}}));
        Desk desk;
        const LiveDevice& plc = addUnplugged(desk, {.name = "PLC", .type = "apb"});
        desk.trigger("preparedValues");
        desk.click("fromBackup");
        desk.chooseFile(path);
        EVENTUALLY(desk.bannerText("taken").startsWith("Taken from the backup of Old PLC"));
        desk.click("close");
        desk.window.activateWindow();
        desk.clickTab("Blocks");
        auto& blocks = desk.find<QAbstractItemView>("blocks");
        desk.editCell(blocks, desk.cellOf(blocks, "B0.P0"), "45s");
        desk.clickTab("Clock switches");
        auto& groups = desk.find<QAbstractItemView>("groups");
        desk.typeMoment(groups, "B2.G0.time", "061500");
        QCOMPARE(desk.cellOf(groups, "B2.G0.time").data().toString(), "→ 06:15:00");

        goToPanel(desk);
        desk.click("reviewAndWrite");
        EVENTUALLY(desk.find("write").isEnabled());
        QCOMPARE(desk.find<QAbstractItemView>("steps").model()->rowCount(), 2);
        QCOMPARE(desk.writeReviewed(), kConfirmed);
        QCOMPARE(plc.reading("B2.G0.time")->text(), "06:15:00");
        QVERIFY(plc.staged().empty());
    }

    void aGroupThatThePlcLacksIsRefusedAtThePanel() {
        Desk desk;
        const LiveDevice& plc =
            addUnplugged(desk, {.name = "PLC", .type = "apb", .tags = {{"B2", {{"type", "clock-switch"}}}}});
        desk.clickTab("Clock switches");
        const QAbstractItemModelTester tester(desk.find<QAbstractItemView>("groups").model());
        for (int group = 0; group < 12; ++group) {
            desk.click("addGroup");
        }
        QCOMPARE(plc.staged().size(), 36U);
        goToPanel(desk);
        desk.click("reviewAndWrite");
        EVENTUALLY(desk.bannerText("status").endsWith("Nothing was written."));
        desk.click("close");
        QCOMPARE(plc.staged().size(), 36U);
        QCOMPARE(desk.find<QAbstractItemView>("groups").model()->rowCount(), 12);
    }

    void aProjectThatWasNeverSavedIsOfferedOnceItsWindowIsGone() {
        const Services services = Desk::defaultServices();
        {
            Desk first(services);
            VERIFY_OK(addUnplugged(first).stage("SV", "77"));
            EVENTUALLY_EQUAL(copiesOf(services).count(), 1);
            Desk second(services);
            QVERIFY(!second.plant.part<SafetyCopy>().leftover());
        }
        Desk desk(services);
        EVENTUALLY(desk.bannerText("recovery").endsWith("(Oven)."));
        desk.click("restoreUnsaved");
        QCOMPARE(desk.device("Oven").staged().at(0).text, "77");
        QVERIFY(desk.plant.hasUnsavedChanges() && !desk.isShown("recovery"));
        QCOMPARE(copiesOf(services).count(), 1);
        const QTemporaryDir folder;
        VERIFY_OK(desk.plant.saveAs(folder.filePath("site.panelside")));
        QCOMPARE(copiesOf(services).count(), 0);
        desk.plant.replace({});
    }

    void aProjectThatWasGivenUpIsNotOffered() {
        const Services services = Desk::defaultServices();
        {
            Desk desk(services);
            addUnplugged(desk);
            EVENTUALLY_EQUAL(copiesOf(services).count(), 1);
            QVERIFY(!desk.window.close());
            desk.find<QMessageBox>("saveFirst").button(QMessageBox::Discard)->click();
            EVENTUALLY(!desk.window.isVisible());
        }
        QCOMPARE(copiesOf(services).count(), 0);
    }

    void aNewerCopyIsNamedAndLeftAlone() {
        const Services services = Desk::defaultServices();
        const std::string newer = R"({"format": "panelside-unsaved-project", "version": 2})";
        QDir().mkpath(copiesOf(services).path());
        test::putContent(copiesOf(services).filePath("a.json"), newer);
        Desk desk(services);
        EVENTUALLY(desk.bannerText("recovery").contains("cannot be opened"));
        QVERIFY(!desk.isShown("restoreUnsaved"));
        desk.click("laterUnsaved");
        QVERIFY(!desk.isShown("recovery"));
        QCOMPARE(test::contentOf(copiesOf(services).filePath("a.json")), newer);
    }
};

PANELSIDE_TEST(AtTheDeskTest)
#include "at_the_desk_test.moc"
