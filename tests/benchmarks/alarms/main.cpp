// The processor time that 500 alarms on 32 controllers take, against decoding the values that they judge.

#include <cstdio>
#include <ctime>

#include "tests/support/alarm_bench.h"

using namespace panelside;

namespace {

constexpr int kDevices = 32;
constexpr std::size_t kAlarms = 500;
constexpr int kSeconds = 600;
const std::vector<std::string> kPoints{"PV1", "SV", "MV", "AL1", "AL2", "HYS1", "HYS2", "P1"};

std::string manyRules() {
    std::vector<std::string> rules;
    for (const std::string& point : kPoints) {
        for (int device = 1; device <= kDevices; ++device) {
            const std::string start = R"({"device": )" + std::to_string(device) + R"(, "point": ")" + point;
            rules.push_back(start + R"(", "kind": "high", "limit": 90})");
            rules.push_back(start + R"(", "kind": "low", "limit": 5})");
        }
    }
    rules.resize(kAlarms);
    return join(rules, ",");
}

}  // namespace

int main() {
    test::AlarmBench bench(manyRules(), kDevices);
    const Catalog& catalog = *bench.catalogs.front();
    const Points points = catalog.findAll(kPoints).value();
    std::clock_t decoding = 0;
    std::clock_t judging = 0;
    std::size_t entries = 0;
    for (int second = 0; second < kSeconds; ++second) {
        const std::clock_t start = std::clock();
        std::vector<Readings> passes(kDevices);
        for (int device = 0; device < kDevices; ++device) {
            // Each device in turn is out of its limits for ten seconds.
            const Words raw{static_cast<std::uint16_t>(second / 10 % kDevices == device ? 0 : 80)};
            for (const PointPtr& point : points) {
                passes[device].push_back({point, catalog.decode(*point, raw).value(), {}, raw});
            }
        }
        const std::clock_t decoded = std::clock();
        for (int device = 0; device < kDevices; ++device) {
            bench.engine->takeReadings(device + 1, passes[device]);
        }
        bench.engine->tick(false);
        bench.wait(1);
        entries += bench.engine->list().takeEvents().size();
        decoding += decoded - start;
        judging += std::clock() - decoded;
    }
    std::printf("%zu entries. Judging takes %.2f ms of each second, %.1f times as long as decoding.\n",
                entries, 1000.0 * static_cast<double>(judging) / CLOCKS_PER_SEC / kSeconds,
                static_cast<double>(judging) / static_cast<double>(decoding));
}
