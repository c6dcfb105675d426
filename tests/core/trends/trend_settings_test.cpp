#include "core/trends/trend_settings.h"

#include "core/project/project.h"
#include "core/trends/demo_history.h"
#include "core/trends/errors.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class TrendSettingsTest : public QObject {
    Q_OBJECT

private slots:
    void versionOneIsReadAndWrittenBack() {
        const auto settings = parseTrendSettings(
            "{\"keepDays\": 30, \"offered\": [4], \"pages\": [{\"name\": \"炉\", \"device\": 4, \"pens\": ["
            "{\"device\": 4, \"point\": \"MV\", \"periodMs\": 500, \"secondAxis\": true, \"axis\": {\"min\": -0.5, \"max\": 50}}]}]}");
        const TrendSettings expected{{{"炉", 4, {{4, "MV", 500ms, true, AxisRange{-0.5, 50}}}}}, {4}, 30};
        QVERIFY(settings.value() == expected);
        QVERIFY(parseTrendSettings(trendSettingsJson(expected)).value() == expected);
    }

    void aDamagedSectionStopsTheProjectFromOpening() {
        for (const std::string pen : {"\"periodMs\": 0", "\"axis\": {\"min\": 2, \"max\": 1}",
                                      "\"axis\": {\"min\": 2}", "\"lwo\": 1"}) {
            QVERIFY(!checkSection(
                kTrendsSection,
                "{\"pages\": [{\"pens\": [{\"device\": 1, \"point\": \"SV\", " + pen + "}]}]}"));
        }
        QVERIFY(!checkSection(kTrendsSection, "{\"keepDays\": -1}"));
    }

    void aDeviceGetsItsPageOnceAndTakesItsPensAway() {
        TrendSettings settings{{{"Mixed", 0, {{1, "SV", 200ms}, {2, "Q0"}}}}};
        const std::map<int, std::vector<PenConfig>> devices{{1, {{1, "sv"}}}, {2, {}}};
        settings.followDevices(devices);
        QCOMPARE(settings.pages.size(), 2U);
        QCOMPARE(settings.periods().at({1, "SV"}), 200ms);

        TrendSettings withoutOwn = settings;
        withoutOwn.pages.pop_back();
        withoutOwn.followDevices(devices);
        QCOMPARE(withoutOwn.pages.size(), 1U);

        settings.followDevices({{2, {}}});
        QVERIFY(settings.pages == (std::vector<TrendPage>{{"Mixed", 0, {{2, "Q0"}}}}));
    }

    void aFullPageStillTakesChangesToItsPens() {
        TrendPage page;
        for (int device = 1; device <= int(kMostPens); ++device) {
            VERIFY_OK(page.put({device, "SV"}));
        }
        VERIFY_ERROR(page.put({1, "MV"}), errc::kTooManyPens);
        VERIFY_OK(page.put({1, "sv", 5s}));
        QCOMPARE(page.pens.front().period, 5s);
    }

    void theDemoDayHasOneWholeDipAtNightWheneverItIsOpened() {
        const DemoOven oven{{1, "PV1"}, {1, "SV"}, {1, "MV"}, 100};
        const UtcTime midnight = std::chrono::sys_days(std::chrono::year(2026) / 1 / 15) - 8h;
        for (const Millis now : {Millis(0h), Millis(69min), Millis(71min), Millis(3h), Millis(191min),
                                 Millis(14h), Millis(15h)}) {
            const Samples day = demoHistory(oven, midnight + now, 8h).samples.at(oven.measurement);
            const auto isLow = [](const Sample& sample) { return sample.value < 85; };
            const auto first = std::ranges::find_if(day, isLow);
            const auto back = std::find_if_not(first, day.end(), isLow);
            QVERIFY(first - day.begin() > 3000 && day.end() - back > 600);
            QVERIFY(std::none_of(back, day.end(), isLow));
            const Millis timeOfDay = (first->time - midnight + 48h) % 24h;
            QVERIFY(timeOfDay > 23h || timeOfDay < 3h);
        }
    }
};

PANELSIDE_TEST(TrendSettingsTest)
#include "trend_settings_test.moc"
