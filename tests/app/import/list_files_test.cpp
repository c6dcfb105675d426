#include "ui/lists/list_files.h"

#include <QStringEncoder>

#include "app/storage/disk_files.h"
#include "tests/support/list_rows.h"
#include "tests/support/registry.h"
#include "tests/support/zipped_workbook.h"
#include "ui/lists/code_pages.h"
#include "ui/lists/scope_files.h"
#include "ui/lists/workbooks.h"

using namespace panelside;

class ListFilesTest : public QObject {
    Q_OBJECT

    static std::string sheet(const std::string& rows, const std::string& after = {}) {
        return "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>";
    }

    static std::string textRow(const std::vector<std::string>& cells) {
        return "<row><c t='inlineStr'><is><t>" + join(cells, "</t></is></c><c t='inlineStr'><is><t>") +
               "</t></is></c></row>";
    }

    static std::string rowsOf(const Result<std::vector<import::Sheet>>& sheets,
                              const import::Answers& answers = {}) {
        return sheets ? test::listRows(import::readRegisterList({.sheets = *sheets}, {.answers = answers}))
                      : sheets.error().id;
    }

private slots:
    void formulasMergesAndNumbersAsText() {
        const std::string rows =
            textRow({"Name", "Address", "Type", "Scale"}) +
            "<row r='3'><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c><c><v>0.10000000000000001</v></c></row>"
            "<row r='4'><c t='str'><f>X</f><v>b</v></c><c><f>B3+1</f><v>40002</v></c><c r='D4'><v>1E-2</v></c></row>"
            "<row r='5'><c t='str'><v>c</v></c><c><v>40003</v></c><c r='D5'><f>1/100</f></c></row>";
        const std::string strings =
            "<si><r><t>Le</t></r><r><t>vel</t></r></si><si><t> 40001 </t></si><si><t>int16</t></si>";
        const auto sheets = import::readXlsx(test::zippedWorkbook(
            {{"A", sheet(rows, "<mergeCells><mergeCell ref='C3:C5'/></mergeCells>")}}, strings));
        QCOMPARE(rowsOf(sheets), "hr:0:i16*0.1, hr:1:i16*0.01, number@5");
        QCOMPARE(sheets->at(0).rows.at(1).cells.at(0), "Level");
    }

    void severalSheetsAreAQuestion() {
        const std::string header = textRow({"Name", "Address"});
        const auto sheets =
            import::readXlsx(test::zippedWorkbook({{"Cover", sheet(textRow({"Pump", "2"}))},
                                                   {"Input registers", sheet(header + textRow({"a", "0"}))},
                                                   {"Coils", sheet(header + textRow({"b", "0"}))}}));
        QCOMPARE(rowsOf(sheets), "ir:0:u16, ?sheet=Input registers");
        QCOMPARE(rowsOf(sheets, {{"sheet", "Coils"}}), "coil:0:bool");
        QCOMPARE(rowsOf(sheets, {{"sheet", "*"}}), "ir:0:u16, coil:0:bool");
        QCOMPARE(rowsOf(sheets, {{"sheet", "Other"}}), "import.bad-answer");
    }

    void theOldFormat() {
        const auto file = import::openListFile(
            diskFiles(), test::sourcePath("data/register-lists/excel-97.xls").toStdString());
        VERIFY_OK(file);
        QCOMPARE(rowsOf(file->sheets), "hr:0:u16*0.1, hr:1:i16*0.01 rw");
        QCOMPARE(file->sheets.at(1).rows.at(2).cells.at(0), "温度");
    }

    void theOldFormatGivesFormulasAndMergesAndHidesSheets() {
        const auto file = import::openListFile(
            diskFiles(), test::sourcePath("data/register-lists/formulas.xls").toStdString());
        VERIFY_OK(file);
        QCOMPARE(rowsOf(file->sheets), "hr:0:i16*0.1, hr:1:i16*0.01");
        QVERIFY(file->notices.empty());
    }

