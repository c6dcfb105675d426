#include <QJsonArray>
#include <QJsonObject>

#include "app/transport/server_host.h"
#include "core/devices/factory.h"
#include "core/simulation/simulator.h"
#include "tests/support/cli_run.h"
#include "tests/support/pty_pair.h"
#include "tests/support/registry.h"

using namespace panelside;
using test::runCli;

class ScanVerbTest : public QObject {
    Q_OBJECT

private slots:
    void aSerialLineIsSearched() {
        const test::PtyPair cable;
        const auto bus = std::make_shared<SimulatedBus>();
        bus->add(makeSimulator(**makeCatalog({.type = "apb", .unit = 2}), systemClock()));
        bus->add(makeSimulator(**makeCatalog({.type = "p900x", .unit = 3}), systemClock()));
        const auto host = ServerHost::start(bus, cable.deviceLink());
        const auto run = runCli(
            {"scan", "--serial", QString::fromStdString(cable.clientPort()), "--units", "1-3", "--json"});
        QCOMPARE(run.status, 0);
        QStringList found;
        for (const auto& item : run.json().toArray()) {
            found += item.toObject()["device"].toString() + item.toObject()["unit"].toVariant().toString();
        }
        QCOMPARE(found.join(' '), "apb2 p900x3");
    }

    void aRangeOfHostsIsSearched() {
        const test::CliSimulator robot("r6");
        const QString port = robot.endpoint().section(':', 1);
        const QJsonArray found =
            runCli({"scan", "--tcp", "127.0.0.1-20:" + port, "--first", "--json"}).json().toArray();
        QCOMPARE(found.size(), 1);
        QCOMPARE(found[0]["host"].toString() + " " + found[0]["device"].toString(), "127.0.0.1 r6");
        QCOMPARE(runCli({"scan", "--tcp", "127.0.0.2:" + port}).status, 1);
        QCOMPARE(runCli({"scan", "--tcp", robot.endpoint(), "--units", "9-1"}).status, 2);
    }
};

PANELSIDE_TEST(ScanVerbTest)
#include "scan_verb_test.moc"
