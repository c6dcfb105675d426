#include "tests/support/list_rows.h"
#include "tests/support/registry.h"

using namespace panelside;

/// What a list does not prove is a question, a bad row or a notice.
class ListDoubtsTest : public QObject {
    Q_OBJECT

    static Result<import::RegisterList> listOf(const std::string& text, const import::Answers& answers = {},
                                               bool keepsReleased = false) {
        return import::readRegisterList({.text = text}, {.answers = answers, .keepsReleased = keepsReleased});
    }

    static std::string rows(const std::string& text, const import::Answers& answers = {},
                            bool keepsReleased = false) {
        return test::listRows(listOf(text, answers, keepsReleased));
    }

private slots:
    void aFormulaIsNoAddress() {
        QCOMPARE(rows("Name,Address\na,40001(n-1)\nb,40002 (+10 each)\nc,+1\nd,40004 (*)"),
                 "address@2, address@3, address@4, hr:3:u16, ?addresses=modicon");
        QCOMPARE(rows("Key,Name,Reg addr\n11,a,100+n*10\n12,b,101+n*10"), "address@2, address@3");
    }

    void noAddressFollowsFromTheRowAbove() {
        QCOMPARE(rows("Name,Address,Unit\na,40001,V\nb,,A\nPumps,,\nc,40003,V"),
                 "hr:0:u16, no-address@3, heading@4, hr:2:u16");
    }

    void rowsOfOneAddressNameTheirBits() {
        const std::string text =
            "Name,Address\nBit 0 run,40001\nBit 1 trip,40001\nYear (high byte),40002\nMonth (low byte),40002\nInlet,40003\nOutlet,40003";
        QCOMPARE(rows(text), "hr:0.0:bool, hr:0.1:bool, hr:1.8:u16, hr:1.0:u16, hr:2:u16, shares-address@7");
        QCOMPARE(rows(text, {}, true), "hr:0:u16, hr:0:u16, hr:1:u16, hr:1:u16, hr:2:u16, hr:2:u16");
        QCOMPARE(rows("Name,Address,Table,Type,Unit\nHeating,0,hr,i16,K\nCooling,0,hr,i16,K"),
                 "hr:0:i16, hr:0:i16");
        QCOMPARE(rows("Name,Address\na,0\nb,1\nc,0", {{"addresses", "wire"}}),
                 "hr:0:u16, hr:1:u16, shares-address@4");
    }

    void aTypeMayCountBits() {
        const std::string text =
            "Name,Address,Type,Unit\na,40001,4bit,\nb,40001.b4,4bit,\nc,40001.b8,byte,\nd,40002,,Bit2-3";
        QCOMPARE(rows(text), "hr:0.0:u16, hr:0.4:u16, hr:0.8:u8, hr:1.2:u16");
        QCOMPARE(listOf(text)->rows.at(1).point->field->width, 4);
        QCOMPARE(listOf(text)->rows.at(2).point->field->width, 8);
    }

    void aSumIsNoPoint() {
        QCOMPARE(rows("Name,Address,Type\na,40001,u16\nTotal,40002,u16\nTotal,2,"),
                 "hr:0:u16, hr:1:u16, remark@4");
        QCOMPARE(rows("Name,Address\na,40001\nTotal,40002"), "hr:0:u16, hr:1:u16");
    }

    void aMissingScaleIsStated() {
        const auto list = listOf("Name,Address,Type,Scale\na,40001,u16,0.1\nb,40002,u16,N/A");
        QVERIFY(list->notices.front().id == "import.assumed-scale");
        QCOMPARE(list->notices.front().fact("line"), "3");
    }

    void aBareWIsAskedAbout() {
        const std::string text = "Name,Address,Access\na,40001,W\nb,40002,R";
        QCOMPARE(rows(text), "hr:0:u16 rw, hr:1:u16, ?access=read-write");
        QVERIFY(listOf(text)->rows.at(0).point->readable);
        QVERIFY(!listOf(text, {{"access", "write-only"}})->rows.at(0).point->readable);
        QVERIFY(!listOf(text, {}, true)->rows.at(0).point->readable);
        QVERIFY(listOf(text + "W")->questions.empty());
        QVERIFY(!listOf(text + "W")->rows.at(0).point->readable);
    }

