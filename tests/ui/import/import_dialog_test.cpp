#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QFile>
#include <QPushButton>
#include <QTableView>
#include <QTemporaryDir>

#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"

using namespace panelside;
using test::Desk;

class ImportDialogTest : public QObject {
    Q_OBJECT

    static QString result(Desk& desk, int row) {
        return desk.find<QTableView>("listPreview").model()->index(row, 1).data().toString();
    }

    static void connectToNowhere(Desk& desk, const QTemporaryDir& folder) {
        desk.type("port", folder.filePath("no-port"));
        desk.click("ok");
    }

private slots:
    void aFileBecomesADevice() {
        const QTemporaryDir folder;
        Desk desk;
        desk.click("start.importList");
        const QAbstractItemModelTester tester(desk.find<QTableView>("listPreview").model());
        desk.click("openList");
        desk.chooseFile(test::sourcePath("data/register-lists/excel-china.csv"));
        EVENTUALLY_EQUAL(desk.bannerText("importSummary"), "Points: 6. Every row could be read.");
        QCOMPARE(desk.find<QComboBox>("encoding").currentText(), "GB18030");
        QCOMPARE(result(desk, 1), "Holding register 0 · u16 × 0.1 · read-only");
        desk.choose("addresses", "Counted from 1");
        QCOMPARE(result(desk, 1), "Holding register 40000 · u16 × 0.1 · read-only");
        desk.choose("addresses", "References: 40001 is register 0");
        desk.choose("wordOrder", "CDAB: low word first");
        desk.click("next");
        connectToNowhere(desk, folder);
        QCOMPARE(desk.device("excel-china").catalog().find("流量").value()->order, WordOrder::CDAB);
        QCOMPARE(desk.find<QTableView>("points").model()->rowCount(), 6);
    }

    void pastedCellsAreCorrectedAndBadRowsNeedConsent() {
        Desk desk;
        desk.click("start.importList");
        QGuiApplication::clipboard()->setText("Level\t40001\nSpeed\t4OOO2\n");
        desk.click("pasteList");
        QVERIFY(desk.bannerText("importSummary").contains("were not found"));
        desk.choose("meaning.1", "Name");
        QCoreApplication::processEvents();
        desk.choose("meaning.2", "Address");
        EVENTUALLY(desk.bannerText("importSummary").contains("Bad rows: 1. Line 2: “4OOO2”"));
        QVERIFY(desk.bannerText("importNotices").contains("read-only"));
        QVERIFY(!desk.find<QPushButton>("next").isEnabled());
        desk.click("skipBadRows");
        QVERIFY(desk.find<QPushButton>("next").isEnabled());
    }

    void ownProfilesAreOfferedAndCopiedIntoTheProject() {
        const QTemporaryDir folder;
        qputenv("PANELSIDE_PROFILES", folder.path().toUtf8());
        const auto restore = qScopeGuard([] { qunsetenv("PANELSIDE_PROFILES"); });
        QVERIFY(QFile::copy(test::sourcePath("../docs/examples/heat-meter.json"), folder.filePath("a.json")));
        QVERIFY(QFile::copy(test::sourcePath("data/register-lists/clean.csv"), folder.filePath("b.json")));
        Desk desk;
        desk.click("start.addDevice");
        QVERIFY(desk.bannerText("deviceProblem").contains("b.json"));
        desk.choose("type", "heat-meter");
        connectToNowhere(desk, folder);
        const LiveDevice& meter = desk.device("HEAT-METER 1");
        QCOMPARE(meter.link().serial.format(), "8E1");
        QVERIFY(meter.config().profile.find("energy") != std::string::npos);
    }
};

PANELSIDE_TEST(ImportDialogTest)
#include "import_dialog_test.moc"
