#include <QScopeGuard>
#include <QSemaphore>

#include "app/host/hand_over.h"
#include "app/host/sleep_guard.h"
#include "core/files/database_errors.h"
#include "tests/support/recorded_project.h"
#include "tests/ui/trends/trend_desk.h"
#include "ui/panels/trends/trends_page.h"
#include "ui/plot/trends/trend_plot.h"
#include "ui/session/lost_lock.h"

using namespace panelside;
using namespace panelside::test;

class BackgroundRecordingTest : public QObject {
    Q_OBJECT

    static QString indicated(Desk& desk) { return desk.find<QToolButton>("recording").text(); }

private slots:
    void theWindowTakesOverAndGivesBack() {
        const RecordedProject project;
        CliProcess recorder(project.verb("record"));
        QVERIFY(recorder.says("online"));
        TrendDesk desk;
        QCOMPARE(indicated(desk), "Not recording");
        desk.window.files().open(project.path);
        QCOMPARE(desk.plant.path(), project.path);
        EVENTUALLY_EQUAL(project.story(), "recorder handed-over window");
        EVENTUALLY_EQUAL(indicated(desk), "Recording, also after closing");
        desk.clickInPlant("Trends");
        const auto* plot = desk.window.findChild<TrendsPage*>()->findChild<TrendPlot*>();
        EVENTUALLY(!plot->content().gaps.empty());
        QCOMPARE(plot->content().gaps.front().reason, "Handed over to the window");

        desk.window.files().startNew();
        EVENTUALLY_EQUAL(project.story(), "recorder handed-over window closed recorder");
    }

    void theComputerStaysAwakeWhileRecordingOrWriting() {
        const RecordedProject project;
        QSemaphore mayEnd;
        Desk desk;
        SleepGuard guard(desk.plant, std::chrono::milliseconds(1));
        desk.window.files().open(project.path);
        EVENTUALLY(guard.isHolding());
        desk.window.files().startNew();
        EVENTUALLY(!guard.isHolding());

        desk.addSimulated({.name = "Meter", .type = "generic"})
            .write(
                this,
                [&](Driver&, const Progress&) {
                    mayEnd.tryAcquire(1, Desk::kPatienceMs);
                    return Status();
                },
                [](const Status&) {});
        EVENTUALLY(guard.isHolding());
        mayEnd.release();
        EVENTUALLY(!guard.isHolding());
    }

    void aLockInWindowsShortNameIsStillOurs() {
        const RecordedProject project;
        Desk desk;
        desk.window.files().open(project.path);
        QFile lock(project.path + "-lock");
        QVERIFY(lock.open(QIODevice::ReadWrite | QIODevice::ExistingOnly));
        QByteArrayList lines = lock.readAll().split('\n');
        lines[2] = "PANEL-PC";
        QVERIFY(lock.resize(0) && lock.write(lines.join('\n')) > 0 && lock.flush());
        QVERIFY(hasLostLockOf(project.path));
        qputenv("COMPUTERNAME", "PANEL-PC");
        const auto restore = qScopeGuard([] { qunsetenv("COMPUTERNAME"); });
        QVERIFY(!hasLostLockOf(project.path));
    }

    void closingOffersToKeepRecording() {
        const RecordedProject project;
        const auto stop = qScopeGuard([&] { runCli(project.verb("record", {"--stop"})); });
        {
            Desk desk;
            desk.window.files().open(project.path);
            EVENTUALLY_EQUAL(project.story(), "window");
            QCOMPARE(indicated(desk), "Recording");
            QVERIFY(!desk.window.close());
            desk.click("keepRecording");
            EVENTUALLY(!desk.window.isVisible());
        }
        EVENTUALLY_EQUAL(project.story(), "window closed recorder");
    }

    void aWindowThatIsToldToEndHasNotCrashed() {
        const RecordedProject project;
        QProcess window;
        window.start(programPath("panelside"), {project.path});
        EVENTUALLY_EQUAL(project.story(), "window");
        window.terminate();
        EVENTUALLY(window.state() == QProcess::NotRunning);
        QCOMPARE(window.exitStatus(), QProcess::NormalExit);
        QCOMPARE(project.story(), "window closed");
    }

    void aWindowLendsItsLineAndIsRaisedInPlaceOfASecond() {
        const RecordedProject project;
        HandOver handOver(Role::Window);
        Desk desk;
        handOver.serve(desk.plant);
        desk.window.files().open(project.path);
        EVENTUALLY_EQUAL(project.story(), "window");
        CliProcess verb(project.verb("record", {"--name", "Oven", "SV"}));
        QVERIFY(verb.says("values"));
        EVENTUALLY_EQUAL(indicated(desk), "Recording, but no values");
        verb.crash();
        EVENTUALLY_EQUAL(project.story(2), "line-lent back");

        bool isRaised = false;
        connect(&handOver, &HandOver::raiseAsked, &desk.window, [&] { isRaised = true; });
        QProcess second;
        second.start(programPath("panelside"), {project.path});
        EVENTUALLY(isRaised && second.state() == QProcess::NotRunning);
        QCOMPARE(second.exitCode(), 0);
    }

    void sleepAndAFullDiskAreToldFromACrash() {
        const RecordedProject project;
        const Services services = Desk::defaultServices();
        const UtcTime now = systemClock().utcNow();
        {
            HistoryFile file(
                [](const std::string&) -> Result<std::unique_ptr<History>> { return fail(errc::kDiskFull); },
                project.historyPath, false);
            RecordingLog log(file, services);
            log.noteReading(2, now, true);
            EVENTUALLY(file.problem().has_value());
            log.noteStoring();
        }
        HistoryFile file(openHistory, project.historyPath, false);
        RecordingLog log(file, services);
        const UtcTime later = systemClock().utcNow() + std::chrono::seconds(1);
        log.noteReading(2, later, true);
        log.noteTime(later + std::chrono::seconds(1));
        log.noteReading(2, later + std::chrono::hours(1), true);
        EVENTUALLY_EQUAL(project.story(), "disk-full window asleep window");
    }
};

PANELSIDE_TEST(BackgroundRecordingTest)
#include "background_recording_test.moc"
