#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QFile>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSemaphore>
#include <QTableView>
#include <QTemporaryDir>

#include "core/import/list_profile.h"
#include "tests/support/listed_rig.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/panels/import/import_dialog.h"

using namespace panelside;
using test::Desk;

class ImportDialogTest : public QObject {
    Q_OBJECT

    struct SlowFiles : FileStore {
        Result<DecodedText> readText(const std::string& /*path*/,
                                     const std::string& /*encoding*/) const override {
            gate.acquire();
            return DecodedText{"Name,Address\nSlow,40001", "UTF-8"};
        }
        Status save(const std::string& /*path*/, std::string_view /*content*/) const override { return {}; }

        mutable QSemaphore gate;
    };

    static QString result(Desk& desk, int row) {
        return desk.find<QTableView>("listPreview").model()->index(row, 1).data().toString();
    }

    static void answer(Desk& desk, const QString& keyAndValue) {
        desk.find<QAbstractButton>("answer." + keyAndValue).click();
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
        EVENTUALLY(desk.bannerText("importSummary").startsWith("Points: 6. Questions to answer: 1."));
        QVERIFY(!desk.find<QPushButton>("next").isEnabled());
        QCOMPARE(desk.find<QComboBox>("encoding").currentText(), "GB18030");
        QCOMPARE(result(desk, 1), "Holding register 0 · unsigned 16-bit × 0.1 · V · read-only");
        desk.choose("addresses", "Counted from 1");
        EVENTUALLY_EQUAL(result(desk, 1), "Holding register 40000 · unsigned 16-bit × 0.1 · V · read-only");
        desk.choose("addresses", "References: 40001 is register 0");
        EVENTUALLY(result(desk, 1).startsWith("Holding register 0 "));
        QCOMPARE(desk.find<QLabel>("effect.order=CDAB").text(), "电能: 1234 would be sent as 04D2 0000");
        answer(desk, "order=CDAB");
        EVENTUALLY_EQUAL(desk.bannerText("importSummary"), "Points: 6. Every row could be read.");
        desk.click("next");
        qobject_cast<QDialog*>(desk.find("port").window())->reject();
        QCOMPARE(desk.bannerText("importSummary"), "Points: 6. Every row could be read.");
        desk.click("next");
        connectToNowhere(desk, folder);
        EVENTUALLY(desk.window.findChild<import::ImportDialog*>() == nullptr);
        QCOMPARE(desk.device("excel-china").catalog().find("流量").value()->order, WordOrder::CDAB);
        QCOMPARE(desk.find<QTableView>("points").model()->rowCount(), 6);
    }

    void pastedCellsAreCorrectedAndBadRowsNeedConsent() {
        Desk desk;
        desk.click("start.importList");
        QGuiApplication::clipboard()->setText("Tank\tLevel\t40001\nPump\tSpeed\t4OOO2\n");
        desk.click("pasteList");
        EVENTUALLY(desk.bannerText("importSummary").contains("were not found"));
        desk.choose("meaning.2", "Name");
        desk.choose("meaning.3", "Address");
        EVENTUALLY(desk.bannerText("importSummary").contains("Bad rows: 1. Line 2: “4OOO2”"));
        QVERIFY(desk.bannerText("importNotices").contains("read-only"));
        QVERIFY(!desk.find<QPushButton>("next").isEnabled());
        desk.click("skipBadRows");
        QVERIFY(desk.find<QPushButton>("next").isEnabled());

        const QTemporaryDir folder;
        desk.find("next").window()->findChild<import::ListSession*>()->open(folder.filePath("gone.xlsx"));
        EVENTUALLY(desk.bannerText("importSummary").contains("gone.xlsx"));
        QVERIFY(!desk.find<QPushButton>("next").isEnabled());
    }

