#include "core/files/csv_writer.h"

#include <cmath>

#include "tests/support/registry.h"

using namespace panelside;

class CsvWriterTest : public QObject {
    Q_OBJECT

private slots:
    void dialectsDifferInSeparatorAndDecimalSign() {
        const auto row = [](CsvDialect dialect) {
            CsvWriter csv(dialect);
            csv.text("炉温 1.5").number(-1.5, 2).empty().number(0.1 + 0.2).numberOrText("-12.50").endRow();
            return csv.take();
        };
        QCOMPARE(row(CsvDialect::Comma), "\xEF\xBB\xBF炉温 1.5,-1.50,,0.3,-12.50\r\n");
        QCOMPARE(row(CsvDialect::Semicolon), "\xEF\xBB\xBF炉温 1.5;-1,50;;0,3;-12,50\r\n");
    }

    void textIsQuoted() {
        CsvWriter csv(CsvDialect::Comma, false);
        csv.text("a,b").text("a;b").text("5\" pipe").text("two\nlines").endRow();
        QCOMPARE(csv.take(), "\"a,b\",\"a;b\",\"5\"\" pipe\",\"two\nlines\"\r\n");
        QCOMPARE(csv.take(), "");
    }

    void formulasAreDefused() {
        for (const std::string cell : {"=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "＝1", "-inf"}) {
            QCOMPARE(CsvWriter(CsvDialect::Comma, false).numberOrText(cell).take(), "'" + cell);
        }
    }

    void extremeNumbersStayNumbers() {
        CsvWriter csv(CsvDialect::Comma, false);
        csv.number(std::nan("")).number(HUGE_VAL).number(1e300, 2).number(4294967295.0).number(100000);
        QCOMPARE(csv.take(), ",,1e+300,4294967295,100000");
    }
};

PANELSIDE_TEST(CsvWriterTest)
#include "csv_writer_test.moc"
