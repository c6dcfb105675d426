#include "core/devices/factory.h"
#include "core/project/project_change.h"
#include "core/project/unsaved_project.h"
#include "tests/support/listed_rig.h"
#include "tests/support/registry.h"

using namespace panelside;

class OwnProfileTest : public QObject {
    Q_OBJECT

    static DeviceConfig meter() {
        return test::listedDevice(
            R"({"name": "Sum", "address": 0, "type": "u32",
                "order": {"by": "words", "high": "ABCD", "low": "CDAB"}})",
            {},
            R"("settings": [{"key": "words", "label": "W", "default": "high", "options": {"high": "H", "low": "L"}}], )");
    }

    static PointPtr sumOf(const DeviceConfig& device) {
        return makeCatalog(device).value()->points().front();
    }

    static Project projectWith(const std::vector<DeviceConfig>& devices) {
        Project project;
        for (const DeviceConfig& device : devices) {
            project.putDevice(device, {.port = "COM1"}).value();
        }
        return project;
    }

private slots:
    void copiesShareTheirPointsUntilASettingChangesThem() {
        const DeviceConfig device = meter();
        const PointPtr first = sumOf(device);
        DeviceConfig other = device;
        other.settings["max-registers"] = "8";
        QVERIFY(sumOf(other) == first);
        other.settings["words"] = "low";
        QCOMPARE(sumOf(other)->order, WordOrder::CDAB);
        QVERIFY(sumOf(device) == first);
        other.tags["Sum"]["unit"] = "kWh";
        QCOMPARE(sumOf(other)->unit, "kWh");
        QCOMPARE(sumOf(device)->unit, "");
    }

    void anUndoneProfileIsParsedAgain() {
        const Project before = projectWith({meter()});
        const Project back = revertChange({}, ProjectChange::between(before, {})).project;
        QVERIFY(back.devices == before.devices);
        QVERIFY(*sumOf(back.devices.front()) == *sumOf(before.devices.front()));
    }

    void eachDeviceGetsItsOwnProfileBack() {
        DeviceConfig other = test::listedDevice(R"({"name": "T", "address": 0})");
        other.name = "Other";
        other.unit = 3;
        Project project = projectWith({meter(), {.name = "Plain", .unit = 2}, other});
        project.site = "\n      \"profile\": null";
        const std::string text = projectJson(project);
        QCOMPARE(text, writeJson(*parseJson(text).value()));
        QVERIFY(parseProject(text).value() == project);
        QVERIFY(parseUnsavedProject(unsavedProjectJson({.project = project})).value().project == project);
    }

    void aProjectOpensWithATagOnEveryPointOfALongList() {
        DeviceConfig device = meter();
        for (int i = 0; i < 21'000; ++i) {
            device.tags["T" + std::to_string(i)]["edited"] = "scale";
        }
        QCOMPARE(parseProject(projectJson(projectWith({device}))).value().devices.at(0).tags.size(), 21'000U);
    }
};

PANELSIDE_TEST(OwnProfileTest)
#include "own_profile_test.moc"
