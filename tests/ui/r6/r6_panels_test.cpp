#include <QAbstractItemModelTester>
#include <QLabel>
#include <QTemporaryDir>

#include "core/devices/r6/r6_simulator.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/models/r6/counter_model.h"
#include "ui/session/point_watch.h"
#include "ui/widgets/point_view.h"

using namespace panelside;
using r6::CounterModel;
using r6::R6Simulator;
using test::Desk;

class R6PanelsTest : public QObject {
    Q_OBJECT

    static LiveDevice& robotWith(Desk& desk, std::uint32_t count) {
        LiveDevice& robot = desk.addSimulated({.name = "Robot", .type = "r6"});
        desk.atDevice<R6Simulator>(robot, [&](R6Simulator& own) {
            own.counters.clear();
            for (std::uint32_t id = 0; id < count; ++id) {
                own.counters.push_back({id, 2000, 1500 - id});
            }
        });
        return robot;
    }

    static QString cell(const QAbstractItemView& view, int row, int column) {
        return view.model()->index(row, column).data().toString();
    }

private slots:
    void aThousandCountersAreListedSortedAndExported() {
        Desk desk;
        const LiveDevice& robot = robotWith(desk, 1024);
        auto& view = desk.find<PointView>("counters");
        EVENTUALLY_EQUAL(view.model()->rowCount(), 1024);
        EVENTUALLY_EQUAL(cell(view, 0, CounterModel::ProgressColumn), "75 %");
        QVERIFY(view.watch().names().size() < 80);
        EVENTUALLY_EQUAL(cell(view, 1023, CounterModel::CurrentColumn), "477");
        view.sortByColumn(CounterModel::CurrentColumn, Qt::AscendingOrder);
        QCOMPARE(cell(view, 0, CounterModel::IdColumn), "1023");

        desk.editCell(view, view.model()->index(1, CounterModel::LabelColumn), "=Lids, blue");
        desk.type("search", "LIDS");
        QCOMPARE(view.model()->rowCount(), 1);
        const QTemporaryDir folder;
        desk.click("exportCounters");
        desk.chooseFile(folder.filePath("out.csv"));
        EVENTUALLY(desk.bannerText("editProblem").startsWith("Saved as"));
        const std::string csv =
            desk.plant.services().files->readText(folder.filePath("out.csv").toStdString(), {})->utf8;
        QVERIFY2(split(csv, '\n').at(1).starts_with("1022,\"'=Lids, blue\",2000,478,23.9,"), csv.c_str());
        QCOMPARE(desk.brokenRules(robot), "");
    }

    void theSelectionOutlastsAChangingListAndIsResetThroughReview() {
        Desk desk;
        LiveDevice& robot = robotWith(desk, 5);
        auto& view = desk.find<PointView>("counters");
        CounterModel plain(robot);
        const QAbstractItemModelTester tester(&plain);
        EVENTUALLY_EQUAL(view.model()->rowCount(), 5);
        view.selectRow(3);
        desk.atDevice<R6Simulator>(robot, [](R6Simulator& own) {
            own.counters = {{9, 1, 1}, {3, 10, 7}, {1, 1, 1}};
        });
        EVENTUALLY_EQUAL(cell(view, 2, CounterModel::IdColumn), "9");
        desk.type("presetValue", "-4", Qt::Key_Return);
        QVERIFY(desk.bannerText("editProblem").contains("out of range"));
        desk.click("resetCounters");
        desk.writeReviewed();
        QCOMPARE(cell(view, 1, CounterModel::CurrentColumn), "0");
        desk.atDevice<R6Simulator>(robot, [](R6Simulator& own) {
            QCOMPARE(own.counters[0].current + own.counters[1].current + own.counters[2].current, 2);
            own.counters.clear();
        });
        EVENTUALLY_EQUAL(view.model()->rowCount(), 0);
    }

    void statusAndOlderFirmware() {
        Desk desk;
        const LiveDevice& robot = robotWith(desk, 2);
        desk.atDevice<R6Simulator>(robot, [](R6Simulator& own) { own.alarm = 812; });
        desk.clickTab("Status");
        EVENTUALLY_EQUAL(cell(desk.find<PointView>("status"), 0, 1), "Automatic");
        EVENTUALLY(desk.bannerText("alarm").startsWith("Alarm 812"));
        EVENTUALLY_EQUAL(
            desk.find<PointView>("inputs").model()->index(3, 7).data(Qt::AccessibleTextRole).toString(),
            "X47 On");
        desk.atDevice<R6Simulator>(robot,
                                   [](R6Simulator& own) { own.firmware = R6Simulator::Firmware::Refuses; });
        EVENTUALLY(desk.bannerText("firmware").contains("only its version"));
        EVENTUALLY(desk.find<QLabel>("version").text().contains("AM8-QC"));
        desk.clickTab("Counters");
        EVENTUALLY(desk.bannerText("firmware").contains("not their values"));
        EVENTUALLY_EQUAL(desk.find<PointView>("counters").model()->rowCount(), 2);
        QCOMPARE(robot.status().state, DeviceStatus::State::Online);
    }
};

PANELSIDE_TEST(R6PanelsTest)
#include "r6_panels_test.moc"
