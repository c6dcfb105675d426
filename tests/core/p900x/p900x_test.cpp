#include "core/devices/candidates.h"
#include "core/devices/p900x/p900x_simulator.h"
#include "tests/support/manual_frames.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

using namespace panelside;
using namespace std::chrono_literals;
using p900x::P900xSimulator;
using test::Rig;

class P900xTest : public QObject {
    Q_OBJECT

    static DeviceConfig controller(const Settings& settings = {}) {
        return {.type = "p900x", .settings = settings};
    }

private slots:
    void framesAreTheManuals() {
        Rig rig(controller());
        QCOMPARE(rig.text("sv"), "100.0");
        const auto read = test::manualFrame("p900x", "read SV");
        QCOMPARE(toHex(rig.requests.at(0).frame), toHex(read.request));
        QCOMPARE(toHex(rig.replies.at(0).frame), toHex(read.reply));

        QCOMPARE(rig.write({{"SV", "100"}}), "ok");
        const auto single = test::manualFrame("p900x", "write SV = 100.0, function 06");
        QCOMPARE(toHex(rig.requests.end()[-2].frame), toHex(single.request));
        QCOMPARE(toHex(rig.replies.end()[-2].frame), toHex(single.reply));

        const auto multiple = test::manualFrame("p900x", "write SV = 100.0, function 10");
        VERIFY_OK(
            sendRaw(rig.driver(), modbus::writeRegistersRequest(4, Words{1000}).value(), Consent::Given));
        QCOMPARE(toHex(rig.requests.back().frame), toHex(multiple.request));
        QCOMPARE(toHex(rig.replies.back().frame), toHex(multiple.reply));
        QCOMPARE(rig.brokenRules(), "");
    }

    void everyLayoutGivesTheSameValues_data() {
        QTest::addColumn<QString>("layout");
        QTest::addColumn<int>("mostRequests");
        QTest::newRow("packed") << "packed" << 41;
        QTest::newRow("sparse") << "sparse" << 107;
        QTest::newRow("single") << "single" << 318;
    }

    void everyLayoutGivesTheSameValues() {
        QFETCH(QString, layout);
        QFETCH(int, mostRequests);
        Rig rig(controller(), {{"block-layout", layout.toStdString()}});
        auto& device = rig.device<P900xSimulator>();
        const Points& points = rig.driver().catalog().points();
        for (const PointPtr& point : points) {
            if (point->kind == PointKind::Setting) {
                device.menu(point->where.address) = static_cast<std::int16_t>(point->where.address + 1);
            }
        }
        for (const Reading& reading : rig.driver().read(points)) {
            QVERIFY(reading.good());
            if (reading.point->kind == PointKind::Setting) {
                QCOMPARE(reading.raw.at(0), reading.point->where.address + 1);
            }
        }
        QVERIFY2(std::ssize(rig.requests) <= mostRequests, qPrintable(QString::number(rig.requests.size())));
        QCOMPARE(rig.brokenRules(), "");
    }

    void aTableOfZerosProvesNoLayout() {
        Rig rig(controller(), {{"block-layout", "sparse"}});
        auto& device = rig.device<P900xSimulator>();
        for (int address = 256; address < 400; address += 4) {
            device.menu(address) = 0;
        }
        device.menu(256 + 12 * 20 + 4) = 55;
        const Readings readings =
            rig.driver().read(rig.driver().catalog().findAll({"C21", "T21", "OU21", "C22", "T22"}).value());
        QCOMPARE(readings[1].text(), "5.5");
    }

    void writesKeepTheirDistance() {
        Rig rig(controller());
        QCOMPARE(rig.write({{"P1", "12.5"}, {"I1", "80"}, {"PVOS", "-1,5"}, {"INP1", "PT"}}), "ok");
        QCOMPARE(rig.writesSent(), "06 00 86 00 07 | 06 00 10 00 7D | 06 00 12 03 20 | 06 00 1A FF F1");
        QCOMPARE(rig.brokenRules(), "");
    }

    void theSimulatorNoticesBrokenRules() {
        Rig rig(controller());
        rig.simulator->handle(1, modbus::writeRegisterRequest(0, 500));
        rig.simulator->handle(1, modbus::writeRegisterRequest(2, 500));
        rig.simulator->handle(1, modbus::readRequest({.address = 256, .count = 11}).value());
        QCOMPARE(rig.brokenRules(), "mv-in-auto,write-gap,not-writable,request-size");
    }