    void cautiousLimitsCanBeOverruled() {
        Desk desk;
        desk.click("start.importList");
        QGuiApplication::clipboard()->setText(
            "Name;Address;Type;Access;Unit;Note\na;1;i16;RW;x10 V;100~300\nb;2;u32;R;;\nc;4;i16;R;;offset 40\n");
        desk.click("pasteList");
        EVENTUALLY(desk.bannerText("importSummary").contains("Questions to answer: 4."));
        QVERIFY(desk.find<QAbstractButton>("answer.limits=both").isChecked());
        QCOMPARE(desk.find<QLabel>("effect.limits=both").text(), "a: stays read-only");
        answer(desk, "limits=raw");
        EVENTUALLY(!result(desk, 1).contains("read-only"));
        QCOMPARE(desk.find<QLabel>("effect.limits=raw").text(), "a: 10 … 30 V");
    }

    void theDeviceSettlesWhatReadingCan() {
        Desk desk;
        // It has the registers 128 to 131, and refuses their neighbours.
        const LiveDevice& device = desk.addSimulated({.name = "Module", .type = "dam"});
        (new import::ImportDialog(&desk.window, desk.plant, device.id()))->open();
        QGuiApplication::clipboard()->setText(
            "Name,Address,Table,Type,Gain\nLevel,129,hr,u16,10\nFlow,132,hr,u16,100\n");
        desk.click("pasteList");
        EVENTUALLY_EQUAL(result(desk, 1), "Holding register 128 · unsigned 16-bit × 0.1 · read-only");
        EVENTUALLY(desk.find<QLabel>("effect.addresses=wire").text().contains("→ refused"));
        QVERIFY(desk.find<QAbstractButton>("answer.addresses=from-1").isChecked());
        QVERIFY(desk.find<QLabel>("effect.scale=divide").text().contains("→ 0.7"));
        QVERIFY(desk.bannerText("importSummary").contains("Questions to answer: 1."));
    }

    void aRegisterThatReadingClearsIsNoEvidence() {
        Desk desk;
        const LiveDevice& device = desk.addSimulated(test::listedDevice(
            R"({"name": "Count", "address": 0, "clearsOnRead": true}, {"name": "Flow", "address": 1})"));
        (new import::ImportDialog(&desk.window, desk.plant, device.id()))->open();
        QGuiApplication::clipboard()->setText(
            "Name,Address,Type,Gain\nCount,40001,u16,10\nFlow,40002,u16,100\n");
        desk.click("pasteList");
        EVENTUALLY(desk.find<QLabel>("effect.scale=divide").text().contains("Flow →"));
        QVERIFY(!desk.find<QLabel>("effect.scale=divide").text().contains("Count →"));
    }

    void anotherDeviceVoidsWhatTheFirstOneProved() {
        Desk desk;
        const LiveDevice& device = desk.addSimulated({.name = "Module", .type = "dam"});
        auto* dialog = new import::ImportDialog(&desk.window, desk.plant, device.id());
        dialog->open();
        auto& session = *dialog->findChild<import::ListSession*>();
        session.paste("Name,Address,Table,Type\nLevel,129,hr,u16\nFlow,132,hr,u16\n", "List");
        EVENTUALLY(desk.bannerText("importSummary").contains("Every row could be read."));
        const QTemporaryDir folder;
        LinkConfig nowhere;
        nowhere.medium = LinkConfig::Medium::Serial;
        nowhere.port = folder.filePath("no-port").toStdString();
        session.readDevice({nowhere, 1});
        EVENTUALLY(desk.bannerText("importSummary").contains("Questions to answer: 1."));
    }

    void aRowThatIsBadUnderEveryAnswerIsNoExample() {
        Desk desk;
        desk.click("start.importList");
        QGuiApplication::clipboard()->setText(
            "name,address,size,type\nLoad,50,1,int32\nAngle,51,1,int16\nVars,52,1,int32\nLevel,53,1,uint16\n");
        desk.click("pasteList");
        EVENTUALLY(desk.bannerText("importSummary").startsWith("Points: 2."));
        QVERIFY(desk.find<QLabel>("effect.addresses=wire").text().contains("Holding register 5"));
    }

