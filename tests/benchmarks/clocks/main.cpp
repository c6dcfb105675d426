// How far each simulated PLC's clock is from this computer's after it is set, over a real socket and with a
// real change log. The error is taken from inside the simulator, not by reading it.
#include <QCoreApplication>
#include <QTemporaryDir>
#include <cstdio>

#include "app/storage/changelog/sqlite_change_log.h"
#include "app/transport/loopback_link.h"
#include "app/transport/streams.h"
#include "core/changes/changes.h"
#include "core/devices/apb/apb_simulator.h"
#include "core/devices/factory.h"
#include "core/devices/slimline/slimline_simulator.h"
#include "core/drivers/write_policy.h"
#include "core/links/link.h"
#include "core/simulation/simulated_link.h"

using namespace panelside;

namespace {

constexpr int kWrites = 20;

template <typename Plc>
bool measure(const char* type, LinkConfig::Medium medium, const WritePolicy& policy) {
    const CatalogPtr catalog = makeCatalog({.id = 1, .name = type, .type = type}).value();
    LinkConfig config = catalog->profile().link;
    config.medium = medium;
    config.framing = medium == LinkConfig::Medium::Tcp ? modbus::Framing::Tcp : modbus::Framing::Rtu;
    const auto simulated = startLoopbackLink(config).value();
    simulated->setDevices({catalog});
    Link link(config, makeStream(simulated->address()), systemClock(), policy);
    link.setDevices({catalog});

    std::vector<long long> errors;
    for (int i = 0; i < kWrites; ++i) {
        const auto plan = planChanges(*link.driver(1), {{"clock", "utc"}});
        if (const auto error =
                plan ? applyPlan(*link.driver(1), *plan, Consent::Withheld).error : plan.error()) {
            std::printf("%s: write %d failed: %s\n", type, i + 1, error->id.c_str());
            return false;
        }
        simulated->withSimulator(1, [&](Simulator& simulator) {
            const auto error = dynamic_cast<Plc&>(simulator).rtc().precise() -
                               civilTimeIn(fixedZone({}), systemClock().utcNow());
            errors.push_back(std::abs(error.count()));
        });
    }
    std::sort(errors.begin(), errors.end());
    std::printf("%-8s %s: median %lld ms, worst %lld ms of %d writes\n", type,
                framingName(config.framing).data(), errors[kWrites / 2], errors.back(), kWrites);
    return true;
}

}  // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QTemporaryDir folder;
    WritePolicy policy;
    policy.setJournal(
        std::make_shared<SqliteChangeLog>(folder.filePath("plant.panelside").toStdString(), "command-line"));
    const bool done = measure<apb::ApbSimulator>("apb", LinkConfig::Medium::Serial, policy) &&
                      measure<slimline::SlimLineSimulator>("slimline", LinkConfig::Medium::Tcp, policy);
    return done ? 0 : 1;
}
