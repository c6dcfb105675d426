#include "core/devices/factory.h"
#include "core/editor/newer_list.h"
#include "core/import/list_profile.h"
#include "core/import/user_profiles.h"
#include "tests/support/listed_rig.h"
#include "tests/support/registry.h"

using namespace panelside;
using editor::PointDraft;
using editor::Property;

class PointDraftTest : public QObject {
    Q_OBJECT

    static PointDraft draftOf(const DeviceConfig& device) {
        return PointDraft::of(**makeCatalog(device)).value();
    }

    static Point pointOf(const DeviceConfig& device, const char* name) {
        return **(*makeCatalog(device))->find(name);
    }

    static std::string summary(const std::vector<editor::ListDifference>& differences) {
        std::vector<std::string> parts;
        for (const auto& difference : differences) {
            std::string part = !difference.present
                                   ? "+" + difference.listed->name
                                   : (difference.listed ? "" : "-") + difference.present->name;
            for (const Property property : difference.taken) {
                part += " " + std::string(editor::propertyKey(property));
            }
            for (const Property property : difference.kept) {
                part += " keeps " + std::string(editor::propertyKey(property));
            }
            parts.push_back(difference.isChosen ? part : "(" + part + ")");
        }
        return join(parts, ", ");
    }

private slots:
    void everyPropertySurvivesSaving() {
        const DeviceConfig device =
            test::listedDevice(R"({"name": "A", "address": 0}, {"name": "SF", "address": 9})");
        const std::pair<Property, const char*> edits[] = {{Property::Label, "Flow"},
                                                          {Property::Group, "Pump"},
                                                          {Property::Help, "Upstream"},
                                                          {Property::Table, "ir"},
                                                          {Property::Address, "17"},
                                                          {Property::Type, "bcd32"},
                                                          {Property::Bits, "20-23"},
                                                          {Property::Order, "CDAB"},
                                                          {Property::Scale, "0.10"},
                                                          {Property::Offset, "-40"},
                                                          {Property::Exponent, "SF"},
                                                          {Property::Unit, "°C"},
                                                          {Property::Min, "-5"},
                                                          {Property::Max, "5.5"},
                                                          {Property::Invalid, "0x7FFF, 0xFFFF"},
                                                          {Property::Choices, "0 = Off\n1 = Slow, then fast"},
                                                          {Property::Flags, "3 = Leak"},
                                                          {Property::Access, "w"},
                                                          {Property::Kind, "setting"},
                                                          {Property::Requires, "SF = 1234"},
                                                          {Property::ClearsOnRead, "yes"}};
        for (const auto& [property, text] : edits) {
            PointDraft draft = draftOf(device);
            VERIFY_OK(draft.set({0}, property, text));
            QCOMPARE(editor::propertyText(pointOf(draft.applyTo(device), "A"), property), text);
        }
    }

    void aRefusedEditChangesNothing() {
        PointDraft draft = draftOf(test::listedDevice(
            R"({"name": "A", "address": 0, "scaleExponent": "SF"}, {"name": "SF", "address": 9, "invalid": [65535]})"));
        const auto before = draft.rows();
        QCOMPARE(test::outcome(draft.set({0}, Property::Scale, "0")), "editor.bad-property");
        QCOMPARE(test::outcome(draft.set({0}, Property::Scale, "1,000")), "editor.bad-property");
        QCOMPARE(test::outcome(draft.set({1}, Property::Choices, "0 = A\n0 = B")), "editor.bad-property");
        QCOMPARE(draft.set({1, 0}, Property::Choices, "0: Off, 1: On").error().fact("property"),
                 "scaleExponent");
        QCOMPARE(draft.set({1}, Property::Type, "f32").error().fact("point"), "A");
        QCOMPARE(test::outcome(draft.set({0}, Property::Exponent, "none")), "point.unknown");
        QCOMPARE(test::outcome(draft.set({0}, Property::Requires, "SF = x")), "value.not-a-number");
        QCOMPARE(test::outcome(draft.set({0}, Property::Name, "sf")), "editor.name-taken");
        QCOMPARE(test::outcome(draft.add({.name = "sf"})), "editor.name-taken");
        QCOMPARE(test::outcome(draft.add({.name = "T", .where = {.address = 65535}}, 2)), "editor.clash");
        QCOMPARE(test::outcome(draft.remove({1})), "editor.point-needed");
        QVERIFY(draft.rows()[0].point == before[0].point && draft.rows()[1].point == before[1].point &&
                draft.rows().size() == 2);
        QCOMPARE(test::outcome(PointDraft::of(**makeCatalog({.type = "p900x"}))), "editor.built-in");
    }

