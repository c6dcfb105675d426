#include "app/storage/disk_files.h"
#include "tests/support/list_rows.h"
#include "tests/support/registry.h"
#include "ui/lists/list_files.h"

using namespace panelside;

/// Each file is made up, and shows one habit of vendors' lists.
class ListKindsTest : public QObject {
    Q_OBJECT

    static Result<import::RegisterList> read(const QString& file, const QString& answers = {}) {
        import::ListOptions options;
        for (const QString& pair : answers.split(' ', Qt::SkipEmptyParts)) {
            options.answers[pair.section('=', 0, 0).toStdString()] = pair.section('=', 1).toStdString();
        }
        return import::openListFile(diskFiles(),
                                    test::sourcePath("data/register-lists/kinds/" + file).toStdString())
            .and_then(
                [&](const import::ListFile& opened) { return import::readRegisterList(opened, options); });
    }

    static std::string textsOf(const QString& file, std::string Point::*member) {
        std::vector<std::string> texts;
        const auto list = read(file);
        for (const import::ListRow& row : list.value().rows) {
            if (row.point) {
                texts.push_back((*row.point).*member);
            }
        }
        return join(texts, "|");
    }

private slots:
    void eachHabit_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("answers");
        QTest::addColumn<QString>("rows");
        const char* const cases[][3] = {
            {"s01-wire-looks-like-reference.csv", "",
             "ir:1209:u16, ir:1210:u16, hr:2049:i16 rw, hr:2050:u16 rw, ?addresses=modicon"},
            {"s01-wire-looks-like-reference.csv", "addresses=wire",
             "hr:31210:u16, hr:31211:u16, hr:42050:i16 rw, hr:42051:u16 rw"},
            {"s02-one-high-address.csv", "",
             "hr:210:i16, hr:211:i16, hr:1500:u16, hr:12040:u16, hr:36200:i16, ?addresses=wire"},
            {"s03-table-column-unknown-header.csv", "", "ir:512:u16, ir:513:i16, hr:768:u16"},
            {"s04-factor-divides.csv", "addresses=wire",
             "hr:10:u16*0.01 0..655.35, hr:11:i16*0.1 -3276.8..3276.7 rw, hr:12:u16*100 0..6553500"},
            {"s05-gain-divides.csv", "addresses=wire order=ABCD",
             "hr:100:i16*0.1, hr:101:i16*0.01, hr:102:u32*0.001, ?scale=divide"},
            {"s06-times-ten-beside-tenths.csv", "addresses=wire",
             "ir:20:i16*0.1, ir:21:i16*0.1, hr:90:i16*0.1"},
            {"s07-scale-in-unit.csv", "", "hr:0:u16*0.1, hr:1:u16*0.01, hr:2:u16*100, hr:3:i16*0.1"},
            {"s08-width-in-length.csv", "addresses=wire",
             "hr:4096:u64*0.01, hr:4100:u32*0.1, hr:4102:i32*0.01, hr:4104:u16, ?order=ABCD"},
            {"s09-raw-limits.csv", "addresses=wire",
             "hr:5:i16*0.1 4..18 rw, hr:6:i16*0.5 30..55 rw, hr:7:i16*0.1 -400..800, ?limits=raw"},
            {"s10-sign-only-in-limits.csv", "addresses=wire",
             "hr:0:i16*0.1 -45..70, hr:1:i16*0.1 -20..90, hr:2:u16 0..100"},
            {"s11-string-in-registers.csv", "addresses=wire", "hr:200:string4, hr:204:string5, hr:209:u16"},
            {"s12-overlap.csv", "addresses=wire order=ABCD", "span@2, hr:51:i16, span@4, hr:53:u16"},
            {"s13-counts-from-one.csv", "", "hr:100:u16, hr:101:u16, hr:102:u16"},
            {"s14-unused-columns.csv", "", "hr:0:u16*0.1 rw, hr:1:i16*0.01, hr:2:u16"},
            {"r01-workbook.xlsx", "", "hr:0:u16*0.1, hr:1:u32, hr:3:i16*0.1, ?order=ABCD"},
            {"r02-headers.csv", "", "hr:100:i16, hr:101:u32, hr:103:u16 rw, ?addresses=wire, ?order=ABCD"},
            {"r03-names-repeat.csv", "addresses=wire", "hr:10:i16, hr:11:u16, hr:20:i16, hr:21:u16"},
            {"r04-type-words.csv", "addresses=wire",
             "hr:0:f32, hr:2:u16, hr:3:f32, hr:5:string4, hr:9:u16, hr:10:u16"},
            {"r05-table-words.csv", "addresses=wire", "ir:1:u16, hr:2:u16, hr:3:u16, ir:4:u16, hr:5:u16"},
            {"r06-type-codes.csv", "addresses=wire",
             "hr:1:i16, hr:2:u16, hr:3:u16, ?type.2=i16, ?type.6=u16, ?type.8=u16"},
            {"r06-type-codes.csv", "addresses=wire type.2=i16*0.1 type.6=u16 type.8=skip",
             "hr:1:i16*0.1, hr:2:u16, left-out@4"},
            {"r07-cell-without-header.csv", "order=ABCD", "hr:0:u16, hr:1:u16, hr:2:u32"},
            {"r08-blank-cells.csv", "addresses=wire order=ABCD",
             "heading@2, hr:100:i16, hr:101:u32, second-word@5, reserved@6, hr:104:u16"},
            {"r09-no-header.csv", "", "hr:1:u16, hr:2:i16, hr:3:u32, ?addresses=wire, ?order=ABCD"},
            {"r10-comment-rows.csv", "", "hr:0:u16, comment@4, comment@5, hr:2:u16"},
            {"r11-access-and-bits.csv", "", "coil:0:bool rw, hr:1:u16 rw, hr:2:u16 rw"},
            {"r12-access-under-type.csv", "addresses=wire", "hr:10:u16 rw, hr:11:u16 rw, hr:12:u16"},
            {"r13-scale-from-register.csv", "",
             "hr:2:u16^Rail_SF, hr:3:u16^Rail_SF, hr:4:i16, ?addresses=wire"},
            {"r14-xml.mbc", "order=ABCD", "hr:0:i16*0.1, hr:1:i16*0.1 rw, hr:2:u32"},
            {"r15-several-tables.csv", "", "ir:0:i16, ir:1:u16, header@4, hr:0:u16 rw"}};
        for (const auto& [file, answers, rows] : cases) {
            QTest::addRow("%s %s", file, answers) << file << answers << rows;
        }
    }

    void eachHabit() {
        QFETCH(QString, file);
        QFETCH(QString, answers);
        QFETCH(QString, rows);
        QCOMPARE(QString::fromStdString(test::listRows(read(file, answers))), rows);
    }

    void namesAndUnits() {
        QCOMPARE(textsOf("r03-names-repeat.csv", &Point::name),
                 "Brine out (Chiller 1)|Spare (Chiller 1)|Brine out (Chiller 2)|Spare (Chiller 2)");
        QCOMPARE(textsOf("r08-blank-cells.csv", &Point::name), "Drum air|Drum turns|Lint level");
        QCOMPARE(textsOf("r09-no-header.csv", &Point::name), "Silo mass|Silo air|Auger hours");
        QCOMPARE(textsOf("s07-scale-in-unit.csv", &Point::unit), "V|Hz|W|A");
        QCOMPARE(textsOf("s14-unused-columns.csv", &Point::unit), "rpm|%|kg");
        QCOMPARE(read("r08-blank-cells.csv")->rows[1].point->group.en, "Dryer section");
    }
};

PANELSIDE_TEST(ListKindsTest)
#include "list_kinds_test.moc"
