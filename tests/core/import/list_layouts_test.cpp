#include "core/import/vocabulary.h"
#include "tests/support/list_rows.h"
#include "tests/support/registry.h"

using namespace panelside;

/// Finding a list's cells, its header and its columns.
class ListLayoutsTest : public QObject {
    Q_OBJECT

    static Result<import::RegisterList> listOf(const std::string& text, const import::Answers& answers = {}) {
        return import::readRegisterList({.text = text}, {.answers = answers});
    }

    static std::string rows(const std::string& text, const import::Answers& answers = {}) {
        return test::listRows(listOf(text, answers));
    }

    static std::string names(const std::string& text) {
        std::vector<std::string> found;
        const auto list = listOf(text);
        for (const import::ListRow& row : list->rows) {
            if (row.point) {
                found.push_back(row.point->name);
            }
        }
        return join(found, "|");
    }

private slots:
    void aMarkdownPageReadsAsItIsShown() {
        const std::string text =
            "## Input registers\n\n| Register | Name | Type | Scale |\n|---:|---|---|---|\n"
            "| `0x0100` | **Charge** | `uint16` | `1` |\n| `0x0101` | Bus \\| rail | `int16` | 0.1 |\n";
        QCOMPARE(rows(text), "ir:256:u16, ir:257:i16*0.1");
        QCOMPARE(names(text), "Charge|Bus / rail");
    }

    void columnsMayBeLinedUpWithSpaces() {
        const std::string text =
            "Addr   Name          Type    Unit   Access\n"
            "40001  Supply air    int16   0.1°C  R\n"
            "40002  Fan speed     uint16         RW\n"
            "40003  Hours, total  uint16  h      R\n";
        QCOMPARE(rows(text), "hr:0:i16*0.1, hr:1:u16 rw, hr:2:u16");
        QCOMPARE(names(text), "Supply air|Fan speed|Hours, total");
        QCOMPARE(names("Addr   Name\r40001\u00A0\u00A0Flow\r40002  Level"), "Flow|Level");
    }

    void linesOfWordsGiveTheirNameTypeAndRights() {
        const std::string text =
            "Boiler registers\n40001 Long run limit INT16 R/W steps of one\n40002 Read count\n"
            "   bit 0 = on\n40003 Flow A float R m3/h\nPage 3 of 9";
        QCOMPARE(rows(text, {{"order", "ABCD"}}), "hr:0:i16 rw, hr:1:u16, continues@4, hr:2:f32");
        QCOMPARE(names(text), "Long run limit|Read count|Flow A");
        QCOMPARE(listOf(text)->rows.back().point->unit, "m3/h");
    }

    void otherTablesOfAManualGiveNoPoints() {
        std::string text = "Model\tWeight\tUnit\n";
        for (int i = 0; i < 60; ++i) {
            text += "Pump\theavy\tkg\n";
        }
        text +=
            "Address\tName\tType\n40001\ta\tu16\n40002\tb\tu16\nFaults\nBit\tMeaning\n0\tDry\n1\tHot\n"
            "40003\tc\tu16\nCode\tDescription\tNotes\tValue\n7\tLow\n";
        QCOMPARE(names(text), "a|b|c");
        QVERIFY(listOf(text)->errors().empty());
    }

    void aLaterTableWithoutNamesIsBad() {
        QCOMPARE(rows("Name,Address\na,40001\nAddress,Type\n40002,u16\n40003,u16"),
                 "hr:0:u16, header@3, no-name@4, no-name@5");
    }

    void theNamesAreTheShortDistinctTexts() {
        QCOMPARE(
            names(
                "Register;Remark;Loop function\n40001;see the manual;Supply air\n40002;see the manual;Return air"),
            "Supply air|Return air");
        const auto list = listOf("Address,Description,Xyz\n40001,Supply air,T.sup\n40002,Return air,T.ret");
        QCOMPARE(list->rows.at(0).point->name, "T.sup");
        QCOMPARE(list->rows.at(0).point->label.en, "Supply air");
    }

    void aSecondLanguageIsTheLabel() {
        const auto list = listOf("地址,描述,Description\n40001,总电压,Bus voltage\n40002,总电流,Bus current");
        QCOMPARE(list->rows.at(0).point->name, "总电压");
        QCOMPARE(list->rows.at(0).point->label.en, "Bus voltage");
    }

    void aVendorsTypesMayStandAmongTheRemarks() {
        QCOMPARE(rows("Address,Name,Remark\n40001,a,TEMP1\n40002,b,DIGI1", {{"type.temp1", "i16*0.1"}}),
                 "hr:0:i16*0.1, hr:1:u16, ?type.digi1=u16");
    }

    void repeatsAreToldApartByAnotherCell() {
        QCOMPARE(names("Name,Details,Address\nVoltage,L1,40001\nVoltage,L2,40002"),
                 "Voltage (L1)|Voltage (L2)");
    }

