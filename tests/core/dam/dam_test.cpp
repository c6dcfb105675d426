#include "core/devices/dam/dam_simulator.h"
#include "tests/support/manual_frames.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

using namespace panelside;
using namespace std::chrono_literals;

class DamTest : public QObject {
    Q_OBJECT

    struct Module : test::Rig {
        explicit Module(const Settings& settings = {}, const Settings& truth = {})
            : Rig({.type = "dam", .settings = settings}, truth, modbus::Framing::Tcp) {}
        std::string warnings(const std::vector<Edit>& edits) {
            const Plan planned = plan(edits).value();
            std::vector<std::string> ids;
            for (const auto& list : {planned.warnings, planned.steps.back().warnings}) {
                std::ranges::transform(list, std::back_inserter(ids), &Error::id);
            }
            return join(ids, ",");
        }
        std::string raw(const char* hex) {
            return test::outcome(sendRaw(driver(), *fromHex(hex), Consent::Given));
        }
        dam::DamSimulator& own = device<dam::DamSimulator>();
    };

private slots:
    void framesAreTheManuals() {
        // The manual's examples come from the specification, and use addresses that this module lacks.
        Module rig;
        const auto preset = [](auto& table, int first, int count, std::uint32_t bits) {
            for (int i = 0; i < count; ++i) {
                table[first + i] = bits >> i & 1;
            }
        };
        preset(rig.own.coils, 5, 1, 0);
        preset(rig.own.coils, 0x13, 19, 0x056BCD);
        preset(rig.own.inputs, 0xC4, 22, 0x35DBAC);
        rig.own.registers[8] = 10;
        std::ranges::copy(Bytes{0x0D, 0xFE, 0x00, 0x20}, rig.own.files[4].begin() + 2);
        for (const auto& row : test::manualFrames("dam")) {
            QCOMPARE(toHex(sendRaw(rig.driver(), row.request, Consent::Given).value()), toHex(row.reply));
        }
        QCOMPARE(rig.write({{"coil:5", "on"}, {"hr:8", "25"}}), "ok");
        QVERIFY(rig.writesSent().ends_with("05 00 05 FF 00 | 06 00 08 00 19"));
    }

    void everyPointReadsWithinTheRules() {
        for (const int bytesPerRecord : {1, 2}) {
            Module rig(Settings{{"inputs", bytesPerRecord == 1 ? "16" : "12"}});
            rig.own.formatEeprom(bytesPerRecord);
            for (const Reading& reading : rig.driver().read(rig.driver().catalog().points())) {
                QCOMPARE(reading.good(), reading.point->readable);
            }
            QCOMPARE(rig.text("version"), "DAM-E3016 V6.20 2006.09.01 ID:DAME123456");
            QCOMPARE(rig.text("net.ip") + " " + rig.text("net.gateway") + " " + rig.text("net.mask") + " " +
                         rig.text("net.mac"),
                     "192.168.2.80 192.168.2.1 255.255.255.0 02:00:00:30:16:01");
            QCOMPARE(rig.text("DI13"), bytesPerRecord == 1 ? "off" : "point.unknown");
            rig.own.files[5][1023] = 0x5A;
            QCOMPARE(rig.text("eeprom.5"), toHex(rig.own.files[5]));
            QCOMPARE(rig.brokenRules(), "");
        }
    }

    void aFileIsCutShortWhileRecordNumbersAreUnproven() {
        Module rig;
        rig.own.files[0].assign(1024, 0);
        QCOMPARE(rig.read("eeprom.1").raw.size(), 120);
        QCOMPARE(rig.text("version"), "value.invalid-content");
    }

    void inputsLatchAndCount() {
        Module rig;
        rig.clock.sleepFor(2s);
        QCOMPARE(rig.text("DI1") + rig.text("DI1.rose") + rig.text("DI1.fell") + rig.text("DI1.count"),
                 "ononoff1201");
    }

    void openQuestionsBlockWritesUntilAnswered() {
        Module open({}, {{"count-order", "high-first"}});
        QVERIFY(open.read("DI1.count").unconfirmed);
        QCOMPARE(open.text("DI1.count"), std::to_string(1200 * 65536));
        QCOMPARE(open.write({{"DI1.count", "1"}}), "safety.open-question");
        QCOMPARE(open.write({{"DO2.pulse-high", "5"}}), "safety.open-question");
        Module rig(Settings{{"count-order", "high-first"}, {"pulse-order", "low-first"}});
        QCOMPARE(
            rig.write(
                {{"DI12.count", "65538"}, {"DO2.pulse-high", "5"}, {"DO4.safe", "off"}, {"mask1.5", "on"}}),
            "ok");
        QCOMPARE(rig.writesSent(),
                 "10 00 56 00 02 04 00 01 00 02 | 06 00 03 00 05 | 05 00 43 00 00 | 06 00 80 00 17");
    }

