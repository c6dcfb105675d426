#include "core/tuning/step_table.h"

#include "core/tuning/errors.h"
#include "tests/support/registry.h"

using namespace panelside;

class StepTableTest : public QObject {
    Q_OBJECT

    /// "time:value" of each process value, or the error's id and line.
    static QString outputsOf(const QString& text) {
        const auto steps = tuning::StepTable::ofText(text.toStdString()).and_then([](const auto& table) {
            return table.read({});
        });
        if (!steps) {
            return QString::fromStdString(steps.error().id + " " + steps.error().fact("line")).trimmed();
        }
        QStringList cells;
        for (const tuning::TimedValue& sample : steps->data.output) {
            cells += QString("%1:%2").arg(sample.time).arg(sample.value);
        }
        return cells.join(' ');
    }

private slots:
    void readsFilesAsTheyAreSaved_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("bare") << "0,0,20.5\n2,50,21\n4,50,1021.5\n";
        QTest::newRow("title, units, total")
            << "Oven 3\n\nTime,MV,PV\ns,%,°C\n0,0,20.5\n2,50,21\n4,50,1021.5\nMean,33,354\n";
        QTest::newRow("decimal comma") << "t;u;y\r\n0;0;20,5\r\n2;50;21\r\n4;50;1.021,5\r\n";
        QTest::newRow("thousands") << "998,0,20.5\n\"1,000\",50%,21 °C\n\"1,002\",50%,\"1,021.5\"\n";
        QTest::newRow("spaces") << "  0.0e0   0  2.05e1\n  2.0e0  50  2.1e1\n  4.0e0  50  1.0215E+03\n";
        QTest::newRow("midnight") << "23:59:58,0,20.5\n00:00:00,50,21\n0:00:02,50,1021.5\n";
        QTest::newRow("noon") << "11:59:58 AM,0,20.5\n12:00:00 PM,50,21\n12:00:02 PM,50,1021.5\n";
        QTest::newRow("minutes") << "59:58.5,0,20.5\n00:00.5,50,21\n00:02.5,50,1021.5\n";
        QTest::newRow("day first")
            << "01/02/2026 23:59:58,0,20.5\n02/02/2026,50,21\n02/02/2026 00:00:02,50,1021.5\n";
        QTest::newRow("month first")
            << "2/1/26 23:59:58,0,20.5\n2/2/26 0:00:00,50,21\n2/2/26 0:00:02,50,1021.5\n";
        QTest::newRow("summer time")
            << "2026-03-29T01:59:58+01:00,0,20.5\n2026-03-29T03:00:00+02:00,50,21\n2026-03-29T01:00:02.000Z,50,1021.5\n";
        QTest::newRow("Chinese")
            << "2026年1月5日 下午1:00:00,0,20.5\n2026年1月5日 下午1:00:02,50,21\n2026/1/5 13:00:04,50,1021.5\n";
        QTest::newRow("serial days")
            << "46037.5,0,20.5\n46037.5000231481,50,21\n46037.5000462963,50,1021.5\n";
        QTest::newRow("newest first") << "4,50,1021.5\n2,50,21\n0,0,20.5\n";
        QTest::newRow("missing") << "0,0,20.5\n1,0,#N/A\n2,50,21\n3,50,\n4,,1021.5\n";
    }
    void readsFilesAsTheyAreSaved() {
        QFETCH(QString, text);
        QCOMPARE(outputsOf(text), "0:20.5 2:21 4:1021.5");
    }

    void saysHowItReadsTimesOfTwoFields() {
        const auto readingOf = [](const char* text) {
            const auto steps = tuning::StepTable::ofText(text).value().read({}).value();
            return QString::number(steps.data.output.back().time).toStdString() +
                   (steps.notices.empty() ? "" : " " + steps.notices.front().id);
        };
        QCOMPARE(readingOf("23:59,0,1\n00:00,5,2\n00:01,5,3\n"), "120 tuning.times-are-hours");
        QCOMPARE(readingOf("59:59,0,1\n00:00,5,2\n00:01,5,3\n"), "2 tuning.times-are-minutes");
        QCOMPARE(readingOf("1:00 PM,0,1\n1:01 PM,5,2\n1:02 PM,5,3\n"), "120");
    }

    void namesTheLineOfAFault() {
        QCOMPARE(outputsOf(""), "tuning.no-table");
        QCOMPARE(outputsOf("t,y\n0,1\n1,2\n"), "tuning.no-table");
        QCOMPARE(outputsOf("t,u,y\n0,0,1\n1,0,2\n2,0,hot\n"), "tuning.bad-number 4");
        QCOMPARE(outputsOf("0,0,1\n1,0,2\n2,0,1e999\n"), "tuning.bad-number 3");
        QCOMPARE(outputsOf("0,0,1\n1,0,2\nsoon,0,3\n3,0,3\n"), "tuning.bad-time 3");
        QCOMPARE(outputsOf("0,0,1\n5,0,2\n4,0,3\n6,0,3\n"), "tuning.time-runs-back 3");
        QCOMPARE(outputsOf(QString("2026-01-15 08:00,0,1\n").repeated(30)), "tuning.times-too-coarse");
    }

    void findsColumnsByNameOrNumber() {
        const auto table =
            tuning::StepTable::ofText("# Time (s), PV (°C), PV (°F), Heater\n0,1,2,3\n1,1,2,3\n").value();
        QCOMPARE(table.column("time").value(), 0U);
        QCOMPARE(table.column("pv (°F)").value(), 2U);
        QCOMPARE(table.column("4").value(), 3U);
        VERIFY_ERROR(table.column("PV"), errc::kAmbiguousStepColumn);
        VERIFY_ERROR(table.column("0"), errc::kNoSuchStepColumn);
        QCOMPARE(table.column("MV").error().fact("columns"), "1 Time (s), 2 PV (°C), 3 PV (°F), 4 Heater");
        VERIFY_ERROR(table.read({0, 1, 1}), errc::kStepColumnTwice);
        QVERIFY(table.likelyColumns().input == 3 && table.likelyColumns().output == 1);
    }
};

PANELSIDE_TEST(StepTableTest)
#include "step_table_test.moc"