    void damageAndExcessAreRefused() {
        const QByteArray good = test::zippedWorkbook({{"A", sheet(textRow({"Name", "Address"}))}});
        QCOMPARE(rowsOf(import::readXlsx(good.chopped(30))), "import.bad-workbook");
        const auto withSheet = [](const std::string& xml, const std::string& strings = {}) {
            return rowsOf(import::readXlsx(test::zippedWorkbook({{"A", xml}}, strings)));
        };
        const auto repeated = [](const char* text, int count) {
            return QByteArray(text).repeated(count).toStdString();
        };
        QCOMPARE(withSheet("<worksheet><sheetData>"), "import.bad-workbook");
        QCOMPARE(withSheet(repeated("<a>", 100'000) + repeated("</a>", 100'000)),
                 "import.workbook-too-large");
        QCOMPARE(withSheet(sheet(repeated("<row><c r='IV1'><v>1</v></c></row>", 12'000))),
                 "import.workbook-too-large");
        // The directory's word on a part's size is believed only as a limit.
        for (const char topByte : {'\x7F', '\x01'}) {
            QByteArray lying = good;
            lying[lying.indexOf("PK\x01\x02") + 27] = topByte;
            QCOMPARE(rowsOf(import::readXlsx(lying)),
                     topByte == 1 ? "import.bad-workbook" : "import.workbook-too-large");
        }
    }

    void modbusScopeProjects() {
        QCOMPARE(
            rowsOf(import::readScopeFile(
                "<modbusscope><scope><register><text>a</text><expression><![CDATA[${40002@2:s16b}/10]]></expression></register>"
                "<register><text>b</text><expression>${40003}+${40004}</expression></register></scope></modbusscope>")),
            "hr:1:i16*0.1, number@3");
        QCOMPARE(rowsOf(import::readScopeFile(R"({"scope": [{"text": "a", "expression": "${i7}*10"}]})")),
                 "ir:7:u16*10");
        QCOMPARE(rowsOf(import::readScopeFile("<html></html>")), "import.other-xml");
    }

    void codePagesAreToldApart_data() {
        QTest::addColumn<QString>("encoding");
        QTest::addColumn<QString>("text");
        const char* const cases[][2] = {
            {"Big5", "名稱,位址\n溫度,1"},
            {"GB18030", "名称,地址\n温度,1"},
            {"Shift_JIS", "名前,アドレス\n温度,1"},
            {"windows-949", "이름,주소\n온도,1"},
            {"windows-1251", "Имя,Адрес\nТемпература,1"},
            {"KOI8-R", "Имя,Адрес\nТемпература,1"},
            {"Big5", "Name,Address\n電源電壓,1\n馬達電流,2\n溫度設定值,3\n運轉時間,4\n目前的狀態,5"},
            {"GB18030", "Name,Address\n电源电压,1\n电机电流,2\n温度设定值,3\n运行时间,4\n当前的状态,5"},
            {"Shift_JIS", "Name,Address\nモーターの電流,1\nポンプの運転時間,2\n温度の設定値,3"},
            {"windows-949",
             "Name,Address\n전원 전압,1\n모터 전류,2\n온도 설정값,3\n운전 시간,4\n현재 상태,5"},
            {"windows-1251", "Name,Address\nНапряжение питания,1\nТок двигателя,2\nТемпература,3"},
            {"windows-1252", "Name;Adresse;Einheit\nKühlwassergröße;1;°C\nAußenfühler;2;m³"}};
        int number = 0;
        for (const auto& [encoding, text] : cases) {
            QTest::addRow("%d %s", ++number, encoding) << encoding << text;
        }
    }

    void codePagesAreToldApart() {
        QFETCH(QString, encoding);
        QFETCH(QString, text);
        const QByteArray bytes = QStringEncoder(qPrintable(encoding)).encode(text);
        QCOMPARE(QString::fromStdString(decodeText(bytes, import::codePageOf(bytes)).value().utf8), text);
    }
};

PANELSIDE_TEST(ListFilesTest)
#include "list_files_test.moc"
