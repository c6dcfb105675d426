#include <QJsonArray>
#include <QJsonObject>

#include "tests/support/alarm_bench.h"
#include "tests/support/recorded_project.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class AlarmLogTest : public QObject {
    Q_OBJECT

    static std::string lowAt(int limit) {
        return R"({"device": 1, "point": "PV1", "kind": "low", "delayMs": 0, "limit": )" +
               std::to_string(limit) + "}";
    }

    struct Logged : AlarmBench {
        Logged() : AlarmBench(lowAt(90)) {}
        History& stored() {
            return *history->append({.events = engine->list().takeEvents()})
                        .map([this] { return history.get(); })
                        .value();
        }
        QTemporaryDir folder;
        std::unique_ptr<History> history = openHistory(folder.filePath("a.history").toStdString()).value();
    };

    static QString printed(const RecordedProject& project) {
        QStringList words;
        for (const auto& entry : runCli(project.verb("alarms")).json().toArray()) {
            words << entry.toObject()["kind"].toString() + ':' + entry.toObject()["event"].toString();
        }
        return words.join(' ');
    }

private slots:
    void aNewLimitErasesNoCrossing() {
        Logged bench;
        const UtcTime start = bench.clock.utcNow();
        bench.feed("PV1", {"85.0", "78.0", "80.0", "95.0", "88.0"});
        bench.engine->list().acknowledge({1, "PV1", AlarmKind::Low});
        bench.configure(lowAt(70));
        bench.feed("PV1", {"88.0", "60.0"});
        const auto stretches = stretchesInAlarm(bench.stored(), {start + 2s, start + 9s}).value();
        QCOMPARE(stretches.size(), 3);
        QVERIFY(stretches[0].time == (TimeRange{start + 2s, start + 4s}) &&
                stretches[0].alarm.raised == start + 1s);
        QCOMPARE(stretches[0].extreme, "78.0");
        QCOMPARE(stretches[1].alarm.rule.limit, 90);
        QVERIFY(stretches[1].acknowledged == start + 5s && stretches[1].hasEnded);
        QCOMPARE(stretches[2].alarm.rule.limit, 70);
        QVERIFY(stretches[2].time.to == start + 9s && !stretches[2].hasEnded);
    }

    void openAlarmsOutliveFloodsClockStepsAndRetention() {
        Logged bench;
        bench.isRecordingFailing = true;
        bench.wait(3);
        for (int round = 0; round < 300; ++round) {
            bench.feed("PV1", {"78.0", "100.0"});
        }
        bench.clock.setUtc(bench.clock.utcNow() - 1h);
        bench.feed("PV1", {"78.0"});
        bench.engine->list().shelve({1, "PV1", AlarmKind::Low}, 1h);
        VERIFY_OK(bench.stored().eraseBefore(bench.clock.utcNow() + 100h, {}));
        const auto before = bench.engine->list().open();
        const OpenAlarms open = openAlarmsAt(bench.stored(), kAllTime.to).value();
        QCOMPARE(open.entriesRead, 1);
        bench.restart(open, lowAt(90));
        QCOMPARE(before.size(), 2);
        QVERIFY(bench.engine->list().open() == before);
        QVERIFY(bench.engine->list().takeCall());
        bench.feed("PV1", {"78.0"});
        QCOMPARE(bench.story(), "");
    }

    void theRecorderLogsThroughACrash() {
        RecordedProject project;
        QCOMPARE(runCli(project.verb("alarms")).out.trimmed(), "[]");
        putContent(project.path,
                   replaced(contentOf(project.path), R"("periodMs")", R"("low": 900, "periodMs")"));
        {
            const CliProcess recorder(project.verb("record"));
            QTRY_COMPARE_WITH_TIMEOUT(printed(project), "low:raised", 30'000);
        }
        CliProcess recorder(project.verb("record"));
        QVERIFY(recorder.says("online"));
        project.oven.stop();
        QTRY_COMPARE_WITH_TIMEOUT(printed(project), "low:raised offline:raised", 30'000);

        const QJsonObject first = runCli(project.verb("alarms")).json()[0].toObject();
        QCOMPARE(first["device"].toString(), "Oven");
        QCOMPARE(first["point"].toString(), "SV");
        QCOMPARE(first["limit"].toDouble(), 900);
        QVERIFY(
            runCli({"alarms", "--project", project.path}).out.contains(",Oven,SV,low,raised,medium,900,"));
        QCOMPARE(runCli(project.verb("alarms", {"--since", "2999-01-01"})).out.trimmed(), "[]");
        QCOMPARE(runCli(project.verb("alarms", {"--since", "today"})).status, 2);
        QCOMPARE(runCli({"alarms", "--project", project.path + "x"}).status, 2);
    }
};

PANELSIDE_TEST(AlarmLogTest)
#include "alarm_log_test.moc"
