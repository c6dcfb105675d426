#include <QScopeGuard>

#include "app/transport/server_host.h"
#include "app/transport/streams.h"
#include "tests/core/modbus/bench.h"
#include "tests/support/libmodbus_server.h"
#include "tests/support/pty_pair.h"
#include "tests/support/registry.h"

using namespace panelside;

/// Our client and our server, each against implementations that share none of their code.
class PeersTest : public QObject {
    Q_OBJECT

    static constexpr int kPatienceMs = 60'000;

    /// Every function, at its largest size. The peer must answer as our own model of a device does.
    static void exercise(LinkConfig link) {
        using modbus::Table;
        link.timeoutMs = kPatienceMs;
        const auto stream = makeStream(link);
        modbus::Client client(*stream, systemClock(), link.clientOptions());
        test::MemoryServer model;
        model.refused = {3000};
        const std::vector<modbus::Pdu> requests{*modbus::readRequest({Table::DiscreteInput, 3, 2000}),
                                                *modbus::readRequest({Table::InputRegister, 1, 125}),
                                                modbus::writeRegisterRequest(4, 0xBEEF),
                                                modbus::writeCoilRequest(1, true),
                                                modbus::writeCoilRequest(3, false),
                                                *modbus::writeCoilsRequest(10, Words(1968, 1)),
                                                *modbus::writeRegistersRequest(10, Words(123, 0x0D0A)),
                                                *modbus::readWriteRequest(0, 125, 20, Words{0x3A00, 0x1113}),
                                                *modbus::readRequest({Table::Coil, 0, 1999}),
                                                *modbus::readRequest({Table::HoldingRegister, 0, 125})};
        for (const auto& pdu : requests) {
            const auto reply = client.transact({.pdu = pdu});
            VERIFY_OK(reply);
            QCOMPARE(toHex(*reply), toHex(model.handle(1, pdu).value()));
        }
        QCOMPARE(modbus::exceptionCode(client.transact(test::readOf(3000)).error()),
                 modbus::exception::kIllegalAddress);
    }

    static QString mbpoll(const QString& arguments) {
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start("mbpoll", QStringList{"-1", "-0", "-q", "-o", "10"} + arguments.split(' '));
        process.waitForFinished(kPatienceMs);
        return QString::fromLocal8Bit(process.readAll()).simplified();
    }

private slots:
    void libmodbusOverTcp() {
        const test::LibmodbusServer server;
        exercise(test::loopbackLink(server.tcpPort()));
    }

    void libmodbusOverAPseudoTerminal() {
        const test::PtyPair cable;
        const test::LibmodbusServer server(cable.devicePort());
        exercise(cable.clientLink());
    }

    void pymodbus_data() {
        QTest::addColumn<QString>("framing");
        QTest::addColumn<bool>("isSocket");
        QTest::newRow("tcp") << "tcp" << true;
        QTest::newRow("rtu over tcp") << "rtu" << true;
        QTest::newRow("rtu") << "rtu" << false;
        QTest::newRow("ascii") << "ascii" << false;
    }

    void pymodbus() {
        QFETCH(QString, framing);
        QFETCH(bool, isSocket);
        const test::PtyPair cable;
        QProcess server;
        const auto stop = qScopeGuard([&] {
            server.kill();
            server.waitForFinished();
        });
        server.start("/usr/bin/python3", {test::sourcePath("app/transport/pymodbus_server.py"), framing,
                                          isSocket ? "tcp" : cable.devicePort().c_str()});
        QVERIFY2(server.waitForReadyRead(kPatienceMs), server.readAllStandardError());
        const auto kind = parseFraming(framing.toStdString()).value();
        exercise(isSocket ? test::loopbackLink(server.readLine().trimmed().toInt(), kind)
                          : cable.clientLink(kind));
    }

    void mbpollAgainstOurServer() {
        const test::PtyPair cable;
        const auto onSocket =
            ServerHost::start(std::make_shared<test::MemoryServer>(), test::loopbackLink()).value();
        const auto onPort =
            ServerHost::start(std::make_shared<test::MemoryServer>(), cable.deviceLink()).value();
        for (const QString& link : {QString("-p %1 127.0.0.1").arg(onSocket->tcpPort()),
                                    QString("-m rtu -b 9600 -P none %1").arg(cable.clientPort().c_str())}) {
            QVERIFY(mbpoll("-r 5 " + link + " 11 22").contains("Written 2"));
            QVERIFY(mbpoll("-t 0 -r 1 " + link + " 1").contains("Written 1"));
            QCOMPARE(mbpoll("-r 4 -c 3 " + link).section("... ", 1), "[4]: 1028 [5]: 11 [6]: 22");
            QCOMPARE(mbpoll("-t 0 -r 0 -c 3 " + link).section("... ", 1), "[0]: 1 [1]: 1 [2]: 0");
        }
    }
};

PANELSIDE_TEST(PeersTest)
#include "peers_test.moc"
