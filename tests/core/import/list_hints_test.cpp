#include "tests/support/list_rows.h"
#include "tests/support/registry.h"

using namespace panelside;

/// Nothing in a list goes unaccounted for: what no column's role explains is a question.
class ListHintsTest : public QObject {
    Q_OBJECT

    static Result<import::RegisterList> listOf(const std::string& text, import::Answers answers = {},
                                               bool keepsReleased = false) {
        answers.emplace("order", "ABCD");
        return import::readRegisterList({.text = text}, {.answers = answers, .keepsReleased = keepsReleased});
    }

    static std::string rows(const std::string& text, const import::Answers& answers = {},
                            bool keepsReleased = false) {
        return test::listRows(listOf(text, answers, keepsReleased));
    }

private slots:
    void aStepInAnyCell_data() {
        QTest::addColumn<QString>("cell");
        QTest::addColumn<QString>("scale");
        const char* const cases[][2] = {{"100W", "100"},
                                        {"Unit: 10 mA", "10"},
                                        {"in tenths", "0.1"},
                                        {"保留两位小数", "0.01"},
                                        {"265 is 26.5 degrees", "0.1"},
                                        {"divide by 16", "0.0625"},
                                        {"in 1/64 K", "0.015625"},
                                        {"x 0.5", "0.5"},
                                        {"Vx10", "0.1"},
                                        {"max 100", ""},
                                        {"starts at 0x10", ""},
                                        {"since V0.01", ""},
                                        {"0: 0.1 s, 1: 1 s", ""}};
        for (const auto& [cell, scale] : cases) {
            QTest::newRow(cell) << cell << scale;
        }
    }

    void aStepInAnyCell() {
        QFETCH(QString, cell);
        QFETCH(QString, scale);
        const std::string text = "Name;Address;Type;Unit;Note\na;40001;u16;V;" + cell.toStdString();
        QCOMPARE(rows(text),
                 scale.isEmpty() ? "hr:0:u16" : "hr:0:u16*" + scale.toStdString() + ", ?scale.remarks=apply");
        QVERIFY(listOf(text, {}, true)->rows.at(0).point->scale == Decimal(1));
    }

    void timesTenMayGoEitherWay() {
        QCOMPARE(rows("Name,Address,Type,Note\na,40001,u16,x10\nb,40002,u16,0.1 V",
                      {{"scale.remarks", "multiply"}}),
                 "hr:0:u16*10, hr:1:u16*0.1");
    }

    void aStepUnderAnotherHeader() {
        QCOMPARE(
            rows("Name;Address;Type;Unit;Default\na;40001;i16;;0,1\nb;40002;i16;V;0,1\nc;40003;i16;W;100W"),
            "hr:0:i16, hr:1:i16*0.1, hr:2:i16, ?scale.remarks=apply");
    }

    void aNoteSpeaksOfManyRows() {
        const std::string table = "Name,Address,Type,Unit\na,40001,i16,°C\nb,40002,u16,V\nc,40003,u16,\n";
        QCOMPARE(rows("Temperatures are sent x10\n" + table),
                 "hr:0:i16*0.1, hr:1:u16, hr:2:u16, ?scale.note=temperatures");
        QCOMPARE(rows(table + "Divide by 100", {{"scale.note", "units"}}),
                 "hr:0:i16*0.01, hr:1:u16*0.01, hr:2:u16, heading@5");
        QCOMPARE(rows("Name,Address,Type\nIn 0.1 bar\na,40001,u16\nStates\nb,40002,u16"),
                 "heading@2, hr:0:u16*0.1, heading@4, hr:1:u16, ?scale.remarks=apply");
    }

    void limitsWithDecimalsNeedAStep() {
        QCOMPARE(rows("Name,Address,Type,Range\na,40001,u16,0.0~99.9\nb,40002,u16,0~5"),
                 "hr:0:u16*0.1 0.0..99.9, hr:1:u16 0..5, ?scale.limits=apply");
    }

    void aScaleMayBeASettingStep() {
        const std::string text = "Name,Address,Type,Scale\na,40001,i16,0.5°C\nb,40002,u16,1 min";
        QCOMPARE(rows(text), "hr:0:i16*0.5, hr:1:u16, ?scale.steps=scale");
        QCOMPARE(rows(text, {{"scale.steps", "setting"}}), "hr:0:i16*0.1, hr:1:u16");
    }

    void aFloatsResolutionIsNoScale() {
        const std::string text = "Name,Address,Type,Resolution\na,40001,f32,0.01\nb,40003,u16,0.1";
        QCOMPARE(rows(text), "hr:0:f32, hr:2:u16*0.1, ?scale.floats=ignore");
        QCOMPARE(rows(text, {}, true), "hr:0:f32*0.01, hr:2:u16*0.1, ?scale.floats=apply");
    }

