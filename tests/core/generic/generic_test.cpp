#include "core/devices/factory.h"
#include "core/points/modicon.h"
#include "core/simulation/memory_simulator.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

using namespace panelside;

class GenericTest : public QObject {
    Q_OBJECT

    static std::string requestsFor(const Settings& settings) {
        test::Rig rig({.settings = settings}, {}, modbus::Framing::Tcp);
        rig.device<MemorySimulator>().at(modbus::Table::HoldingRegister, 5) = 5;
        rig.device<MemorySimulator>().at(modbus::Table::HoldingRegister, 9) = 9;
        const Points points = *rig.driver().catalog().findAll({"hr:0", "hr:1", "hr:4:f32", "hr:9"});
        rig.driver().read(points);
        rig.requests.clear();
        rig.driver().read(points);
        std::vector<std::string> spans;
        for (const modbus::Traffic& traffic : rig.requests) {
            spans.push_back(std::to_string(traffic.request[2]) + "+" + std::to_string(traffic.request[4]));
        }
        return join(spans, " ") + rig.brokenRules();
    }

private slots:
    void settingsShapeTheReads() {
        QCOMPARE(requestsFor({}), "0+2 4+2 9+1");
        QCOMPARE(requestsFor({{"max-gap", "9"}}), "0+10");
        QCOMPARE(requestsFor({{"max-gap", "9"}, {"max-registers", "2"}}), "0+2 4+2 9+1");
        QCOMPARE(requestsFor({{"max-gap", "2"}}), "0+6 9+1");
        QCOMPARE(requestsFor({{"max-gap", "9"}, {"unreadable", "coil:7, hr:2-3"}}), "0+2 4+6");
        for (const char* bad : {"hr:9-2", "hx:1", "1-2-3", "hr:70000"}) {
            QCOMPARE(test::outcome(makeCatalog({.settings = {{"unreadable", bad}}})), "device.bad-setting");
        }
    }

    void someDevicesTakeFunction10Only() {
        const auto sent = [](const char* choice) {
            test::Rig rig({.settings = {{"write-function", choice}}});
            return rig.write({{"hr:1", "7"}, {"coil:2", "on"}}) == "ok" ? rig.writesSent() : "";
        };
        QCOMPARE(sent("auto"), "06 00 01 00 07 | 05 00 02 FF 00");
        QCOMPARE(sent("10"), "10 00 01 00 01 02 00 07 | 05 00 02 FF 00");
        QCOMPARE(sent("0f-10"), "10 00 01 00 01 02 00 07 | 0F 00 02 00 01 01 01");
    }

    void everyReferenceReadsBack() {
        QCOMPARE(modiconReference(modbus::Table::HoldingRegister, 0), "40001");
        QCOMPARE(modiconReference(modbus::Table::InputRegister, 9999), "310000");
        for (const auto table : {modbus::Table::Coil, modbus::Table::DiscreteInput}) {
            for (const int address : {0, 9998, 9999, 65535}) {
                QCOMPARE(parseModiconReference(modiconReference(table, address)),
                         (modbus::Range{table, address}));
            }
        }
        for (const char* bad : {"40000", "20001", "465537", "4001", "40x11"}) {
            QVERIFY2(!parseModiconReference(bad), bad);
        }
    }
};

PANELSIDE_TEST(GenericTest)
#include "generic_test.moc"