    void whatDependsOnASettingStillDoes() {
        DeviceConfig device = test::listedDevice(
            R"({"name": "E{n}", "address": 0, "type": "u32", "group": "g", "repeat": {"from": 1, "count": 3},
                "order": {"by": "words", "high": "ABCD", "low": "CDAB"}})",
            {},
            R"("settings": [{"key": "words", "label": "W", "default": "high", "open": true, "evidence": ["E3"],
                "options": {"high": "H", "low": "L"}}], "groups": {"g": "Energy"}, "heartbeat": "E3", )");
        device.tags["E1"]["label"] = "Kitchen";
        PointDraft draft = draftOf(device);
        VERIFY_OK(draft.set({0, 1}, Property::Scale, "0,01"));
        VERIFY_OK(draft.remove({2}));
        device = draft.applyTo(device);
        device.settings["words"] = "low";
        const Point second = pointOf(device, "E2");
        QCOMPARE(std::tuple(second.where.address, second.order, second.scale, second.group.en),
                 std::tuple(2, WordOrder::CDAB, Decimal(1, 2), "Energy"));
        QCOMPARE(second.dependsOn.size(), 1U);

        const auto type = import::readUserProfile(draftOf(device).asType("meter", "Meter"));
        VERIFY_OK(type);
        const Point first = pointOf({.profile = type->json}, "E1");
        QCOMPARE(std::pair(first.label.en, first.order),
                 (std::pair<std::string, WordOrder>("Kitchen", WordOrder::CDAB)));
    }

    void aRenamedPointIsFoundByBothNames() {
        DeviceConfig device =
            test::listedDevice(R"({"name": "R1", "address": 0}, {"name": "R2", "address": 1},
            {"name": "R3", "address": 2, "flags": [{"bit": 0, "key": "leak"}]})");
        PointDraft draft = draftOf(device);
        VERIFY_OK(draft.set({1}, Property::Name, "Exponent"));
        VERIFY_OK(draft.set({2}, Property::Name, "Status"));
        VERIFY_OK(draft.set({0}, Property::Exponent, "exponent"));
        QCOMPARE(test::outcome(draft.set({0}, Property::Name, "Status")), "editor.name-taken");
        QCOMPARE(test::outcome(draft.set({0}, Property::Name, "R2")), "editor.former-name");
        QCOMPARE(test::outcome(draft.set({0}, Property::Name, "hr:5")), "editor.bad-property");
        VERIFY_OK(draft.add({.name = "Typo", .where = {.address = 9}}));
        VERIFY_OK(draft.set({3}, Property::Name, "Flow"));
        const OwnProfile list = device.profile;
        device = draft.applyTo(device);
        QCOMPARE(pointOf(device, "exponent").name, "R2");
        QCOMPARE(pointOf(device, "R1").scaleExponent, "R2");
        QCOMPARE(pointOf(device, "R3.leak").label.en, "Status: leak");
        QCOMPARE(pointOf(device, "Flow").name, "Flow");

        draft = draftOf(device);
        QCOMPARE(summary(editor::compareWithList(draft, list).value()),
                 "(R1 keeps scaleExponent), (R2 keeps name), (R3 keeps name)");
        VERIFY_OK(draft.set({1}, Property::Name, "R2"));
        QCOMPARE(draft.rows()[1].point->alias, "");
    }

    void aPointThatAListRenamedIsFollowedWhenItMoves() {
        PointDraft draft = draftOf(test::listedDevice(R"({"name": "Old", "address": 0})"));
        for (const char* entry : {R"({"name": "New", "address": 0})", R"({"name": "New", "address": 7})"}) {
            VERIFY_OK(editor::takeDifferences(
                draft, editor::compareWithList(draft, test::listedDevice(entry).profile).value()));
        }
        const Point point = *draft.rows().at(0).point;
        QVERIFY(point.name == "Old" && point.alias == "New" && point.where.address == 7);
    }

    void aPlainDeviceGetsItsFirstPoints() {
        PointDraft draft = draftOf({.settings = {{"max-registers", "8"}}});
        VERIFY_OK(
            draft.add({.name = "Zone", .where = {.address = 100, .count = 2}, .type = ValueType::F32}, 3));
        const DeviceConfig device = draft.applyTo({.settings = {{"max-registers", "8"}}});
        QCOMPARE(pointOf(device, "Zone 3").where.address, 104);
        QCOMPARE((*makeCatalog(device))->config().type, "generic");
    }

    void aNewerListKeepsTheEdits() {
        DeviceConfig device =
            test::listedDevice(R"({"name": "T", "address": 0}, {"name": "Mode", "address": 1},
            {"name": "Junk", "address": 2}, {"name": "Old", "address": 3}, {"name": "SF", "address": 4})");
        PointDraft draft = draftOf(device);
        VERIFY_OK(draft.set({0}, Property::Scale, "0.1"));
        VERIFY_OK(draft.set({1}, Property::Choices, "0 = Off"));
        VERIFY_OK(draft.remove({2}));
        VERIFY_OK(draft.add({.name = "Mine", .where = {.address = 50}}));
        device = draft.applyTo(device);

        draft = draftOf(device);
        const OwnProfile newer =
            test::listedDevice(R"({"name": "T", "address": 10, "unit": "°C", "scale": 10},
            {"name": "Mode", "address": 1}, {"name": "Junk", "address": 2}, {"name": "Exponent", "address": 4},
            {"name": "New", "address": 5, "scaleExponent": "Exponent"})")
                .profile;
        const auto differences = editor::compareWithList(draft, newer).value();
        QCOMPARE(summary(differences),
                 "T address unit keeps scale, (Mode keeps choices), (+Junk), SF name, +New, -Old");
        VERIFY_OK(editor::takeDifferences(draft, differences));
        device = draft.applyTo(device);
        QCOMPARE(std::pair(pointOf(device, "T").where.address, pointOf(device, "T").scale),
                 std::pair(10, Decimal(1, 1)));
        QCOMPARE(pointOf(device, "New").scaleExponent, "SF");
        QCOMPARE(pointOf(device, "SF").alias, "Exponent");
        QCOMPARE(pointOf(device, "Mine").where.address, 50);
        QCOMPARE(summary(editor::compareWithList(draftOf(device), newer).value()),
                 "(T keeps scale), (Mode keeps choices), (+Junk)");
    }

    void aNewerListsWordOrderCountsOverTheSetting() {
        const auto profileIn = [](const char* order) {
            const auto list = import::readRegisterList({.text = "Name,Address,Type\nSum,40001,u32"},
                                                       {.answers = {{"order", order}}});
            return import::profileOfList(*list, "meter");
        };
        const DeviceConfig device{.settings = {{"word-order", "CDAB"}}, .profile = profileIn("ABCD")};
        PointDraft draft = draftOf(device);
        QVERIFY(editor::compareWithList(draft, profileIn("CDAB"))->empty());
        const auto differences = editor::compareWithList(draft, profileIn("DCBA")).value();
        QCOMPARE(summary(differences), "Sum order");
        VERIFY_OK(editor::takeDifferences(draft, differences));
        QCOMPARE(pointOf(draft.applyTo(device), "Sum").order, WordOrder::DCBA);
    }
};

PANELSIDE_TEST(PointDraftTest)
#include "point_draft_test.moc"
