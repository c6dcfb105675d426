#include "core/devices/factory.h"
#include "core/drivers/write_policy.h"
#include "core/links/link.h"
#include "core/simulation/simulated_line.h"
#include "tests/support/listed_rig.h"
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

    /// Deaf to the requests whose numbers are in a span.
    struct LapsingServer final : test::MemoryServer {
        std::optional<modbus::Pdu> handle(std::uint8_t unit, const modbus::Pdu& request) override {
            const int number = heard++;
            return number >= from && number < until ? std::nullopt : MemoryServer::handle(unit, request);
        }

        int heard = 0;
        int from = 0;
        int until = 0;
    };

    static CatalogPtr withGapsAllowed() {
        return makeCatalog(test::listedDevice("", {}, R"("rules": {"maxGap": 100}, )")).value();
    }

    /// How many requests a pass takes once the outage is over and all is learned.
    static std::size_t batchesAfterOutage(const std::set<int>& refused, int from, int length) {
        LapsingServer server;
        server.refused = refused;
        server.from = from;
        server.until = from + length;
        ManualClock clock;
        const WritePolicy policy;
        Link link({.medium = LinkConfig::Medium::Tcp, .framing = modbus::Framing::Tcp},
                  std::make_unique<SimulatedLine>(server, clock, modbus::Framing::Tcp), clock, policy);
        link.setDevices({withGapsAllowed()});
        Driver& driver = *link.driver(0);
        const Points points = driver.catalog()
                                  .findAll({"hr:0", "hr:1", "hr:3", "hr:4", "hr:5", "hr:6", "hr:8", "hr:9"})
                                  .value();
        while (server.heard < server.until) {
            driver.read(points);
        }
        driver.read(points);
        return driver.batches(points).size();
    }

private slots:
    void anOutageTeachesNoCuts() {
        for (int from = 0; from < 8; ++from) {
            for (const int length : {0, 3, 4, 5, 6, 7, 9, 12, 40}) {
                QCOMPARE(batchesAfterOutage({}, from, length), 1U);
                QCOMPARE(batchesAfterOutage({5}, from, length), 3U);
            }
        }
    }

    void anAddressThatIsMetWithSilenceFailsAlone() {
        for (const auto framing : {modbus::Framing::Tcp, modbus::Framing::Rtu}) {
            SilentServer server;
            server.refused = {1, 5, 12};
            ManualClock clock;
            const WritePolicy policy;
            Link link({.medium = LinkConfig::Medium::Tcp, .framing = framing},
                      std::make_unique<SimulatedLine>(server, clock, framing), clock, policy);
            link.setDevices({withGapsAllowed()});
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
