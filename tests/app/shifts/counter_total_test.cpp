#include "core/shifts/counter_total.h"

#include "core/devices/factory.h"
#include "tests/app/trends/scratch_history.h"

using namespace panelside;
using namespace panelside::test;

class CounterTotalTest : public QObject {
    Q_OBJECT

    /// A reading a second. "-" is a minute's outage, and "w" a write whose mark follows.
    static void record(const ScratchHistory& history, const SeriesKey& key, const QString& story,
                       int& seconds) {
        HistoryBatch batch;
        for (const QString& word : story.split(' ')) {
            if (word == "-") {
                batch.samples[key].push_back(Sample::gap(atSecond(seconds)));
                seconds += 60;
            } else if (word.startsWith('w')) {
                const QString text = "Count: " + word.mid(1).replace(">", " → ").replace("?", " (?)");
                batch.marks.push_back(
                    {atSecond(seconds - 0.5), Mark::Kind::Write, key.device, text.toStdString()});
            } else {
                batch.samples[key].push_back({atSecond(seconds++), word.toDouble()});
            }
        }
        VERIFY_OK(history->append(batch));
    }

    static QString told(const CounterTotal& total) {
        const QStringList kinds{"preset", "jump", "outage", "outage-reset", "edge", "unrecorded"};
        QStringList words{(total.isAtLeast ? ">=" : "") + QString::number(total.made.value_or(-1))};
        for (const CounterEvent& event : total.events) {
            words << kinds.at(static_cast<int>(event.kind));
        }
        return words.join(' ');
    }

    const Counter counter_{{1, "count"}, nullptr, 1, 65536};

private slots:
    void partsAreCounted_data() {
        QTest::addColumn<QString>("story");
        QTest::addColumn<QString>("expected");
        QTest::newRow("plain") << "5 5 6 7 7 9"
                               << "4";
        QTest::newRow("reset") << "46 47 48 0 1 2"
                               << "4";
        QTest::newRow("reset, and a part before the next reading") << "46 47 48 1 2"
                                                                   << "4";
        QTest::newRow("wrap") << "65520 65526 65532 2 8"
                              << "24";
        QTest::newRow("preset up at the device") << "1 2 3 500 501 502"
                                                 << "4 jump";
        QTest::newRow("preset down at the device") << "500 501 502 15 16"
                                                   << "3 jump";
        QTest::newRow("a preset corrected") << "1 2 3 500 5000 5001 5002"
                                            << "4 jump jump";
        QTest::newRow("one taken off") << "35 36 35 36"
                                       << "2 jump";
        QTest::newRow("whole cartons") << "0 0 24 24 24 48 48 72"
                                       << "72";
        QTest::newRow("fast pulses") << "0 900 1850 2700 300 1200"
                                     << "3900";
        QTest::newRow("small preset by us") << "1 2 w3>8 9 10"
                                            << "4 preset";
        QTest::newRow("reset by us") << "10 11 w12>0 0 1"
                                     << "3 preset";
        QTest::newRow("our write was lost") << "10 11 w11>0? 12 13"
                                            << "3";
        QTest::newRow("our write arrived unconfirmed") << "10 11 w11>15? 16 17"
                                                       << "3 preset";
        QTest::newRow("counted on in an outage") << "1 2 - 42 43"
                                                 << "42 outage";
        QTest::newRow("reset in an outage") << "100 101 - 7 8"
                                            << ">=9 outage-reset";
    }

    void partsAreCounted() {
        QFETCH(QString, story);
        QFETCH(QString, expected);
        const ScratchHistory history;
        int seconds = 0;
        record(history, counter_.key, story, seconds);
        QCOMPARE(told(totalOf(*history, counter_, {atSecond(0), atSecond(seconds)}).value()), expected);
    }

    void anOutageAcrossAShiftChangeGoesToNeitherShift() {
        const ScratchHistory history;
        int seconds = 0;
        record(history, counter_.key, "1 2 3 - 33 34", seconds);
        const CounterTotal before = totalOf(*history, counter_, {atSecond(0), atSecond(30)}).value();
        QCOMPARE(told(before), ">=2 edge");
        QCOMPARE(before.events.at(0).amount, 30);
        QCOMPARE(told(totalOf(*history, counter_, {atSecond(30), atSecond(seconds)}).value()), ">=1 edge");
        QCOMPARE(told(totalOf(*history, counter_, {atSecond(-99), atSecond(999)}).value()),
                 ">=33 unrecorded outage unrecorded");
        QVERIFY(!totalOf(*history, counter_, {atSecond(10), atSecond(20)}).value().made);
    }

    /// The counter never shows its target, and ends below where it began.
    void cartonsAddUpOverAnyBorder() {
        const ScratchHistory history;
        Counter lids = counter_;
        lids.target = SeriesKey(1, "target");
        history.add(*lids.target, {{atSecond(0), 24}});
        history.add(lids.key, everySecond(36 * 5 + 1, [](int second) { return (20 + second / 5) % 24; }));
        const auto made = [&](int from, int to) {
            return totalOf(*history, lids, {atSecond(from), atSecond(to)}).value().made.value();
        };
        for (int border = 1; border <= 180; ++border) {
            QCOMPARE(made(0, border) + made(border, 181), 36);
        }
    }

    void eachDeviceBringsItsCounters() {
        ShiftSettings settings;
        settings.counted = {{{1, "D1"}, true}, {{1, "counter.2.current"}, false}};
        const auto namesFor = [&](const DeviceConfig& config, const std::vector<std::string>& known = {}) {
            QStringList names;
            for (const Counter& counter : countersOf(*makeCatalog(config).value(), settings, known)) {
                names << QString::fromStdString(counter.point->name) + '/' +
                             QString::number(counter.modulus, 'f', 0);
            }
            return names.join(' ');
        };
        QCOMPARE(namesFor({.id = 1, .type = "r6", .tags = {{"counter.10", {{"label", "Lids"}}}}},
                          {"counter.9.current", "counter.9.target", "counter.2.current"}),
                 "counter.9.current/4294967296 counter.10.current/4294967296");
        QVERIFY(namesFor({.id = 1, .type = "dam"}).startsWith("DI1.count/4294967296 DI2.count"));
        const QStringList apb =
            namesFor({.id = 1,
                      .type = "apb",
                      .tags = {{"B3", {{"type", "counter"}}}, {"B4", {{"type", "on-delay"}}}}})
                .split(' ');
        QCOMPARE(apb.size(), 2);
        QVERIFY(apb[0].startsWith("D1/") && apb[1].startsWith("B3") && apb[1].endsWith("/100000000"));
        QCOMPARE(namesFor({.id = 2, .type = "p900x"}), "");
    }
};

PANELSIDE_TEST(CounterTotalTest)
#include "counter_total_test.moc"
