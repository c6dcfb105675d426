#include "core/monitor/pcap.h"

#include <QProcess>
#include <QTemporaryFile>

#include "tests/core/modbus/bench.h"
#include "tests/support/registry.h"

using namespace panelside;

class PcapTest : public QObject {
    Q_OBJECT

private slots:
    void tsharkDecodesEveryFramingWithNoSettings() {
        TrafficLog log;
        int linkId = 0;
        for (const auto framing : {modbus::Framing::Rtu, modbus::Framing::Ascii, modbus::Framing::Tcp}) {
            test::Bench bench(framing);
            ++linkId;
            bench.client.setObserver([&](const modbus::Traffic& entry) { log.add(linkId, framing, entry); });
            bench.server.refused = {9};
            bench.inject("length-long");
            bench.inject("frame-before@2");
            QCOMPARE(bench.check(4, 2), "right");
            QCOMPARE(bench.check(9), "modbus.exception");
        }
        const Bytes capture = toPcap(log.after(0));
        QTemporaryFile file;
        QVERIFY(file.open());
        file.write(QByteArrayView(capture).toByteArray());
        file.close();

        QStringList arguments{"-n",
                              "-r",
                              file.fileName(),
                              "-T",
                              "fields",
                              "-E",
                              "separator=;",
                              "-o",
                              "tcp.check_checksum:TRUE",
                              "-o",
                              "ip.check_checksum:TRUE"};
        for (const char* field :
             {"mbtcp.unit_id", "modbus.func_code", "modbus.regnum16", "modbus.regval_uint16",
              "modbus.exception_code", "udp.dstport", "_ws.expert.message", "frame.time_epoch"}) {
            arguments << "-e" << field;
        }
        QProcess tshark;
        tshark.start("tshark", arguments);
        QVERIFY(tshark.waitForFinished(200'000));
        QStringList packets = QString(tshark.readAllStandardOutput()).split('\n', Qt::SkipEmptyParts);
        QCOMPARE(packets.value(1).section(';', -1), "1768435200.047000000");
        for (QString& packet : packets) {
            packet = packet.section(';', 0, -2);
        }
        const QStringList eachLink{"1;3;;;;;", "1;3;4,5;1028,1035;;;", "1;3;;;;;", ";;;;;9;", "1;3;;;2;;"};
        QCOMPARE(packets, eachLink + eachLink + eachLink);
    }
};

PANELSIDE_TEST(PcapTest)
#include "pcap_test.moc"
