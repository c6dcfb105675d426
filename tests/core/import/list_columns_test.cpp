#include "tests/support/list_rows.h"
#include "tests/support/registry.h"

using namespace panelside;

/// Columns whose headers are unknown, or misleading.
class ListColumnsTest : public QObject {
    Q_OBJECT

    static std::string rows(const std::string& text, const import::Answers& answers = {}) {
        return test::listRows(import::readRegisterList({.text = text}, {.answers = answers}));
    }

    /// A row for each cell, with references from 40001.
    static std::string listWith(const std::string& header, const std::string& cells) {
        std::vector<std::string> lines = {"Name,Address," + header};
        for (const std::string_view cell : split(cells, ' ')) {
            const std::string number = std::to_string(40'000 + lines.size());
            lines.push_back(join({"Row " + number, number, std::string(cell)}, ","));
        }
        return join(lines, "\n");
    }

private slots:
    void divisorsAreOfferedButDefaultsAreNot() {
        QVERIFY(rows(listWith("Q", "1 2 2 10 2 2 10 1 2 100 2 2")).find("?scale=") != std::string::npos);
        QVERIFY(rows(listWith("Q", "1 2 2 10 2 0 10 1 2 100 2 2")).find('?') == std::string::npos);
    }

    void aUnitOfSmallNumbersIsTheDevice() {
        QVERIFY(rows(listWith("Unit", "1 1 1 1 1 3 3 3 3 3")).ends_with("?unit=1"));
    }

    void bitsMayStandAsPointAndNumber() {
        QCOMPARE(rows("Address,,Name\n40001,.0,Runs\n,.1,Fault\n40002,,Speed"),
                 "hr:0.0:bool, hr:0.1:bool, hr:1:u16");
    }

    void bytesCountEvenWhereMostRowsHaveOne() {
        QCOMPARE(rows(listWith("Bytes", "1 1 1 1 2 2 1")),
                 "hr:0:u16, hr:1:u16, hr:2:u16, hr:3:u16, hr:4:u16, hr:5:u16, hr:6:u16");
    }

    void aPlcsInputsAmongRegistersAreBad() {
        QCOMPARE(rows("Name,Address\na,0\nb,X32\nc,Y1\nd,Y2\ne,M3"),
                 "hr:0:u16, address@3, address@4, address@5, address@6");
    }

    void aLaterTableMayNameItsAddressesInPart() {
        QCOMPARE(
            rows(
                "Name,Address\na,40001\nAlarms\nKey,Coil Address,Description\nlow,00001,Dry\nhigh,00002,Full"),
            "hr:0:u16, heading@3, header@4, coil:0:bool, coil:1:bool");
    }

    void aTitleOfTwoCellsHeadsNoOtherTable() {
        QCOMPARE(rows("Address,Name\n40001,a\n\nPumps,Settings and alarms\n40500,b"),
                 "hr:0:u16, address@4, hr:499:u16");
    }

    void theReleasedReadingKeepsItsNames() {
        const import::ListFile file{.text = "Address,Identifier,Description\n40001,flow,Water flow"};
        QCOMPARE(import::readRegisterList(file)->rows.at(0).point->name, "flow");
        QCOMPARE(import::readRegisterList(file, {.keepsReleased = true})->rows.at(0).point->name,
                 "Water flow");
    }

    void aNoteInTheMarginMayMakeATableCoils() {
        QCOMPARE(rows("Name,Address\na,0x10\nName,Bit address\nb,0x20,Function code = 01",
                      {{"addresses", "wire"}}),
                 "hr:16:u16, header@3, coil:32:bool");
    }

    void aSpanMayBeShortenedOrEndInAnotherColumn() {
        const import::Answers whole = {{"type.none-2", "u32"}, {"order", "ABCD"}};
        QCOMPARE(rows("Name,Address\na,40001-02", whole), "hr:0:u32");
        QCOMPARE(rows("Name,MODBUS Start Address,MODBUS End Address\na,400001,400002", whole), "hr:0:u32");
    }

    void aSignMayStandBesideAWidth() {
        QCOMPARE(rows(listWith("Q", "16 16 16") + "\nAngle,40004,16 S"),
                 "hr:0:u16, hr:1:u16, hr:2:u16, hr:3:i16");
    }

    void aFewDescriptionsNameTheirRows() {
        QVERIFY(
            rows("Address,Description,Q\n40001,Serial,x\n40002,,x\n40003,,x\n40004,,x\n40005,,x\n40006,,x")
                .starts_with("hr:0:u16, nameless@3"));
    }

    void anMcgsChannelsNameGivesItsPlace() {
        QCOMPARE(
            rows("变量名,通道名称\n泵,读写00031\n流量,只读4DF0227\n手动,读写4BT0008_03", {{"order", "ABCD"}}),
            "coil:30:bool rw, hr:226:f32, hr:7.3:bool rw");
    }
};

PANELSIDE_TEST(ListColumnsTest)
#include "list_columns_test.moc"
