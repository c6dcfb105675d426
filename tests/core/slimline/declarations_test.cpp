#include "core/devices/slimline/declarations.h"

#include <random>

#include "tests/support/registry.h"

using namespace panelside;
using namespace panelside::slimline;

class DeclarationsTest : public QObject {
    Q_OBJECT

    static std::string summary(const std::vector<Declared>& declared) {
        std::vector<std::string> lines;
        lines.reserve(declared.size());
        for (const auto& [line, variable] : declared) {
            lines.push_back(std::to_string(line) + " " +
                            (variable ? variable->name + " " + variable->location.name().substr(6) +
                                            (variable->comment.empty() ? "" : " " + variable->comment)
                                      : variable.error().id));
        }
        return join(lines, " | ");
    }
    static std::string read(std::string_view text) { return summary(parseDeclarations(text).value()); }

private slots:
    void aProgramsListIsRead() {
        const std::string text =
            "\nVAR_GLOBAL RETAIN\n"
            "\tSpeed AT %MD100.64 : REAL; (* rpm; measured *)\n"
            "  (* Old AT %MW100.2 : INT;\n     more *)\n"
            "  run at %mx100.5:bool:=TRUE; Mode AT %MW100.6 : INT // 0 = off\n"
            "  Title AT %MB100.10 : STRING[ 8 ] := 'a;b'; { DE:\"Shown\" }\n"
            "  Zone AT %MW100.20\n    : ARRAY[1..2] OF UINT;\n"
            "END_VAR";
        const std::string expected =
            "3 Speed 64:REAL rpm; measured | 6 run 5:BOOL | 6 Mode 6:INT 0 = off | 7 Title 10:STRING(8) Shown | "
            "8 Zone[1] 20:UINT | 8 Zone[2] 22:UINT";
        QCOMPARE(read(text), expected);
        QCOMPARE(read("\xEF\xBB\xBF" + QString::fromStdString(text).replace("\n", "\r\n").toStdString()),
                 expected);
        QCOMPARE(read("速度 AT ％MD100.64 ： REAL；"), "1 速度 64:REAL");
    }

    void noLineIsDroppedInSilence() {
        QCOMPARE(
            read("A AT %MD100.2 : REAL;\nB : INT;\nC AT %IX0.1 : BOOL;\nD AT %MD100.4 : TIME;\n(* nonsense\n"
                 "E AT %MW100.4090 : ARRAY[0..9] OF INT;\nF AT %MW100.0 : INT;"),
            "1 slimline.misaligned | 2 slimline.not-located | 3 slimline.not-located | 4 slimline.unknown-type | "
            "5 slimline.bad-declaration | 6 slimline.beyond-memory | 7 F 0:INT");
        QCOMPARE(test::outcome(parseDeclarations(std::string(kMaxDeclarationBytes + 1, ' '))),
                 "slimline.declarations-too-long");
    }

    void pastingAgainMovesVariablesAndKeepsTheirMarks() {
        DeviceConfig config;
        VERIFY_OK(putVariable(config, {"A", *makeLocation(0, "INT"), "", "bar", true}));
        VERIFY_OK(putVariable(config, {"B", *makeLocation(2, "INT")}));
        VERIFY_OK(putVariable(config, {"C", *makeLocation(4, "INT")}));
        auto declared = parseDeclarations(
                            "A AT %MW100.2 : INT;\nB AT %MW100.0 : INT;\nC AT %MW100.0 : INT;\n"
                            "b AT %MW100.8 : INT;\nclock AT %MW100.10 : INT;")
                            .value();
        adoptDeclared(config, declared);
        QCOMPARE(
            summary(declared),
            "1 A 2:INT | 2 B 0:INT | 3 slimline.place-taken | 4 slimline.name-taken | 5 slimline.bad-name");
        const auto variables = variablesOf(config);
        QCOMPARE(variables.size(), 3U);
        QVERIFY((variables[1] == Variable{"A", *makeLocation(2, "INT"), "", "bar", true}));
        QVERIFY(overlapWarning({"D", *makeLocation(5, "BYTE")}, variables));
        QVERIFY(!overlapWarning(variables[0], variables));
    }

    void whatIsCopiedCanBePasted() {
        for (const std::string& type : iecTypeNames()) {
            const Variable variable{"V", *makeLocation(8, type == "STRING" ? "STRING(31)" : type),
                                    "a (* note"};
            QVERIFY(parseDeclarations(declarationOf(variable))->at(0).variable == variable);
        }
    }

    void damagedTextGivesOnlyValidVariables() {
        std::mt19937 random(8);
        const std::string whole =
            "A AT %MD100.64 : ARRAY[0..1] OF STRING[3] := 'x'; (* c *) { DE:\"d\" } // e\r\n";
        for (int round = 0; round < 3000; ++round) {
            std::string text = whole + whole;
            for (int cut = 0; cut < 3; ++cut) {
                text.erase(random() % text.size(), random() % 12);
            }
            const auto declared = parseDeclarations(text);
            for (const Declared& entry : declared.value()) {
                QVERIFY(!entry.variable ||
                        parseLocation(entry.variable->location.name()) == entry.variable->location);
            }
        }
    }
};

PANELSIDE_TEST(DeclarationsTest)
#include "declarations_test.moc"
