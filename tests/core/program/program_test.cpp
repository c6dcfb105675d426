#include "core/program/program.h"

#include "tests/support/files.h"

using namespace panelside;
using namespace panelside::program;

class ProgramTest : public QObject {
    Q_OBJECT

    static std::string sampleText() {
        return test::contentOf(test::sourcePath("data/formats/program-v1.json"));
    }
    static Program sample() { return parseProgram(sampleText()).value(); }

    static std::string listed(const Result<Program>& program) {
        if (!program) {
            return program.error().id + " " + program.error().fact("line");
        }
        std::string text;
        for (int i = 0; i < usedCount(*program); ++i) {
            const Segment& segment = (*program)[i];
            text += QString::asprintf("%g/%g/%g ", segment[0].toDouble(), segment[1].toDouble(),
                                      segment[2].toDouble())
                        .toStdString();
        }
        return text;
    }

private slots:
    void versionOneOpensAndSavesTheSame() {
        QCOMPARE(listed(sample()), "150.5/30/80 150.5/45/60 ");
        QCOMPARE(minutesUntil(sample()), 75.0);
        QCOMPARE(programJson(sample()), sampleText());
        QCOMPARE(listed(parseProgram(programJson({}))), "");
    }

    void damagedFilesAreRefused() {
        QCOMPARE(
            test::outcome(parseProgram(test::replaced(sampleText(), "\"version\": 1", "\"version\": 2"))),
            "json.newer-format");
        QCOMPARE(test::outcome(parseProgram(test::replaced(sampleText(), "30.0", "\"soon\""))),
                 "json.bad-field");
        QCOMPARE(test::outcome(parseProgram(sampleText().substr(0, 120))), "json.syntax");
    }

    void insertingAndRemovingShiftTheRest() {
        QCOMPARE(listed(withInserted(sample(), 1)), "150.5/30/80 150.5/10/80 150.5/45/60 ");
        QCOMPARE(listed(withInserted({}, 50)), "0/10/100 ");
        QCOMPARE(listed(withRemoved(sample(), {0})), "150.5/45/60 ");
        Program full = sample();
        full.back()[kTarget] = Decimal(1);
        QCOMPARE(listed(withInserted(full, 0)), "program.too-many-segments ");
        QCOMPARE(warningsFor(full).at(0).fact("segment"), "3");
    }

    void spreadsheetsPasteAlike() {
        for (const char* text :
             {"80.5\t10\t100\n90\t5\t50\n", "Target\tTime\tLimit\r\n80,5\t10\t100\r\n\r\n90\t5\t50",
              "段\t目标值\t时间\t输出\n1\t８０．５\t10\t100\n2\t90\t5\t50", "80,5;10;100\n90;5;50",
              "80.5,10,100\n90,5,50"}) {
            QCOMPARE(listed(withPasted(sample(), 1, kMinutes, text)), "150.5/30/80 80.5/10/100 90/5/50 ");
        }
        QCOMPARE(listed(withPasted(sample(), 0, kMinutes, "1,5\n2,5\n")), "150.5/1.5/80 150.5/2.5/60 ");
    }

    void aBadRowIsNamed() {
        QCOMPARE(listed(withPasted(sample(), 0, 0, "80\t10\t100\n90\thot\t50")), "program.bad-row 2");
        QCOMPARE(listed(withPasted(sample(), 0, 0, "80\t10\t100\n90\t5")), "program.bad-row 2");
        QCOMPARE(listed(withPasted(sample(), 89, 0, "1\t1\t1\n2\t2\t2")), "program.too-many-segments ");
        QCOMPARE(listed(withPasted(sample(), 0, 0, "hello")), "program.no-segments ");
    }
};

PANELSIDE_TEST(ProgramTest)
#include "program_test.moc"
