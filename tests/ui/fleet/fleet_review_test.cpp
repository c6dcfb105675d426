#include "ui/dialogs/fleet/fleet_review.h"

#include "tests/support/registry.h"
#include "tests/ui/fleet/oven_row.h"
#include "ui/text/fleet/fleet_text.h"

using namespace panelside;
using test::OvenRow;

class FleetReviewTest : public QObject {
    Q_OBJECT

    static DeviceJob jobFor(const LiveDevice& device, const std::vector<Edit>& edits) {
        return {device.id(), [edits](Driver& driver, const Progress&) { return planChanges(driver, edits); }};
    }

private slots:
    void anAnswerForAllKeepsTheOtherDevicesWritable() {
        OvenRow row(2);
        for (const LiveDevice* oven : row.ovens) {
            DeviceConfig open = oven->config();
            open.settings.erase("segment-scale");
            VERIFY_OK(row.desk.plant.putDevice(open, LinkConfig(oven->link())));
        }
        FleetReview::review(
            &row.desk.window, row.desk.plant, "Ovens",
            {jobFor(*row.ovens[0], {{"C1", "77"}}), jobFor(*row.ovens[1], {{"SV", "160"}, {"P1", "3"}})});
        row.desk.click("answer");
        row.desk.click("answer.10");
        row.desk.click("forAll");
        row.desk.click("confirm");
        QCOMPARE(row.desk.writeReviewed(), "Devices done: 2 of 2. Written, and confirmed by reading back.");
        QCOMPARE(row.held("SV"), "100.0 160.0");
    }

    void anOvenStartedDuringTheReviewGetsNothing() {
        OvenRow row(2);
        row.put(0, {{"C1", "200"}, {"T1", "60"}});
        const QString before = row.held("P1").section(' ', 0, 0);
        const std::vector<Edit> edits = {{"P1", "3"}, {"C1", "77"}};
        FleetReview::review(&row.desk.window, row.desk.plant, "Ovens",
                            {jobFor(*row.ovens[0], edits), jobFor(*row.ovens[1], edits)});
        EVENTUALLY(row.desk.find("write").isEnabled());
        row.put(0, {{"RAP", "run"}});
        row.desk.click("write");
        EVENTUALLY_EQUAL(row.desk.bannerText("status"), "Devices done: 1 of 2. Not done: Oven 1.");
        QVERIFY(row.desk.bannerText("notes").startsWith("Oven 1: "));
        QCOMPARE(row.held("P1"), before + " 3.0");
    }

    void aDeviceThatGotSomeValuesIsNotCalledUndone() {
        OvenRow row(2);
        row.put(0, {{"C1", "200"}, {"T1", "60"}});
        const std::vector<Edit> edits = {{"P1", "3"}, {"C1", "77"}};
        // The program starts once the writing has begun.
        const auto startingFirst = [edits](Driver& driver, const Progress&) {
            return planChanges(driver, edits).map([&](Plan plan) {
                plan.steps.insert(plan.steps.begin(),
                                  planChanges(driver, {{"RAP", "run"}}).value().steps.front());
                return plan;
            });
        };
        FleetReview::review(&row.desk.window, row.desk.plant, "Ovens",
                            {{row.ovens[0]->id(), startingFirst}, jobFor(*row.ovens[1], edits)});
        QCOMPARE(row.desk.writeReviewed(), "Devices done: 1 of 2. Partly written: Oven 1.");
    }

    void anUnknownOutcomeIsNamedFirst() {
        UnfinishedDevices devices;
        devices.add("A", {{Outcome::NotWritten}, {Outcome::Skipped}});
        devices.add("B", {{Outcome::Verified}, {Outcome::Unknown}});
        devices.add("C", {{Outcome::Differs}});
        devices.add("D", {});
        QCOMPARE(devices.text(), "May have changed, so check at the device: B, C. Not done: A, D.");
    }
};

PANELSIDE_TEST(FleetReviewTest)
#include "fleet_review_test.moc"
