// Whole-device reads over a pseudo-terminal that is paced to 9600 baud, in real time, against the least
// time that the bytes and the required pauses allow. That least time is worked out here, from the manuals.
// With --simulated-clock the line is in memory, which leaves out the operating system and its load.
#include <QCoreApplication>
#include <cstdio>

#include "app/transport/server_host.h"
#include "app/transport/streams.h"
#include "core/devices/factory.h"
#include "core/drivers/write_policy.h"
#include "core/links/link.h"
#include "core/simulation/simulated_line.h"
#include "core/simulation/simulator.h"
#include "tests/support/pty_pair.h"

using namespace panelside;

namespace {

constexpr double kCharacterMs = 10 / 9.6;
constexpr double kRtuGapMs = 3.5 * kCharacterMs;
constexpr double kApbGapMs = 50;
constexpr int kApbBlocks = 50;

double exchangeMs(int registers) {
    return (8 + 5 + 2 * registers) * kCharacterMs;
}

/// The cheapest cover of these positions by requests of at most `limit` registers, each with its gap.
double cheapestCover(std::vector<int> positions, int limit) {
    std::sort(positions.begin(), positions.end());
    std::vector<double> best(positions.size() + 1, 1e9);
    best[0] = 0;
    for (std::size_t first = 0; first < positions.size(); ++first) {
        for (std::size_t last = first; last < positions.size() && positions[last] - positions[first] < limit;
             ++last) {
            const double cost = exchangeMs(positions[last] - positions[first] + 1) + kRtuGapMs;
            best[last + 1] = std::min(best[last + 1], best[first] + cost);
        }
    }
    return best.back();
}

double leastForP900x(const Points& points, bool isPacked) {
    std::vector<int> areas[3];
    for (const PointPtr& point : points) {
        const int address = point->where.address;
        const int area = address < 128 ? 0 : address < 256 ? 1 : 2;
        areas[area].push_back(address / (!isPacked ? 1 : area == 2 ? 4 : 2));
    }
    return cheapestCover(areas[0], 16) + cheapestCover(areas[1], 16) + cheapestCover(areas[2], 10) -
           kRtuGapMs;
}

class PacedDevice {
public:
    /// `truth` is what the simulator follows; the driver has the default settings.
    PacedDevice(const DeviceConfig& config, const DeviceConfig& truth)
        : catalog_(makeCatalog(config).value()),
          simulator_(makeSimulator(*makeCatalog(truth).value(), clock_)) {
        LinkConfig line;
        std::unique_ptr<modbus::ByteStream> stream;
        if (isRealTime_) {
            line = cable_.emplace().clientLink();
            host_ = ServerHost::start(simulator_, cable_->deviceLink(), {.baud = 9600}).value();
            stream = makeStream(line);
        } else {
            stream = std::make_unique<SimulatedLine>(*simulator_, clock_, line.framing,
                                                     line.serial.characterTime());
        }
        link_.emplace(line, std::move(stream), clock_, policy_).setDevices({catalog_});
    }

    const Catalog& catalog() const { return *catalog_; }

    /// Other work on the machine can only add time, so the best of several reads is the fairest.
    void measure(const std::string& what, const Points& points, double leastMs, int reads = 5) {
        std::vector<double> ms;
        while (std::ssize(ms) < reads) {
            ms.push_back(timeToRead(points));
        }
        std::sort(ms.begin(), ms.end());
        std::printf("%-52s %3zu points %5.0f ms, least %5.0f ms, ratio %.3f (median %.3f)\n", what.c_str(),
                    points.size(), ms.front(), leastMs, ms.front() / leastMs, ms[ms.size() / 2] / leastMs);
    }

private:
    double timeToRead(const Points& points) {
        link_->client().settle();
        const Instant start = clock_.now();
        const Readings readings = link_->driver(0)->read(points);
        const Duration taken = clock_.now() - start;
        bool isLawful = false;
        const auto check = [&] { isLawful = simulator_->brokenRules().empty(); };
        host_ ? host_->withServer(check) : check();
        if (!isLawful || !std::all_of(readings.begin(), readings.end(), std::mem_fn(&Reading::good))) {
            qFatal("A read failed or broke a rule.");
        }
        return std::chrono::duration<double, std::milli>(taken).count();
    }

    bool isRealTime_ = !QCoreApplication::arguments().contains("--simulated-clock");
    ManualClock manualClock_;
    Clock& clock_ = isRealTime_ ? systemClock() : manualClock_;
    std::optional<test::PtyPair> cable_;
    CatalogPtr catalog_;
    std::shared_ptr<Simulator> simulator_;
    std::unique_ptr<ServerHost> host_;
    WritePolicy policy_;
    std::optional<Link> link_;
};

void measureP900x(const std::string& layout) {
    PacedDevice device({.type = "p900x"}, {.type = "p900x", .settings = {{"block-layout", layout}}});
    const Points& all = device.catalog().points();
    Points menus;
    std::copy_if(all.begin(), all.end(), std::back_inserter(menus),
                 [](const auto& point) { return point->where.address < 256; });
    const bool isPacked = layout == "packed";
    device.measure("P900X " + layout + ", all, first read (finds out the layout)", all,
                   leastForP900x(all, isPacked), 1);
    device.measure("P900X " + layout + ", all", all, leastForP900x(all, isPacked));
    device.measure("P900X " + layout + ", without the program", menus, leastForP900x(menus, isPacked));
}

void measureApb() {
    PacedDevice device({.type = "apb"}, {.type = "apb"});
    Points points;
    for (int block = 0; block < kApbBlocks; ++block) {
        points.push_back(device.catalog().find("B" + std::to_string(block) + ".P0").value());
    }
    device.measure("APB, one parameter of each of 50 blocks", points,
                   kApbBlocks * (exchangeMs(2) + kApbGapMs) - kApbGapMs);
}

}  // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    measureP900x("packed");
    measureP900x("sparse");
    measureApb();
}
