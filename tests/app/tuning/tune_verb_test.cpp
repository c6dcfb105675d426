#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>
#include <cmath>

#include "tests/support/cli_run.h"
#include "tests/support/files.h"

using namespace panelside;

class TuneVerbTest : public QObject {
    Q_OBJECT

    /// e^(-s) / (4s + 1) after a step of 10 at 2 s, logged from `first` to `last` tenths of a second.
    test::CliResult tune(int first, int last, const QStringList& options) {
        QString text = "Zeit;Ausgang;Istwert\r\n";
        for (int i = first; i <= last; ++i) {
            const double value = 20 + 10 * (1 - std::exp(-std::max(0.0, i / 10.0 - 3) / 4));
            text += QString("%1;%2;%3\r\n").arg(i / 10.0).arg(i < 20 ? 0 : 10).arg(value).replace('.', ',');
        }
        test::putContent(folder_.filePath("step.csv"), text.toStdString());
        return test::runCli(QStringList{"tune", folder_.filePath("step.csv"), "--time", "zeit", "--input",
                                        "2", "--output", "Istwert"} +
                            options);
    }
    static QString rounded(const QJsonValue& number) { return QString::number(number.toDouble(), 'f', 2); }

    QTemporaryDir folder_;

private slots:
    void printsTheModelAndBothRules() {
        const QJsonValue json = tune(0, 300, {"--json"}).json();
        QCOMPARE(rounded(json["gain"]) + rounded(json["timeConstant"]) + rounded(json["deadTime"]),
                 "1.004.001.00");
        QCOMPARE(rounded(json["rules"]["simc"]["kc"]) + rounded(json["rules"]["simc"]["ti"]), "2.004.00");
        QCOMPARE(rounded(json["rules"]["amigo"]["td"]), "0.47");
        QVERIFY(json["warnings"].toArray().isEmpty());
        QCOMPARE(rounded(tune(0, 300, {"--json", "--speed", "0,5"}).json()["rules"]["simc"]["kc"]), "1.00");
        QVERIFY(tune(0, 300, {}).out.contains("Proportional band"));
    }

    void saysThatATestWasTooShort() {
        const test::CliResult result = tune(0, 50, {"--json"});
        QCOMPARE(result.status, 0);
        QVERIFY(result.err.contains("too short"));
        QCOMPARE(result.json()["warnings"][0]["code"].toString(), "tuning.too-short");
    }

    void needsTheInputBeforeAFileThatBeginsAtTheStep() {
        const test::CliResult refused = tune(20, 300, {"--json"});
        QCOMPARE(refused.status, 2);
        QVERIFY(refused.out.isEmpty() && refused.err.contains("no step"));
        QCOMPARE(rounded(tune(20, 300, {"--json", "--input-before", "0"}).json()["deadTime"]), "1.00");
        QCOMPARE(tune(0, 300, {"--speed", "9"}).status, 2);
    }
};

PANELSIDE_TEST(TuneVerbTest)
#include "tune_verb_test.moc"
