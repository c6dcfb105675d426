#include <QTemporaryDir>

#include "app/storage/changelog/sqlite_change_log.h"
#include "core/changes/errors.h"
#include "core/devices/p900x/p900x_simulator.h"
#include "tests/core/backups/backup_rig.h"
#include "tests/support/registry.h"

using namespace panelside;
using test::Rig;

/// Cuts the line at each request of a restore, and holds the report and the log against the device.
class DroppedLinkTest : public QObject {
    Q_OBJECT

    static DeviceConfig oven() {
        return {.name = "Oven",
                .type = "p900x",
                .settings = {{"tail-addresses", "hex"}, {"segment-scale", "10"}}};
    }

    static void checkAgainstDevice(Rig& rig, const ChangeReport& report, std::vector<ChangeRecord> records) {
        for (std::size_t i = 0; i < report.results.size(); ++i) {
            const Step& step = report.plan.steps[i];
            const Outcome outcome = report.results[i].outcome;
            const auto held = static_cast<std::uint16_t>(
                rig.device<p900x::P900xSimulator>().menu(step.point->where.address));
            const bool isLogged = !records.empty() && records.back().entry.point == step.point->name;
            const bool mayBeWritten = outcome == Outcome::Verified || outcome == Outcome::Unknown;
            const std::string seen = step.point->name + " holds " + std::to_string(held) + ", " +
                                     std::string(outcomeName(outcome)) + " " +
                                     report.error.value_or(errc::kCancelled).id;
            QVERIFY2(held == step.raw[0] ? mayBeWritten : outcome != Outcome::Verified, seen.c_str());
            QVERIFY2(isLogged, seen.c_str());
            QCOMPARE(records.back().outcome, outcome);
            QCOMPARE(records.back().entry.oldRaw, step.before.raw);
            records.pop_back();
        }
        QVERIFY(records.empty());
    }

private slots:
    void everyCutIsReportedTrulyAndASecondRunFinishes_data() {
        QTest::addColumn<int>("fault");
        QTest::newRow("requests are lost") << static_cast<int>(FaultKind::LoseRequest);
        QTest::newRow("replies are lost") << static_cast<int>(FaultKind::LoseReply);
        QTest::newRow("the adapter is pulled") << -1;
    }

    void everyCutIsReportedTrulyAndASecondRunFinishes() {
        QFETCH(int, fault);
        Rig source(oven());
        QCOMPARE(source.write({{"SV", "250"}, {"ALD1", "7"}, {"AL1", "300"}, {"C77", "55.5"}}), "ok");
        const DeviceBackup saved = test::savedFrom(source);
        const QTemporaryDir folder;
        int cut = 0;
        int unknown = 0;
        for (bool finished = false; !finished; ++cut) {
            Rig spare(oven());
            QCOMPARE(spare.write({{"RAP", "run"}}), "ok");
            const auto log = std::make_shared<SqliteChangeLog>(
                folder.filePath(QString::number(cut)).toStdString(), "test");
            spare.policy.setJournal(log);
            const Plan plan = test::restorePlan(saved, spare).value();
            const int last = spare.line->requestCount() + cut;
            const auto cutWhenDue = [&] {
                if (spare.line->requestCount() >= last && fault < 0) {
                    spare.line->setPlugged(false);
                } else if (spare.line->requestCount() >= last) {
                    spare.line->behaviour().faults = {{.kind = static_cast<FaultKind>(fault)}};
                }
            };
            cutWhenDue();
            spare.link->client().setObserver([&](const modbus::Traffic& traffic) {
                if (traffic.kind == modbus::Traffic::Kind::Reply) {
                    cutWhenDue();
                }
            });
            const ChangeReport report = applyPlan(spare.driver(), plan, Consent::Given);
            finished = !report.error;
            checkAgainstDevice(spare, report, log->list({}).value());
            unknown += static_cast<int>(log->list({.problemsOnly = true})->size());

            spare.link->client().setObserver({});
            spare.line->setPlugged(true);
            spare.line->behaviour().faults.clear();
            spare.clock.sleepFor(std::chrono::seconds(10));
            const Plan rest = test::restorePlan(saved, spare).value();
            for (std::size_t i = 0; i < plan.steps.size(); ++i) {
                QVERIFY(!report.results[i].succeeded() || !rest.stepFor(plan.steps[i].point->name));
            }
            QVERIFY(!applyPlan(spare.driver(), rest, Consent::Given).error);
            QCOMPARE(test::differences(saved, spare), "");
            QCOMPARE(spare.brokenRules(), "");
        }
        // Five writes, each with its read-back, after the old values.
        QVERIFY(cut > 12);
        QVERIFY(unknown >= 10);
    }
};

PANELSIDE_TEST(DroppedLinkTest)
#include "dropped_link_test.moc"