    void theWindowGoesOnWhileAListIsRead() {
        static SlowFiles files;
        Services services = Desk::defaultServices();
        services.files = &files;
        const QSemaphoreReleaser opening(files.gate);
        Desk desk(services);
        desk.click("start.importList");
        QGuiApplication::clipboard()->setText("Name,Address\nLevel,5\nFlow,6\n");
        desk.click("pasteList");
        EVENTUALLY(desk.bannerText("importSummary").startsWith("Points: 2."));
        const QWidget& questions = desk.find("importQuestions");
        const QWidget& addresses = desk.find("addresses");
        desk.click("openList");
        desk.chooseFile(test::sourcePath("data/register-lists/clean.csv"));
        EVENTUALLY_EQUAL(desk.bannerText("importSummary"), "Reading the list…");
        QVERIFY(!questions.isEnabled() && !addresses.isEnabled());
        files.gate.release();
        EVENTUALLY(desk.bannerText("importSummary").startsWith("Points: 1."));
        QVERIFY(addresses.isEnabled());
    }

    void columnsThatAreNotFoundAreAskedFor() {
        Desk desk;
        desk.click("start.importList");
        QApplication::clipboard()->setText("a\tb\tc\nLevel\tx\t7\nFlow\ty\t?\nSpeed\tz\t?\n");
        desk.click("pasteList");
        EVENTUALLY(desk.bannerText("importSummary").contains("Choose them on the left"));
        desk.choose("columnOf.address", desk.find<QComboBox>("columnOf.address").itemText(2));
        EVENTUALLY(desk.bannerText("importSummary").startsWith("Points: 1."));
    }

    void aTypeQuestionShowsWhatFitsAndFindsItsRows() {
        Desk desk;
        desk.click("start.importList");
        QApplication::clipboard()->setText(
            "Name,Address,Scale,Unit\nFlow,40001,1,l\nOutside temperature,40002,0.1,°C\n");
        desk.click("pasteList");
        QCOMPARE(desk.find<QLabel>("effect.type.sign=i16").text(),
                 "Outside temperature: -3276.8 … 3276.7 °C, at address 1");
        desk.click("show.type.sign");
        QCOMPARE(desk.find<QTableView>("listPreview").currentIndex().row(), 2);
    }

    void thePreviewShowsTheNamesAndWhichAnswerItAssumes() {
        Desk desk;
        desk.click("start.importList");
        QApplication::clipboard()->setText("Address,Type,Name\n40001,T7,\"Water\n  level\"\n40002,T7,Flow\n");
        desk.click("pasteList");
        QVERIFY(desk.find<QLabel>("effect.type.t7").text().startsWith("Shown until you choose: "));
        const auto& table = desk.find<QTableView>("listPreview");
        const auto firstCell = [&] {
            return table.model()->index(1, table.horizontalHeader()->logicalIndex(2)).data().toString();
        };
        QCOMPARE(firstCell(), "Water level");
        QApplication::clipboard()->setText("Name,Address,Type\nSpeed,40001,u16\n");
        desk.click("pasteList");
        EVENTUALLY_EQUAL(firstCell(), "Speed");
    }

    void madeUpExamplesFavourNoWordOrder() {
        Desk desk;
        desk.click("start.importList");
        QApplication::clipboard()->setText("Name,Address,Type,Unit\nFrequency,40001,float,0.01Hz\n");
        desk.click("pasteList");
        QCOMPARE(desk.find<QLabel>("effect.order=ABCD").text(), "Frequency: 1234 would be sent as 449A 4000");
        QCOMPARE(desk.find<QLabel>("effect.order=CDAB").text(), "Frequency: 1234 would be sent as 4000 449A");
        QCOMPARE(desk.find<QLabel>("effect.scale.floats=apply").text(),
                 "Frequency: 1234 would be read as 12.34 Hz");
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
        const LiveDevice& meter = desk.device("Heat meter with valve 1");
        QCOMPARE(meter.link().serial.format(), "8E1");
        QVERIFY(meter.config().profile.text().find("energy") != std::string::npos);
    }
};

PANELSIDE_TEST(ImportDialogTest)
#include "import_dialog_test.moc"