    void outputNeedsManualByConsent() {
        for (const Edit& edit : {Edit{"MV", "35"}, Edit{"hr:0", "350"}}) {
            Rig rig(controller());
            QCOMPARE(rig.write({edit}), "safety.needs-consent");
            QCOMPARE(rig.writesSent(), "");
            QCOMPARE(rig.write({edit}, Consent::Given), "ok");
            QCOMPARE(rig.writesSent(), "06 00 80 00 00 | 06 00 00 01 5E");
            QCOMPARE(rig.brokenRules(), "");
        }
    }

    void askingForManualIsConsentEnough() {
        Rig rig(controller());
        QCOMPARE(rig.write({{"MV", "35"}, {"AM", "manual"}}), "ok");
        QCOMPARE(rig.write({{"AM", "auto"}, {"MV", "20"}}), "ok");
        QCOMPARE(rig.writesSent(), "06 00 80 00 00 | 06 00 00 01 5E | 06 00 00 00 C8 | 06 00 80 00 01");
    }

    void anInterlockIsCheckedAgainAtTheWrite() {
        Rig rig(controller());
        rig.device<P900xSimulator>().menu(128) = 0;
        const Plan plan = rig.plan({{"MV", "35"}}).value();
        rig.device<P900xSimulator>().menu(128) = 1;
        QCOMPARE(applyPlan(rig.driver(), plan, Consent::Given).error->id, "safety.interlock");
        QCOMPARE(rig.writesSent(), "");
    }

    void aLaterStepsLostInterlockStopsTheWholePlan() {
        Rig rig(controller({{"segment-scale", "10"}}));
        const Plan plan = rig.plan({{"SV", "150"}, {"P1", "7"}, {"C1", "80"}}).value();
        QVERIFY(plan.steps.front().requirements.empty());
        QCOMPARE(rig.write({{"RAP", "run"}}), "ok");
        const auto sent = rig.writesSent();
        const ChangeReport report = applyPlan(rig.driver(), plan, Consent::Given);
        QVERIFY(report.error);
        QCOMPARE(report.error->id, "safety.interlock");
        QCOMPARE(report.error->fact("point"), "C1");
        QVERIFY(std::ranges::none_of(report.results, &StepResult::succeeded));
        QCOMPARE(rig.writesSent(), sent);
    }

    void segmentsNeedTheirScaleAndAStoppedProgram() {
        Rig unsure(controller());
        QVERIFY(unsure.read("C1").unconfirmed);
        QCOMPARE(unsure.write({{"C90", "150"}}, Consent::Given), "safety.open-question");
        QCOMPARE(unsure.write({{.point = "C90", .raw = Words{1500}}}), "ok");

        Rig rig(controller({{"segment-scale", "1"}}));
        QVERIFY(!rig.read("C1").unconfirmed);
        QCOMPARE(rig.write({{"RAP", "run"}}), "ok");
        QCOMPARE(rig.write({{"C90", "150"}}), "safety.needs-consent");
        QCOMPARE(rig.write({{"RAP", "run"}, {"C90", "150"}}, Consent::Given), "ok");
        QCOMPARE(rig.writesSent(), "06 00 82 00 01 | 06 00 82 00 00 | 06 05 2C 00 96 | 06 00 82 00 01");
        QCOMPARE(rig.brokenRules(), "");
    }

    void theTailIsWrittenOnlyOnceAnswered() {
        Rig unsure(controller(), {{"tail-addresses", "decimal"}});
        QCOMPARE(unsure.write({{"END", "1"}}, Consent::Given), "safety.open-question");
        const SettingSpec& question = *unsure.driver().catalog().profile().findSetting("tail-addresses");
        const auto candidates = readCandidates(unsure.driver(), question, question.evidence);
        QCOMPARE(candidates.at(0).readings.at(1).text(), "3");
        QCOMPARE(candidates.at(1).readings.at(1).text(), "5");

        Rig rig(controller({{"tail-addresses", "decimal"}}));
        QCOMPARE(rig.write({{"END", "1"}}), "ok");
        QCOMPARE(rig.writesSent(), "06 00 A0 00 01");
        QCOMPARE(rig.text("AT"), "no");
    }

