#include "core/modbus/serial_matcher.h"
#include "tests/core/modbus/bench.h"
#include "tests/core/modbus/scripted_line.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

/// One test for each rule of serial reply matching in docs/architecture.md, each at several baud rates.
class ReplyMatchingTest : public QObject {
    Q_OBJECT

    using Burst = test::ScriptedLine::Burst;

    /// The unit's usual time to answer.
    static constexpr Duration kUsual = 200ms;
    static constexpr Duration kTimeout = 1s;
    static constexpr int kFailed = -1;

    struct Trial {
        explicit Trial(Duration characterTime)
            : options{.timeout = kTimeout, .retries = 0, .characterTime = characterTime} {}

        /// The first register's value.
        int read(int address, int count = 1) {
            const auto reply = client.transact(test::readOf(address, count));
            return reply ? wordAt(*reply, 2) : kFailed;
        }
        int read(int address, const std::vector<std::vector<Burst>>& tries) {
            for (const auto& bursts : tries) {
                line.answerWith(bursts);
            }
            return read(address);
        }
        /// The first try meets silence.
        int readWithRetry(int address, const std::vector<Burst>& afterRetry) {
            line.answerWith({});
            line.answerWith(afterRetry);
            modbus::Request request = test::readOf(address);
            request.retries = 1;
            const auto reply = client.transact(request);
            return reply ? wordAt(*reply, 2) : kFailed;
        }
        /// An exchange of another size, which also shows that earlier requests were lost.
        void readPair() {
            line.answerWith({{kUsual, modbus::rtu::encode({1, {3, 4, 0, 99, 0, ++pairs}})}});
            QCOMPARE(read(50, 2), 99);
        }
        Duration since(Instant start) const { return clock.now() - start; }
        Duration roundTrip() const { return kUsual + 15 * options.characterTime; }

        ManualClock clock;
        modbus::ClientOptions options;
        test::ScriptedLine line{clock, options.characterTime};
        modbus::Client client{line, clock, options};
        std::uint8_t pairs = 0;
    };

    static Burst value(std::uint8_t number, Duration pause = kUsual) {
        return {pause, modbus::rtu::encode({1, {3, 2, 0, number}})};
    }
    static Burst damaged(Burst burst) {
        burst.bytes.back() ^= 1;
        return burst;
    }
    static Burst noise() { return {0ms, {0xFF, 0x00}}; }

