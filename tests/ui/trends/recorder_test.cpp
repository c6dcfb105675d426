#include <QDir>
#include <atomic>

#include "app/storage/trends/sqlite_history.h"
#include "core/files/database_errors.h"
#include "core/trends/errors.h"
#include "tests/support/registry.h"
#include "tests/ui/trends/trend_desk.h"
#include "ui/session/plant_links.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class RecorderTest : public QObject {
    Q_OBJECT

    /// Nothing polls it, so that a test alone hands it readings.
    static LiveDevice& silentOven(TrendDesk& desk) {
        LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        desk.plant.links().stopAll();
        return oven;
    }

    static void hand(LiveDevice& oven, UtcTime time, std::optional<int> value) {
        oven.takeReadings({{oven.catalog().find("SV").value(),
                            value ? std::optional<Value>(Decimal(*value)) : std::nullopt,
                            {},
                            {},
                            time}});
    }

    static QString valuesOf(const Samples& samples) {
        QStringList words;
        for (const Sample& sample : samples) {
            words << (sample.isGap() ? "gap" : QString::number(sample.value));
        }
        return words.join(' ');
    }

private slots:
    void aPenKeepsItsPeriodButMissesNoFailure() {
        TrendDesk desk;
        LiveDevice& oven = silentOven(desk);
        const UtcTime start = systemClock().utcNow() - 1min;
        for (int quarter = 0; quarter < 16; ++quarter) {
            hand(oven, start + quarter * 250ms, quarter == 9 ? std::nullopt : std::optional(quarter));
        }
        hand(oven, start - 5s, 99);
        EVENTUALLY_EQUAL(valuesOf(desk.recorded({oven.id(), "SV"})), "0 3 7 gap 10 11 15");
    }

    void aClockSetBackIsMarkedAndLosesNothing() {
        TrendDesk desk;
        LiveDevice& oven = silentOven(desk);
        const UtcTime now = systemClock().utcNow();
        hand(oven, now + 1h, 1);
        hand(oven, now, 2);
        hand(oven, now + 1s, 3);
        EVENTUALLY_EQUAL(valuesOf(desk.recorded({oven.id(), "SV"})), "2 3 1 gap");
        const Mark mark = desk.view().history()->marks(kAllTime, 9).value().at(0);
        QVERIFY(mark.kind == Mark::Kind::ClockStep && mark.text == "-3600");
    }

    void historyFollowsTheProjectAndShowsWhenItWasClosed() {
        const QTemporaryDir folder;
        TrendDesk desk;
        const SeriesKey key(desk.addSimulated({.type = "p900x"}).id(), "SV");
        EVENTUALLY(!desk.recorded(key).empty());
        const QString unsaved = desk.recorder().file().path();
        QVERIFY(unsaved.startsWith(desk.plant.services().dataFolder));
        const UtcTime first = desk.recorded(key).front().time;

        VERIFY_OK(desk.plant.saveAs(folder.filePath("a.panelside")));
        EVENTUALLY_EQUAL(desk.recorder().file().path(), folder.filePath("a.history"));
        QVERIFY(!QFile::exists(unsaved));

        QVERIFY(openHistory(folder.filePath("b.history").toStdString()));
        VERIFY_OK(desk.plant.saveAs(folder.filePath("b.panelside")));
        EVENTUALLY_EQUAL(desk.recorder().file().path(), folder.filePath("b.history"));
        QVERIFY(QFile::exists(folder.filePath("a.history")));
        QCOMPARE(QDir(folder.path()).entryList({"b.history.replaced-*"}).size(), 1);

        VERIFY_OK(desk.plant.open(folder.filePath("b.panelside")));
        EVENTUALLY(valuesOf(desk.recorded(key)).contains("100 gap 100"));
        QCOMPARE(desk.recorded(key).front().time, first);
    }

    void aFullDiskIsReportedAndPollingGoesOn() {
        std::atomic<bool> full = true;
        Services services = Desk::defaultServices();
        services.openHistory = [&](const std::string& path) {
            return full ? fail(errc::kDiskFull, {{"file", path}}) : openHistory(path);
        };
        TrendDesk desk(services);
        const LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        EVENTUALLY(desk.bannerText("problem").contains("is full"));
        const UtcTime reported = systemClock().utcNow();
        desk.clickInPlant("Trends");
        QVERIFY(!desk.isShown("trendProblem"));
        desk.click("dismiss");
        EVENTUALLY(desk.bannerText("trendProblem").contains("is full"));
        EVENTUALLY(oven.reading("SV")->time > reported);
        full = false;
        EVENTUALLY(!desk.isShown("trendProblem"));
        QVERIFY(desk.recorded({oven.id(), "SV"}).at(0).time < reported);
    }

    void nothingIsDeletedUntilRetentionIsSet() {
        TrendDesk desk;
        const SeriesKey key(silentOven(desk).id(), "SV");
        const UtcTime now = systemClock().utcNow();
        desk.recorder().file().change([=](History& history) {
            return history.append({{{key, {{now - 9000h, 1}, {now - 240h, 2}, {now - 120h, 3}}}}});
        });
        EVENTUALLY_EQUAL(valuesOf(desk.recorded(key)), "1 2 3");
        desk.clickInPlant("Trends");
        QCOMPARE(desk.find<QToolButton>("retention").text(), "History: all is kept");
        desk.click("retention");
        desk.choose("rule", "Delete automatically");
        desk.type("days", "2");
        desk.click("ok");
        EVENTUALLY_EQUAL(valuesOf(desk.recorded(key)), "2 3");
        QCOMPARE(desk.find<QToolButton>("retention").text(), "History: 2 d are kept");
    }
};

PANELSIDE_TEST(RecorderTest)
#include "recorder_test.moc"
