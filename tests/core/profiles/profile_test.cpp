#include <QRegularExpression>

#include "core/devices/factory.h"
#include "tests/support/registry.h"

using namespace panelside;

class ProfileTest : public QObject {
    Q_OBJECT

    static std::string refusal(const std::string& points) {
        const auto profile = parseProfile(
            R"({"format": "panelside-profile", "version": 1, "id": "x", "name": "X", "points": [)" + points +
            "]}");
        return profile ? "ok" : profile.error().id + " " + profile.error().fact("field");
    }

    static bool isBilingual(const Text& text) {
        const bool hasWords = QString::fromStdString(text.en).contains(QRegularExpression("[a-z]{3}"));
        return !hasWords || text.zh != text.en;
    }

private slots:
    void builtInProfilesHoldForEveryAnswer() {
        for (const ProfilePtr& profile : builtInProfiles()) {
            const CatalogPtr catalog = makeCatalog({.type = profile->id}).value();
            std::vector<std::string> named = profile->identity;
            for (const SettingSpec& setting : profile->settings) {
                named.insert(named.end(), setting.evidence.begin(), setting.evidence.end());
                for (const SettingOption& option : setting.options) {
                    VERIFY_OK(makeCatalog({.type = profile->id, .settings = {{setting.key, option.key}}}));
                }
            }
            VERIFY_OK(catalog->findAll(named));
            QVERIFY(profile->heartbeat.empty() || catalog->find(profile->heartbeat));
        }
    }

    void builtInProfilesSpeakChinese() {
        for (const ProfilePtr& profile : builtInProfiles()) {
            std::vector<Text> texts = {profile->name};
            for (const SettingSpec& setting : profile->settings) {
                texts.insert(texts.end(), {setting.label, setting.help});
                for (const SettingOption& option : setting.options) {
                    texts.push_back(option.label);
                }
            }
            const CatalogPtr catalog = makeCatalog({.type = profile->id}).value();
            for (const PointPtr& point : catalog->points()) {
                texts.insert(texts.end(), {point->label, point->group, point->help, point->caution});
                for (const Choice& choice : point->choices) {
                    texts.push_back(choice.label);
                }
            }
            for (const Text& text : texts) {
                QVERIFY2(isBilingual(text), text.en.c_str());
            }
        }
    }

    void aMistakeIsNamedByItsPlace() {
        QCOMPARE(refusal(R"({"name": "A", "address": "0x10", "type": "F32"})"), "ok");
        QCOMPARE(refusal(R"({"name": "A"})"), "json.missing-field points[0].address");
        QCOMPARE(refusal(R"({"name": "A", "address": 1, "scal": 0.1})"), "json.unknown-field points[0].scal");
        QCOMPARE(refusal(R"({"name": "A", "address": 1, "scale": 0})"), "json.bad-field points[0].scale");
        QCOMPARE(refusal(R"({"name": "A", "address": 65535, "type": "u32"})"),
                 "json.bad-field points[0].address");
        QCOMPARE(refusal(R"({"name": "A", "address": 1, "table": "ir", "access": "rw"})"),
                 "json.bad-field points[0].access");
        QCOMPARE(refusal(R"({"name": "A", "address": 1}, {"name": "a", "address": 2})"),
                 "json.repeated-field a");
    }

    void anyDeviceTakesTheCommonSettings() {
        for (const ProfilePtr& profile : builtInProfiles()) {
            const auto catalog =
                makeCatalog({.type = profile->id, .settings = {{"Request-Gap", "300"}}}).value();
            QCOMPARE(catalog->setting("request-gap"), "300");
            QCOMPARE(catalog->setting("settle-time"), "2000");
            QCOMPARE(test::outcome(makeCatalog({.type = profile->id, .settings = {{"connect-delay", "-1"}}})),
                     "device.bad-setting");
        }
    }

    void settingsAreChecked() {
        QCOMPARE(test::outcome(makeCatalog({.type = "p900x", .settings = {{"scale", "1"}}})),
                 "device.unknown-setting");
        QCOMPARE(test::outcome(makeCatalog({.type = "p900x", .settings = {{"segment-scale", "5"}}})),
                 "device.bad-setting");
        QCOMPARE(test::outcome(makeCatalog({.type = "p900x", .unit = 0})), "device.bad-unit");
        QCOMPARE(makeCatalog({.type = "P900X", .settings = {{"Tail-Addresses", "DECIMAL"}}})
                     .value()
                     ->find("at")
                     .value()
                     ->where.address,
                 162);
    }
};

PANELSIDE_TEST(ProfileTest)
#include "profile_test.moc"
