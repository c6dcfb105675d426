#include "core/changes/errors.h"
#include "core/clocks/clock_check.h"
#include "tests/core/changes/odd_device.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;
using test::OddDevice;

class OutcomesTest : public QObject {
    Q_OBJECT

    static constexpr int kAcknowledged = -1;
    static constexpr int kSilence = -2;
    static constexpr int kNever = -1;

private slots:
    void onlyWhatIsProvenIsClaimed_data() {
        QTest::addColumn<QString>("write");
        QTest::addColumn<int>("reply");
        QTest::addColumn<int>("shownAfterMs");
        QTest::addColumn<QString>("outcome");
        const auto row = [](const char* write, int reply, int shownAfterMs, const char* outcome) {
            QTest::addRow("%s, reply %d, shown after %d", write, reply, shownAfterMs)
                << write << reply << shownAfterMs << outcome;
        };
        row("p900x P1=12", kAcknowledged, 1900, "verified");
        row("p900x P1=12", kAcknowledged, kNever, "differs");
        row("p900x P1=12", 0x05, 500, "verified");
        row("p900x P1=12", 0x05, 60'000, "unknown");
        for (const int refusal : {0x01, 0x02, 0x03, 0x06, 0x07, 0x0A}) {
            row("generic hr:1=5", refusal, kNever, "not-written");
        }
        for (const int noProof : {kSilence, 0x04, 0x08, 0x0B, 0x55}) {
            row("p900x P1=12", noProof, 1200, "verified");
            row("p900x P1=12", noProof, kNever, "not-written");
            row("generic hr:1=5", noProof, kNever, "unknown");
        }
        // Each of these may have acted and gone back, or may have held the value already.
        row("generic hr:1=0", kSilence, kNever, "unknown");
        row("p900x RAP=run", kSilence, kNever, "unknown");
        row("p900x RAP=pause", 0x05, 0, "unknown");
        row("apb M7=on", kSilence, kNever, "unknown");
        row("dam net.ip=192.168.2.9", kSilence, kNever, "unknown");
        row("apb clock=2031-01-01T00:00:00", kSilence, kNever, "unknown");
        row("apb clock=2031-01-01T00:00:00", kAcknowledged, 700, "verified");
    }

    void onlyWhatIsProvenIsClaimed() {
        QFETCH(QString, write);
        QFETCH(int, reply);
        QFETCH(int, shownAfterMs);
        QFETCH(QString, outcome);
        OddDevice device({.type = write.section(' ', 0, 0).toStdString()});
        device.onWrite = [&](const modbus::Pdu& request) -> OddDevice::Reply {
            if (shownAfterMs != kNever) {
                device.carryOutLater(request, std::chrono::milliseconds(shownAfterMs));
            }
            if (reply == kSilence) {
                return std::nullopt;
            }
            return reply == kAcknowledged
                       ? modbus::accessReply(request, {})
                       : modbus::exceptionReply(request[0], static_cast<std::uint8_t>(reply));
        };
        const QStringList edit = write.section(' ', 1).split('=');
        QCOMPARE(device.outcomeOf({{edit[0].toStdString(), edit[1].toStdString()}}), outcome.toStdString());
        QCOMPARE(device.journal->rows(), (edit[0] + ":" + outcome).toStdString());
        QCOMPARE(device.writes, 1);
    }

    void theSettleTimeIsASettingAndLendsTheLine() {
        for (const auto& [setting, outcome] :
             {std::pair("0", Outcome::Differs), std::pair("2000", Outcome::Differs),
              std::pair("5000", Outcome::Verified)}) {
            OddDevice device({.settings = {{"settle-time", setting}}});
            device.onWrite = [&](const modbus::Pdu& request) {
                device.carryOutLater(request, 4s);
                return request;
            };
            Instant lent = device.clock.now();
            Duration longest{};
            const ChangeReport report = applyPlan(
                device.driver(), planChanges(device.driver(), {{"hr:1", "5"}}).value(), Consent::Given,
                [&](int, int) {
                    longest = std::max(longest, device.clock.now() - std::exchange(lent, device.clock.now()));
                    return true;
                });
            QCOMPARE(report.results.at(0).outcome, outcome);
            // A watchdog on the same link is fed meanwhile.
            QVERIFY(std::max(longest, device.clock.now() - lent) < 500ms);
        }
    }

    void aClampedValueIsNotWaitedFor() {
        OddDevice device({});
        device.onWrite = [&](const modbus::Pdu& request) {
            device.carryOut(modbus::writeRegisterRequest(1, 4));
            return request;
        };
        const Instant start = device.clock.now();
        QCOMPARE(device.outcomeOf({{"hr:1", "5"}}), "differs");
        QVERIFY(device.clock.now() - start < 1s);
    }

    void whatAPlanLeavesIsLogged() {
        OddDevice device({.type = "p900x"});
        const Plan plan = planChanges(device.driver(), {{"P1", "1"}, {"I1", "2"}, {"D1", "3"}}).value();
        applyPlan(device.driver(), plan, Consent::Given, [&](int done, int) {
            device.clock.sleepFor(5s);
            device.line->setPlugged(done < 1);
            return true;
        });
        QCOMPARE(device.journal->rows(), "P1:verified I1:not-written D1:skipped");
        QCOMPARE(device.journal->results[2].error->cause->id, "change.check-failed");
        QCOMPARE(device.journal->entries[2].newText, "3.0");

        OddDevice cancelled({.type = "p900x"});
        applyPlan(cancelled.driver(), plan, Consent::Given, [](int done, int) { return done < 2; });
        QCOMPARE(cancelled.journal->rows(), "P1:verified I1:verified D1:skipped");
    }

    void whatWasNeverAgreedToIsNotLogged() {
        OddDevice device({.type = "p900x"});
        applyPlan(device.driver(), planChanges(device.driver(), {{"MV", "5"}}).value(), Consent::Withheld);
        logUnsent(device.driver(), {{"P1", "1"}}, errc::kOpenQuestion);
        QCOMPARE(device.journal->rows(), "");
    }

    void anOfflineDeviceLeavesARow() {
        OddDevice plc({.type = "apb"});
        plc.line->setPlugged(false);
        QCOMPARE(syncClock(plc.driver(), fixedZone({})).outcome, Outcome::NotWritten);
        QCOMPARE(plc.journal->rows(), "clock:not-written");
        QVERIFY(parseCivilTime(plc.journal->entries[0].newText));
        VERIFY_ERROR(sendRaw(plc.driver(), fromHex("10 7F FF 00 01 02 00 02").value(), Consent::Given),
                     errc::kRawCheckFailed);
        QCOMPARE(plc.journal->rows(), "clock:not-written raw:not-written");
    }
};

PANELSIDE_TEST(OutcomesTest)
#include "outcomes_test.moc"
