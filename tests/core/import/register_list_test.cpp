#include "core/import/register_list.h"

#include <random>

#include "core/devices/factory.h"
#include "core/import/list_profile.h"
#include "tests/support/list_rows.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

using namespace panelside;
using namespace panelside::import;

class RegisterListTest : public QObject {
    Q_OBJECT

    /// As --map reads it, and without the questions.
    static Result<RegisterList> listOf(const std::string& text, const Answers& answers = {}) {
        return readRegisterList({.text = text}, {.answers = answers, .keepsReleased = true});
    }

    static std::string rowsOf(const std::string& text, const Answers& answers = {}) {
        const std::string rows = test::listRows(listOf(text, answers));
        return rows.substr(0, rows.find(", ?"));
    }

    static std::string noticesOf(const std::string& text) {
        std::vector<std::string> ids;
        std::ranges::transform(listOf(text).value().notices, std::back_inserter(ids), &Error::id);
        return join(ids, ",");
    }

private slots:
    void addressesInEverySpelling() {
        QCOMPARE(
            rowsOf("Name;Address;Type\na;400001;INT\nb;3;BOOL\nc;10001;bit\nd;40.002;word\ne;40003.0;word\n"
                   "f;40004.15;BOOL\ng;30011-30012;real\nh;4x0021;u16\ni;４０００５;u16"),
            "hr:0:i16, coil:2:bool, di:0:bool, hr:1:u16, hr:2:u16, hr:3.15:bool, ir:10:f32, hr:20:u16, hr:4:u16");
        QCOMPARE(rowsOf("Name,Address,Type\na,3,BOOL"), "coil:2:bool");
        QCOMPARE(rowsOf("Name,Address,Type\na,3,BOOL\nb,7,u16"), "coil:3:bool, hr:7:u16");
        QCOMPARE(rowsOf("Name,Address (hex)\na,10\nb,1F"), "hr:16:u16, hr:31:u16");
        QCOMPARE(rowsOf("Name,Address\na,0010\nb,001F"), "hr:16:u16, hr:31:u16");
        QCOMPARE(rowsOf("Name,Address\na,10\nb,beef"), "hr:10:u16, address@3");
        QCOMPARE(rowsOf("Name,Address,Table\na,40001,holding"), "hr:40001:u16");
        QCOMPARE(rowsOf("Name,Address,Table\na,40001,holding", {{"addresses", "modicon"}}), "hr:0:u16");
        QCOMPARE(rowsOf("Name,Address\na,1\nb,0", {{"addresses", "from-1"}}), "hr:0:u16, address@3");
    }

    void columnsByTheirWordsAndContents() {
        QCOMPARE(
            rowsOf(
                "功能码,寄存器地址（十六进制）,说明,数据类型,小数位\n04H,0A,电压,16位无符号,1\n03/06,0B,频率,浮点数,2"),
            "ir:10:u16*0.1, hr:11:f32");
        QCOMPARE(
            rowsOf(
                "Type|Offset|Tag|Format|Divisor|Writable\nHolding|5|a|uint32_t|4|yes\nInput|6|b|FLOAT32 (CD AB)|1|no"),
            "hr:5:u32*0.25 rw, ir:6:f32:CDAB");
        QCOMPARE(rowsOf("Meter, rev 2, final\nName;Address;Scale\na, b;1;0,10\nc, d;2;1/100\ne, f;3;×1,000"),
                 "hr:1:u16*0.1, hr:2:u16*0.01, hr:3:u16");
        QCOMPARE(rowsOf("Level\t40001\nSpeed\t40002"), "hr:0:u16, hr:1:u16");
        QCOMPARE(rowsOf("a\tb\nc\td"), "import.no-header");
        QCOMPARE(rowsOf("a\t1\t2", {{"column.2", "address"}, {"column.3", "address"}}),
                 "import.column-twice");
    }

    void aBadRowIsNamedWithItsLine_data() {
        QTest::addColumn<QString>("row");
        QTest::addColumn<QString>("reason");
        const std::pair<const char*, const char*> cases[] = {{",40002,u16", "no-name"},
                                                             {"hr:1,40002,u16", "name-reserved"},
                                                             {"b,40002,u16,0,1,V,R", "too-wide"},
                                                             {"b,,u16", "no-address"},
                                                             {"b,4O002,u16", "address"},
                                                             {"b,465536,u32", "address"},
                                                             {"b,40002-40004,u32", "span"},
                                                             {"b,40002,quad", "type"},
                                                             {"b,40002,string", "text-length"},
                                                             {"b,10002,f32", "type-in-bits"},
                                                             {"b,40002.16,bool", "bit"},
                                                             {"b,40002,u16,1/0", "number"},
                                                             {"b,40002,u16,\"1,000\"", "ambiguous-number"},
                                                             {"b,40002,u16,1,V,maybe", "access"},
                                                             {"b,30002,u16,1,V,RW", "input-writable"},
                                                             {"b;40002;u16", "no-address"},
                                                             {"Setpoints", "heading"}};
        for (const auto& [row, reason] : cases) {
            QTest::newRow(row) << row << reason;
        }
    }