    void anOffsetInAText() {
        const std::string text = "Name,Address,Type,Note\na,40001,u16,offset 40\nb,40002,u16,Offset 2";
        QCOMPARE(rows(text), "hr:0:u16+-40, hr:1:u16, ?offset=subtract");
        QCOMPARE(rows(text, {}, true), "hr:0:u16, hr:1:u16, ?offset=ignore");
    }

    void columnsThatNoHeaderExplains() {
        const std::string steps =
            "Name,Address,Type,Qq\na,40001,i16,1/64\nb,40002,i16,1/50\nc,40003,u16,1\nd,40004,u16,?";
        QCOMPARE(rows(steps), "hr:0:i16*0.015625, hr:1:i16*0.02, hr:2:u16, number@5, ?scale=multiply");
        QCOMPARE(rows(steps, {{"scale", "ignore"}}), "hr:0:i16, hr:1:i16, hr:2:u16, hr:3:u16");
        QCOMPARE(rows("Name,Address,Type,Qq\na,40001,u16,1\nb,40002,u16,0\nc,40003,u16,2"),
                 "hr:0:u16*0.1, hr:1:u16, hr:2:u16*0.01, ?scale=decimals");
        QCOMPARE(rows("Name,Address,Type,Qq\na,40001,int,2\nb,40003,int,1\nc,40004,int,2\nd,40006,int,1"),
                 "hr:0:i32, hr:2:i16, hr:3:i32, hr:5:i16");
        QCOMPARE(rows("Name,Address,Qq\na,0,03\nb,1,04"), "hr:0:u16, ir:1:u16");
        QCOMPARE(rows("Name,Address,Qq\na,40001\nb,40002\nc,40003\nd,40004\ne,40005,float"),
                 "hr:0:u16, hr:1:u16, hr:2:u16, hr:3:u16, hr:4:f32");
        QCOMPARE(rows("Name,Address,Register\na,40001,17\nb,40002,5"),
                 "hr:0:u16, hr:1:u16, ?column.2=address");
    }

    void rowsWithoutAType() {
        QCOMPARE(rows("Name,Address,Note\na,40001,32-bit float\nb,40003,Float voltage\nms32,40004,"),
                 "hr:0:f32, hr:2:u16, hr:3:u16, ?type.said=f32");
        QCOMPARE(rows("Name,Address\nOutside temp,40001\nGrid power,40002\nPower state,40003"),
                 "hr:0:i16, hr:1:i16, hr:2:u16, ?type.sign=i16");
        QCOMPARE(rows("Name,Address,Max\na,40001,999999\nb,40003,9\nc,40004,9"),
                 "hr:0:f32, hr:2:u16, hr:3:u16, ?type.none-2=f32");
    }

    void aTypeThatTheRowContradicts() {
        const std::string text =
            "Name,Address,Type,Min,Signed\na,40001,u16,-5,no\nb,40002,16bit,,yes\nc,40003,u16,0,no";
        QCOMPARE(rows(text), "hr:0:i16, hr:1:i16, hr:2:u16, ?type.negative=signed");
        QCOMPARE(rows(text, {}, true), "hr:0:u16, hr:1:u16, hr:2:u16, ?type.negative=unsigned");
        QCOMPARE(rows("Name,Address,Type\na,40001,int\nb,40002,int\nc,40004,int\nd,40006,int"),
                 "hr:0:i16, hr:1:i32, hr:3:i32, hr:5:i32, ?type.int=i32");
        QCOMPARE(rows("Name,Address,Type\na,40001,float16"), "left-out@2, ?type.float16=skip");
    }

    void eachKindOfPairHasItsOwnAnswer() {
        QCOMPARE(
            rows("Name,Address,Type\nYield (high order) sum,40001,u16\nYield (low order) sum,40002,u16\n"
                 "Alarm high,40003,u16\nAlarm low,40004,u16\nFlow (LSW),40005,f32\nFlow (MSW),40006,\n"
                 "Net H,40007,i16\nNet L,40008,u16"),
            "hr:0:u32, second-word@3, hr:2:u16, hr:3:u16, hr:4:f32:CDAB, second-word@7, hr:6:i32, second-word@9, "
            "?type.pair=i32, ?type.pair-limits=apart");
        QCOMPARE(rows("Name,Address\nEnergy,40001\nEnergy,40002"), "hr:0:u32, second-word@3, ?type.pair=u32");
    }

    void aTextListedRegisterByRegister() {
        QCOMPARE(
            rows("Name,Address,Type\nModel 0,40001,string(3)\nModel 1,40002,\nModel 2,40003,\nb,40004,u16"),
            "hr:0:string3, second-word@3, second-word@4, hr:3:u16");
    }

    void tablesSideBySide() {
        QCOMPARE(rows("Input,,,Holding\nAddress,Name,Type,Address,Name,Type\n0,a,u16,0,b,i16\n1,c,u16"),
                 "ir:0:u16, ir:1:u16, heading@1, header@2, hr:0:i16");
    }

