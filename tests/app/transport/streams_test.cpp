#include "app/transport/streams.h"

#include <QFile>
#include <QTcpServer>
#include <deque>

#include "app/transport/datagram_stream.h"
#include "app/transport/serial_stream.h"
#include "app/transport/server_host.h"
#include "app/transport/socket_stream.h"
#include "tests/core/modbus/bench.h"
#include "tests/support/pty_pair.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class StreamsTest : public QObject {
    Q_OBJECT

    struct Caller {
        explicit Caller(LinkConfig link, int timeoutMs = 20'000) : stream(makeStream(link)) {
            link.timeoutMs = timeoutMs;
            client.emplace(*stream, systemClock(), link.clientOptions());
        }

        std::string check(int address, std::optional<Duration> timeout = {}) {
            modbus::Request request = test::readOf(address);
            request.timeout = timeout;
            const auto reply = client->transact(request);
            const Words right{test::MemoryServer::initialValue(address)};
            return !reply                                              ? reply.error().id
                   : modbus::replyValues(request.pdu, *reply) == right ? "right"
                                                                       : "WRONG";
        }

        std::unique_ptr<modbus::ByteStream> stream;
        std::optional<modbus::Client> client;
    };

    static std::unique_ptr<ServerHost> serve(const LinkConfig& where,
                                             const std::vector<std::string>& faults = {}) {
        HostOptions options;
        for (const auto& fault : faults) {
            options.faults.push_back(parseFault(fault).value());
        }
        return ServerHost::start(std::make_shared<test::MemoryServer>(), where, options).value();
    }

