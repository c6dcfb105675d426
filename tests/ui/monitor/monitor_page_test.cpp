#include <QClipboard>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QTableView>
#include <QTemporaryDir>
#include <QTreeWidget>

#include "app/transport/server_host.h"
#include "tests/support/memory_server.h"
#include "tests/support/pty_pair.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/models/monitor/bus_monitor.h"
#include "ui/panels/monitor/health_view.h"
#include "ui/session/point_watch.h"

using namespace panelside;

class MonitorPageTest : public QObject {
    Q_OBJECT

    static TrafficModel& frames(test::Desk& desk) { return desk.plant.part<BusMonitor>().model(); }
    static QString listed(test::Desk& desk) { return frames(desk).text().lines(frames(desk).records()); }

    static QByteArray exported(test::Desk& desk, const QString& action, const QString& path) {
        desk.trigger(action);
        desk.chooseFile(path);
        QFile file(path);
        const bool isSaved = QTest::qWaitFor([&] { return desk.bannerText("export-status").contains(path); },
                                             test::Desk::kPatienceMs);
        return isSaved && file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private slots:
    void framesAreListedFilteredCopiedAndExported() {
        test::Desk desk;
        desk.addSimulated({.name = "<b>Oven", .type = "p900x"});
        desk.clickInPlant("Bus monitor");
        EVENTUALLY(listed(desk).contains("<b>Oven\t→ Request\t\t01 03 00 02 00 01 25 CA\tread PV1 (hr 2)"));
        auto& health = desk.find<QTreeWidget>("health");
        EVENTUALLY_EQUAL(health.topLevelItem(0)->child(0)->text(HealthView::Answered), "100 %");

        desk.type("frame-filter", "pv1 =");
        EVENTUALLY(frames(desk).rowCount() > 0);
        desk.click("pause");
        EVENTUALLY(!frames(desk).isSearching());
        QVERIFY(frames(desk).isPaused() && !listed(desk).contains("Request"));

        auto& table = desk.find<QTableView>("frames");
        table.selectRow(0);
        QVERIFY(desk.find<QPlainTextEdit>("frame-detail").toPlainText().contains("°C"));
        desk.click("copy");
        QCOMPARE(QGuiApplication::clipboard()->text().section('\n', 1, 1), listed(desk).section('\n', 1, 1));

        const QTemporaryDir folder;
        QCOMPARE(exported(desk, "export-text", folder.filePath("a.txt")), listed(desk).toUtf8());
        QVERIFY(exported(desk, "export-pcap", folder.filePath("a.pcap")).startsWith("\xA1\xB2\xC3\xD4"));
        desk.click("clear");
        QCOMPARE(frames(desk).rowCount(), 0);
    }

    void aBadLineShowsItsDiscardedBytesAndAdvice() {
        const auto host = ServerHost::start(std::make_shared<test::MemoryServer>(),
                                            test::loopbackLink(0, modbus::Framing::Rtu),
                                            {.faults = {{FaultKind::Echo}, {FaultKind::NoiseBefore}}})
                              .value();
        test::Desk desk;
        VERIFY_OK(desk.plant.putDevice({.name = "Meter"},
                                       test::loopbackLink(host->tcpPort(), modbus::Framing::Rtu)));
        PointWatch watch(desk.device("Meter"), std::chrono::milliseconds(100));
        watch.setPoints({"hr:0"});
        desk.clickInPlant("Bus monitor");
        desk.click("problems-only");
        EVENTUALLY(listed(desk).contains("← Discarded"));
        QVERIFY(!listed(desk).contains("→ Request"));
        auto& advice = desk.find<QListWidget>("advice");
        EVENTUALLY(!advice.findItems("hears its own requests", Qt::MatchContains).isEmpty());
    }

    void aRawWriteIsReviewedAndARawReadIsNot() {
        test::Desk desk;
        const LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        desk.clickInPlant("Bus monitor");
        desk.click("send-request");
        desk.type("pdu", "06 00 04 04 D");
        QVERIFY(!desk.find("send").isEnabled());

        desk.type("pdu", "06 00 04 04 D2");
        QCOMPARE(desk.find<QLabel>("meaning").text(), "write SV = 123.4 °C");
        desk.click("send");
        auto* review = qobject_cast<QMessageBox*>(desk.find("confirm").window());
        QVERIFY(review->text().contains("write SV = 123.4 °C"));
        review->reject();
        desk.type("pdu", "06 00 04 7F FF");
        desk.click("send");
        review = qobject_cast<QMessageBox*>(desk.find("confirm").window());
        QVERIFY(review->text().contains("SV = 3276.7 lies outside the setpoint limits"));
        review->reject();
        desk.type("pdu", "06 00 A0 00 01");
        desk.click("send");
        review = qobject_cast<QMessageBox*>(desk.find("confirm").window());
        QVERIFY(review->text().contains("This write may reach AT. Auto-tuning"));
        review->reject();
        desk.type("pdu", "03 00 04 00 01");
        desk.click("send");
        EVENTUALLY_EQUAL(desk.bannerText("result"), "SV = 100.0 °C\n03 02 03 E8");

        desk.type("pdu", "06 00 04 04 D2");
        desk.click("send");
        desk.click("confirm");
        EVENTUALLY(desk.bannerText("result").startsWith("acknowledged"));
        desk.type("pdu", "03 00 04 00 01");
        desk.click("send");
        EVENTUALLY(desk.bannerText("result").startsWith("SV = 123.4 °C"));
        QCOMPARE(desk.brokenRules(oven), "");
    }

    void pastedFramesAreDecoded() {
        test::Desk desk;
        desk.addSimulated({.name = "PLC", .type = "apb"});
        desk.clickInPlant("Bus monitor");
        desk.click("decode-frame");
        desk.find<QPlainTextEdit>("pasted").setPlainText(
            "01 03 80 00 00 02 ED CB\n0x01,0x03,0x04,0x00,0x00,0x03,0xe8,0xfa,0x8d\n\n"
            "01 10 80 00 00 02 04 00 03 0D 40 ED CB\n:1103006B00037E\n00 07 00 00 00 03 01 83 02\nhello\n01 02 03 04");
        const QStringList expected{"1. RTU request, unit 1: read B0000 Parameter 0 (hr 32768–32769)",
                                   "2. RTU reply, unit 1: B0000 Parameter 0 = 1000",
                                   "4. RTU request, unit 1: write B0000 Parameter 0 = 200000",
                                   "    The checksum is ED CB, but these bytes need 67 09.",
                                   "5. ASCII request, unit 17: read hr 107–109",
                                   "6. TCP reply, unit 1: exception 02, no such address",
                                   "7. Give each byte as two hexadecimal digits, such as 03 00 04 00 01.",
                                   "8. PDU, reply: reply to function 01"};
        QCOMPARE(desk.find<QPlainTextEdit>("decoded").toPlainText().split('\n'), expected);
    }
};

PANELSIDE_TEST(MonitorPageTest)
#include "monitor_page_test.moc"