    std::unique_ptr<Trial> trial_;

private slots:
    void initTestCase_data() {
        QTest::addColumn<int>("baud");
        for (const int baud : {1200, 9600, 115'200}) {
            QTest::addRow("%d", baud) << baud;
        }
    }

    /// Each begins on a healthy line whose last reply said 1, for address 0.
    void init() {
        QFETCH_GLOBAL(int, baud);
        trial_ = std::make_unique<Trial>(Duration(10'000'000 / baud));
        QCOMPARE(trial_->read(0, {{value(1)}}), 1);
        trial_->clock.sleepFor(1s);
    }

    void aNewReplyIsTakenAtOnce() {
        const Instant start = trial_->clock.now();
        QCOMPARE(trial_->read(1, {{value(2)}}), 2);
        QCOMPARE(trial_->since(start), trial_->roundTrip());
    }

    void anUnchangedValueCostsOnlyTheGapBetweenFrames() {
        const Instant start = trial_->clock.now();
        QCOMPARE(trial_->read(0, {{value(1, kUsual + 100ms)}}), 1);
        QCOMPARE(trial_->since(start), trial_->roundTrip() + 100ms + modbus::interFrameGap(trial_->options));
    }

    void aReplyGoesToTheOldestPendingRequestThatItFits() {
        QCOMPARE(trial_->read(1), kFailed);
        trial_->clock.sleepFor(21 * kTimeout);
        QCOMPARE(trial_->read(2, {{value(11), value(12)}}), 12);
    }

    void aReplyToALaterRequestStrikesOffTheEarlierOnes() {
        QCOMPARE(trial_->read(1), kFailed);
        QCOMPARE(trial_->line.findNote(), "01 03 00 01 00 01\n");
        trial_->readPair();
        QCOMPARE(trial_->line.findNote(), "");
    }

    void aDamagedReplyStrikesOffTheOnlyPendingRequest() {
        QCOMPARE(trial_->read(1, {{damaged(value(2))}}), kFailed);
        QCOMPARE(trial_->line.findNote(), "");
    }

    void aPendingRequestIsForgottenAfterTwoMinutes() {
        QCOMPARE(trial_->read(1), kFailed);
        trial_->clock.sleepFor(modbus::kLatestReply);
        QCOMPARE(trial_->read(2, {{value(3)}}), 3);
        QCOMPARE(trial_->line.requestCount(), 3);
    }

    void aPendingRequestIsGivenUpAfterTwoSilences() {
        QCOMPARE(trial_->read(1), kFailed);
        QCOMPARE(trial_->read(2, {{value(3)}, {value(3)}, {value(3)}}), 3);
        QCOMPARE(trial_->line.findNote(), "");
        QCOMPARE(trial_->read(3, {{value(4)}}), 4);
    }

    void aQueuedReplyIsAwaitedBeforeALookalikeIsSent() {
        QCOMPARE(trial_->readWithRetry(1, {value(2), value(2)}), 2);
        QCOMPARE(trial_->read(2, {{value(3)}}), 3);
        QCOMPARE(trial_->line.requestCount(), 4);
    }

    void aUnitThatWorksOffAQueueIsNotGivenUpOn() {
        for (const int address : {1, 2, 3}) {
            QCOMPARE(trial_->read(address), kFailed);
        }
        trial_->read(4, {{value(11)}, {value(12), value(13)}, {value(14)}, {value(14)}});
        QVERIFY(!trial_->line.findNote().empty());
    }

    void aReadWhoseReplyWentToALostRequestIsSoonSentAgain() {
        QCOMPARE(trial_->read(1), kFailed);
        QCOMPARE(trial_->read(2, {{value(3, 20ms)}, {value(3)}, {value(3)}}), 3);
        QVERIFY(trial_->line.sentAt(3) - trial_->line.sentAt(2) < kTimeout);
    }

    void anAmbiguousReplyRenewsTheRetries() {
        trial_->line.answerWith({});
        trial_->line.answerWith({noise(), value(1)});
        QCOMPARE(trial_->readWithRetry(1, {value(2)}), 2);
    }

    void whileAReplyIsOverdueAReadListensUntilItsOwnIsDue() {
        QCOMPARE(trial_->read(1), kFailed);
        trial_->readPair();
        QCOMPARE(trial_->read(2, {{value(3)}}), 3);
        QCOMPARE(trial_->since(trial_->line.sentAt(3)), modbus::withMargin(trial_->roundTrip()) + 20ms);
    }

    void aLateReplyStartsTheTimeOutAnew() {
        trial_->line.answerWith({});
        QCOMPARE(trial_->read(50, 2), kFailed);
        const Burst late{kTimeout * 3 / 4, modbus::rtu::encode({1, {3, 4, 0, 0, 0, 0}})};
        QCOMPARE(trial_->read(1, {{late, value(2, kTimeout * 3 / 4)}}), 2);
    }

    void anotherFramesTimeOnTheLineIsNotChargedToTheUnit() {
        modbus::Pdu other(102, 0x55);
        other[0] = 3;
        other[1] = 100;
        QCOMPARE(trial_->read(1, {{{0ms, modbus::rtu::encode({9, other})},
                                   value(2, kTimeout - 2 * trial_->options.characterTime)}}),
                 2);
    }

    void aUnitThatIsAlwaysSlowGivesNoWrongValue() {
        for (Duration delay = 280ms; delay < 3s; delay += 129ms) {
            test::Bench bench(modbus::Framing::Rtu, 1, trial_->options.characterTime);
            bench.line.behaviour().replyDelay = delay;
            for (int i = 0; i < 20; ++i) {
                const std::string outcome = bench.check(200 * i);
                QVERIFY2(i == 0 && delay < 800ms ? outcome == "right" : outcome != "WRONG",
                         qPrintable(QString::number(delay.count())));
            }
        }
    }

    void aDuplicateGivesWayToTheReplyRightBehindIt() {
        QCOMPARE(trial_->read(9, {{value(1)}}), 1);
        QCOMPARE(trial_->read(1, {{value(1), value(2, 0ms)}}), 2);
        QCOMPARE(trial_->line.requestCount(), 3);
    }

    void aNewLineIsTestedForDuplicatesOnce() { QCOMPARE(trial_->read(1, {{value(1), value(2)}}), 2); }

    void anEarlyDuplicateGivesWayToTheReplyAtTheUsualTime() {
        QCOMPARE(trial_->read(9, {{value(1)}}), 1);
        QCOMPARE(trial_->read(1, {{value(1, 0ms), value(2)}}), 2);
    }

    void aLateDuplicateGivesWayToAReplyWithinAnotherRoundTrip() {
        QCOMPARE(trial_->read(9, {{value(1)}}), 1);
        QCOMPARE(trial_->read(1, {{value(1, 2 * kUsual), value(2)}}), 2);
    }

    void anEqualValueThatBeatsTheBaudRateIsAskedForAgain() {
        // It began to arrive while the request was still going out.
        const Duration early = -7 * trial_->options.characterTime;
        QCOMPARE(trial_->read(0, {{value(1, early)}, {value(2)}}), 2);
    }

    void anEqualValueOnAHealthyLineIsNotAskedForAgain() {
        QCOMPARE(trial_->read(1, {{value(1)}}), 1);
        QCOMPARE(trial_->line.requestCount(), 2);
    }

    void anEqualValueOnADisturbedLineIsAskedForAgain() {
        QCOMPARE(trial_->read(1, {{noise(), value(1)}, {value(2)}}), 2);
    }

    void aDoubtedReplyThatComesAgainIsBelieved() {
        QCOMPARE(trial_->read(1, {{noise(), value(1)}, {value(1)}}), 1);
        QCOMPARE(trial_->line.requestCount(), 3);
    }

    void anUnchangedValueOnADisturbedLineWaitsAnotherRoundTrip() {
        QCOMPARE(trial_->read(0, {{noise(), value(1), value(2)}}), 2);
    }

    void aDisturbanceIsForgottenAfterTwentyTimeOuts() {
        QCOMPARE(trial_->read(1, {{noise(), value(2)}}), 2);
        trial_->clock.sleepFor(20 * kTimeout);
        QCOMPARE(trial_->read(2, {{value(2)}}), 2);
        QCOMPARE(trial_->line.requestCount(), 3);
    }

    void aDiscardedFrameIsExpectedAgain() {
        QCOMPARE(trial_->read(1, {{value(2), value(7)}}), 2);
        trial_->clock.sleepFor(1s);
        QCOMPARE(trial_->read(2, {{value(7)}, {value(3)}}), 3);
    }

    void theReplyToARepeatedReadIsExpectedAgain() {
        QCOMPARE(trial_->readWithRetry(1, {value(2)}), 2);
        trial_->readPair();
        QCOMPARE(trial_->read(2, {{value(2)}, {value(3)}}), 3);
    }

    void noiseOfAReplysLengthPutsAPossibleDuplicateInDoubt() {
        QCOMPARE(trial_->read(0, {{value(1), {0ms, Bytes(7, 0xFF)}}, {value(2)}}), 2);
    }

    void aCutOffSecondReplyPutsAPossibleDuplicateInDoubt() {
        QCOMPARE(trial_->read(0, {{value(1), {0ms, {1, 3, 2, 0}}}, {value(2)}}), 2);
    }

    void whileAReplyIsOverdueTwoThatDifferAreBothDropped() {
        QCOMPARE(trial_->read(1), kFailed);
        trial_->readPair();
        QCOMPARE(trial_->read(2, {{value(11, kUsual / 2), value(12, kUsual / 4)}, {value(12)}, {value(12)}}),
                 12);
    }

    void whileAReplyIsOverdueTheOrderOfTwoIsNotTrusted() {
        QCOMPARE(trial_->read(1), kFailed);
        QCOMPARE(trial_->read(2, {{value(12), value(11)}, {value(12)}, {value(12)}}), 12);
    }

    void aWriteIsNotFailedForAMereDoubt() {
        const modbus::Request first{.pdu = *modbus::writeRegistersRequest(4, Words{1})};
        const modbus::Request second{.pdu = *modbus::writeRegistersRequest(4, Words{2})};
        const Burst acknowledgement{kUsual, modbus::rtu::encode({1, {0x10, 0, 4, 0, 1}})};
        for (const auto& write : {first, second}) {
            trial_->line.answerWith({noise(), acknowledgement});
            VERIFY_OK(trial_->client.transact(write));
        }
    }
};

PANELSIDE_TEST(ReplyMatchingTest)
#include "reply_matching_test.moc"