    void aPointListedForReadingAndForWritingIsOne() {
        const std::string text =
            "Function,Address,Name,Access\n03,0x04,Id,Read\n03,0x03,Baud,Read\n06,0x04,Id,Write";
        QCOMPARE(rows(text, {{"access", "write-only"}}), "also-written@2, hr:3:u16, hr:4:u16 rw");
        QVERIFY(listOf(text, {{"access", "write-only"}})->rows.at(2).point->readable);
    }

    void aFunctionCodeStandsForTheRowsBelow() {
        QCOMPARE(rows("Function code,Address,Name\n04,0x00,a\n,0x01,b\n03/06,0x00,c\n,0x01,d"),
                 "ir:0:u16, ir:1:u16, hr:0:u16 rw, hr:1:u16 rw");
    }

    void addressesComeInManyNotations() {
        const import::Answers wire = {{"addresses", "wire"}, {"order", "ABCD"}};
        QCOMPARE(
            rows("Name;Register;Type\na;HR100;u16\nb;IR5;u16\nc;%MW7;u16\nd;10,11;u32\ne;12 -- 13;u32", wire),
            "hr:100:u16, ir:5:u16, hr:7:u16, hr:10:u32, hr:12:u32");
        QCOMPARE(rows("Name;Address;Type\na;[0];u16\nb;[1,2];u32\nc;16#10 = 16;u16", wire),
                 "hr:0:u16, hr:1:u32, hr:16:u16");
        QCOMPARE(rows("Name,Register\na,4x400002\nb,0x3"), "hr:1:u16, coil:2:bool");
        QCOMPARE(rows("Name,Register\na,0002H\nb,0003H"), "hr:2:u16, hr:3:u16, ?addresses=wire");
        QCOMPARE(rows("Name,Register\na,4-0001\nb,3:0002"), "hr:0:u16, ir:1:u16");
        QCOMPARE(rows("Name,Register\na,0x0001\nb,3x0001\nc,4x0002"), "coil:0:bool, ir:0:u16, hr:1:u16");
        QCOMPARE(rows("Name,Register\na,31001 (1000)\nb,31002 (1001)"), "ir:1000:u16, ir:1001:u16");
    }

    void tablesCountByTheColumnThatTheyShare() {
        QCOMPARE(rows("Coils\nName,Register,Modbus address\na,00001,0x00\nb,00002,0x01\nc,00003,0x02\n"
                      "Input registers\nName,Register,Description\nd,30004,Level"),
                 "coil:0:bool, coil:1:bool, coil:2:bool, heading@6, header@7, ir:3:u16");
    }

    void aNumberedTitleIsNoAddress() {
        QCOMPARE(rows("1.1 Input registers\nAddr,Name\n0,a\n1,b\n1.2 Hold registers\nAddr,Name\n0,c"),
                 "ir:0:u16, ir:1:u16, heading@5, header@6, hr:0:u16");
    }

    void aTitlesTableEndsWhereItsAddressesRepeat() {
        const std::string head = "Addr,Name,Access\nInput registers\n0,a,R\n1,b,R\nMore\n";
        QCOMPARE(rows(head + "2,c,R"), "heading@2, ir:0:u16, ir:1:u16, heading@5, ir:2:u16");
        QVERIFY(rows(head + "1,c,R").ends_with("hr:1:u16, ?addresses=wire"));
        QVERIFY(rows(head + "2,c,RW").ends_with("hr:2:u16 rw"));
    }

    void addressesMayCountFromABase() {
        const std::string text = "Zone,Address,Name\n0x1000,0x00,a\n,0x01,b\n,0x02,c\n0x1200,0x00,d\n,0x01,e";
        QCOMPARE(rows(text),
                 "hr:4096:u16, hr:4097:u16, hr:4098:u16, hr:4608:u16, hr:4609:u16, ?addresses.base=add");
        const auto options = listOf(text)->questions.at(0).options;
        QCOMPARE(options.at(0).examples.at(1).point->where.address, 4097);
        QCOMPARE(options.at(1).examples.at(1).point->where.address, 1);
        const import::Answers wire = {{"addresses", "wire"}};
        QCOMPARE(rows("Page,Register offset,Name\n4,0,a\n4,1,b", wire),
                 "hr:1024:u16, hr:1025:u16, ?addresses.base=pages");
        QCOMPARE(rows("Page,Register,Name\n4,0,a\n4,1,b", {{"addresses.base", "ignore"}}),
                 "hr:0:u16, hr:1:u16");
    }

    void aCoilsReferenceMayHaveLostItsZero() {
        QCOMPARE(rows("Name,Address,Function code\na,400001,03\nb,16385,01"), "hr:0:u16, coil:16384:bool");
        QCOMPARE(rows("Name,Address\na,400001\nb,6"), "hr:0:u16, coil:5:bool");
    }

