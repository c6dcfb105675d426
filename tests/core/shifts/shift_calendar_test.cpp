#include "core/shifts/shift_calendar.h"

#include "core/project/project.h"
#include "core/shifts/errors.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class ShiftCalendarTest : public QObject {
    Q_OBJECT

    static UtcTime utc(const char* text) { return UtcTime(parseCivilTime(text).value().time_since_epoch()); }

    /// Germany in 2026.
    static Millis berlin(UtcTime time) {
        return time >= utc("2026-03-29 01:00") && time < utc("2026-10-25 01:00") ? 2h : 1h;
    }

    static QString inUtc(const Period& period) {
        return QString::fromStdString(formatUtc(period.time.from).substr(5, 11) + ' ' +
                                      formatUtc(period.time.to).substr(5, 11));
    }

private slots:
    void theNightShiftFollowsTheWallClock() {
        const ShiftCalendar calendar(ShiftSettings().shifts, berlin);
        QCOMPARE(inUtc(calendar.shiftAt(utc("2026-01-16 02:00"))), "01-15T21:00 01-16T05:00");
        QCOMPARE(inUtc(calendar.shiftAt(utc("2026-01-16 05:00"))), "01-16T05:00 01-16T13:00");
        QCOMPARE(inUtc(calendar.lastEndedShift(utc("2026-01-16 05:00"))), "01-15T21:00 01-16T05:00");
        QCOMPARE(inUtc(calendar.shiftAt(utc("2026-03-29 02:00"))), "03-28T21:00 03-29T04:00");
        QCOMPARE(inUtc(calendar.shiftAt(utc("2026-10-25 02:00"))), "10-24T20:00 10-25T05:00");
        QCOMPARE(calendar.day(calendar.dateAt(utc("2026-10-25 04:59"))).time.span(), 25h);
    }

    void shiftsThatChangeInTheOddHourLoseNoTime() {
        const ShiftCalendar calendar({{"A", 14h + 30min, 2h + 30min}, {"B", 2h + 30min, 14h + 30min}},
                                     berlin);
        QCOMPARE(inUtc(calendar.shiftOn(2026y / 3 / 28, "b").value()), "03-29T01:00 03-29T12:30");
        QCOMPARE(inUtc(calendar.shiftOn(2026y / 10 / 24, "2").value()), "10-25T00:30 10-25T13:30");
        Period shift = calendar.shiftAt(utc("2026-01-01 00:00"));
        for (int count = 0; count < 730; ++count) {
            const Period next = calendar.shiftAfter(shift.time.from);
            QCOMPARE(next.time.from, shift.time.to);
            shift = next;
        }
        VERIFY_ERROR(calendar.shiftOn(2026y / 1 / 1, "3"), errc::kUnknownShift);
    }

    void betweenShiftsTheLastOneCounts() {
        const ShiftCalendar calendar({{"Day", 8h, 17h}}, fixedZone(8h));
        QCOMPARE(inUtc(calendar.shiftAt(utc("2026-01-15 22:00"))), "01-15T00:00 01-15T09:00");
        QCOMPARE(inUtc(calendar.lastEndedShift(utc("2026-01-15 22:00"))), "01-15T00:00 01-15T09:00");
        QCOMPARE(inUtc(calendar.lastEndedShift(utc("2026-01-16 01:00"))), "01-15T00:00 01-15T09:00");
    }

    void theSectionIsKeptAndChecked() {
        const ShiftSettings settings{
            {{"白班", 8h, 20h}, {"", 20h, 8h}}, "Asia/Shanghai", {{{4, "D1"}, true}}};
        QVERIFY(parseShiftSettings(shiftSettingsJson(settings)).value() == settings);
        VERIFY_ERROR(checkShifts({{"A", 22h, 6h}, {"B", 5h, 14h}}), errc::kShiftsOverlap);
        VERIFY_ERROR(checkShifts({{"A", 6h, 14h}, {"a", 14h, 22h}}), errc::kShiftNameTwice);
        VERIFY_OK(checkShifts({{"All day", 6h, 6h}}));
        QVERIFY(!checkSection(kShiftsSection, "{\"shifts\": []}"));
        QVERIFY(!checkSection(kShiftsSection, "{\"shifts\": [{\"start\": \"25:00\", \"end\": \"06:00\"}]}"));
    }
};

PANELSIDE_TEST(ShiftCalendarTest)
#include "shift_calendar_test.moc"
