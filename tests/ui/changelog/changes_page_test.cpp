#include "ui/panels/changelog/changes_page.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QPushButton>
#include <QTableView>
#include <QTemporaryDir>

#include "app/storage/disk_files.h"
#include "tests/support/cli_run.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/models/changelog/change_log_model.h"

using namespace panelside;
using test::Desk;

class ChangesPageTest : public QObject {
    Q_OBJECT

    static QString change(const QTableView& table, int row) {
        QStringList cells;
        for (int column = ChangeLogModel::OldColumn; column <= ChangeLogModel::OutcomeColumn; ++column) {
            cells += table.model()->index(row, column).data().toString();
        }
        return cells.join('|');
    }

private slots:
    void listsFiltersRevertsAndExportsTheWritesOfBothPrograms() {
        const QTemporaryDir folder;
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        ReviewDialog::review(&desk.window, oven, {{"SV", "120"}, {"AM", "manual"}});
        desk.writeReviewed();
        desk.clickInPlant("Changes");
        QVERIFY(desk.find<QLabel>("changesZone").text().contains("UTC"));
        auto& table = desk.find<QTableView>("changes");
        const QAbstractItemModelTester tester(table.model());
        EVENTUALLY_EQUAL(table.model()->rowCount(), 2);

        desk.type("search", "manual");
        EVENTUALLY_EQUAL(table.model()->rowCount(), 1);
        QCOMPARE(change(table, 0), "Auto|Manual|Confirmed by read-back");
        table.selectRow(0);
        QVERIFY(!desk.find<QPushButton>("revert").isEnabled());

        desk.type("search", "sv");
        EVENTUALLY_EQUAL(change(table, 0), "100.0 °C|120.0 °C|Confirmed by read-back");
        table.selectRow(0);
        desk.click("revert");
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
        EVENTUALLY_EQUAL(change(table, 0), "120.0 °C|100.0 °C|Confirmed by read-back");
        QCOMPARE(table.selectionModel()->selectedRows().at(0).row(), 1);

        const QString project = folder.filePath("plant.panelside");
        VERIFY_OK(desk.plant.saveAs(project));
        QCOMPARE(test::runCli({"write", "--project", project, "--name", "Oven", "SV=77"}).status, 0);
        EVENTUALLY_EQUAL(table.model()->rowCount(), 3);

        desk.click("export");
        desk.chooseFile(folder.filePath("changes.csv"));
        EVENTUALLY(desk.bannerText("exported").startsWith("Exported"));
        const QString csv = QString::fromStdString(
            diskFiles().readText(folder.filePath("changes.csv").toStdString(), {})->utf8);
        QCOMPARE(csv.count(",window,Oven,"), 2);
        QCOMPARE(csv.count(",command-line,Oven,"), 1);

        desk.click("problems");
        EVENTUALLY_EQUAL(desk.bannerText("status"), "No change matches these filters.");
    }
};

PANELSIDE_TEST(ChangesPageTest)
#include "changes_page_test.moc"
