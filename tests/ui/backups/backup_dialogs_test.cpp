#include <QAbstractItemModelTester>
#include <QPushButton>
#include <QTableView>
#include <QTemporaryDir>

#include "app/storage/disk_files.h"
#include "core/backups/backup_file.h"
#include "core/devices/p900x/p900x_simulator.h"
#include "tests/core/backups/backup_rig.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"

using namespace panelside;
using p900x::P900xSimulator;
using test::Desk;

class BackupDialogsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static DeviceConfig oven(const std::string& name) {
        return {
            .name = name, .type = "p900x", .settings = {{"tail-addresses", "hex"}, {"segment-scale", "10"}}};
    }
    QString fileOf(const DeviceConfig& device, const std::vector<Edit>& edits) const {
        test::Rig rig(device);
        rig.write(edits);
        const QString path = folder_.filePath(QString::fromStdString(device.name) + ".json");
        (void)saveBackup(diskFiles(), path.toStdString(), {.devices = {test::savedFrom(rig)}});
        return path;
    }
    /// "[x] Setpoint SV|180.0 °C|100.0 °C"
    static QString rowText(const QAbstractItemModel& model, int row) {
        const QVariant tick = model.index(row, 0).data(Qt::CheckStateRole);
        const auto cell = [&](int column) { return model.index(row, column).data().toString(); };
        return (!tick.isValid()       ? ""
                : tick == Qt::Checked ? "[x] "
                                      : "[ ] ") +
               cell(0).section(' ', -1) + "|" + cell(2) + "|" + cell(3);
    }
    static void openSource(Desk& desk, const QString& path) {
        desk.click("sourceFile");
        desk.chooseFile(path);
    }

private slots:
    void backsUpOneDeviceOrThePlant() {
        Desk desk;
        desk.addSimulated({.name = "Module", .type = "dam"});
        desk.addSimulated(oven("Oven"));
        const QString path = folder_.filePath("plant.json");
        desk.trigger("backUp");
        for (const std::size_t count : {1U, 2U}) {
            QFile::remove(path);
            desk.click("start");
            desk.chooseFile(path);
            EVENTUALLY(QFile::exists(path));
            QCOMPARE(desk.bannerText("status"), "Saved as " + path + ".");
            const Backup backup = loadBackup(diskFiles(), path.toStdString()).value();
            QCOMPARE(backup.devices.size(), count);
            QCOMPARE(backup.devices.back().find("SV")->text(), "100.0");
            desk.click("wholePlant");
        }
    }

    void aCancelledBackupLeavesNoFile() {
        Desk desk;
        DeviceConfig slow = oven("Oven");
        slow.settings["block-layout"] = "single";
        desk.addSimulated(slow);
        desk.trigger("backUp");
        desk.click("start");
        desk.chooseFile(folder_.filePath("never.json"));
        desk.find("progress");
        desk.click("close");
        QCOMPARE(desk.bannerText("status"), "Cancelled. No file was saved.");
        QVERIFY(!QFile::exists(folder_.filePath("never.json")));
    }

    void restoresWhatIsTickedAndOffersTheWayBack() {
        const QString path = fileOf(oven("Dead"), {{"SV", "180"}, {"P1", "12"}, {"SN", "7"}});
        Desk desk;
        const LiveDevice& spare = desk.addSimulated(oven("Spare"));
        desk.trigger("compare");
        auto& table = desk.find<QTableView>("comparison");
        QAbstractItemModel& model = *table.model();
        const QAbstractItemModelTester tester(&model);
        openSource(desk, path);
        EVENTUALLY_EQUAL(model.rowCount(), 3);
        QVERIFY(rowText(model, 0).startsWith("[ ] SN|7|"));
        QCOMPARE(rowText(model, 1), "[x] SV|180.0 °C|100.0 °C");
        desk.click("differencesOnly");
        QVERIFY(model.rowCount() > 300);
        desk.click("differencesOnly");
        table.setCurrentIndex(model.index(2, 0));
        QTest::keyClick(&table, Qt::Key_Space);

        desk.click("restore");
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
        desk.atDevice<P900xSimulator>(spare, [](P900xSimulator& device) { QCOMPARE(device.menu(4), 1800); });
        EVENTUALLY_EQUAL(model.rowCount(), 2);
        QVERIFY(rowText(model, 1).startsWith("[ ] P1|12.0"));

        desk.click("undo");
        EVENTUALLY_EQUAL(rowText(model, 0), "[x] SV|100.0 °C|180.0 °C");
        QCOMPARE(desk.brokenRules(spare), "");
    }

    void restoresTheRestAndNamesWhatWaitsForAnAnswer() {
        const QString path = fileOf(oven("Dead"), {{"P1", "12"}, {"RE", "9"}});
        Desk desk;
        const LiveDevice& spare = desk.addSimulated({.name = "Spare", .type = "p900x"});
        desk.trigger("compare");
        const QAbstractItemModel& model = *desk.find<QTableView>("comparison").model();
        openSource(desk, path);
        EVENTUALLY_EQUAL(model.rowCount(), 2);
        QCOMPARE(desk.bannerText("waiting"),
                 "Not restored until “Addresses of RE, END and AT” is answered: RE.");
        QCOMPARE(model.index(1, 4).data().toString(), "Waits for an answer");
        desk.click("restore");
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
        EVENTUALLY_EQUAL(model.rowCount(), 1);

        desk.click("answerWaiting");
        desk.click("answer.hex");
        desk.click("confirm");
        EVENTUALLY_EQUAL(rowText(model, 0), "[x] RE|9|3");
        QVERIFY(!desk.isShown("waiting"));
        QCOMPARE(desk.brokenRules(spare), "");
    }

    void clonesAPlcWithItsBlockTypes() {
        Desk desk;
        desk.addSimulated({.name = "Old", .type = "apb", .tags = {{"B0", {{"type", "on-delay"}}}}});
        const LiveDevice& clone = desk.addSimulated({.name = "New", .type = "apb"});
        desk.trigger("compare");
        desk.choose("source", "Old (live)");
        desk.click("takeOver");
        QCOMPARE(clone.config().tag("B0", "type"), "on-delay");
        EVENTUALLY(desk.bannerText("status").startsWith("No differences."));
    }

    void refusesAWrongFile() {
        Desk desk;
        desk.addSimulated({.name = "Module", .type = "dam"});
        desk.trigger("compare");
        desk.choose("target", "Module (live)");
        openSource(desk, fileOf(oven("Other"), {}));
        EVENTUALLY(desk.bannerText("status").contains("different kinds of device"));
        openSource(desk, fileOf({.name = "Dam", .type = "dam"}, {{"watchdog.timeout", "77"}}));
        EVENTUALLY(desk.bannerText("status").startsWith("Differences: "));
        // The module counts its inputs all the while, so counters may differ too.
        const QAbstractItemModel& rows = *desk.find<QTableView>("comparison").model();
        QStringList differences;
        for (int row = 0; row < rows.rowCount(); ++row) {
            differences += rowText(rows, row);
        }
        QVERIFY2(differences.filter("time-out|77").size() == 1, qPrintable(differences.join('\n')));
    }
};

PANELSIDE_TEST(BackupDialogsTest)
#include "backup_dialogs_test.moc"
