#include "tests/ui/support/recording_tour.h"

#include <QDialog>
#include <QTemporaryDir>

#include "core/files/database_errors.h"

namespace panelside::test {
namespace {

void visitRunDialogs(Desk& desk, int settleMs, const Visitor& visit) {
    desk.window.showPage("runs");
    for (const auto& [button, name] :
         {std::pair("startRun", "startRunDialog"), std::pair("runDetails", "runDetailsDialog"),
          std::pair("runCriteria", "criteriaDialog")}) {
        desk.click(button);
        auto& dialog = desk.find<QDialog>(name);
        QTest::qWait(settleMs);
        visit(name, dialog);
        dialog.reject();
    }
}

}  // namespace

void tourSavedProject(Desk& desk, int settleMs, const Visitor& visit) {
    const QTemporaryDir folder;
    QVERIFY(desk.plant.openDemo().has_value());
    visitRunDialogs(desk, settleMs, visit);
    QVERIFY(desk.plant.saveAs(folder.filePath("a.panelside")).has_value());

    QVERIFY(!desk.window.close());
    auto& offer = desk.find<QDialog>("keepRecordingOffer");
    QTest::qWait(settleMs);
    visit("keep-recording", offer);
    offer.reject();

    desk.window.report(Error(errc::kDatabaseGone, {{"file", folder.filePath("a.history").toStdString()}}));
    desk.find("saveElsewhere");
    QTest::qWait(settleMs);
    visit("save-elsewhere", desk.window);
    desk.plant.replace({});
}

}  // namespace panelside::test
