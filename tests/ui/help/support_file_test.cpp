#include <QPlainTextEdit>
#include <QPushButton>
#include <QTemporaryDir>

#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/session/monitor/plant_traffic.h"
#include "ui/session/support/question_evidence.h"

using namespace panelside;
using test::Desk;

class SupportFileTest : public QObject {
    Q_OBJECT

    static QString shown(Desk& desk) { return desk.find<QPlainTextEdit>("supportText").toPlainText(); }

private slots:
    void savesWhatItShowsAndOnlyReads() {
        const QTemporaryDir folder;
        Desk desk;
        const LiveDevice& oven =
            desk.addSimulated({.name = "<b>炉 1", .type = "p900x", .settings = {{"segment-scale", "1"}}});
        EVENTUALLY(oven.status().state == DeviceStatus::State::Online);
        desk.trigger("supportFile");
        desk.type("supportRemark", "The display shows 25.0");
        QVERIFY(shown(desk).contains("== Latest frames =="));
        desk.click("supportFrames");
        QVERIFY(!shown(desk).contains("== Latest frames =="));
        desk.choose("supportDevice", "<b>炉 1");
        desk.click("saveSupport");
        desk.chooseFile(folder.filePath("support.txt"));
        EVENTUALLY(desk.bannerText("supportStatus").startsWith("Saved"));

        QFile file(folder.filePath("support.txt"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QString text = QString::fromUtf8(file.readAll().mid(3));
        QCOMPARE(text, shown(desk));
        for (const char* fact :
             {"The display shows 25.0", "Qt 6.", "timeout=", "<b>炉 1: ", "segment-scale=1"}) {
            QVERIFY2(text.contains(fact), fact);
        }
        for (const SettingSpec& question : openQuestionsOf(oven.catalog())) {
            QVERIFY2(text.contains(QString("[%1] --").arg(question.key.c_str())), question.key.c_str());
        }
        const QString scale = text.section("[segment-scale] --", 1).section("\n-- ", 0, 0);
        QVERIFY2(scale.section('\n', 1, 1).endsWith("[1]") && scale.contains(" 03 "), qPrintable(scale));
        for (const RecordPtr& record : desk.plant.part<PlantTraffic>().log().after(0)) {
            QVERIFY(record->traffic.request.empty() || record->traffic.request[0] == 3);
        }
    }

    void aDeviceThatDoesNotAnswerGivesItsError() {
        Desk desk;
        const int id =
            desk.plant.putDevice({.name = "Oven", .type = "p900x"}, {.port = "/no/such/port"}).value();
        EVENTUALLY(desk.plant.device(id)->status().state == DeviceStatus::State::Offline);
        const QString code = QString::fromStdString(desk.plant.device(id)->status().error->id);
        desk.trigger("supportFile");
        QVERIFY(shown(desk).section("Offline", 1).contains("[" + code));
        desk.choose("supportDevice", "Oven");
        EVENTUALLY(desk.find<QPushButton>("saveSupport").isEnabled());
        QVERIFY(desk.bannerText("supportStatus").contains("/no/such/port"));
    }
};

PANELSIDE_TEST(SupportFileTest)
#include "support_file_test.moc"
