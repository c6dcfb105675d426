#include "core/devices/factory.h"
#include "core/drivers/write_policy.h"
#include "core/links/link.h"
#include "core/simulation/simulated_line.h"
#include "tests/support/memory_server.h"
#include "tests/support/registry.h"

using namespace panelside;

class SilentGapsTest : public QObject {
    Q_OBJECT

    struct SilentServer final : test::MemoryServer {
        std::optional<modbus::Pdu> handle(std::uint8_t unit, const modbus::Pdu& request) override {
            auto reply = MemoryServer::handle(unit, request);
            return reply && reply->front() == request.front() ? reply : std::nullopt;
        }
    };

private slots:
    void anAddressThatIsMetWithSilenceFailsAlone() {
        for (const auto framing : {modbus::Framing::Tcp, modbus::Framing::Rtu}) {
            SilentServer server;
            server.refused = {1, 5, 12};
            ManualClock clock;
            const WritePolicy policy;
            Link link({.medium = LinkConfig::Medium::Tcp, .framing = framing},
                      std::make_unique<SimulatedLine>(server, clock, framing), clock, policy);
            link.setDevices({makeCatalog({}).value()});
            Driver& driver = *link.driver(0);
            const Points points =
                driver.catalog().findAll({"hr:0", "hr:2", "hr:10", "hr:11", "hr:12"}).value();
            std::string values;
            for (const Reading& reading : driver.read(points)) {
                values += reading.text() + ";";
            }
            QCOMPARE(values, "1000;1014;1070;1077;;");
            QCOMPARE(driver.batches(points).size(), 4U);
        }
    }
};

PANELSIDE_TEST(SilentGapsTest)
#include "silent_gaps_test.moc"
