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
    }

    void typesAndRightsMayBePhrases() {
        QCOMPARE(
            rows(
                "Name;Address;Type;Access\na;40001;16uint;Readable\nb;40002;TWO_BYTE_INT_SIGNED;읽기/쓰기\n"
                "c;40003;Entier non signé 32 bits;Read or write\nd;40005;Flottant 32 bits;R only\ne;40007;16 S;",
                {{"order", "ABCD"}}),
            "hr:0:u16, hr:1:i16 rw, hr:2:u32 rw, hr:4:f32, hr:6:i16");
        for (const char* unclear : {"Int2", "float16", "unsigned float", "short 32", "SU", "16", "value"}) {
            QVERIFY2(!import::readType(unclear), unclear);
        }
    }
};

PANELSIDE_TEST(ListLayoutsTest)
#include "list_layouts_test.moc"
