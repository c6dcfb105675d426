#include "core/changes/broadcast.h"
#include "core/changes/errors.h"
#include "core/drivers/errors.h"
#include "core/drivers/journal.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

using namespace panelside;

class BroadcastTest : public QObject {
    Q_OBJECT

    struct Log : Journal {
        Result<std::int64_t> begin(const JournalEntry& entry) override {
            entries.push_back(entry);
            return std::ssize(entries);
        }
        Status finish(std::int64_t /*id*/, const StepResult& result) override {
            outcomes.push_back(result.outcome);
            return {};
        }

        std::vector<JournalEntry> entries;
        std::vector<Outcome> outcomes;
    };

    static Status broadcast(test::Rig& rig, const char* hex, Consent consent = Consent::Given) {
        return broadcastRaw({&rig.driver()}, fromHex(hex).value(), consent);
    }

private slots:
    void itIsSentOnceToUnitZeroAndLoggedAsSent() {
        test::Rig rig({});
        const auto log = std::make_shared<Log>();
        rig.policy.setJournal(log);
        VERIFY_OK(broadcast(rig, "06 00 04 00 64"));
        QCOMPARE(rig.requests.size(), 1U);
        QCOMPARE(rig.requests[0].unit, 0);
        QCOMPARE(log->entries.at(0).unit, 0);
        QVERIFY(log->outcomes == std::vector{Outcome::Sent});
        QCOMPARE(rig.text("hr:4"), "100");
    }

    void itNeedsConsentAndKeepsTheRules() {
        test::Rig oven({.type = "p900x"});
        VERIFY_ERROR(broadcast(oven, "06 00 04 00 64", Consent::Withheld), errc::kNeedsConsent);
        VERIFY_ERROR(broadcast(oven, "03 00 04 00 01"), errc::kBroadcastOfRead);
        QCOMPARE(broadcast(oven, "06 00 00 00 64").error().kind, ErrorKind::Safety);
        oven.policy.setReadOnly(true);
        VERIFY_ERROR(broadcast(oven, "06 00 04 00 64"), errc::kReadOnlyMode);
        QCOMPARE(oven.writesSent(), "");
    }

    void theRulesOfEveryDeviceOnTheLineCount() {
        test::Rig plain({});
        test::Rig oven({.type = "p900x"});
        QVERIFY(!broadcastRaw({&plain.driver(), &oven.driver()}, fromHex("06 00 00 00 64").value(),
                              Consent::Given));
        QCOMPARE(plain.writesSent(), "");
    }
};

PANELSIDE_TEST(BroadcastTest)
#include "broadcast_test.moc"
