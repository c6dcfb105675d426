#include "core/devices/factory.h"
#include "core/drivers/write_policy.h"
#include "core/links/poller.h"
#include "core/simulation/simulated_line.h"
#include "tests/support/memory_server.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class UpkeepTest : public QObject {
    Q_OBJECT

    /// A fed DAM at unit 1 and a plain neighbour at unit 2, behind one gateway.
    struct Gateway final : test::MemoryServer {
        Gateway() {
            units = {1, 2};
            auto stream = std::make_unique<SimulatedLine>(*this, clock, modbus::Framing::Tcp);
            line = stream.get();
            link.emplace(LinkConfig{.medium = LinkConfig::Medium::Tcp, .framing = modbus::Framing::Tcp},
                         std::move(stream), clock, policy);
            const CatalogPtr dam =
                makeCatalog({.id = 1, .type = "dam", .unit = 1, .settings = {{"feed", "on"}}}).value();
            const CatalogPtr plain = makeCatalog({.id = 2, .unit = 2}).value();
            link->setDevices({dam, plain});
            poller.emplace(
                *link,
                PollListener{[this](int id, const Readings& got) { polls[id] += got[0].good() ? 1 : 0; },
                             [this](int id, const DeviceStatus& now) { status[id] = now; }});
            poller->setSubscriptions(
                {{1, dam->findAll({"DO1"}).value(), 1s}, {2, plain->findAll({"hr:0"}).value(), 1s}});
            run(2s);
        }

        std::optional<modbus::Pdu> handle(std::uint8_t unit, const modbus::Pdu& request) override {
            if (request.front() == modbus::function::kWriteRegister && units.contains(unit)) {
                if (feedsToIgnore > 0) {
                    --feedsToIgnore;
                    return std::nullopt;
                }
                longestFast = std::max(longestFast, clock.now() - lastFeed);
                lastFeed = clock.now();
            }
            return MemoryServer::handle(unit, request);
        }

        void run(Duration span) {
            polls.clear();
            longestFast = {};
            for (const Instant end = clock.now() + span; clock.now() < end;) {
                if (!poller->pollOnce()) {
                    clock.sleepUntil(std::min(end, poller->nextDue().value()));
                }
            }
        }

        ManualClock clock;
        WritePolicy policy;
        SimulatedLine* line = nullptr;
        std::optional<Link> link;
        std::optional<Poller> poller;
        std::map<int, int> polls;
        std::map<int, DeviceStatus> status;
        int feedsToIgnore = 0;
        Instant lastFeed;
        Duration longestFast{};
    };

private slots:
    void aSilentModuleGoesOfflineAndIsFedOnItsReturn() {
        Gateway plant;
        plant.units = {2};
        plant.run(32s);
        QCOMPARE(plant.status[1].state, DeviceStatus::State::Offline);
        QVERIFY2(plant.polls[2] >= 24, qPrintable(QString::number(plant.polls[2])));
        plant.units = {1, 2};
        plant.run(15s);
        plant.run(5s);
        QVERIFY(plant.longestFast > 0ms && plant.longestFast <= 300ms);
        QVERIFY(!plant.status[1].upkeepError);
    }

    void aSlowModuleIsFedInTimeAndEveryoneIsPolled() {
        Gateway plant;
        plant.line->behaviour().replyDelay = 300ms;
        plant.run(32s);
        QVERIFY(plant.polls[1] >= 20 && plant.polls[2] >= 20);
        QVERIFY(plant.longestFast < 1s);
    }

    void oneLostFeedIsMadeUpForAtOnce() {
        Gateway plant;
        plant.feedsToIgnore = 1;
        plant.run(5s);
        QVERIFY(plant.longestFast > 1s && plant.longestFast < 1500ms);
        QVERIFY(!plant.status[1].upkeepError);
    }

    void feedingThatKeepsFailingIsToldAndCostsLittle() {
        Gateway plant;
        plant.feedsToIgnore = 1000;
        plant.run(60s);
        QCOMPARE(plant.status[1].state, DeviceStatus::State::Online);
        QCOMPARE(plant.status[1].upkeepError.value().id, "modbus.timeout");
        QVERIFY2(plant.polls[2] >= 50, qPrintable(QString::number(plant.polls[2])));
        plant.feedsToIgnore = 0;
        plant.run(15s);
        QVERIFY(!plant.status[1].upkeepError);
    }
};

PANELSIDE_TEST(UpkeepTest)
#include "upkeep_test.moc"
