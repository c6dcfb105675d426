#include "tests/support/list_rows.h"
#include "tests/support/registry.h"

using namespace panelside;

/// What a row's numbers mean: steps, offsets, exponents, limits, units and codes.
class ListValuesTest : public QObject {
    Q_OBJECT

    static Result<import::RegisterList> listOf(const std::string& text, bool keepsReleased = false) {
        return import::readRegisterList(
            {.text = text}, {.answers = {{"addresses", "modicon"}}, .keepsReleased = keepsReleased});
    }
    static std::string rows(const std::string& text) { return test::listRows(listOf(text)); }

    /// A list of one writable row, with the cell under that header.
    static std::string rowWith(const std::string& header, const std::string& cell) {
        return "Name\tAddress\tType\tAccess\t" + header + "\na\t40001\ti16\tRW\t" + cell;
    }
    static Point pointWith(const std::string& header, const std::string& cell) {
        return listOf(rowWith(header, cell)).value().rows.at(0).point.value();
    }

private slots:
    void oneCell_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("cell");
        QTest::addColumn<QString>("reading");
        const char* const cases[][3] = {
            {"Note", "Valid range 200–900", " 200..900 rw"},
            {"Note", "[2,250], Default: 20", " 2..250 rw"},
            {"Note", "范围 -20～70，默认 30", " -20..70 rw"},
            {"Values", "Range: 0~700", " 0..700 rw"},
            {"Note", "±25", " -25..25 rw"},
            {"Note", "0 = off, 5-30", " rw"},
            {"Note", "[0,10]", " 0..10 rw"},
            {"Note", "0-10V", " rw"},
            {"Note", "for pumps 1-4", " rw"},
            {"Note", "10~20; 40~50", " rw"},
            {"Range", "0-2,7", " rw"},
            {"Range", "0x9000...0x9FFF", " rw"},
            {"Unit", "-5.0~5.0;Unit:0.1kW;default:0", "*0.1 -5.0..5.0 rw, ?scale.remarks=apply"},
            {"Range", "80~300 (8.0~30.0 °C)", "*0.1 8..30 rw, ?scale.remarks=apply"},
            {"Note", "[0,150], representing -30~120℃", "+-30 -30..120 rw"},
            {"Note", "T = (value - 500) * 0.1", "*0.1+-50 rw, ?scale.remarks=apply"},
            {"Note", "sent as (T + 30) * 10", "*0.1+-30 rw, ?scale.remarks=apply"},
            {"Scale", "x/10-30", "*0.1+-30 rw"},
            {"Scale", "1/60", "*0.01666667 rw"},
            {"Scale", "0.01 (?)", "*0.01 rw"},
            {"Scale", "1E-3", "*0.001 rw"},
            {"Scale", "2dp", "*0.01 rw"},
            {"Scale", "0-80%", " 0..80 rw"},
            {"Scale", "depends on the sensor", ""},
            {"Unit", "W/0.1", "*10 rw"},
            {"Note", "Shown = measured/100", "*0.01 rw, ?scale.remarks=apply"},
            {"Note", "2000 = 20%", "*0.01 rw, ?scale.remarks=apply"},
            {"Note", "x 2 (41=20,5°C)", "*0.5 rw, ?scale.remarks=apply"},
            {"Note", "count × 10ms", "*10 rw, ?scale.remarks=apply"},
            {"Note", "not divided by 10", " rw"},
            {"Note", "total * 10^exponent", " rw"},
            {"Note", "Example: 4 kW x 0.5 gives 2 kW", " rw"},
            {"Note", "Pt100/1000", " rw"},
            {"Note", "valid range: 0,1", " rw"},
            {"Note", "Delay (in 100ms)", "*100 rw, ?scale.remarks=apply"},
            {"Note", "trips in 10 s", " rw"},
            {"Note", "1°C, 50 offset", "+-50 rw, ?offset=subtract"},
            {"Note", "0.1A, 20000 Offset", "*0.1+-2000 rw, ?scale.remarks=apply, ?offset=subtract-raw"},
            {"Note", "sensor 12 offset", " rw"},
            {"Unit", "x10 °C", "*0.1 rw, ?scale.units=divide"},
            {"Unit", "*100 A", "*0.01 rw, ?scale.units=divide"},
            {"Unit", "10 %", "*0.1 rw, ?scale.units=divide"},
            {"Unit", "x10 Wh", "*10 rw, ?scale.units=multiply"},
            {"Unit", "x100ms", "*100 rw"},
            {"Unit", "10mA", "*10 rw"},
            {"Unit", "48V", "*48 rw, ?scale.remarks=apply"},
            {"Unit", "10x °C", "*0.1 rw, ?scale.units=divide"},
            {"Unit", "10ths °C", "*0.1 rw, ?scale.remarks=apply"},
            {"Unit", "1E-2 A", "*0.01 rw"},
            {"Unit", "10^-1 V", "*0.1 rw"},
            {"Unit", "1000 imp/kWh", "*1000 rw, ?scale.remarks=apply"},
            {"Scale", "10%", "*0.1 rw, ?scale=divide"},
            {"Range", "0, 5-30", " 0..30 rw"},
            {"Range", "0-23, 0-59", " rw"},
            {"Range", "1200; 2400", " rw"},
            {"Note", "T = raw value - 50", "+-50 rw, ?offset=add"},
            {"Note", "default value = -50", " rw"},
            {"Note", "-2000~2000对应-20.00%~20.00%", "*0.01 -20..20 rw, ?scale.remarks=apply"},
            {"Unit", "4 bits", " rw"},
            {"Unit", "0.1A/0.01A", ""},
            {"Unit", "0.1 l/100 km", "*0.1 rw"}};
        for (const auto& [header, cell, reading] : cases) {
            QTest::newRow(cell) << header << cell << reading;
        }
    }

    void oneCell() {
        QFETCH(QString, header);
        QFETCH(QString, cell);
        QFETCH(QString, reading);
        QCOMPARE(QString::fromStdString(rows(rowWith(header.toStdString(), cell.toStdString()))),
                 "hr:0:i16" + reading);
    }

    void choicesInOtherSpellings() {
        for (const char* cell :
             {"0 stop, 1 run", "stop=0; run=1", "#0=stop#1=run", R"({"0": "stop", "1": "run"})",
              "0、stop 1、run", "00H: stop 01H: run", "0: stop, 1: run, Default: 0"}) {
            const std::vector<Choice> choices = pointWith("Note", cell).choices;
            QVERIFY2(choices.size() == 2 && choices[1].code == 1 && choices[1].key == "run", cell);
        }
        QVERIFY(pointWith("Note", "1 min, 2 min").choices.empty());
        QVERIFY(pointWith("Note", "1000 = 10.00%, 250 = 2.50%").choices.empty());
        QVERIFY(pointWith("Note", "Example: 0x0102 = > 1:02").choices.empty());
        QCOMPARE(pointWith("Scale", "0=Local 1=Remote").choices.size(), 2U);
    }

    void aScaleThatIsNotUnderstoodIsTold() {
        for (const std::string& text :
             {rowWith("Unit\tScale", "V\tby the jumper"), rowWith("Unit", "1W(A)/10W(B)")}) {
            const auto list = listOf(text);
            QVERIFY(!list->rows.at(0).point->writable && list->rows.at(0).point->unit.empty());
            QCOMPARE(list->notices.front().id, "import.unread-scale");
        }
    }

    void anEnumerationHasNoStep() {
        const Point point = pointWith("Unit\tNote", "0.1V\t0:110V, 1:230V");
        QVERIFY(point.scale == Decimal(1) && point.unit.empty() && point.choices.size() == 2);
    }

    void unitsAreFoundAndTidied() {
        QCOMPARE(pointWith("Unit", "kW, in both directions").unit, "kW");
        QCOMPARE(pointWith("Unit", "See the table in the appendix").unit, "");
        QCOMPARE(pointWith("Unit", "A x 100").unit, "A");
        QCOMPARE(pointWith("Unit", "°C (x10)").unit, "°C");
        QCOMPARE(pointWith("Unit", "pulses/l").unit, "pulses/l");
        QCOMPARE(pointWith("Range", "5~60 °C").unit, "°C");
        QCOMPARE(pointWith("Range", "5~60 A (as a rule)").unit, "A");
        QCOMPARE(pointWith("Note", "Unit: 0.1A; default 3").unit, "A");
        const auto list = listOf("Name,Address,Type\nMains (V),40001,u16\nVoltage (A),40002,u16");
        QCOMPARE(list->rows.at(0).point->unit, "V");
        QCOMPARE(list->rows.at(1).point->unit, "");
    }

    void aColumnOfOtherNumbersHoldsNoSteps() {
        QCOMPARE(rows("Name,Address,Type,Note\na,40001,u16,1000W\nb,40002,u16,230V\nc,40003,u16,50Hz"),
                 "hr:0:u16, hr:1:u16, hr:2:u16");
    }

    void limitsThatCannotBeValuesAreCounts() {
        QCOMPARE(rows(rowWith("Unit\tMin\tMax", "0.1°C\t100\t350")), "hr:0:i16*0.1 10..35 rw, ?limits=raw");
        QCOMPARE(rows(rowWith("Unit\tRange", "0.1V\t-32768~32767")), "hr:0:i16*0.1 -3276.8..3276.7 rw");
        QCOMPARE(rows(rowWith("Min\tMax", "4\t0")), "hr:0:i16");
    }

    void theListMayProveWhatAUnitsFactorDoes() {
        QCOMPARE(rows("Name;Address;Type;Unit\na;40001;u16;x0.1 V\nb;40002;u16;x10 V"),
                 "hr:0:u16*0.1, hr:1:u16*10");
        QCOMPARE(rows(rowWith("Unit\tScale", "x10 °C\t0.1")), "hr:0:i16*0.1 rw");
        QCOMPARE(rows(rowWith("Unit\tScale", "x10 °C\t10")), "hr:0:i16*0.1 rw, ?scale=divide");
    }

    void aFloatKeepsAScaleThatIsNotInDoubt() {
        QCOMPARE(
            rows("Name;Address;Type;Order;Unit;Scale\na;40001;f32;ABCD;0.1V;\nb;40003;f32;ABCD;kW;0.001"),
            "hr:0:f32, hr:2:f32*0.001, ?scale.floats=ignore");
    }

    void limitsAsAFifthMatterHoldUnderBothReadings() {
        const std::string text =
            "Name;Address;Type;Access;Unit;Note\na;1;i16;RW;x10 V;20~900\nb;2;i16;RW;x10 V;100~300\n"
            "c;3;u32;R;;\nd;5;i16;R;;offset 40";
        const auto read = [&](const import::Answers& answers) {
            return import::readRegisterList({.text = text}, {.answers = answers}).value();
        };
        const import::RegisterList list = read({});
        QCOMPARE(list.openQuestionCount(), 4U);
        QCOMPARE(list.questions.back().answer, "both");
        QCOMPARE(std::ranges::count(list.notices, "import.cautious-limits", &Error::id), 1);
        QVERIFY(list.rows[0].point->min == Decimal(20) && list.rows[0].point->max == Decimal(90));
        QVERIFY(list.rows[0].point->writable && !list.rows[1].point->writable);
        const Point overruled = *read({{"limits", "raw"}}).rows[1].point;
        QVERIFY(overruled.writable && overruled.min == Decimal(10) && overruled.max == Decimal(30));
    }

    void limitsThatTheirUnitCannotReachAreAskedAbout() {
        QCOMPARE(rows(rowWith("Unit\tRange", "0.1%\t0-1000%")), "hr:0:i16*0.1 0..100 rw, ?limits=raw");
    }

    void factoryValuesAreNoFactors() { QCOMPARE(rows(rowWith("Factory value", "502")), "hr:0:i16 rw"); }

    void limitsOneByOne() {
        const std::string other = "\nb\t40002\ti16\tRW\t1-9";
        QCOMPARE(rows(rowWith("Range", "min. -5, max. 30") + other), "hr:0:i16 -5..30 rw, hr:1:i16 1..9 rw");
        QCOMPARE(pointWith("Range", "≤80" + other).max, Decimal(80));
    }

    void aRangeThatEndsAtAnotherSetting() {
        QCOMPARE(pointWith("Values", "5.0~top speed (at most 20~90)").min, Decimal(5));
        const Point point = pointWith("Range", "0.00Hz~top frequency");
        QVERIFY(point.scale == Decimal(1, 2) && point.unit == "Hz" && point.min == Decimal() && !point.max);
    }

    void aConversionInFourColumns() {
        QCOMPARE(rows(rowWith("Raw Zero\tRaw Full\tEng Zero\tEng Full", "4000\t20000\t0\t80")),
                 "hr:0:i16*0.005+-20 rw, ?scale.remarks=apply");
    }

    void exponentsByAnyColumnOrByName() {
        QCOMPARE(rows("Name,Address,Type,Qq\nP,40001,i16,Pow_SF\nPow_SF,40002,sunssf,"),
                 "hr:0:i16^Pow_SF, hr:1:i16");
        const std::string text =
            "Name,Address,Type\nL,40001,u16\nAmps (A),40002,u16\nAphA,40003,u16\nA_SF,40004,sunssf";
        QCOMPARE(rows(text), "hr:0:u16, hr:1:u16^A_SF, hr:2:u16^A_SF, hr:3:i16");
        QVERIFY(listOf(text, true)->rows.at(1).point->scaleExponent.empty());
        QCOMPARE(rows("Name;Address;Type;Scale\nP;40001;i16;x * Math.pow(10, sf['40002'])\nE;40002;i16;"),
                 "hr:0:i16^E, hr:1:i16");
    }
};

PANELSIDE_TEST(ListValuesTest)
#include "list_values_test.moc"