    void anUnfedWatchdogWarnsAndTrips() {
        Module rig;
        QVERIFY(!rig.driver().upkeepPeriod());
        QCOMPARE(rig.warnings({{"watchdog.enabled", "on"}}), "dam.watchdog-unfed");
        QCOMPARE(rig.warnings({{"hr:512", "1"}}), "dam.watchdog-unfed");
        QCOMPARE(rig.write({{"watchdog.enabled", "on"}, {"watchdog.timeout", "2"}}), "ok");
        rig.clock.sleepFor(3s);
        QCOMPARE(rig.text("watchdog.tripped") + rig.text("DO1") + rig.text("DO4"), "onoffon");
        QCOMPARE(rig.write({{"hr:512", "2"}}), "dam.watchdog-bits");
        QCOMPARE(rig.raw("06 0200 0004"), "dam.watchdog-bits");
        QCOMPARE(rig.write({{"watchdog.reset", "off"}}), "value.not-a-choice");
        QCOMPARE(rig.write({{"watchdog.reset", "on"}}), "ok");
        QCOMPARE(rig.write({{"watchdog.feed", "on"}}), "ok");
        rig.clock.sleepFor(3s);
        QCOMPARE(rig.write({{"watchdog.enabled", "off"}}), "ok");
        QCOMPARE(rig.writesSent(),
                 "06 02 01 00 02 | 06 02 00 00 01 | 06 02 00 00 05 | 06 02 02 55 AA | 06 02 00 00 00");
        QCOMPARE(rig.brokenRules(), "");
    }

    void feedingGoesOnInReadOnlyMode() {
        Module rig(Settings{{"feed", "on"}});
        QCOMPARE(rig.warnings({{"watchdog.enabled", "on"}}), "dam.fed-while-connected");
        QCOMPARE(rig.write({{"watchdog.timeout", "1"}, {"watchdog.enabled", "on"}}), "ok");
        rig.policy.setReadOnly(true);
        for (int i = 0; i < 40; ++i) {
            VERIFY_OK(rig.driver().upkeep());
            rig.clock.sleepFor(*rig.driver().upkeepPeriod());
        }
        QCOMPARE(rig.text("watchdog.tripped"), "off");
    }

    void networkSettingsNeedConsentAndKeepTheMac() {
        Module rig;
        QCOMPARE(rig.write({{"net.ip", "10.0.0.5"}}), "safety.needs-consent");
        QCOMPARE(rig.warnings({{"net.ip", "10.0.0.5"}}),
                 "dam.after-restart,dam.gateway-outside,dam.address-unchecked");
        QCOMPARE(rig.warnings({{"net.mask", "255.255.0.0"}}), "dam.after-restart");
        QCOMPARE(rig.write({{"net.ip", "１０.0.0.5"}, {"net.gateway", "10.0.0.1"}}, Consent::Given), "ok");
        QVERIFY(rig.writesSent().ends_with("15 13 06 00 01 00 00 00 06 0A 00 00 05 0A 00 00 01 FF FF FF 00"));
        QCOMPARE(rig.text("net.mac"), "02:00:00:30:16:01");
        QCOMPARE(rig.brokenRules(), "");
    }

    void badNetworkSettingsAreNeverSent() {
        Module rig;
        const std::array<const char*, 3> cases[] = {{"net.ip", "192.168.2", "value.bad-spelling"},
                                                    {"net.ip", "192.168.2.256", "value.bad-spelling"},
                                                    {"net.ip", "224.0.0.1", "dam.not-a-host"},
                                                    {"net.ip", "192.168.2.255", "dam.edge-of-subnet"},
                                                    {"net.mask", "255.0.255.0", "dam.not-a-mask"},
                                                    {"net.mask", "255.255.255.240", "dam.edge-of-subnet"},
                                                    {"net.mac", "02:00:00:00:00:01", "point.read-only"}};
        for (const auto& [point, value, error] : cases) {
            QCOMPARE(rig.write({{point, value}}, Consent::Given), error);
        }
        QCOMPARE(rig.raw("15 09 06 0000 0000 0001 1234"), "dam.file-protected");
        QCOMPARE(rig.raw("15 09 06 0001 0006 0001 1234"), "dam.file-protected");
        QCOMPARE(rig.raw("15 12 06 0003 0000 0001 1234 06 0000 0000 0001 1234"), "dam.file-protected");
        QCOMPARE(rig.raw("15 15 06 0001 0000 0007 C0A80250 C0A80201 FFFFFF00 1234"), "dam.file-protected");
        QCOMPARE(rig.raw("15 09 06 0001 0000 0001 0000"), "dam.not-a-host");
        rig.own.files[1][9] = 0x12;
        QCOMPARE(rig.write({{"net.ip", "192.168.2.9"}}, Consent::Given), "dam.network-implausible");
        QCOMPARE(rig.writesSent(), "");
        QCOMPARE(rig.raw("15 09 06 0003 0000 0001 1234"), "ok");
    }
};

PANELSIDE_TEST(DamTest)
#include "dam_test.moc"