    void theTableIsAskedWhereInputsAreLikely() {
        const std::string bare = "Name,Address,Type\na,0,u16";
        QCOMPARE(rows(bare), "hr:0:u16");
        QVERIFY(listOf(bare)->notices.front().id == "import.assumed-table");
        QCOMPARE(rows("Read-only values\n" + bare), "hr:0:u16, ?addresses=wire");
        QCOMPARE(rows("Name,Address,Access\na,0,R"), "hr:0:u16, ?addresses=wire");
        QCOMPARE(rows("Name,Address,Access\na,0,R\nb,100,RW"), "hr:0:u16, hr:100:u16 rw, ?addresses=wire");
        QCOMPARE(rows("Name,Address,Access\na,0,R\nb,1,RW"), "hr:0:u16, hr:1:u16 rw");
        QCOMPARE(rows("Name,Address,Function\na,0,H'04'\nb,1,0х03"), "ir:0:u16, hr:1:u16");
    }

    void aBoolAmongRegistersMayBeOne() {
        const std::string text = "Name,Address,Type,Access\na,0,u16,RW\nb,1,BOOL,RW";
        QCOMPARE(rows(text), "hr:0:u16 rw, hr:1:u16 rw, ?type.bool=u16");
        QCOMPARE(rows(text, {}, true), "hr:0:u16 rw, coil:1:bool rw, ?type.bool=bool");
    }

    void aWordTypedAsBitIsAskedAbout() {
        const std::string text =
            "Name,Address,Bytes,Type\na,40001,2,u16\nb,40002,2,bit\nc,40003,4,bit\nd,40005,2,u16";
        QCOMPARE(rows(text, {{"order", "ABCD"}}),
                 "hr:0:u16, hr:1:u16, hr:2:u32, hr:4:u16, ?type.bits-1=u16, ?type.bits-2=u32");
        QVERIFY(rows(text, {}, true).starts_with("hr:0:u16, hr:1:bool, hr:2:bool"));
        QCOMPARE(rows("Name,Address,Type\nAlarm word,40001,bit\nPump,40002,bit"),
                 "hr:0:u16, hr:1:bool, ?type.bits-1=u16");
    }

    void functionCodesNeedNoHeader() {
        QCOMPARE(rows("Name,,Address\na,04,0\nb,4,1\nc,2,0"), "ir:0:u16, ir:1:u16, di:0:bool");
        const std::string bare = "Name,,Address\na,4,0\nb,4,1\nc,3,5";
        QCOMPARE(rows(bare), "ir:0:u16, ir:1:u16, hr:5:u16, ?column.2=function");
        QCOMPARE(rows(bare, {{"column.2", "unused"}}), "hr:0:u16, hr:1:u16, hr:5:u16");
    }

    void anAnswerMayGoByEachRow() {
        const std::string text =
            "Name,Address,Type,Signed,Scale\na,40001,main,0,1\nb,40002,main,1,1\n"
            "c,40003,main,0,1\nd,40005,main,0,1";
        QCOMPARE(listOf(text)->questions.front().options.front().value, "by-row");
        QCOMPARE(rows(text, {{"type.main", "by-row"}}), "hr:0:u16, hr:1:i16, shows-no-type@4, hr:4:u16");
    }

    void doubtfulRowsCanBeLeftOut() {
        const std::string text = "Name,Address,Unit\na,40001,A\nb,40002,V";
        QCOMPARE(listOf(text)->questions.front().options.back().value, "skip");
        QCOMPARE(rows(text, {{"type.sign", "skip"}}), "left-out@2, hr:1:u16");
    }

