#include "app/transport/streams.h"

#include <QFile>

#include "app/transport/serial_stream.h"
#include "app/transport/server_host.h"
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
    void anyFramingRunsOnEitherMedium() {
        for (const auto framing : {modbus::Framing::Rtu, modbus::Framing::Ascii, modbus::Framing::Tcp}) {
            const test::PtyPair cable;
            const auto onPort = serve(cable.deviceLink(framing));
            const auto onSocket = serve(test::loopbackLink(0, framing));
            for (const LinkConfig& link :
                 {cable.clientLink(framing), test::loopbackLink(onSocket->tcpPort(), framing)}) {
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

    void aLateReplyDoesNotMisleadTheNextProgram() {
        const test::PtyPair cable;
        const auto host = serve(cable.deviceLink(), {"late-deaf=900@1"});
        QCOMPARE(Caller(cable.clientLink()).check(0, 20ms), "modbus.timeout");
        QVERIFY(Caller(cable.clientLink(), 1000).check(200) != "WRONG");
    }
};

PANELSIDE_TEST(StreamsTest)
#include "streams_test.moc"
