#include "core/scan/identify.h"

#include "core/simulation/simulated_line.h"
#include "tests/support/registry.h"

using namespace panelside;

class IdentifyTest : public QObject {
    Q_OBJECT

    /// Replies by request, in hex. It refuses all else.
    static std::string describedBy(std::map<std::string, std::string> replies) {
        struct Scripted : modbus::Server {
            std::optional<modbus::Pdu> handle(std::uint8_t /*unit*/, const modbus::Pdu& request) override {
                return script.contains(toHex(request)) ? fromHex(script[toHex(request)])
                                                       : modbus::exceptionReply(request.front(), 1);
            }
            std::map<std::string, std::string> script;
        } server;
        server.script = std::move(replies);
        ManualClock clock;
        SimulatedLine line(server, clock, modbus::Framing::Rtu);
        modbus::Client client(line, clock, {});
        return askSelfDescription(client, {}).text();
    }

private slots:
    void objectsAreGatheredOverSeveralReplies() {
        QCOMPARE(describedBy({{"2B 0E 01 00", "2B 0E 01 01 FF 02 02 00 04 41 63 6D 65 01 03 50 4D 00"},
                              {"2B 0E 01 02", "2B 0E 01 01 00 00 01 02 02 56 32"}}),
                 "Acme PM V2");
    }

    void function17StandsIn() {
        QCOMPARE(describedBy({{"11", "11 08 B4 FF 4C 4D 42 33 2E 31"}}), "LMB3.1");
        QCOMPARE(describedBy({{"11", "11 02 41 FF"}}), "41 FF");
        QCOMPARE(describedBy({{"11", "11 0A E6 B8 A9 E6 8E A7 2D 50 4D FF"}}), "温控-PM");
        QCOMPARE(describedBy({}), "");
    }

    void aBadReplyGivesNoTextAndNoLoop() {
        QCOMPARE(describedBy({{"2B 0E 01 00", "2B 0E 01 01 00 00 01 00 09 41"}}), "");
        QCOMPARE(describedBy({{"2B 0E 01 00", "2B 0E 01 01 FF 00 01 00 02 1B 5B"}}), "1B 5B");
    }
};

PANELSIDE_TEST(IdentifyTest)
#include "identify_test.moc"