    void aRepeatedNameIsTheRestOfAWideRow() {
        QCOMPARE(rows("Name,Address\nLevel (4 byte double),40001\nLevel,40002\nStarts (uint32),40003\n"
                      "Starts (uint32),40004",
                      {{"order", "ABCD"}}),
                 "hr:0:f32, second-word@3, hr:2:u32, second-word@5, ?type.said=by-row");
    }

    void sampleReadingsAreNoUnits() {
        QCOMPARE(rows("Name,Address,Type,Scale,Shown\na,40001,u16,0.1,23.5V\nb,40002,u16,0.01,4.25A"),
                 "hr:0:u16*0.1, hr:1:u16*0.01");
    }

    void anAddressMayStartWithItsTable() {
        QCOMPARE(rows("Register,Name\nIR 0,a\nHolding reg 6,b\nCoil 3,c"), "ir:0:u16, hr:6:u16, coil:3:bool");
    }

    void anAddressCellMayListSeveral() {
        QCOMPARE(rows("Name,Address,Type\na,\"40001\n40002\n40003\",string"), "hr:0:string3");
        QCOMPARE(rows("Name,Address\na,40001\nDay / night,40002 / 40003"), "hr:0:u16, hr:1:u16, hr:2:u16");
    }

    void aColumnOfScalesAndNotesIsAskedAbout() {
        QCOMPARE(rows("Nome;Registro;Tipo;Scala / note\na;40001;u16;×0,1 bar\nb;40002;u16;sempre 0"),
                 "hr:0:u16*0.1, hr:1:u16, ?scale.remarks=apply");
    }

    void valueMayHeadTheNames() {
        QCOMPARE(rows("Register,Value\n40001,Belt speed\n40002,Belt load"), "hr:0:u16, hr:1:u16");
    }

    void placesAreNoStepsOrOffsets() {
        QCOMPARE(
            rows("Name,Address,Type,Offset (bytes)\nBelt (0x3000 - 0x300F)\na,40001,u16,0\nb,40002,u16,2"),
            "heading@2, hr:0:u16, hr:1:u16");
    }

    void aSentenceInTheUnitsIsNoStep() {
        QCOMPARE(rows("Name,Address,Type,Unit\na,40001,u16,204 on newer boards\nb,40002,u16,10 W"),
                 "hr:0:u16, hr:1:u16*10");
    }

    void aTemperatureBesideLooseTextIsAskedAbout() {
        QCOMPARE(rows("Name,Address,Values\nCoil temperature,40001,as measured\nFan,40002,0=off;1=on"),
                 "hr:0:i16, hr:1:u16, ?type.sign=i16");
    }

    void aMisspeltTypeLeansToItsLike() {
        QCOMPARE(rows("Name,Address,Type\na,40001,in16\nb,40009,u16"), "hr:0:i16, hr:8:u16, ?type.in16=i16");
    }

    void halvesNamedWithoutASpace() {
        const std::string text = "Name,Address,Scale\nDoseHI,40001,0.1 ml\nDoseLO,40002,\nPumpON,40003,";
        QCOMPARE(rows(text), "hr:0:u32*0.1, second-word@3, hr:2:u16, ?type.pair=u32");
        QCOMPARE(rows(text, {{"type.pair", "apart"}}), "hr:0:u16*0.1, hr:1:u16, hr:2:u16");
    }

    void wideRowsAmongNarrowOnesAreAskedAbout() {
        const import::Answers order = {{"order", "ABCD"}};
        const std::string text = "Name,Address\na,40001\nb,40002\nc,40004\nd,40006\ne,40020\nf,40021";
        QCOMPARE(rows(text, order),
                 "hr:0:u16, hr:1:f32, hr:3:f32, hr:5:f32, hr:19:u16, hr:20:u16, ?type.none-2=f32");
        QCOMPARE(rows(text, {}, true),
                 "hr:0:u16, hr:1:u16, hr:3:u16, hr:5:u16, hr:19:u16, hr:20:u16, ?type.none-2=u16");
        QCOMPARE(rows("Name,Address,Unit\na,40001,V\nb,40002,0.1kWh\nc,40004,V\nd,40005,V", order),
                 "hr:0:u16, hr:1:u32*0.1, hr:3:u16, hr:4:u16, ?type.none-2=u32");
        QCOMPARE(rows("Name,Address\na,40001\nb,40002\nc,40004\nd,40005"),
                 "hr:0:u16, hr:1:u16, hr:3:u16, hr:4:u16");
    }

