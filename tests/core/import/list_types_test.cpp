#include "tests/support/list_rows.h"
#include "tests/support/listed_rig.h"
#include "tests/support/registry.h"

using namespace panelside;

/// Each row's type, width, sign and bits.
class ListTypesTest : public QObject {
    Q_OBJECT

    static Result<import::RegisterList> listOf(const std::string& text, import::Answers answers = {},
                                               bool keepsReleased = false) {
        answers.emplace("addresses", "wire");
        return import::readRegisterList({.text = text}, {.answers = answers, .keepsReleased = keepsReleased});
    }

    static std::string rows(const std::string& text, import::Answers answers = {}) {
        answers.emplace("order", "ABCD");
        return test::listRows(listOf(text, answers));
    }

    static std::string names(const std::string& text) {
        std::vector<std::string> found;
        const auto list = listOf(text);
        for (const import::ListRow& row : list->rows) {
            found.push_back(row.point ? row.point->name : "-");
        }
        return join(found, "|");
    }

private slots:
    void aByteBesideAnotherIsAField() {
        const std::string text =
            "Name;Address;Type;Access\nStop;16;u8;RW\nStart;16.8;u8;RW\nAlone;17;u8;RW\n";
        QCOMPARE(rows(text), "hr:16.0:u8 rw, hr:16.8:u8 rw, hr:17:u8 rw");
        QCOMPARE(test::listRows(listOf(text, {}, true)), rows(text));
        QCOMPARE(rows("Name;Address;Type;Bit\nLow;1;int8;0\nHigh;1;int8;8\nRun;2;u8;0\nTrip;2;u8;1\n"),
                 "hr:1.0:i8, hr:1.8:i8, hr:2.0:bool, hr:2.1:bool");
        QCOMPARE(rows("Name;Address;Type;Unit\nCase;3;8SMBIT;°C\nCell;3.8;8SMBIT;°C\nLoad;4;u16;V\n"),
                 "hr:3.0:i8, hr:3.8:i8, hr:4:u16, ?type.8smbit=i8");
    }

