// 32 devices, each on a TCP link of its own, polled at 10 Hz with the real window open. Every value changes
// at every read. 500 alarms are set, which are raised one after another and never acknowledged. The window
// turns between the overview, a device's table and the bus monitor every ten seconds, or stays on PAGE.
// Usage: plant_benchmark [POINTS [SECONDS [PAGE]]]. The devices run in a second process. Needs Linux's /proc.
#include <QApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>
#include <cstdio>
#include <numeric>

#include "app/host/real_services.h"
#include "app/transport/server_host.h"
#include "tests/benchmarks/usage.h"
#include "ui/models/plant_model.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/shell/main_window.h"

using namespace panelside;
using namespace std::chrono_literals;

namespace {

constexpr int kDevices = 32;
constexpr auto kPeriod = 100ms;
/// Until then, pages are being built and the monitor's list is filling.
constexpr auto kWarmUp = 35s;
constexpr int kAlarms = 500;

class RestlessDevice : public modbus::Server {
public:
    std::optional<modbus::Pdu> handle(std::uint8_t, const modbus::Pdu& request) override {
        Words values(modbus::parseAccess(request).value().read.value().count);
        std::iota(values.begin(), values.end(), ++next_);
        return modbus::accessReply(request, values);
    }

private:
    std::uint16_t next_ = 0;
};

LinkConfig loopback(int port) {
    return {.medium = LinkConfig::Medium::Tcp,
            .host = "127.0.0.1",
            .tcpPort = port,
            .framing = modbus::Framing::Tcp};
}

int serveDevices(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    std::vector<std::unique_ptr<ServerHost>> hosts;
    while (hosts.size() < kDevices) {
        hosts.push_back(ServerHost::start(std::make_shared<RestlessDevice>(), loopback(0)).value());
        std::printf("%d ", hosts.back()->tcpPort());
    }
    std::printf("\n");
    std::fflush(stdout);
    std::getchar();
    return 0;
}

struct Findings {
    long scans = 0;
    long missed = 0;
    long failed = 0;
    qint64 longestStallMs = 0;
    int stallsOver50 = 0;
    double longestWorkMs = 0;
};

Project projectOf(const QByteArrayList& ports, const std::vector<std::string>& points) {
    Project project;
    for (const QByteArray& port : ports) {
        DeviceConfig device{.name = "Device " + std::to_string(project.devices.size() + 1)};
        for (const std::string& name : points) {
            device.tags[name]["label"] = "Value " + name;
        }
        project.putDevice(device, loopback(port.toInt())).value();
    }
    return project;
}

/// The values grow by one a request, so these limits are crossed evenly over the run.
void setAlarms(Plant& plant, const std::vector<std::string>& points, std::chrono::seconds run) {
    const auto devices = plant.devices();
    const int pointCount = static_cast<int>(points.size());
    const double growth = static_cast<double>(run / kPeriod) * std::ceil(pointCount / 125.0);
    std::vector<AlarmRule> rules;
    for (int i = 0; i < kAlarms; ++i) {
        const int nth = i / kDevices;
        rules.push_back({.key = {devices[i % kDevices]->id(), points[nth % pointCount], AlarmKind::High,
                                 1 + nth / pointCount},
                         .limit = std::round(growth * i / kAlarms)});
    }
    if (!plant.part<PlantAlarms>().changeRules(rules)) {
        qFatal("The alarms were refused.");
    }
}

void countScans(LiveDevice& device, const std::string& lastPoint, Findings& findings) {
    const auto previous = std::make_shared<std::optional<UtcTime>>();
    QObject::connect(&device, &LiveDevice::readingsArrived,
                     [previous, lastPoint, &findings](const Readings& readings) {
                         if (readings.empty()) {
                             return;
                         }
                         const Reading& last = readings.back();
                         findings.failed += last.good() ? 0 : 1;
                         if (last.point->name == lastPoint) {
                             ++findings.scans;
                             findings.missed += std::max<long>(
                                 0, (last.time - previous->value_or(last.time) + kPeriod / 2) / kPeriod - 1);
                             *previous = last.time;
                         }
                     });
}

void runFor(std::chrono::milliseconds span) {
    QEventLoop loop;
    QTimer::singleShot(span, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

void measure(Findings& findings, int seconds) {
    QElapsedTimer sinceBeat;
    QTimer beat;
    beat.setTimerType(Qt::PreciseTimer);
    double workAtBeat = threadMilliseconds();
    beat.callOnTimeout([&] {
        const double work = threadMilliseconds();
        findings.longestWorkMs = std::max(findings.longestWorkMs, work - std::exchange(workAtBeat, work));
        const qint64 gap = sinceBeat.restart();
        findings.longestStallMs = std::max(findings.longestStallMs, gap);
        findings.stallsOver50 += gap > 50 ? 1 : 0;
    });
    findings = {};
    sinceBeat.start();
    beat.start(5);
    const std::clock_t cpuAtStart = std::clock();
    std::printf("Memory in MB, at each tenth of the run: %.1f", residentMegabytes());
    for (int tenth = 0; tenth < 10; ++tenth) {
        runFor(100ms * seconds);
        std::printf(" %.1f", residentMegabytes());
    }
    const double cpu = static_cast<double>(std::clock() - cpuAtStart) / CLOCKS_PER_SEC / seconds;
    std::printf("\nScans: %ld of %d due, %ld missed, %ld failed reads\n", findings.scans,
                kDevices * seconds * 10, findings.missed, findings.failed);
    std::printf("Longest stall of the window: %lld ms; stalls over 50 ms: %d\n", findings.longestStallMs,
                findings.stallsOver50);
    std::printf("Longest stretch of the window's own work: %.0f ms\n", findings.longestWorkMs);
    std::printf("Processor: %.1f %% of a core\n", 100 * cpu);
}

}  // namespace

int main(int argc, char** argv) {
    if (argc > 1 && std::string_view(argv[1]) == "--serve") {
        return serveDevices(argc, argv);
    }
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    const int pointCount = std::max(1, QApplication::arguments().value(1, "100").toInt());
    const int seconds = std::max(1, QApplication::arguments().value(2, "600").toInt());
    const QString onlyPage = QApplication::arguments().value(3);
    const auto warmUp = std::min(kWarmUp, std::chrono::seconds(2 * seconds));

    QProcess devices;
    devices.start(QApplication::applicationFilePath(), {"--serve"});
    if (!devices.waitForReadyRead()) {
        qFatal("The devices did not start.");
    }
    std::vector<std::string> points;
    while (std::ssize(points) < pointCount) {
        points.push_back("hr:" + std::to_string(points.size()));
    }
    Findings findings;
    {
        Plant plant(realServices());
        MainWindow window(plant);
        plant.replace(projectOf(devices.readLine().trimmed().split(' '), points));
        for (LiveDevice* device : plant.devices()) {
            (new PointWatch(*device, kPeriod, &window))->setPoints(points);
            countScans(*device, points.back(), findings);
        }
        setAlarms(plant, points, warmUp + std::chrono::seconds(seconds));
        const QStringList turns =
            onlyPage.isEmpty()
                ? QStringList{"overview", PlantModel::deviceKey(plant.devices().front()->id()), "monitor"}
                : QStringList{onlyPage};
        qsizetype turn = 0;
        const auto turnPage = [&] { window.showPage(turns[turn++ % turns.size()]); };
        turnPage();
        QTimer pages;
        pages.callOnTimeout(turnPage);
        pages.start(10s);
        window.resize(1366, 768);
        window.show();
        runFor(warmUp);
        std::printf("%d devices of %d points at 10 Hz, for %d s\n", kDevices, pointCount, seconds);
        measure(findings, seconds);
        std::printf("Alarms: %d set, %zu present at the end\n", kAlarms,
                    plant.part<PlantAlarms>().present().size());
    }
    devices.closeWriteChannel();
    devices.waitForFinished();
}