    void aTitleMayGiveTheSign() {
        const std::string text = "\nName,Address\na,40001";
        QCOMPARE(rows("Every value is signed" + text), "hr:0:i16");
        QCOMPARE(rows("Every value is unsigned" + text), "hr:0:u16");
        QCOMPARE(rows("Every value is signed" + text, {}, true), "hr:0:u16");
    }

    void aTextEndsAtTheNextAddressOfAnyRow() {
        QCOMPARE(rows("Name,Address,Type\na,40005,u16\nb,40001,string\nc,40011,u16"),
                 "hr:4:u16, hr:0:string4, hr:10:u16");
    }

    void headersThatMislead() {
        const std::string bits =
            "Address,Via unit 2,Name,Type,Start bit no.\n40001,7,a,MixedBits,0\n40001,7,b,MixedBits,1";
        QCOMPARE(rows(bits), "hr:0.0:bool, hr:0.1:bool");
        QCOMPARE(listOf(bits)->rows.at(0).point->unit, "");
        const auto coded =
            listOf("Name,Address,Encoding\nFan,40001,1=slow;2=fast\nHours,40002,since the start");
        QCOMPARE(test::listRows(coded), "hr:0:u16, hr:1:u16");
        QCOMPARE(coded->rows.at(0).point->choices.size(), 2U);
    }

    void signsAndRanges() {
        QCOMPARE(rows("Name,Address,Unit,Note\na,40001,±W,\nb,40002,W,Signed\nc,40003,W,Unsigned"),
                 "hr:0:i16, hr:1:i16, hr:2:u16");
        QCOMPARE(rows("Name,Address,Type,Table\na,0x011A~011B,u32,hr"), "hr:282:u32, ?order=ABCD");
    }

    void typesAndTablesInOtherCells() {
        const import::Answers wire = {{"addresses", "wire"}, {"order", "ABCD"}};
        QCOMPARE(rows("Name,Address,Type\na,1,u16\nb,2,u16\nc,1,Coil", wire),
                 "hr:1:u16, hr:2:u16, coil:1:bool");
        QCOMPARE(rows("Name,Address,Note\na,1,IEEE-754\nb,3,", wire), "hr:1:f32, hr:3:u16");
        QCOMPARE(rows("Name,Address,Type,array_len\na,0,u16,4\nb,4,u16,1\nc,5,u16,1", wire),
                 "hr:0:u16, hr:1:u16, hr:2:u16, hr:3:u16, hr:4:u16, hr:5:u16");
        QCOMPARE(rows("Name,Address,Unit\na,1,0.01*V", wire), "hr:1:u16*0.01");
        QCOMPARE(rows("poll,meter,1,0,8,input_register,1\nref,a,0,r,float32LE\nref,b,2,r,int16,0.1"),
                 "ir:0:f32:CDAB, ir:2:i16*0.1, ?order.float32le=CDAB");
    }

    void otherTablesOnTheSheet() {
        QCOMPARE(
            rows("No.,Version,Date,Notes\n1,V1,42731,First\n2,V2,42747,Second\nName,Address,,\na,40001,,"),
            "hr:0:u16");
        const auto list = listOf(
            "Qq,Address,Parameter\nInlet,40001,Baud rate\nOutlet,40002\nFlow,40003\nLevel,40004\nSpeed,40005");
        QCOMPARE(list->pointCount(), 5U);
        QCOMPARE(list->rows.at(0).point->name, "Inlet");
    }
};

PANELSIDE_TEST(ListDoubtsTest)
#include "list_doubts_test.moc"
