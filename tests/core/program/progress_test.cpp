#include "core/program/progress_estimator.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace panelside::program;

class ProgressTest : public QObject {
    Q_OBJECT

    static constexpr auto kCure = "120\t2\t100\n120\t3\t100\n180\t4\t80\n180\t5\t80\n60\t6\t100\n";

    /// A controller that is polled every five seconds.
    struct Watched {
        explicit Watched(const char* rows = kCure) : segments(withPasted({}, 0, 0, rows).value()) {}

        void start() {
            estimator.noteState(false, now);
            estimator.noteState(true, now);
        }
        /// The setpoint moves evenly between the two values.
        void run(int seconds, double from, double to) {
            for (int done = 5; done <= seconds; done += 5) {
                now += std::chrono::seconds(5);
                estimator.noteState(true, now);
                estimator.noteSetpoint(segments, from + (to - from) * done / seconds, now);
            }
        }
        QString place() const {
            const auto at = estimator.positionAt(segments, now);
            return at ? QString::asprintf("%d %.1f", at->segment + 1, at->minutesLeft.value_or(-1)) : "none";
        }
        bool doubts(Doubt why) const {
            const auto at = estimator.positionAt(segments, now);
            return !at && at.error() == why;
        }

        Program segments;
        ProgressEstimator estimator;
        UtcTime now{std::chrono::hours(400'000)};
    };

private slots:
    void timeIsCountedFromTheStartWithoutPauses() {
        Watched oven;
        oven.start();
        oven.run(120, 20, 120);
        oven.run(60, 120, 120);
        QCOMPARE(oven.place(), "2 17.0");
        oven.estimator.notePauseToggled(oven.now);
        oven.run(600, 120, 120);
        QCOMPARE(oven.place(), "2 17.0");
        oven.estimator.notePauseToggled(oven.now);
        oven.run(120, 120, 120);
        oven.run(120, 120, 150);
        QCOMPARE(oven.place(), "3 13.0");
    }

    void aPauseAtTheKeysEndsTheEstimateUntilTheRampGoesOn() {
        Watched oven;
        oven.start();
        oven.run(300, 120, 120);
        oven.run(60, 120, 135);
        oven.run(120, 135, 135);
        QVERIFY(oven.doubts(Doubt::OffCurve));
        oven.run(60, 135, 150);
        QCOMPARE(oven.place(), "3 13.0");
    }

    void aProgramFoundRunningIsPlacedOnlyOnARampOfItsOwn() {
        Watched oven;
        oven.run(60, 180, 180);
        QVERIFY(oven.doubts(Doubt::StartNotSeen));
        oven.run(60, 180, 160);
        QCOMPARE(oven.place(), "5 5.0");

        Watched cycling("50\t1\t100\n100\t5\t100\n50\t5\t100\n100\t5\t100\n");
        cycling.run(120, 60, 80);
        QCOMPARE(cycling.place(), "none");
    }

    void aSilenceOrAnOverrunGivesNoEstimate() {
        Watched oven;
        oven.start();
        oven.now += std::chrono::minutes(3);
        oven.run(5, 120, 120);
        QVERIFY(oven.doubts(Doubt::ContactLost));

        Watched slow("120\t2\t100\n");
        slow.start();
        slow.run(180, 20, 22);
        QVERIFY(slow.doubts(Doubt::PastEnd));
    }

    void aSegmentWithoutTimeHidesTheTimeLeft() {
        Watched oven("120\t2\t100\n130\t0\t100\n140\t5\t100\n");
        oven.start();
        QCOMPARE(oven.place(), "1 -1.0");
    }
};

PANELSIDE_TEST(ProgressTest)
#include "progress_test.moc"