    void bitsMayFollowOnRowsOfTheirOwn() {
        const auto list = listOf("Register,Name\n40001,Status\n,bit 0,Runs\n,bit 3,Fault");
        QCOMPARE(list->rows.at(0).point->flags.at(1).bit, 3);
    }

    void tablesSideBySideMayDifferInADigit() {
        QCOMPARE(rows("Address 0X,Item,Address 4X,Item\n00001,Lamp,40001,Pulses"),
                 "coil:0:bool, header@1, hr:0:u16");
    }

    void aSpreadsheetsErrorIsNoComment() {
        QCOMPARE(names("No,Name,Address\n#REF!,a,40001\n#N/A,b,40002\n#3,c,40003"), "a|b");
    }

    void lengthsAndBitsShowUnderAnyHeader() {
        QCOMPARE(
            rows("Name,Address,Type,Q\na,40001,u32,2\nb,40011,f32,2\nc,40021,string,8", {{"order", "ABCD"}}),
            "hr:0:u32, hr:10:f32, hr:20:string8");
        QCOMPARE(rows("Name,Address,Q\na,40001,0\nb,40001,1\nc,40001,2\nd,40001,7\ne,40001,8"),
                 "hr:0.0:bool, hr:0.1:bool, hr:0.2:bool, hr:0.7:bool, hr:0.8:bool");
    }

    void aDescriptionNamesARowUnlessItIsAWideValuesRest() {
        QCOMPARE(
            names("Name,Address,Description\nHours,40001,\n,40002,(32 bit data)\n,40003,Starts\nMode,40004,"),
            "Hours|Starts|Mode");
    }

    void bareNamesMayBeCoils() {
        QCOMPARE(listOf("9,R,Door open\n10,R,Fan fault")->questions.at(0).options.back().value,
                 "from-1+coil");
    }

    void aHeaderMayStandBelowTheFirstRows() {
        QCOMPARE(names("40001,u16,a\n40002,u16,b\n40003,u16,c\nAddress,Type,Name\n40004,u16,d"), "a|b|c|d");
    }

    void aFactoryValueIsNoFactor() {
        QCOMPARE(rows("Name,Address,Factory value,Gain limit\na,40001,502,7\nb,40002,9600,35"),
                 "hr:0:u16, hr:1:u16");
    }

    void aProgramsConstantsAreAList() {
        QCOMPARE(names("LEVEL = 1 # tank\nPUMP = 2\nMODE = 3  # auto"), "LEVEL|PUMP|MODE");
        QCOMPARE(names("# Addr  Name   Type\n# 10    Level  u16\n# 11    Flow   u16"), "Level|Flow");
    }

    void aPlcsOwnAddressIsNoHexadecimalOne() {
        QCOMPARE(rows("Name,Address\na,D0\nb,D100"), "address@2, address@3");
        QCOMPARE(rows("Address,Modbus address,Name\nDS1,400001,a\nX001,100001,b"), "hr:0:u16, di:0:bool");
    }

    void rowsFollowOnOnlyIfTheyFillTheirBlock() {
        const import::Answers wire = {{"addresses", "wire"}, {"order", "ABCD"}};
        const std::string head = "Start,End,Type,Name\n";
        QCOMPARE(rows(head + "10,14,float,a\n,,u16,b\n,,float,c", wire), "hr:10:f32, hr:12:u16, hr:13:f32");
        QVERIFY(
            rows(head + "10,15,float,a\n,,u16,b\n,,float,c", wire).ends_with("no-address@3, no-address@4"));
    }

    void addressesThatStartAgainAreAnotherTable() {
        QCOMPARE(rows("Address,Name\n0,a\n1,b\n2,c\n0,d\n1,e\n2,f",
                      {{"addresses.1", "ir"}, {"addresses.2", "hr"}}),
                 "ir:0:u16, ir:1:u16, ir:2:u16, hr:0:u16, hr:1:u16, hr:2:u16");
    }

    void neuronsExport() {
        QCOMPARE(
            rows(
                "name,address,attribute,type,decimal\na,1!400001,Read,INT16,0.1\nb,1!300002#BB,Read,UINT32,0"),
            "hr:0:i16*0.1, ir:1:u32");
    }

    void typesAndRightsMayBePhrases() {
        QCOMPARE(
            rows(
                "Name;Address;Type;Access\na;40001;16uint;Readable\nb;40002;TWO_BYTE_INT_SIGNED;읽기/쓰기\n"
                "c;40003;Entier non signé 32 bits;Read or write\nd;40005;Flottant 32 bits;R only\ne;40007;16 S;",
                {{"order", "ABCD"}}),
            "hr:0:u16, hr:1:i16 rw, hr:2:u32 rw, hr:4:f32, hr:6:i16");
        for (const char* unclear :
             {"Int2", "float16", "unsigned float", "short 32", "SU", "16", "16s", "value"}) {
            QVERIFY2(!import::readType(unclear), unclear);
        }
    }
};

PANELSIDE_TEST(ListLayoutsTest)
#include "list_layouts_test.moc"
