#include <thread>

#include "core/changes/changes.h"
#include "core/devices/factory.h"
#include "core/drivers/write_policy.h"
#include "core/links/link_runner.h"
#include "core/monitor/traffic_log.h"
#include "core/simulation/simulated_line.h"
#include "tests/support/memory_server.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

/// All that links' threads share with the window's, used from both at once. scripts/races runs it too.
class LinkThreadsTest : public QObject {
    Q_OBJECT

    class Inbox {
    public:
        void put(const std::string& message) {
            const std::scoped_lock lock(mutex_);
            messages_.push_back(message);
            arrived_.notify_all();
        }

        /// The first `count`, or fewer if they never come.
        std::vector<std::string> await(std::size_t count) {
            std::unique_lock lock(mutex_);
            arrived_.wait_for(lock, 200s, [&] { return messages_.size() >= count; });
            return {messages_.begin(), messages_.begin() + std::ptrdiff_t(std::min(count, messages_.size()))};
        }

    private:
        std::mutex mutex_;
        std::condition_variable arrived_;
        std::vector<std::string> messages_;
    };

    struct Worker {
        Worker(int id, const WritePolicy& policy, TrafficLog& log)
            : thread([this, id, &policy, &log] {
                  test::MemoryServer server;
                  const LinkConfig config{.medium = LinkConfig::Medium::Tcp, .framing = modbus::Framing::Tcp};
                  Link link(config, std::make_unique<SimulatedLine>(server, systemClock(), config.framing),
                            systemClock(), policy);
                  link.client().setObserver(
                      [&](const modbus::Traffic& traffic) { log.add(id, config.framing, traffic); });
                  runner.run(link,
                             {[this](int, const Readings& readings) { polls.put(readings.front().text()); },
                              [](int, const DeviceStatus&) {}});
              }) {}
        ~Worker() {
            runner.stop();
            thread.join();
        }

        LinkRunner runner;
        Inbox polls;
        Inbox jobs;
        std::thread thread;
    };

    static Job writing(Worker& worker, int value) {
        return {JobKind::Write, [&worker, value](Link& link, const auto&) {
                    Driver& driver = *link.driver(1);
                    const Plan plan = planChanges(driver, {{"hr:9", std::to_string(value)}}).value();
                    const StepResult result = applyPlan(driver, plan, Consent::Withheld).results.front();
                    worker.jobs.put(result.after ? result.after->text() : "failed");
                }};
    }

private slots:
    void twoLinksPollAndWriteWhileTheirWishesChange() {
        constexpr int kRounds = 20;
        WritePolicy policy;
        policy.waiveJournal();
        TrafficLog log;
        Worker first(1, policy, log);
        Worker second(2, policy, log);
        std::vector<std::string> written;
        for (int round = 0; round < kRounds; ++round) {
            const CatalogPtr catalog = makeCatalog({.id = 1}).value();
            for (Worker* worker : {&first, &second}) {
                worker->runner.setDevices({catalog});
                worker->runner.setSubscriptions({{1, catalog->findAll({"hr:0"}).value(), 5ms}});
                worker->runner.post(writing(*worker, round));
                worker->runner.retryNow();
            }
            written.push_back(std::to_string(round));
            policy.setJournal(nullptr);
            QCOMPARE(first.polls.await(round + 1).back(), "1000");
            QVERIFY(!log.after(0).empty());
            QCOMPARE(log.health(1, systemClock().utcNow()).total.timeouts, 0);
        }
        QCOMPARE(first.jobs.await(kRounds), written);
        QCOMPARE(second.jobs.await(kRounds), written);
    }

    void aWritePassesALongReadWhichEndsWhenTheLinkStops() {
        WritePolicy policy;
        policy.waiveJournal();
        TrafficLog log;
        Worker worker(1, policy, log);
        worker.runner.setDevices({makeCatalog({.id = 1}).value()});
        worker.runner.post({JobKind::Read, [&](Link&, const std::function<bool()>& yield) {
                                worker.jobs.put("reading");
                                while (yield()) {
                                    systemClock().sleepFor(1ms);
                                }
                                worker.jobs.put("stopped");
                            }});
        worker.jobs.await(1);
        worker.runner.post(writing(worker, 7));
        worker.jobs.await(2);
        worker.runner.stop();
        QCOMPARE(worker.jobs.await(3), (std::vector<std::string>{"reading", "7", "stopped"}));
    }
};

PANELSIDE_TEST(LinkThreadsTest)
#include "link_threads_test.moc"