    void aBadRowIsNamedWithItsLine() {
        QFETCH(QString, row);
        QFETCH(QString, reason);
        QCOMPARE(rowsOf("Name,Address,Type,Scale,Unit,Access\ngood,40001,u16\n\n" + row.toStdString(),
                        {{"addresses", "modicon"}}),
                 "hr:0:u16, " + reason.toStdString() + "@4");
    }

    void namesCanBeTyped() {
        QCOMPARE(listOf("Name,Address\n\"a\u00A0b\nc\",1")->rows.at(0).point->name, "a b c");
    }

    void anOffsetIsAnAddressOrShiftsTheValue() {
        QCOMPARE(rowsOf("Name,Address,Offset\na,40001,0\nb,40003,2"), "hr:0:u16, hr:2:u16");
        QCOMPARE(rowsOf("Name,Address,Scale,Offset\na,40001,0.1,-100"), "hr:0:u16*0.1+-100");
        QCOMPARE(rowsOf("Name,Address,Scale,Offset\na,40001,0.1,1000", {{"offset", "subtract-raw"}}),
                 "hr:0:u16*0.1+-100");
    }

    void assumptionsAreStated() {
        QCOMPARE(noticesOf("Name,Address,Gain,Colour\na,1,10,red"),
                 "import.assumed-type,import.assumed-access,import.columns-unused");
        QCOMPARE(noticesOf("Name,Address,Type,R/W\na,0,u16,RW"), "import.assumed-table");
        QCOMPARE(noticesOf("Name,Address,Type,R/W\na,40001,u16,R"), "");
    }

    void aListBecomesADevice() {
        const auto list = listOf(
            "Name,Address,Type,Scale,Min,Max,R/W\nSet {n},40001,f32,,0,90,RW\nV,40003,u16,0.1,,,RW\nGo,40004.2,bool,,,,W");
        const std::string profile = profileOfList(*list, "Pump \"A\"");
        test::Rig rig({.settings = {{"word-order", "CDAB"}, {"write-function", "10"}}, .profile = profile});
        QCOMPARE(rig.driver().catalog().profile().name.en, "Pump \"A\"");
        QCOMPARE(rig.write({{"Set {n}", "91"}}), "value.out-of-range");
        QCOMPARE(rig.write({{"set {n}", "21.5"}, {"V", "2.5"}}), "ok");
        QCOMPARE(rig.writesSent(), "10 00 00 00 02 04 00 00 41 AC | 10 00 02 00 01 02 00 19");
        // Only the site knows what a write starts, so restore leaves it alone until it is marked.
        QCOMPARE(rig.read("V").point->kind, PointKind::State);
        const auto marked = makeCatalog({.tags = {{"V", {{"setting", "yes"}}}}, .profile = profile});
        QCOMPARE((*marked)->find("V").value()->kind, PointKind::Setting);
    }

    void everyRowThatIsAcceptedMakesAValidProfile() {
        const std::vector<std::string> words = {
            "",   "0",   "1",      "65535",  "40001",   "40001.3", "-1", "1e30", "0,5", "bool",
            "u8", "f64", "str(9)", "string", "holding", "coil",    "ir", "RW",   "W",   "CDAB"};
        std::minstd_rand random(4);
        std::string text = "Name;Address;Type;Table;Scale;Min;Max;Access;Bit;Length;Word order\n";
        const std::vector<std::vector<int>> likely = {
            {1, 2, 3, 4, 5}, {9, 10, 11, 12, 13}, {14, 15, 16}, {0, 2, 6, 8}, {0, 6},
            {0, 3, 7},       {0, 17, 18},         {0, 0, 2},    {0, 2},       {0, 19}};
        for (int row = 0; row < 3000; ++row) {
            text += "p" + std::to_string(row);
            for (const auto& choices : likely) {
                text +=
                    ";" +
                    words[random() % 10 == 0 ? random() % words.size() : choices[random() % choices.size()]];
            }
            text += "\n";
        }
        const auto list = listOf(text);
        QCOMPARE(list->rows.size(), 3000);
        QVERIFY(list->pointCount() > 100);
        const auto catalog = makeCatalog({.profile = profileOfList(*list, "random")});
        VERIFY_OK(catalog);
        QCOMPARE((*catalog)->points().size(), list->pointCount());
    }
};

PANELSIDE_TEST(RegisterListTest)
#include "register_list_test.moc"