    void eachTableOfASheetIsAskedAbout() {
        const std::string text = "Name,Address,Type\nReadings\na,0,u16\nb,1,u16\nSettings\nc,0,u16\nd,1,u16";
        QCOMPARE(rows(text, {{"addresses.1", "hr"}}),
                 "heading@2, hr:0:u16, hr:1:u16, heading@5, ir:0:u16, ir:1:u16, ?addresses.2=ir");
        QCOMPARE(rows(text, {{"addresses.1", "skip"}, {"addresses.2", "coil"}}),
                 "heading@2, part-left-out@3, part-left-out@4, heading@5, coil:0:bool, coil:1:bool");
    }

    void aTypeTooWideForItsRows() {
        const std::string text =
            "Name,Address,Type\na,40001,float\nb,40002,float\nc,40003,float\nd,40004,float";
        QVERIFY(rows(text).ends_with("left-out@5, ?type.float-1=skip"));
        QVERIFY(rows(text, {{"type.float-1", "i16*0.1"}}).ends_with("hr:3:i16*0.1"));
    }

    void remarksInATypesCell() {
        QCOMPARE(rows("Name,Address,Type\na,40001,s16 (x10)\nb,40002,int (32 bit)\nc,40004,u16"),
                 "hr:0:i16*0.1, hr:1:i32, hr:3:u16, ?scale.remarks=apply");
    }

    void oneColumnForScalesAndUnits() {
        QCOMPARE(
            rows(
                "Name,Address,Type,Bytes,Scale/Unit\na,40001,u16,2,0.1 V\nb,40002,u16,2,hours\nc,40003,bit,2,"),
            "hr:0:u16*0.1, hr:1:u16, hr:2:u16, ?type.bits-1=u16");
    }

    void scalesInOtherSpellings() {
        QCOMPARE(
            rows(
                "Name,Address,Type,Scale\na,40001,u16,N/10\nb,40002,u16,1:100\nc,40003,u16,divide by 8\nd,40004,u16,raw"),
            "hr:0:u16*0.1, hr:1:u16*0.01, hr:2:u16*0.125, hr:3:u16");
        const std::string tail = "\na,40001,u16,1\nb,40002,u16,0\nc,40003,u16,0\nd,40004,u16,0";
        QCOMPARE(rows("Name,Address,Type,Decimal" + tail), "hr:0:u16*0.1, hr:1:u16, hr:2:u16, hr:3:u16");
        QCOMPARE(rows("Name,Address,Type,Precision" + tail),
                 "hr:0:u16*0.1, hr:1:u16, hr:2:u16, hr:3:u16, ?scale=decimals");
    }

    void tablesByFunctionCodesInTitles() {
        QCOMPARE(
            rows("Name,Address,Type\nReadings (FC 04)\na,0,u16\nSettings (function code 0x03/0x06)\nb,0,u16"),
            "heading@2, ir:0:u16, heading@4, hr:0:u16");
        QCOMPARE(rows("Name,Input register\na,0"), "ir:0:u16");
        QCOMPARE(rows("Name,Address\na,33000\nb,43000", {{"addresses", "wire+by-digit"}}),
                 "ir:33000:u16, hr:43000:u16");
    }

    void anAssumedTableIsAskedEvenAsTheFifthMatter() {
        std::string text = "Name,Address,Type,Gain,Offset,Slave\n";
        for (int row = 0; row < 8; ++row) {
            text += QString("p%1,%2,u32,1,0,1\n").arg(row).arg(2 * row).toStdString();
        }
        QCOMPARE(listOf(text)->questions.back().key, "addresses");
        const auto crowded = listOf(text + "q,20,odd,10,-40,2");
        QCOMPARE(std::ranges::count(crowded->questions, "addresses", &import::Question::key), 1);
    }

    void aFifthMatterOfFewRowsMakesThemBad() {
        const std::string text =
            "Name,Address,Type,Gain,Offset\na,1,u32,10,5\nb,3,u32,10,5\nc,5,u32,10,5\nd,7,odd,1,0";
        const auto list = import::readRegisterList({.text = text});
        QCOMPARE(list->questions.size(), 4U);
        QVERIFY(test::listRows(list).find("in-doubt@5") != std::string::npos);
        QCOMPARE(listOf(text, {{"type.odd", "u16"}})->pointCount(), 4U);
    }

    void whatIsNotUnderstoodIsNotWritten() {
        const std::string text =
            "Name,Address,Type,Access,Max\na,40001,u16,maybe,\nb,40002,u16,RW,P1.03\nc,40003,u16,RW,";
        QCOMPARE(rows(text), "hr:0:u16, hr:1:u16, hr:2:u16 rw");
        QCOMPARE(listOf(text)->notices.front().fact("count"), "2");
    }
};

PANELSIDE_TEST(ListHintsTest)
#include "list_hints_test.moc"
