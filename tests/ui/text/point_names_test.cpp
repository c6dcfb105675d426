#include "ui/text/point_names.h"

#include "core/changes/errors.h"
#include "core/devices/apb/errors.h"
#include "core/devices/factory.h"
#include "core/devices/slimline/errors.h"
#include "core/points/errors.h"
#include "tests/support/listed_rig.h"
#include "tests/support/registry.h"
#include "tests/ui/support/internal_names.h"
#include "ui/text/display.h"
#include "ui/text/sentence_tables.h"

using namespace panelside;

class PointNamesTest : public QObject {
    Q_OBJECT

    static QString titleOf(const DeviceConfig& device, const char* name) {
        return panelside::Display::title(*makeCatalog(device).value()->find(name).value());
    }

    static Error programMustStop() {
        return {errc::kPrerequisite, {{"point", "C1"}, {"required", "RAP"}, {"value", "stop"}}};
    }

private slots:
    void init() { applyLanguage(Language::English); }

    void cleanup() {
        applyLanguage(Language::English);
        PointNames::showAsTyped(false);
        PointNames::setOpenCatalogs({});
    }

    void aTitleHasOnlyTheMakersName() {
        QCOMPARE(titleOf({.type = "p900x"}, "SV"), "Setpoint SV");
        QCOMPARE(titleOf({.type = "r6"}, "counter.2.current"), "Counter 2, current");
        QCOMPARE(titleOf({.type = "r6"}, "board1.in5"), "Board 1, input 5");
        QCOMPARE(titleOf({.type = "dam"}, "watchdog.timeout"), "Watchdog time-out");
        QCOMPARE(titleOf({.type = "apb"}, "B5.P2"), "B0005 Parameter 2");
        QCOMPARE(titleOf({.type = "slimline", .tags = {{"MX100.64:REAL", {{"label", "Speed"}}}}}, "Speed"),
                 "Speed %MD100.64");
        QCOMPARE(titleOf({.type = "slimline"}, "MX100.3:BOOL"), "%MX100.3");
        // Two points of a user's list may differ in nothing but their names.
        const DeviceConfig listed =
            test::listedDevice(R"({"name": "Ua_max", "address": 0, "label": "Peak"})");
        QCOMPARE(titleOf(listed, "Ua_max"), "Peak Ua_max");
    }

    void anErrorSpeaksInLabels() {
        QCOMPARE(describe(programMustStop()),
                 "Program RAP must be set to “Stop” before Segment 1 target C1 is written.");
        QCOMPARE(
            describe({errc::kMisaligned, {{"point", "MX100.66:REAL"}, {"type", "REAL"}, {"multiple", 4}}}),
            "%MD100.66 is misaligned: REAL starts at a multiple of 4.");
        // A user's T1 is not the controller's.
        QCOMPARE(describe({errc::kReadOnlyPoint, {{"point", "T1"}}}), "T1 is read-only.");
        QCOMPARE(describe({errc::kUnknownPoint, {{"point", "net.ip"}}}),
                 "This device has no point named “net.ip”.");
    }

    void noSentenceLetsANameOrAKeyThrough() {
        const test::InternalNames internal;
        for (const Language language : {Language::English, Language::Chinese}) {
            applyLanguage(language);
            for (const Sentences table : sentenceTables()) {
                for (const Sentence& sentence : table) {
                    const std::string_view id = sentence.code.id;
                    // These are about a name that was typed.
                    if (id.starts_with("editor.") || id.starts_with("import.") ||
                        id == errc::kUnknownPoint.id || id == errc::kBadVariable.id) {
                        continue;
                    }
                    const bool isCoding = id == errc::kModeCodingDisproved.id;
                    const QString text = describe({sentence.code,
                                                   {{"point", "watchdog.timeout"},
                                                    {"required", "watchdog.enabled"},
                                                    {"setting", isCoding ? "bcd" : "segment-scale"}}});
                    QVERIFY2(internal.foundIn(text).isEmpty(), qPrintable(text));
                }
            }
        }
    }

    void theCommandLineKeepsWhatItsUsersType() {
        PointNames::showAsTyped(true);
        QCOMPARE(describe(programMustStop()), "RAP must be set to stop before C1 is written.");
        QCOMPARE(titleOf({.type = "dam"}, "watchdog.timeout"), "Watchdog time-out watchdog.timeout");
    }
};

PANELSIDE_TEST(PointNamesTest)
#include "point_names_test.moc"
