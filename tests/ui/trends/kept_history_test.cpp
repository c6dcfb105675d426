#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QTemporaryDir>

#include "tests/support/files.h"
#include "tests/ui/trends/trend_desk.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/plot/trends/trend_plot.h"
#include "ui/session/changelog/plant_log.h"

using namespace panelside;
using namespace panelside::test;

class KeptHistoryTest : public QObject {
    Q_OBJECT

private slots:
    void theDemosDayIsExportedByTheHourWithItsNote() {
        const QTemporaryDir folder;
        TrendDesk desk;
        desk.trigger("openDemo");
        desk.clickInPlant("Trends");
        EVENTUALLY(desk.find<TrendPlot>("trendPlot").content().marks.size() >= 2);
        desk.trigger("exportIntervals");
        QCOMPARE(desk.find<QComboBox>("interval").currentText(), "1 min");
        desk.choose("interval", "1 h");
        desk.choose("excel", "European Excel (1,5)");
        desk.click("ok");
        desk.chooseFile(folder.filePath("hours.csv"));
        EVENTUALLY(desk.find<QLabel>("exportMessage").text().contains("Saved"));
        const QStringList rows =
            QString::fromStdString(contentOf(folder.filePath("hours.csv"))).split("\r\n");
        QVERIFY2(rows.first().contains("(°C) mean;") && rows.first().endsWith(";Notes"),
                 qPrintable(rows.first()));
        QVERIFY(rows.size() > 20 && rows.size() < 29);
        QCOMPARE(rows.filter("Heater breaker").size(), 1);
    }

    void aProjectThatWasTakenOverGoesOnAsAnUnsavedCopy() {
        const QTemporaryDir folder;
        Desk desk;
        desk.addSimulated({.name = "Oven", .type = "p900x"});
        VERIFY_OK(desk.plant.saveAs(folder.filePath("a.panelside")));
        QVERIFY(QFile::remove(folder.filePath("a.panelside-lock")));
        putContent(folder.filePath("a.panelside"), "saved by the other computer");
        EVENTUALLY(desk.bannerText("problem").contains("unsaved copy"));
        QVERIFY(desk.plant.path().isEmpty() && desk.plant.hasUnsavedChanges());
        QCOMPARE(desk.plant.devices().size(), 1);
        QCOMPARE(contentOf(folder.filePath("a.panelside")), "saved by the other computer");
    }

    void aLogOutOfReachOffersToSaveElsewhere() {
        const QTemporaryDir folder;
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        QVERIFY(QDir(folder.path()).mkdir("stick"));
        VERIFY_OK(desk.plant.saveAs(folder.filePath("stick/a.panelside")));
        EVENTUALLY(QFile::exists(folder.filePath("stick/a.history")));
        QVERIFY(QDir(folder.path()).rename("stick", "away"));
        ReviewDialog::review(&desk.window, oven, {{"SV", "120"}});
        desk.writeReviewed();
        EVENTUALLY(desk.bannerText("problem").contains("cannot be reached"));

        desk.click("saveElsewhere");
        desk.chooseFile(folder.filePath("b.panelside"));
        EVENTUALLY(QFile::exists(folder.filePath("b.history")));
        ReviewDialog::review(&desk.window, oven, {{"SV", "120"}});
        desk.writeReviewed();
        QCOMPARE(desk.plant.part<PlantLog>().log()->list({}).value().at(0).outcome, Outcome::Verified);
    }
};

PANELSIDE_TEST(KeptHistoryTest)
#include "kept_history_test.moc"