private slots:
    void anyFramingRunsOnEveryMedium() {
        for (const auto framing : {modbus::Framing::Rtu, modbus::Framing::Ascii, modbus::Framing::Tcp}) {
            const test::PtyPair cable;
            const auto onPort = serve(cable.deviceLink(framing));
            const auto onSocket = serve(test::loopbackLink(0, framing));
            LinkConfig overUdp = test::loopbackLink(0, framing);
            overUdp.medium = LinkConfig::Medium::Udp;
            const auto onDatagrams = serve(overUdp);
            overUdp.tcpPort = onDatagrams->tcpPort();
            for (const LinkConfig& link :
                 {cable.clientLink(framing), test::loopbackLink(onSocket->tcpPort(), framing), overUdp}) {
                Caller caller(link);
                VERIFY_OK(caller.client->transact(test::writeOf(9, 1)));
                QCOMPARE(caller.check(7), "right");
                QCOMPARE(toHex(caller.client->transact(test::readOf(9)).value()), "03 02 00 01");
            }
        }
    }

    void aHostServesSeveralClientsAndKeepsItsPort() {
        const auto host = serve(test::loopbackLink());
        Caller first(test::loopbackLink(host->tcpPort()));
        Caller second(test::loopbackLink(host->tcpPort()));
        QCOMPARE(first.check(1), "right");
        QCOMPARE(second.check(2), "right");
        QCOMPARE(first.check(3), "right");
        VERIFY_ERROR(
            ServerHost::start(std::make_shared<test::MemoryServer>(), test::loopbackLink(host->tcpPort())),
            errc::kCannotListen);
    }

    void aSocketReconnectsByItself() {
        auto host = serve(test::loopbackLink(), {"hang-up@2"});
        const LinkConfig link = test::loopbackLink(host->tcpPort());
        Caller caller(link);
        QCOMPARE(caller.check(1), "right");
        QCOMPARE(caller.check(2), "right");
        host.reset();
        QCOMPARE(caller.check(3), "link.cannot-connect");
        host = serve(link);
        QCOMPARE(caller.check(4), "right");
    }

    void aWriteIsNotLostToAConnectionThatEndedWhileIdle() {
        auto host = serve(test::loopbackLink());
        const LinkConfig link = test::loopbackLink(host->tcpPort());
        Caller caller(link);
        QCOMPARE(caller.check(1), "right");
        host.reset();
        host = serve(link);
        VERIFY_OK(caller.client->transact(test::writeOf(9, 1)));
    }

    void aMissingPortAndOneInUseAreToldApart() {
        const test::PtyPair cable;
        QCOMPARE(Caller({.port = cable.clientPort() + "-absent"}).check(0), "link.port-missing");
        const auto holder = makeStream(cable.clientLink());
        VERIFY_OK(holder->open(1s));
        QCOMPARE(Caller(cable.clientLink()).check(0), "link.port-in-use");
    }

    void aPortIsReopenedAfterUnplugging() {
        test::PtyPair cable;
        auto host = serve(cable.deviceLink());
        Caller caller(cable.clientLink());
        QCOMPARE(caller.check(1), "right");
        host.reset();
        cable.unplug();
        QCOMPARE(caller.check(2), "link.port-missing");
        cable.plugIn();
        host = serve(cable.deviceLink());
        QCOMPARE(caller.check(3), "right");
    }

    void anAdapterIsFoundAgainByItsSerialNumber() {
        test::PtyPair before;
        const test::PtyPair after;
        const auto host = serve(after.deviceLink());
        std::vector<PortInfo> ports{{before.clientPort(), "FT232R", "A5028"}};
        SerialStream stream(before.clientLink(), [&] { return ports; });
        VERIFY_OK(stream.open(1s));
        before.unplug();

        modbus::Client client(stream, systemClock(), {.timeout = 20s});
        ports = {{before.clientPort(), "CP2102", "0001"}};
        VERIFY_ERROR(client.transact(test::readOf(1)), errc::kOtherAdapter);
        ports.push_back({after.clientPort(), "FT232R", "A5028"});
        VERIFY_OK(client.transact(test::readOf(1)));
    }

    void theTwinOfAnUnpluggedAdapterIsNotWrittenTo() {
        test::PtyPair own;
        const test::PtyPair other;
        const auto neighbour = std::make_shared<test::MemoryServer>();
        const auto host = ServerHost::start(neighbour, other.deviceLink()).value();
        std::vector<PortInfo> ports{{own.clientPort(), "", "5&2B1"}, {other.clientPort(), "", "5&2B1"}};
        SerialStream stream(own.clientLink(), [&] { return ports; });
        VERIFY_OK(stream.open(1s));
        own.unplug();
        ports.erase(ports.begin());

        modbus::Client client(stream, systemClock(), {.timeout = 20s});
        const auto written = client.transact(test::writeOf(9, 1));
        VERIFY_ERROR(written, errc::kPortMissing);
        QCOMPARE(written.error().cause->fact("port"), other.clientPort());
        host->withServer([&] { QCOMPARE(neighbour->reads + neighbour->writes, 0); });
    }

    void controlLinesFollowTheSettings() {
        struct Watched : SerialStream {
            using SerialStream::SerialStream;
            void setRts(bool isRaised) override {
                events += isRaised ? "RTS " : "rts ";
                sinceLastChange = systemClock().now() - std::exchange(changed, systemClock().now());
            }
            void setDtr(bool isRaised) override { events += isRaised ? "DTR " : "dtr "; }

            std::string events;
            Instant changed;
            Duration sinceLastChange{};
        };
        const test::PtyPair cable;
        const auto eventsOn = [&](ControlLine rts, ControlLine dtr, bool listenOnly = false) {
            Watched stream({.port = cable.clientPort(), .rts = rts, .dtr = dtr, .listenOnly = listenOnly},
                           [] { return std::vector<PortInfo>(); });
            const bool isSent = stream.open(1s) && (listenOnly || stream.write(Bytes(40, 0x55)));
            const bool isHeld = stream.sinceLastChange > 40 * SerialSettings().characterTime();
            return isSent && isHeld ? stream.events : "failed";
        };
        QCOMPARE(eventsOn(LinkConfig().rts, LinkConfig().dtr), "RTS DTR ");
        QCOMPARE(eventsOn(ControlLine::Off, ControlLine::Off), "rts dtr ");
        QCOMPARE(eventsOn(ControlLine::WhileSending, ControlLine::On), "rts DTR RTS rts ");
        QCOMPARE(eventsOn(ControlLine::On, ControlLine::On, true), "rts DTR ");
    }

    void aSlowFirstAddressDoesNotHideTheSecond() {
        const auto host = serve(test::loopbackLink());
        const auto port = static_cast<quint16>(host->tcpPort());
        // A server whose queue is full lets further connections hang.
        const QHostAddress slow("127.0.0.2");
        QTcpServer full;
        full.setListenBacklogSize(0);
        QVERIFY(full.listen(slow, port));
        full.pauseAccepting();
        std::deque<QTcpSocket> queued;
        do {
            queued.emplace_back().connectToHost(slow, port);
        } while (queued.back().waitForConnected(200) && queued.size() < 10);
        QCOMPARE(queued.back().error(), QAbstractSocket::SocketTimeoutError);

        SocketStream stream(test::loopbackLink(port), [&](const LinkConfig&) {
            return QList{slow, QHostAddress("127.0.0.1")};
        });
        VERIFY_OK(stream.open(500ms));
        modbus::Client client(stream, systemClock(), {.framing = modbus::Framing::Tcp, .timeout = 20s});
        VERIFY_OK(client.transact(test::readOf(1)));
    }

    void overUdpASilentFirstAddressDoesNotHideTheSecond() {
        LinkConfig link = test::loopbackLink();
        link.medium = LinkConfig::Medium::Udp;
        const auto host = serve(link);
        link.tcpPort = host->tcpPort();
        QUdpSocket silent;
        QVERIFY(silent.bind(QHostAddress("127.0.0.2"), static_cast<quint16>(link.tcpPort)));
        DatagramStream stream(link, [&](const LinkConfig&) {
            return QList{silent.localAddress(), QHostAddress("127.0.0.1")};
        });
        link.retries = 9;
        modbus::Client client(stream, systemClock(), link.clientOptions());
        VERIFY_OK(client.transact(test::readOf(1)));
        QVERIFY(silent.hasPendingDatagrams());
    }

    void aLateReplyDoesNotMisleadTheNextProgram() {
        const test::PtyPair cable;
        const auto host = serve(cable.deviceLink(), {"late-deaf=900@1"});
        QCOMPARE(Caller(cable.clientLink()).check(0, 20ms), "modbus.timeout");
        QVERIFY(Caller(cable.clientLink(), 1000).check(200) != "WRONG");
    }
};

PANELSIDE_TEST(StreamsTest)
#include "streams_test.moc"
