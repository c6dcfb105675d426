#include "core/devices/p900x/p900x_simulator.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/session/changelog/plant_log.h"

using namespace panelside;
using test::Desk;

class SeenChangesTest : public QObject {
    Q_OBJECT

    static std::string logged(Desk& desk) {
        std::vector<std::string> lines;
        const auto records = desk.plant.part<PlantLog>().log()->list({}).value();
        for (const ChangeRecord& record : records) {
            lines.insert(
                lines.begin(),
                join({record.program, record.entry.point, record.entry.oldText, record.entry.newText}, " "));
        }
        return join(lines, ", ");
    }
    static void pressKeys(Desk& desk, const LiveDevice& oven, int address, std::int16_t value) {
        desk.atDevice<p900x::P900xSimulator>(
            oven, [&](p900x::P900xSimulator& device) { device.menu(address) = value; });
    }

private slots:
    void theKeysAndAutoTuneAreToldFromOwnWrites() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.type = "p900x", .settings = {{"tail-addresses", "hex"}}});
        EVENTUALLY(oven.reading("D1") != nullptr && oven.reading("RAP") != nullptr);
        ReviewDialog::review(&desk.window, oven, {{"SV", "110"}, {"I1", "41"}});
        desk.writeReviewed();
        pressKeys(desk, oven, 4, 1250);
        const std::string keyed = "window SV 100.0 110.0, window I1 40.0 41.0, device SV 110.0 125.0";
        EVENTUALLY_EQUAL(logged(desk), keyed);

        pressKeys(desk, oven, 160, 1);
        EVENTUALLY_EQUAL(oven.reading("AT")->text(), "yes");
        pressKeys(desk, oven, 16, 250);
        pressKeys(desk, oven, 160, 0);
        EVENTUALLY(desk.isShown("autoTuned"));
        QVERIFY(desk.bannerText("autoTuned").endsWith(": P1 30.0 → 25.0, I1 41.0 → 41.0, D1 2.0 → 2.0"));
        QCOMPARE(logged(desk),
                 keyed + ", auto-tune P1 30.0 25.0, auto-tune I1 41.0 41.0, auto-tune D1 2.0 2.0");
        desk.click("putBackTerms");
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
        QCOMPARE(oven.reading("P1")->text(), "30.0");

        desk.window.showPage("changes");
        const QAbstractItemModel& rows = *desk.find<QAbstractItemView>("changes").model();
        EVENTUALLY_EQUAL(rows.index(rows.rowCount() - 3, 6).data().toString(), "Changed at the device");
    }
};

PANELSIDE_TEST(SeenChangesTest)
#include "seen_changes_test.moc"
