#include "core/changelog/setting_watch.h"

#include "core/devices/factory.h"
#include "tests/support/registry.h"

using namespace panelside;

class SettingWatchTest : public QObject {
    Q_OBJECT

    struct Oven {
        /// One poll, so many seconds after the last. Gives what it found.
        std::string read(int seconds, const std::vector<std::pair<const char*, const char*>>& values) {
            now += std::chrono::seconds(seconds);
            Readings readings;
            for (const auto& [name, text] : values) {
                const PointPtr point = catalog->find(name).value();
                const Words raw = catalog->check(*point, text).value();
                readings.push_back({point, catalog->decode(*point, raw).value(), {}, raw, now});
            }
            std::vector<std::string> found;
            for (const SeenChange& change : watch.take(readings)) {
                last = change;
                found.push_back(join({change.after.point->name, change.before.text(), change.after.text()},
                                     change.isTuned ? "~" : " "));
            }
            return join(found, ", ");
        }

        CatalogPtr catalog = makeCatalog({.type = "p900x"}).value();
        SettingWatch watch{*catalog};
        UtcTime now{std::chrono::hours(400'000)};
        SeenChange last;
    };

private slots:
    void aKeyHeldDownMakesOneChange() {
        Oven oven;
        QCOMPARE(oven.read(1, {{"RAP", "stop"}, {"SV", "100"}}), "");
        for (const char* passed : {"101", "105", "110", "120"}) {
            QCOMPARE(oven.read(2, {{"RAP", "stop"}, {"SV", passed}}), "");
        }
        QCOMPARE(join(oven.watch.awaited(), " "), "SV RAP AT");
        QCOMPARE(oven.read(4, {{"RAP", "stop"}, {"SV", "120"}}), "SV 100.0 120.0");
        QVERIFY(oven.watch.awaited().empty());
    }

    void aProgramsSetpointIsNoChange() {
        Oven oven;
        oven.read(1, {{"RAP", "stop"}, {"SV", "100"}});
        QCOMPARE(oven.read(1, {{"SV", "120"}}), "");
        QCOMPARE(oven.read(5, {{"SV", "120"}}), "");
        QCOMPARE(oven.read(1, {{"RAP", "run"}, {"SV", "120"}}), "");
        QCOMPARE(oven.read(60, {{"RAP", "stop"}, {"SV", "60"}}), "");
        QCOMPARE(oven.read(60, {{"RAP", "stop"}, {"SV", "60"}}), "");
    }

    void anAutoTuneTellsAllThreeTerms() {
        Oven oven;
        oven.read(1, {{"AT", "no"}, {"P1", "30"}, {"I1", "40"}, {"D1", "2"}});
        oven.read(1, {{"AT", "yes"}});
        QCOMPARE(oven.read(60, {{"P1", "25"}, {"AT", "no"}}), "");
        QCOMPARE(oven.read(4, {{"P1", "25"}, {"I1", "45"}, {"D1", "2"}}),
                 "P1~30.0~25.0, I1~40.0~45.0, D1~2.0~2.0");
        QCOMPARE(oven.read(9, {{"AT", "no"}, {"P1", "25"}, {"I1", "45"}}), "");
        QVERIFY(oven.watch.awaited().empty());
    }

    void aRestlessSettingDoesNotBuryTheLog() {
        Oven oven;
        int logged = 0;
        for (int poll = 0; poll < 400; ++poll) {
            logged += oven.read(4, {{"HYS1", poll / 2 % 2 == 0 ? "1" : "2"}}).empty() ? 0 : 1;
        }
        QCOMPARE(logged, SettingWatch::kMostChangesAnHour);
    }

    void anOwnWriteIsNoChangeAtTheDevice() {
        Oven oven;
        oven.read(1, {{"HYS1", "1"}});
        const UtcTime between = oven.now + std::chrono::seconds(1);
        oven.read(9, {{"HYS1", "3"}});
        QCOMPARE(oven.read(9, {{"HYS1", "3"}}), "HYS1 1.0 3.0");
        const auto oldAfter = [&](const char* point, std::uint16_t raw, Outcome outcome, int device = 1) {
            const ChangeRecord write{.entry = {.time = between,
                                               .deviceId = device,
                                               .unit = device,
                                               .point = point,
                                               .newText = "own",
                                               .newRaw = {raw}},
                                     .outcome = outcome};
            const auto entry = entryForSeen(oven.last, {.deviceId = 1, .unit = 1}, {write});
            return entry ? entry->oldText : "explained";
        };
        QCOMPARE(oldAfter("HYS1", 30, Outcome::Verified), "explained");
        QCOMPARE(oldAfter("HYS1", 30, Outcome::Unknown), "explained");
        QCOMPARE(oldAfter("raw", 0, Outcome::Sent), "explained");
        QCOMPARE(oldAfter("HYS1", 20, Outcome::Verified), "own");
        QCOMPARE(oldAfter("HYS1", 30, Outcome::NotWritten), "1.0");
        QCOMPARE(oldAfter("HYS1", 30, Outcome::Verified, 2), "1.0");
    }
};

PANELSIDE_TEST(SettingWatchTest)
#include "setting_watch_test.moc"
