#include "core/devices/factory.h"
#include "core/drivers/write_policy.h"
#include "core/links/adapter.h"
#include "core/links/link.h"
#include "core/project/project.h"
#include "core/simulation/simulated_line.h"
#include "tests/support/memory_server.h"
#include "tests/support/registry.h"

using namespace panelside;

class LinkRulesTest : public QObject {
    Q_OBJECT

    static AdapterFinder chosenAmong(const std::vector<PortInfo>& ports) {
        LinkConfig link{.port = "COM3"};
        chooseAdapter(link, ports);
        return AdapterFinder(link);
    }

    static std::string found(AdapterFinder& finder, const std::vector<PortInfo>& ports) {
        const auto name = finder.find(ports);
        return name ? *name : name.error().id;
    }

private slots:
    void aUniqueAdapterIsFollowedAndItsNameIsKept() {
        AdapterFinder finder = chosenAmong({{"COM3", "", "A7Q2"}, {"COM4", "", "B9"}});
        QCOMPARE(found(finder, {{"COM7", "", "A7Q2"}}), "COM7");
        QCOMPARE(found(finder, {}), "COM3");
        QCOMPARE(found(finder, {{"COM3", "", "B9"}}), "link.other-adapter");
        QCOMPARE(found(finder, {{"COM3", "", ""}}), "link.other-adapter");
        QCOMPARE(found(finder, {{"COM3", "", "A7Q2"}, {"COM7", "", "A7Q2"}}), "COM3");
        // That twin has spoilt the number.
        QCOMPARE(found(finder, {{"COM7", "", "A7Q2"}}), "COM3");
    }

    void anAdapterThatMayHaveATwinIsNotFollowed() {
        AdapterFinder twin = chosenAmong({{"COM3", "", "A7Q2"}, {"COM4", "", "A7Q2"}});
        AdapterFinder savedEarlier({.port = "COM3", .adapterSerial = "A7Q2"});
        for (AdapterFinder* finder : {&twin, &savedEarlier}) {
            QCOMPARE(found(*finder, {{"COM3", "", "A7Q2"}}), "COM3");
            QCOMPARE(found(*finder, {{"COM4", "", "A7Q2"}}), "COM3");
            QCOMPARE(finder->lookalike({{"COM4", "", "A7Q2"}})->fact("port"), "COM4");
        }
        AdapterFinder cheap = chosenAmong({{"COM3", "", "0001"}});
        QCOMPARE(found(cheap, {{"COM4", "", "0001"}}), "COM3");
    }

    void rtuWithSevenBitsIsRefusedButItsProjectOpens() {
        LinkConfig link{.port = "COM3", .serial = *SerialSettings().withFormat("7E1")};
        Project project;
        QCOMPARE(test::outcome(project.putDevice({.name = "A"}, link)), "link.rtu-needs-eight-bits");
        link.framing = modbus::Framing::Ascii;
        VERIFY_OK(project.putDevice({.name = "A"}, link));
        project.links.front().framing = modbus::Framing::Rtu;

        Project saved = parseProject(projectJson(project)).value();
        DeviceConfig renamed = saved.devices.front();
        renamed.name = "B";
        VERIFY_OK(saved.putDevice(renamed, saved.links.front()));

        ManualClock clock;
        test::MemoryServer server;
        const WritePolicy policy;
        Link line(saved.links.front(), std::make_unique<SimulatedLine>(server, clock, modbus::Framing::Rtu),
                  clock, policy);
        line.setDevices({makeCatalog(renamed).value()});
        const Error error = line.driver(renamed.id)->readValue("hr:0").error();
        QVERIFY(modbus::isUnreachable(error));
        QCOMPARE(error.cause->id, "link.rtu-needs-eight-bits");
        QCOMPARE(server.reads, 0);
    }
};

PANELSIDE_TEST(LinkRulesTest)
#include "link_rules_test.moc"
