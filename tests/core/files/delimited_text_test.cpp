#include "core/files/delimited_text.h"

#include "core/base/strings.h"
#include "tests/support/registry.h"

using namespace panelside;

class DelimitedTextTest : public QObject {
    Q_OBJECT

    /// "1:a/b 2:c/d", or the error.
    static std::string cut(std::string_view text, char separator = 0) {
        const auto table = splitDelimited(text, separator);
        if (!table) {
            return table.error().id + table.error().fact("line");
        }
        std::vector<std::string> rows;
        for (const DelimitedRow& row : table->rows) {
            rows.push_back(std::to_string(row.line) + ":" + join(row.cells, "/"));
        }
        return join(rows, " ");
    }

private slots:
    void theSeparatorIsFound() {
        QCOMPARE(cut("a,b\n1,2"), "1:a/b 2:1/2");
        QCOMPARE(cut("a|b\r1|2\r"), "1:a/b 2:1/2");
        QCOMPARE(cut("1,5;2,5\r\n3,5;4,5\r\n"), "1:1,5/2,5 2:3,5/4,5");
        QCOMPARE(cut("1,5\t2,5"), "1:1,5/2,5");
        QCOMPARE(cut("a,b\n1,x;y\n2,z"), "1:a/b 2:1/x;y 3:2/z");
        QCOMPARE(cut("\uFEFFsep=,\na;b,c"), "2:a;b/c");
        QCOMPARE(cut("1,5\n2,5", '\t'), "1:1,5 2:2,5");
    }

    void linesAreCountedPastEmptyRowsAndQuotes() {
        QCOMPARE(cut("t;;\n;;\n\n\"a\r\nb\"; \"5\"\" ;\" \n\u00A0x ;;3\" pipe;"),
                 "1:t 4:a\nb/5\" ; 6:x//3\" pipe");
        QCOMPARE(cut("\"\",\"\"\"\""), "1:/\"");
    }

    void badInputIsRefused() {
        QCOMPARE(cut("a,b\n\"c,d\ne,f"), "table.open-quote2");
        QCOMPARE(cut(std::string(kMaxDelimitedColumns, ',') + "x", ','), "table.too-large");
        QCOMPARE(cut(QByteArray("x\n").repeated(kMaxDelimitedRows + 1).toStdString()), "table.too-large");
        QCOMPARE(cut(std::string(15'000'000, ','), ','), "table.too-large");
        QCOMPARE(cut('"' + std::string(15'000'000, 'x')), "table.open-quote1");
        QCOMPARE(cut(""), "");
    }
};

PANELSIDE_TEST(DelimitedTextTest)
#include "delimited_text_test.moc"