    void aProfilesByteKeepsItsNeighbour() {
        test::ListedRig rig(test::listedDevice(R"({"name": "Low", "address": 0, "type": "u8", "access": "rw"},
            {"name": "High", "address": 0, "bit": 8, "bits": 8}, {"name": "Alone", "address": 1, "type": "u8", "access": "rw"})"));
        rig.hr(0) = rig.hr(1) = 0x1E64;
        rig.write({{"Low", "90"}, {"Alone", "90"}});
        QCOMPARE(rig.hr(0), 0x1E5A);
        QCOMPARE(rig.hr(1), 0x005A);
    }

    void aRowOfSeveralValuesGivesAPointForEach() {
        const std::string text =
            "Name;Address;Type;Access\nKey;0-2;u16;RW\nCell 1-2 voltage;3-4;u16;R\nCurrent L1/L2/L3;5-10;f32;R\n"
            "Humidity supply / return;20 / 24;u16;R\n";
        QCOMPARE(
            rows(text),
            "hr:0:u16, hr:1:u16, hr:2:u16, hr:3:u16, hr:4:u16, hr:5:f32, hr:7:f32, hr:9:f32, hr:20:u16, hr:24:u16");
        QCOMPARE(
            names(text),
            "Key [1]|Key [2]|Key [3]|Cell 1 voltage|Cell 2 voltage|Current L1|Current L2|Current L3|Humidity supply|Humidity return");
    }

    void aTypeMayCountValues() {
        QCOMPARE(
            rows(
                "Name;Address;Type\na;0;UINT16[2]\nb;2;ARRAY[0..1] OF REAL\nc;6;INT[16]\nd;7;u16[4]\ne;9;u16\n"),
            "hr:0:u16, hr:1:u16, hr:2:f32, hr:4:f32, hr:6:i16, span@5, hr:9:u16");
        QCOMPARE(rows("Name;Address;Type\nSerial number;0-7;u16\n"), "hr:0:string8, ?type.many=string");
    }

    void aDoubleByteIsAWord() {
        QCOMPARE(rows("Name;Address;Type\na;0;双字节\nb;1;有符号双字节\nc;2;LongWord\nd;4;16-bit BCD\n"),
                 "hr:0:u16, hr:1:i16, hr:2:u32, hr:4:u16:bcd");
    }

    void aLengthMayCountValues() {
        QCOMPARE(
            rows(
                "Name;Address;Type;Length\nUp;0;u32;1\nLoad;2;float;1\nId;4;u8;6\nBuild;7;char;4\nMode;9;u16;1\n"),
            "hr:0:u32, hr:2:f32, hr:4:u16, hr:5:u16, hr:6:u16, hr:7:string2, hr:9:u16");
    }

    void typesThatSpellThemselvesAreNotAsked() {
        QCOMPARE(
            rows("Name;Address;Type\na;0;unit32\nb;2;in16\nc;3;uint16x\nd;4;A8\ne;8;6 chars\nf;11;u16\n"),
            "hr:0:u32, hr:2:i16, hr:3:u16, hr:4:string4, hr:8:string3, hr:11:u16");
        QCOMPARE(rows("Name;Address;Type\na;0;SHORT\nb;1;INT\nc;3;INT\nd;5;INT\ne;7;SHORT\n"),
                 "hr:0:i16, hr:1:i32, hr:3:i32, hr:5:i32, hr:7:i16");
    }

    void aCodesFirstOptionFitsItsRows() {
        QCOMPARE(rows("Name;Address;Type;Min;Max\na;0;K2;-40;40\nb;1;K2;0;90\nc;2;u16;0;1\n"),
                 "hr:0:i16 -40..40, hr:1:i16 0..90, hr:2:u16 0..1, ?type.k2=i16");
    }

    void oneQuestionGivesTheSigns() {
        const std::string text = "Name;Address;Unit\nFlue;0;°C\nLoad;1;kW\nTilt;2;mm\n";
        QCOMPARE(rows(text), "hr:0:i16, hr:1:i16, hr:2:u16, ?type.sign=i16");
        QCOMPARE(rows(text, {{"type.sign", "temperatures"}}), "hr:0:i16, hr:1:u16, hr:2:u16");
        QCOMPARE(rows(text, {{"type.sign", "all"}}), "hr:0:i16, hr:1:i16, hr:2:i16");
    }

    void wordsAreToldFromValues() {
        QCOMPARE(rows("Name;Address;Type\nYield (0~15bit);0;u16\nYield (16~31bit);1;u16\n"),
                 "hr:0:u32:CDAB, second-word@3");
        QCOMPARE(rows("Name;Address;Type;Max\nFault H;0;u16;255\nFault L;1;u16;255\n"), "hr:0:u16, hr:1:u16");
        QCOMPARE(
            rows(
                "Name;Address;Type;Description\nHours H;0;u16;multiply by 1000 and add\nHours L;1;u16;rest\n"),
            "hr:0:u16, hr:1:u16");
        QCOMPARE(rows("Name;Address;Type\nGridUpper;0;u16\nGridLower;1;u16\n"),
                 "hr:0:u16, hr:1:u16, ?type.pair=apart");
        QCOMPARE(test::listRows(listOf("Name;Address;Type\nPower_L;0;int32\n")),
                 "hr:0:i32:CDAB, ?order=CDAB");
    }

    void bcdInATextIsAskedAndOneBytesLimitsAreDropped() {
        QCOMPARE(
            rows(
                "Name;Address;Access;Min;Max;Description\nSchedule 1;0;RW;0;23;BCD [HHMM]\nSchedule 2;1;RW;0;23;\n"
                "Level;2;RW;0;99;in BCD\nCount;3;R;0;9;order ABCD\n"),
            "hr:0:u16:bcd, hr:1:u16:bcd, hr:2:u16:bcd 0..99 rw, hr:3:u16 0..9, ?type.bcd=bcd");
    }

    void reservedRowsHaveManySpellings() {
        QCOMPARE(
            names(
                "Name;Address;Type;Description\nBlank, for future use;0;u16;\nReserve (fan);1;u16;\nMCU_Rsvd3;2;u16;\nREV;3;u16;Reserved\n"
                "Reserve level;4;u16;\n"),
            "-|-|-|-|Reserve level");
    }

    void theLastTextOfARunIsAsLongAsTheOthers() {
        QCOMPARE(rows("Name;Address;Type\nTag 1;0;ASCII\nTag 2;2;ASCII\n"), "hr:0:string2, hr:2:string2");
    }
};

PANELSIDE_TEST(ListTypesTest)
#include "list_types_test.moc"
