#include "core/devices/slimline/slimline_simulator.h"
#include "core/devices/slimline/variables.h"
#include "tests/support/frame_match.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;
using slimline::SlimLineSimulator;
using test::Rig;

class SlimLineTest : public QObject {
    Q_OBJECT

    static std::string bytesAt(Rig& rig, std::size_t first, std::size_t count) {
        return toHex(ByteView(rig.device<SlimLineSimulator>().memory()).subspan(first, count));
    }

private slots:
    void framesAreTheManuals() {
        int rows = 0;
        for (const auto framing : {modbus::Framing::Rtu, modbus::Framing::Tcp}) {
            Rig rig({.type = "slimline"}, {}, framing);
            QCOMPARE(rig.text("mx100.64:dword"), "305419896");
            QCOMPARE(rig.write({{"MX100.64:DWORD", "0x12345678"}}), "ok");
            QCOMPARE(rig.write({{"clock", "2010-09-29T11:48:30"}}), "ok");
            QCOMPARE(rig.write({{"epoch", "1285763253"}}), "ok");
            QCOMPARE(rig.text("clock"), "2010-09-29T12:27:33");
            for (const auto& row : test::manualFrames("slimline")) {
                if (row.framing == framingName(framing)) {
                    QCOMPARE(test::exchanged(rig, row), "ok");
                    ++rows;
                }
            }
            QCOMPARE(rig.brokenRules(), "");
        }
        QCOMPARE(rows, 8);
    }

    void everyTypeIsLittleEndian_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("value");
        QTest::addColumn<QString>("memory");
        const auto row = [](const char* name, const char* value, const char* memory) {
            QTest::newRow(name) << name << value << memory;
        };
        row("1:BOOL", "off", "EE 00 EE EE EE EE EE EE EE EE EE EE");
        row("0:BYTE", "18", "12 EE EE EE EE EE EE EE EE EE EE EE");
        row("1:SINT", "-128", "EE 80 EE EE EE EE EE EE EE EE EE EE");
        row("3:USINT", "255", "EE EE EE FF EE EE EE EE EE EE EE EE");
        row("2:INT", "-2", "EE EE FE FF EE EE EE EE EE EE EE EE");
        row("2:UINT", "4660", "EE EE 34 12 EE EE EE EE EE EE EE EE");
        row("4:DINT", "-65536", "EE EE EE EE 00 00 FF FF EE EE EE EE");
        row("4:REAL", "12.34", "EE EE EE EE A4 70 45 41 EE EE EE EE");
        row("4:LREAL", "12.34", "EE EE EE EE AE 47 E1 7A 14 AE 28 40");
        row("0:STRING(4)", "ab", "61 62 00 00 EE EE EE EE EE EE EE EE");
        row("2:STRING(3)", "abc", "EE EE 61 62 63 EE EE EE EE EE EE EE");
        row("1:STRING(4)", "abc", "EE 61 62 63 00 EE EE EE EE EE EE EE");
    }

    void everyTypeIsLittleEndian() {
        QFETCH(QString, name);
        QFETCH(QString, value);
        QFETCH(QString, memory);
        for (const char* base : {"40000", "20000"}) {
            Rig rig({.type = "slimline", .settings = {{"base", base}}});
            std::fill_n(rig.device<SlimLineSimulator>().memory().begin(), 12, 0xEE);
            const std::string point = "MX100." + name.toStdString();
            QCOMPARE(rig.write({{point, value.toStdString()}}), "ok");
            QCOMPARE(bytesAt(rig, 0, 12), memory.toStdString());
            QCOMPARE(rig.text(point), value.toStdString());
            QCOMPARE(wordAt(rig.requests.back().request, 1) > 30000, base[0] == '4');
            QCOMPARE(rig.brokenRules(), "");
        }
    }

    void badLocationsAreRefused() {
        Rig rig({.type = "slimline"});
        QCOMPARE(rig.text("MX100.65:INT"), "slimline.misaligned");
        QCOMPARE(rig.text("MX100.66:REAL"), "slimline.misaligned");
        QCOMPARE(rig.text("MX100.4092:LREAL"), "slimline.beyond-memory");
        QCOMPARE(rig.text("MX100.4096:BOOL"), "slimline.beyond-memory");
        QCOMPARE(rig.text("MX100.4"), "slimline.bad-variable");
        QCOMPARE(rig.text("MX100.4:TIME"), "slimline.unknown-type");
        QCOMPARE(rig.text("MX100.4:STRING"), "slimline.bad-string-length");
        QCOMPARE(rig.write({{"MX100.4:STRING(3)", "abcd"}}), "value.text-too-long");
        QCOMPARE(rig.write({{"MX100.4:SINT", "128"}}), "value.out-of-range");
        QCOMPARE(rig.write({{"MX100.4:DINT", "1"}, {"MX100.7:BOOL", "on"}}), "change.twice");
        QCOMPARE(rig.write({{"clock", "now"}, {"epoch", "5"}}), "change.twice");
        QCOMPARE(rig.write({{"clock", "2038-01-01T00:00:00"}}), "value.out-of-range");
        QCOMPARE(rig.write({{"hr:100", "5"}}), "safety.partial-write");
        QVERIFY(rig.requests.empty());
        QCOMPARE(rig.write({{"MX100.4095:BOOL", "on"}, {"MX100.1001:STRING(244)", std::string(244, 'x')}}),
                 "ok");
        QCOMPARE(rig.brokenRules(), "");
    }

    void neighboursMayChangeTogether() {
        Rig rig({.type = "slimline"});
        const auto plan = rig.plan({{"MX100.0:STRING(3)", "abc"}, {"MX100.3:BYTE", "7"}}).value();
        QCOMPARE(plan.steps.at(1).warnings.at(0).id, "slimline.shared-register");
        QVERIFY(!applyPlan(rig.driver(), plan, Consent::Withheld).error);
        QCOMPARE(bytesAt(rig, 0, 4), "61 62 63 07");
        QCOMPARE(rig.read("MX100.0:STRING(3)").raw, plan.steps.at(0).raw);
    }

    void namedVariablesArePoints() {
        DeviceConfig config{.type = "slimline"};
        VERIFY_OK(
            slimline::putVariable(config, {"Speed", *slimline::makeLocation(132, "REAL"), "", "m/min"}));
        VERIFY_OK(
            slimline::putVariable(config, {"Recipe", *slimline::makeLocation(130, "BYTE"), "", "", true}));
        Rig rig(config);
        const Points& points = rig.driver().catalog().points();
        QCOMPARE(points.size(), 4U);
        QVERIFY(points[2]->kind == PointKind::Setting && points[3]->kind == PointKind::State);
        rig.clock.sleepFor(5min);
        QCOMPARE(rig.text("speed") + " " + rig.read("Speed").point->unit, "24.5 m/min");
        // A raw register sets both its bytes, though a variable names one of them.
        rig.device<SlimLineSimulator>().memory()[131] = 9;
        QCOMPARE(rig.write({{"hr:40064", "5"}}), "ok");
        QCOMPARE(bytesAt(rig, 130, 2), "05 00");
    }

    void aRunningEpochIsConfirmed() {
        Rig rig({.type = "slimline"});
        rig.line->strikeOnce(FaultKind::LoseReply, 1);
        QCOMPARE(rig.write({{"epoch", "1000"}}), "ok");
        QVERIFY(rig.read("epoch").number() > 1000);
    }
};

PANELSIDE_TEST(SlimLineTest)
#include "slimline_test.moc"
