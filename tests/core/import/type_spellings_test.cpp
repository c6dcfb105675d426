#include "tests/support/list_rows.h"
#include "tests/support/registry.h"

using namespace panelside;

/// How programmers and tools write types, widths and bits.
class TypeSpellingsTest : public QObject {
    Q_OBJECT

    static std::string rows(const std::string& text, import::Answers answers = {}) {
        answers.emplace("addresses", "wire");
        answers.emplace("order", "ABCD");
        return test::listRows(import::readRegisterList({.text = text}, {.answers = answers}));
    }

    static std::string typed(const std::string& lines) { return rows("Name;Address;Type\n" + lines); }

private slots:
    void namesFromProgramsAreTypes() {
        QCOMPARE(typed("A;0;signed char\nB;1;unsigned char\nC;2;System.Single\nD;4;decode_32bit_int\n"),
                 "hr:0:i8, hr:1:u8, hr:2:f32, hr:4:i32");
    }

    void aSignAfterAWidthIsNoPlural() {
        QCOMPARE(typed("A;0;Mot signé\nB;1;4 byte signed\nC;3;2 words unsigned\nD;5;С плавающей точкой\n"),
                 "hr:0:i16, hr:1:i32, hr:3:u32, hr:5:f32");
    }

    void aDigitCountsBytesWhereTheAddressesAgree() {
        QCOMPARE(typed("A;0;Int2\nB;1;UInt4\nC;3;Float4\nD;5;Float8\n"),
                 "hr:0:i16, hr:1:u32, hr:3:f32, hr:5:f64");
        QCOMPARE(typed("A;0;UInt4\nB;1;u16\n"), "hr:0:u16, hr:1:u16, ?type.uint4=u16");
        QCOMPARE(typed("A;0;R4\nB;2;u16\n"), "hr:0:f32, hr:2:u16, ?type.r4=f32");
    }

    void aNumberAfterATypeIsACountOrAStep() {
        QCOMPARE(typed("A;0-1;U16*2\n"), "hr:0:u16, hr:1:u16");
        QCOMPARE(typed("A;0;S16.1\nB;1;u16\n"), "hr:0:i16*0.1, hr:1:u16, ?type.s16.1=i16*0.1");
    }

    void anOrderMayFollowAnyType() {
        QCOMPARE(typed("A;0;4 byte float CDAB\n"), "hr:0:f32:CDAB");
        QCOMPARE(typed("A;0;FP32_R\n"), "hr:0:f32:CDAB, ?order.r=CDAB");
    }

    void longsAndDoublesMayHaveAnotherWidth() {
        QCOMPARE(typed("A;0;short\nB;1;int\nC;3;long\nD;7;short\n"),
                 "hr:0:i16, hr:1:i32, hr:3:i64, hr:7:i16, ?type.int=i32, ?type.long=i64");
        QCOMPARE(typed("A;0;Double\nB;2;Word\n"), "hr:0:i32, hr:2:u16, ?type.double=i32");
        QCOMPARE(typed("A;0;long\nB;4;double\nC;8;word\n"), "hr:0:i32, hr:4:f64, hr:8:u16");
    }

    void sintIsAByteOnlyAmongAPlcsTypes() {
        QCOMPARE(typed("A;0;SINT\nB;1;UINT\n"), "hr:0:i16, hr:1:u16, ?type.sint=i16");
        QCOMPARE(typed("A;0;SINT\nB;1;INT\n"), "hr:0:i8, hr:1:i16");
    }

    void aByteWithLargerLimitsIsAWord() {
        QCOMPARE(rows("Name;Address;Type;Max\nA;0;uint8;255\nB;1;uint8;600\n"), "hr:0:u8, hr:1:u16");
    }

    void aRemarkThatNamesAWiderTypeIsAskedAbout() {
        QCOMPARE(typed("A;0;Long (64 bit unsigned)\nB;4;u16\n"),
                 "hr:0:u64, hr:4:u16, ?type.long (64 bit unsigned)=u64");
    }

    void aBoolInLineWithRegistersIsAskedAbout() {
        QCOMPARE(typed("A;10;u16\nB;20;BOOL\nC;30;u16\n"), "hr:10:u16, hr:20:u16, hr:30:u16, ?type.bool=u16");
    }

    void aMaskGivesAField() {
        QCOMPARE(rows("Name;Address;Type;Bitmask\nA;0;u16;0xFF00\nB;0;u16;0x00FF\nC;1;u16;4\nD;2;u16;1\n"
                      "E;3;u16;0xFFFF\n"),
                 "hr:0.8:u16, hr:0.0:u16, hr:1.2:bool, hr:2.0:bool, hr:3:u16");
    }

    void aColumnOfBytesSplitsOnlySharedRegisters() {
        QCOMPARE(
            rows("Address;Part;Name;Type\n0;High byte;Year;u8\n;Low byte;Month;u8\n1;High byte;Load;u16\n"),
            "hr:0.8:u8, hr:0.0:u8, hr:1:u16");
    }
};

PANELSIDE_TEST(TypeSpellingsTest)
#include "type_spellings_test.moc"
