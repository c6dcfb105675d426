#include "core/changes/errors.h"
#include "core/devices/factory.h"
#include "core/drivers/journal.h"
#include "core/simulation/memory_simulator.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

using namespace panelside;
using test::Rig;

class ChangePlanTest : public QObject {
    Q_OBJECT

    struct NotingJournal final : Journal {
        Result<std::int64_t> begin(const JournalEntry& entry) override {
            notes += entry.point + " " + entry.oldText + ">" + entry.newText + " ";
            return isFull ? Result<std::int64_t>(fail(errc::kCancelled)) : 1;
        }
        Status finish(std::int64_t /*id*/, const StepResult& result) override {
            notes += std::string(outcomeName(result.outcome)) + ";";
            return {};
        }
        std::string notes;
        bool isFull = false;
    };

    static std::string outcomes(const ChangeReport& report) {
        std::string text;
        for (const StepResult& result : report.results) {
            text += std::string(outcomeName(result.outcome)) + " ";
        }
        return text;
    }

    static std::uint16_t& held(Rig& rig, int address) {
        return rig.device<MemorySimulator>().at(modbus::Table::HoldingRegister, address);
    }

private slots:
    void readOnlyModeStopsEveryRoute() {
        Rig rig({});
        const Plan plan = rig.plan({{"hr:1", "5"}}).value();
        rig.policy.setReadOnly(true);
        QCOMPARE(rig.write({{"hr:1", "5"}}), "safety.read-only");
        QCOMPARE(applyPlan(rig.driver(), plan, Consent::Given).error->id, "safety.read-only");
        QCOMPARE(test::outcome(sendRaw(rig.driver(), modbus::writeRegisterRequest(1, 5), Consent::Given)),
                 "safety.read-only");
        QCOMPARE(test::outcome(rig.driver().bus().write({.address = 1}, Words{5})), "safety.read-only");
        QCOMPARE(rig.text("hr:1"), "0");
        QCOMPARE(rig.writesSent(), "");
    }

    void aLostReplyIsSettledByReading() {
        Rig rig({}, {}, modbus::Framing::Tcp);
        const Plan plan = rig.plan({{"hr:1", "5"}, {"hr:2", "6"}}).value();
        rig.line->strikeOnce(FaultKind::LoseRequest);
        QCOMPARE(outcomes(applyPlan(rig.driver(), plan, Consent::Withheld)), "unknown skipped ");
        const Plan again = rig.plan({{"hr:1", "5"}}).value();
        rig.line->strikeOnce(FaultKind::LoseReply);
        QCOMPARE(outcomes(applyPlan(rig.driver(), again, Consent::Withheld)), "verified ");
        QCOMPARE(rig.writesSent(), "06 00 01 00 05 | 06 00 01 00 05");
    }

    void aDifferentReadBackStopsThePlan() {
        Rig rig({});
        const Plan plan = rig.plan({{"hr:1", "5"}, {"hr:2", "6"}}).value();
        rig.link->client().setObserver(
            [&](const modbus::Traffic&) { held(rig, 1) = std::min<std::uint16_t>(held(rig, 1), 4); });
        const ChangeReport report = applyPlan(rig.driver(), plan, Consent::Withheld);
        QCOMPARE(outcomes(report), "differs skipped ");
        QCOMPARE(report.error->fact("read"), "4");
        QCOMPARE(held(rig, 2), 0);
    }

    void theLogHoldsWhatWasReallyOverwritten() {
        Rig rig({});
        const auto journal = std::make_shared<NotingJournal>();
        rig.policy.setJournal(journal);
        const Plan plan = rig.plan({{"hr:1", "5"}}).value();
        rig.clock.sleepFor(std::chrono::minutes(1));
        held(rig, 1) = 3;
        applyPlan(rig.driver(), plan, Consent::Withheld);
        QCOMPARE(journal->notes, "hr:1 3>5 verified;");

        journal->isFull = true;
        QCOMPARE(rig.write({{"hr:1", "9"}}), "safety.not-logged");
        QCOMPARE(held(rig, 1), 5);
    }

    void nothingIsWrittenWithoutALog() {
        ManualClock clock;
        const WritePolicy withoutLog;
        const CatalogPtr catalog = makeCatalog({}).value();
        const auto simulator = makeSimulator(*catalog, clock);
        const LinkConfig config;
        Link link(config, std::make_unique<SimulatedLine>(*simulator, clock, config.framing, Duration()),
                  clock, withoutLog);
        link.setDevices({catalog});
        Driver& driver = *link.driver(0);
        const auto report = applyPlan(driver, planChanges(driver, {{"hr:1", "5"}}).value(), Consent::Given);
        QCOMPARE(report.results.at(0).error->cause->id, "change.no-log");
        QCOMPARE(driver.read(catalog->find("hr:1").value()).text(), report.plan.steps.at(0).before.text());
    }

    void aPlanDiesWithItsSettings() {
        Rig rig({});
        const Plan plan = rig.plan({{"hr:1", "5"}}).value();
        rig.link->setDevices({makeCatalog({.unit = 2}).value()});
        QCOMPARE(applyPlan(rig.driver(), plan, Consent::Given).error->id, "safety.plan-outdated");
    }

    void overlappingEditsAreRefused() {
        Rig rig({});
        QCOMPARE(rig.write({{"hr:1:u32", "5"}, {"hr:2", "6"}}), "change.twice");
        QCOMPARE(rig.write({{"hr:1:u32:CDAB", "65537"}, {"coil:1", "on"}}), "ok");
        QCOMPARE(rig.writesSent(), "10 00 01 00 02 04 00 01 00 01 | 05 00 01 FF 00");
    }
};

PANELSIDE_TEST(ChangePlanTest)
#include "change_plan_test.moc"
