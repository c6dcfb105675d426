#include "core/clocks/drift.h"
#include "core/devices/slimline/slimline_simulator.h"
#include "core/drivers/journal.h"
#include "tests/core/apb/apb_rig.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;
using test::Rig;

namespace {

/// A log whose disk takes its time.
struct SlowJournal : Journal {
    SlowJournal(Clock& slept, Duration each) : clock(slept), delay(each) {}
    Result<std::int64_t> begin(const JournalEntry& entry) override {
        clock.sleepFor(delay);
        entries.push_back(entry);
        return 0;
    }
    Status finish(std::int64_t /*id*/, const StepResult& result) override {
        outcomes.emplace_back(outcomeName(result.outcome));
        return {};
    }

    Clock& clock;
    Duration delay;
    std::vector<JournalEntry> entries;
    std::vector<std::string> outcomes;
};

}  // namespace

class ClockSyncTest : public QObject {
    Q_OBJECT

    static SimulatedRtc& rtcOf(Rig& rig) {
        auto* plc = dynamic_cast<apb::ApbSimulator*>(rig.simulator.get());
        return plc != nullptr ? plc->rtc() : rig.device<slimline::SlimLineSimulator>().rtc();
    }
    /// By the simulator's own insides, not by reading it.
    static std::int64_t errorMs(Rig& rig, const TimeZone& zone) {
        return (rtcOf(rig).precise() - civilTimeIn(zone, rig.clock.utcNow())).count();
    }
    static UtcTime utc(std::string_view text) { return UtcTime(parseCivilTime(text)->time_since_epoch()); }

private slots:
    void theWriteArrivesOnTheSecond() {
        for (const char* type : {"apb", "slimline"}) {
            for (const auto framing : {modbus::Framing::Rtu, modbus::Framing::Ascii, modbus::Framing::Tcp}) {
                for (auto phase = 0ms; phase < 1s; phase += 230ms) {
                    Rig rig({.type = type}, {}, framing);
                    rig.policy.setJournal(std::make_shared<SlowJournal>(rig.clock, 120ms));
                    rig.clock.sleepFor(phase);
                    const TimeZone zone = fixedZone(5h + 45min + phase / 3);
                    const auto before = errorMs(rig, zone);
                    const ClockSync sync = syncClock(rig.driver(), zone);
                    QVERIFY(sync.outcome == Outcome::Verified);
                    QVERIFY2(std::abs(errorMs(rig, zone)) <= 5, std::to_string(errorMs(rig, zone)).c_str());
                    QVERIFY(std::abs(sync.before.offsetFrom(zone).count() - before) <=
                            sync.before.uncertainty.count() + 12);
                    QVERIFY(std::chrono::abs(sync.after->offsetFrom(zone)) <= 70ms);
                    QCOMPARE(rig.brokenRules(), "");
                }
            }
        }
    }

    void aSlowLogCostsAnotherTryAndNoAccuracy() {
        Rig rig({.type = "apb"});
        const auto journal = std::make_shared<SlowJournal>(rig.clock, 1900ms);
        rig.policy.setJournal(journal);
        const auto plan = rig.plan({{"clock", "UTC"}}).value();
        rig.clock.sleepFor(10min);
        QVERIFY(!applyPlan(rig.driver(), plan, Consent::Withheld).error);
        QVERIFY(std::abs(errorMs(rig, fixedZone({}))) <= 5);
        QCOMPARE(join(journal->outcomes, " "), "not-written not-written verified");
        QVERIFY(utc(journal->entries.back().newText) == journal->entries.back().time);

        journal->delay = 1min;
        const std::string sent = rig.writesSent();
        QCOMPARE(rig.write({{"clock", "now"}}), "change.moment-missed");
        QCOMPARE(rig.writesSent(), sent);
    }

    void daylightSavingIsTakenAtTheSecondOfArrival() {
        const UtcTime change = utc("2026-03-29 01:00");
        const TimeZone berlin = [&](UtcTime time) { return time < change ? 1h : 2h; };
        Rig rig({.type = "apb"});
        rig.clock.setUtc(change - 400ms);
        QCOMPARE(rig.write({{.point = "clock", .text = "now", .zone = berlin}}), "ok");
        QCOMPARE(rig.writesSent(), "10 7F F9 00 04 08 20 26 03 29 00 03 00 00");
    }

    void aYearOutOfRangeIsRefused() {
        Rig rig({.type = "slimline"});
        rig.clock.setUtc(utc("2037-12-31 23:00"));
        const ClockSync sync = syncClock(rig.driver(), fixedZone(2h));
        QCOMPARE(sync.error->id, "value.out-of-range");
        QCOMPARE(rig.writesSent(), "");
    }

    void faultsAreToldApart() {
        using State = ClockCheck::State;
        test::ApbRig rig;
        rig.plc().weekdayError = 3;
        QCOMPARE(checkClock(rig.driver()).weekdayError, 3);
        rig.plc().hasLostTime = true;
        const ClockSync sync = syncClock(rig.driver(), localZone());
        QVERIFY(sync.before.state == State::Invalid && sync.after->state == State::Running);
        QCOMPARE(sync.after->weekdayError, 0);

        rig.plc().rtc().setDrift(-24h);
        QVERIFY(checkClock(rig.driver()).state == State::Stopped);
        rig.line->setPlugged(false);
        QVERIFY(syncClock(rig.driver(), localZone()).before.state == State::Failed);
    }

    void readBackAllowsForRunningButNotForAnotherTime() {
        test::ApbRig rig;
        rig.line->strikeOnce(FaultKind::LoseReply, 1);
        QCOMPARE(rig.write({{"clock", "2026-12-31T23:59:59"}}), "ok");
        QVERIFY(rig.text("clock").starts_with("2027"));
        rig.plc().rtc().setDrift(24h * 100);
        QCOMPARE(rig.write({{"clock", "2026-06-01T12:00:00"}}), "change.read-back-differs");
    }

    void driftIsMeasuredFromTheLog() {
        test::ApbRig rig;
        const auto journal = std::make_shared<SlowJournal>(rig.clock, 10ms);
        rig.policy.setJournal(journal);
        rig.plc().rtc().setDrift(-2500ms);
        QVERIFY(!syncClock(rig.driver(), fixedZone(2h)).error);
        const auto setting = lastClockSettingIn(
            {{.entry = {.point = "clock", .newText = "2001-01-01T00:00:00"}, .outcome = Outcome::NotWritten},
             {.entry = journal->entries.back(), .outcome = Outcome::Verified}});
        const auto drift = [&] { return driftSince(setting, checkClock(rig.driver())); };
        QVERIFY(drift().state == Drift::State::TooEarly);
        rig.clock.sleepFor(24h * 10);
        QVERIFY(std::chrono::abs(drift().perDay + 2500ms) <= 10ms);
        rig.plc().rtc().set(rig.plc().rtc().precise() + 1h);
        QVERIFY(drift().state == Drift::State::Disturbed);
    }

    void theLocalZoneIsTheSystems() {
        const QByteArray saved = qgetenv("TZ");
        qputenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
        const auto summer = localZone()(utc("2026-10-25 00:59:59"));
        const auto winter = localZone()(utc("2026-10-25 01:00:00"));
        saved.isEmpty() ? qunsetenv("TZ") : qputenv("TZ", saved);
        QVERIFY(summer == 2h && winter == 1h);
    }
};

PANELSIDE_TEST(ClockSyncTest)
#include "clock_sync_test.moc"
