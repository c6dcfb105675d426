#include "core/changes/changes.h"
#include "core/devices/factory.h"
#include "core/drivers/write_policy.h"
#include "core/links/poller.h"
#include "core/simulation/simulated_line.h"
#include "tests/support/memory_server.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class PollingRulesTest : public QObject {
    Q_OBJECT

    /// Plain devices, with ids equal to their units, on a 9600 baud line.
    struct Plant {
        Plant(int deviceCount, const std::vector<std::string>& points, Duration period) {
            auto stream = std::make_unique<SimulatedLine>(server, clock, modbus::Framing::Rtu,
                                                          SerialSettings().characterTime());
            line = stream.get();
            policy.waiveJournal();
            link.emplace(LinkConfig(), std::move(stream), clock, policy);
            std::vector<CatalogPtr> catalogs;
            std::vector<Subscription> subscriptions;
            for (int unit = 1; unit <= deviceCount; ++unit) {
                server.units.insert(unit);
                catalogs.push_back(makeCatalog({.id = unit, .unit = unit}).value());
                subscriptions.push_back({unit, catalogs.back()->findAll(points).value(), period});
            }
            link->setDevices(catalogs);
            poller.emplace(*link,
                           PollListener{[this](int id, const Readings& readings) { take(id, readings); },
                                        [this](int id, const DeviceStatus& status) {
                                            states[id].push_back(status.state);
                                        }});
            poller->setSubscriptions(subscriptions);
        }

        void take(int id, const Readings& readings) {
            for (const Reading& reading : readings) {
                latest[reading.point->name] = reading.good() ? reading.text() : reading.error->id;
            }
            if (readings.front().good()) {
                answers[id].push_back(clock.now());
            }
        }

        void run(Duration span) {
            answers.clear();
            for (const Instant end = clock.now() + span; clock.now() < end;) {
                if (!poller->pollOnce()) {
                    clock.sleepUntil(std::min(end, poller->nextDue().value()));
                }
            }
        }

        ManualClock clock;
        test::MemoryServer server;
        WritePolicy policy;
        SimulatedLine* line = nullptr;
        std::optional<Link> link;
        std::optional<Poller> poller;
        std::map<int, std::vector<Instant>> answers;
        std::map<int, std::vector<DeviceStatus::State>> states;
        std::map<std::string, std::string> latest;
    };

    static Duration shortestGap(const std::vector<Instant>& times) {
        Duration shortest = Duration::max();
        for (std::size_t i = 1; i < times.size(); ++i) {
            shortest = std::min(shortest, times[i] - times[i - 1]);
        }
        return shortest;
    }

    static Outcome writeWith(std::initializer_list<FaultKind> faults, const char* value) {
        Plant plant(1, {"hr:0"}, 1s);
        Driver& driver = *plant.link->driver(1);
        const Plan plan = planChanges(driver, {{"hr:4", value}}).value();
        int skip = 0;
        for (const FaultKind fault : faults) {
            plant.line->strikeOnce(fault, skip++);
        }
        const Outcome outcome = applyPlan(driver, plan, Consent::Withheld).results.front().outcome;
        return plant.server.writes <= 1 ? outcome : Outcome::Differs;
    }

private slots:
    void deadDevicesSlowTheirNeighboursByATenthAtMost() {
        for (const Duration period : {Duration(0), Duration(200ms)}) {
            for (const std::set<int>& alive : {std::set{1, 2, 3}, std::set{1}}) {
                Plant plant(4, {"hr:0"}, period);
                plant.run(5s);
                const double healthyRate = static_cast<double>(plant.answers[1].size()) / 5.0;
                plant.server.units = alive;
                plant.run(20s);
                plant.run(period == Duration() ? 40s : 120s);
                const double rate =
                    static_cast<double>(plant.answers[1].size()) / (period == Duration() ? 40.0 : 120.0);
                QVERIFY2(rate >= 0.9 * healthyRate, qPrintable(QString::number(rate / healthyRate)));
            }
        }
    }

    void aDeviceThatDiesHoldsTheLineForFourTimeOutsOnly() {
        Plant plant(2, {"hr:0"}, 100ms);
        plant.run(1s);
        plant.server.units = {1};
        plant.run(10s);
        QCOMPARE(plant.states[2].back(), DeviceStatus::State::Offline);
        QVERIFY(plant.answers[1].size() >= 58);
    }

    void aDeviceThatReturnsIsPolledAgainWithoutABurst() {
        Plant plant(2, {"hr:0"}, 500ms);
        plant.server.units = {1};
        plant.run(60s);
        plant.server.units = {1, 2};
        plant.run(30s);
        QCOMPARE(plant.states[2].back(), DeviceStatus::State::Online);
        QVERIFY(plant.answers[2].size() >= 30);
        QVERIFY(shortestGap(plant.answers[1]) >= 230ms);
        QVERIFY(shortestGap(plant.answers[2]) >= 230ms);
    }

    void aRowOfDevicesReturnsWithItsLine() {
        for (const Duration outage : {50s, 55s, 80s, 200s}) {
            Plant plant(15, {"hr:0"}, 1s);
            plant.run(5s);
            const auto units = std::exchange(plant.server.units, {});
            plant.run(outage);
            QCOMPARE(plant.answers.size(), 0U);
            plant.server.units = units;
            // Each first waits one time-out for a late reply.
            plant.run(20s);
            QCOMPARE(plant.answers.size(), 15U);
        }
    }

    void noStallIsFollowedByCatchingUp() {
        for (Duration stall = 100ms; stall < 4s; stall += 130ms) {
            Plant plant(1, {"hr:0"}, 1s);
            plant.run(1500ms);
            plant.clock.sleepFor(stall);
            plant.run(5s);
            QVERIFY(shortestGap(plant.answers[1]) >= 500ms);
        }
    }

    void anUnpluggedLineGivesGapsAndComesBack() {
        Plant plant(2, {"hr:0"}, 200ms);
        plant.run(1s);
        plant.line->setPlugged(false);
        plant.run(5s);
        QCOMPARE(plant.latest["hr:0"], "link.port-missing");
        plant.line->setPlugged(true);
        plant.run(2s);
        QVERIFY(!plant.answers[1].empty() && !plant.answers[2].empty());
    }

    void oneRefusedAddressFailsAloneAndIsRemembered() {
        Plant plant(1, {"hr:0", "hr:1", "hr:2", "hr:3", "hr:4", "hr:5", "hr:6", "hr:7"}, 1s);
        plant.server.refused = {5};
        plant.run(1s);
        for (const auto& [name, text] : plant.latest) {
            QCOMPARE(text, name == "hr:5" ? "modbus.exception"
                                          : std::to_string(test::MemoryServer::initialValue(name[3] - '0')));
        }
        const int before = plant.line->requestCount();
        plant.run(1s);
        QCOMPARE(plant.line->requestCount() - before, 3);
        QCOMPARE(plant.states[1], std::vector{DeviceStatus::State::Online});
    }

    void aWriteWhoseReplyWasLostIsSettledByReading() {
        using enum FaultKind;
        QCOMPARE(writeWith({LoseReply}, "7"), Outcome::Verified);
        QCOMPARE(writeWith({Late}, "7"), Outcome::Verified);
        QCOMPARE(writeWith({HangUp}, "7"), Outcome::Verified);
        QCOMPARE(writeWith({LoseRequest}, "7"), Outcome::Unknown);
        QCOMPARE(writeWith({LoseReply, LoseRequest, LoseRequest, LoseRequest}, "7"), Outcome::Unknown);
    }
};

PANELSIDE_TEST(PollingRulesTest)
#include "polling_rules_test.moc"
