#include "core/devices/apb/schedule.h"

#include <random>

#include "tests/core/apb/apb_rig.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace panelside::apb;
using namespace std::chrono_literals;

class ScheduleTest : public QObject {
    Q_OBJECT

    static CivilTime at(std::string_view text) { return parseCivilTime(text).value(); }

    /// Each is "on mon-fri 08:00", with a date at the end if its mode needs one.
    static std::vector<SwitchGroup> groups(const std::vector<std::string>& lines) {
        std::vector<SwitchGroup> all;
        for (const std::string& line : lines) {
            const auto words = split(line, ' ');
            all.push_back(switchGroupFrom(static_cast<int>(all.size()), words[0], words[1],
                                          words.size() > 3 ? words[3] : "2000-00-00", words[2])
                              .value());
        }
        return all;
    }

    static std::string warningsOf(const std::vector<std::string>& lines) {
        std::vector<std::string> found;
        for (const Error& warning : Schedule(groups(lines)).warnings(at("2026-03-04 12:00"))) {
            found.push_back(warning.id.substr(4) + ":" + warning.fact("group") + warning.fact("other"));
        }
        return join(found, " ");
    }

    static std::string shift(const std::string& line, std::chrono::seconds span) {
        const auto moved = shifted(groups({line})[0], span);
        return !moved ? moved.error().id
                      : modeKey(moved->mode) + " " + formatTimeOfDay(moved->time) +
                            (usesDate(moved->mode) ? " " + formatDate(moved->date) : "");
    }

private slots:
    void aNightCarriesIntoTheWeek() {
        const Schedule schedule(groups({"on sun 22:00", "off mon 06:00"}));
        const std::vector<Switching> expected = {{at("2026-03-02 00:00"), Level::On},
                                                 {at("2026-03-02 06:00"), Level::Off},
                                                 {at("2026-03-08 22:00"), Level::On}};
        QVERIFY(schedule.changes(at("2026-03-02 00:00"), at("2026-03-09 00:00")) == expected);
    }

    void theNextChangeSkipsRepeatsAndFollowsThePlcsWeekday() {
        const auto table = groups({"on daily 08:00", "off fri 18:00"});
        QCOMPARE(formatCivilTime(Schedule(table).nextChange(at("2026-03-02 09:00"))->time),
                 "2026-03-06T18:00:00");
        QCOMPARE(formatCivilTime(Schedule(table, 3).nextChange(at("2026-03-02 09:00"))->time),
                 "2026-03-03T18:00:00");
        const Schedule rare(groups({"on yearly 00:00 2000-02-29", "off monthly 00:00 2000-00-31"}));
        QCOMPARE(formatCivilTime(rare.nextChange(at("2026-04-01 00:00"))->time), "2028-02-29T00:00:00");
        QVERIFY(!Schedule(groups({"on daily 08:00"})).nextChange(at("2026-03-02 09:00")));
    }

    void oddTablesAreWarnedOf() {
        QCOMPARE(warningsOf({"on mon-fri 08:00", "off mon-fri 17:00"}), "");
        QCOMPARE(warningsOf({"on mon-fri 08:00"}), "never-switched-off:0");
        QCOMPARE(warningsOf({"on fixed 08:00 2026-05-02", "off fixed 08:00 2026-05-01"}),
                 "never-switched-off:0");
        QCOMPARE(warningsOf({"on fixed 08:00 2026-03-04", "off daily 09:00"}), "date-in-the-past:0");
        QCOMPARE(warningsOf({"on mon-fri 08:00", "off fri-sun 08:00"}), "groups-conflict:01");
        QCOMPARE(warningsOf({"on mon-fri 08:00", "off sat-sun 08:00"}), "");
        QCOMPARE(warningsOf({"on sun 08:00", "off yearly 08:00 2000-02-29"}), "groups-conflict:01");
        QCOMPARE(warningsOf({"on fixed 08:00 2026-03-07", "off mon-fri 08:00"}), "");
        QCOMPARE(warningsOf({"on monthly 08:00 2000-01-05", "off yearly 08:00 2000-06-06"}), "");
        QVERIFY(Schedule(groups({"on daily 08:00", "off daily 08:00"})).levelAt(at("2026-03-04 12:00")) ==
                Level::Unclear);
    }

    void shiftingPastMidnightMovesTheDays() {
        QCOMPARE(shift("on mon-fri 06:30", 90min), "mon-fri 08:00:00");
        QCOMPARE(shift("on daily 23:30", 1h), "daily 00:30:00");
        QCOMPARE(shift("on mon 00:10", -20min), "sun 23:50:00");
        QCOMPARE(shift("on mon-fri 23:30", 1h), "apb.cannot-shift-group");
        QCOMPARE(shift("on fixed 23:30 2026-12-31", 1h), "fixed 00:30:00 2027-01-01");
        QCOMPARE(shift("on fixed 23:30 2099-12-31", 1h), "apb.cannot-shift-group");
        QCOMPARE(shift("on yearly 23:30 2024-12-31", 1h), "yearly 00:30:00 2024-01-01");
        QCOMPARE(shift("on yearly 23:30 2024-02-28", 1h), "apb.cannot-shift-group");
        QCOMPARE(shift("on monthly 23:30 2024-01-15", 1h), "monthly 00:30:00 2024-01-16");
        QCOMPARE(shift("on monthly 00:30 2024-01-01", -1h), "apb.cannot-shift-group");
    }

    void thePictureAgreesWithTheSimulatedOutput() {
        std::mt19937 random(3);
        test::ApbRig rig({.type = "apb", .settings = {{"mode-coding", "binary"}}});
        const auto pick = [&](unsigned count) { return static_cast<std::uint8_t>(random() % count); };
        for (int round = 0; round < 200; ++round) {
            rig.plc().groups(2).clear();
            std::vector<SwitchGroup> table;
            for (std::uint8_t hour = 0; hour < 5; ++hour) {
                const ApbSimulator::Group bytes = {
                    pick(2), std::uint8_t(pick(16) + 1), 0x26, 3, std::uint8_t(pick(9) + 1), hour, 0, 0};
                rig.plc().groups(2).push_back(bytes);
                table.push_back(
                    {hour, bytes[0] == 1, Mode(bytes[1]), 2026y / 3 / bytes[4], std::chrono::hours(hour)});
            }
            const CivilTime time =
                at("2026-03-01 00:30") + std::chrono::days(pick(12)) + std::chrono::hours(pick(6));
            rig.plc().rtc().set(time);
            QCOMPARE(rig.text("Q2") == "on", Schedule(table).levelAt(time) == Level::On);
        }
    }
};

PANELSIDE_TEST(ScheduleTest)
#include "schedule_test.moc"