    void pauseIsSentOnceEvenIfItsReplyIsLost() {
        for (const Edit& edit : {Edit{"RAP", "pause"}, Edit{"hr:130", "2"}}) {
            Rig rig(controller());
            QCOMPARE(rig.write({{"RAP", "run"}}), "ok");
            const Plan plan = rig.plan({edit}).value();
            QCOMPARE(applyPlan(rig.driver(), plan, Consent::Withheld).results.at(0).outcome, Outcome::Sent);
            QVERIFY(rig.device<P900xSimulator>().isPaused());
            rig.line->strikeOnce(FaultKind::LoseReply);
            QCOMPARE(applyPlan(rig.driver(), plan, Consent::Withheld).results.at(0).outcome,
                     Outcome::Unknown);
            QVERIFY(!rig.device<P900xSimulator>().isPaused());
        }
    }

    void alarmLevelsFollowTheirMode() {
        Rig rig(controller());
        QCOMPARE(rig.text("AL1"), "10.0");
        QCOMPARE(rig.write({{"AL1", "5000"}}), "value.out-of-range");
        QCOMPARE(rig.write({{"AL1", "5000"}, {"ALD1", "7"}}), "ok");
        QCOMPARE(rig.writesSent(), "06 00 8C 00 07 | 06 00 08 13 88");
        QCOMPARE(rig.text("AL1"), "5000");
        QCOMPARE(rig.text("AL2"), "20.0");
        QCOMPARE(rig.write({{"AL1", "1.5"}}), "value.too-precise");
        QCOMPARE(rig.plan({{"ALD1", "1"}})->steps.at(0).warnings.at(0).id, "p900x.alarm-rescaled");

        const Plan plan = rig.plan({{"AL1", "30"}}).value();
        rig.device<P900xSimulator>().menu(140) = 1;
        QCOMPARE(applyPlan(rig.driver(), plan, Consent::Given).error->id, "p900x.alarm-mode-changed");
    }

    void theSetpointStaysWithinItsLimits() {
        Rig rig(controller());
        QCOMPARE(rig.write({{"SV", "400.1"}}), "p900x.beyond-setpoint-limits");
        QCOMPARE(rig.write({{"hr:4", "4001"}}), "safety.needs-consent");
        QVERIFY(rig.plan({{.point = "SV", .raw = Words{4500}}})->needsConsent());
        QCOMPARE(rig.write({{"LSPL", "450"}, {"SV", "500"}, {"USPL", "600"}}), "ok");
        QCOMPARE(rig.writesSent(), "06 00 18 17 70 | 06 00 04 13 88 | 06 00 16 11 94");
    }

    void badEditsWriteNothing() {
        Rig rig(controller());
        const std::vector<std::pair<Edit, std::string>> cases = {
            {{"SV", "100.05"}, "value.too-precise"},
            {{"I1", "3276.8"}, "value.out-of-range"},
            {{"PV2", "1"}, "point.read-only"},
            {{"hr:2", "1"}, "point.read-only"},
            {{"XYZ", "1"}, "point.unknown"},
            {{"AM", "2"}, "value.not-a-choice"},
            {{"hr:128", "2"}, "value.not-a-choice"},
            {{"coil:1", "on"}, "device.unsupported-function"},
            {{"hr:28:u32", "1"}, "device.request-too-long"},
            {{"hr:16", "1"}, "change.twice"}};
        for (const auto& [edit, expected] : cases) {
            QCOMPARE(rig.write({{"P1", "10"}, edit}, Consent::Given), expected);
        }
        QCOMPARE(rig.requests.size(), 0U);
    }

    void theOvenReachesItsSetpointAndRunsItsProgram() {
        Rig rig(controller());
        QCOMPARE(rig.write({{"SV", "150"}}), "ok");
        rig.clock.sleepFor(10min);
        QVERIFY(std::abs(*rig.read("PV1").number() - 150) < 2);
        QCOMPARE(rig.write({{"RAP", "run"}}), "ok");
        rig.clock.sleepFor(7min);
        QVERIFY(std::abs(*rig.read("SV").number() - 150) < 1);
        for (int i = 0; i < 14 * 6; ++i) {
            rig.clock.sleepFor(10s);
            // The demo plant's alarm limit.
            const double value = rig.read("PV1").number().value();
            QVERIFY(value > 85);
        }
        QCOMPARE(rig.text("RAP"), "stop");
        QCOMPARE(rig.text("SV"), "100.0");
    }
};

PANELSIDE_TEST(P900xTest)
#include "p900x_test.moc"
