#include "core/checks/check_sheet.h"
#include "core/checks/log_news.h"
#include "core/checks/set_outputs.h"
#include "core/devices/factory.h"
#include "core/project/project.h"
#include "core/report/report_settings.h"
#include "tests/support/files.h"
#include "tests/support/registry.h"

using namespace panelside;

class ChecksTest : public QObject {
    Q_OBJECT

    struct Write {
        const char* point;
        const char* before;
        const char* value;
        Outcome outcome = Outcome::Verified;
    };

    static std::string setAfter(const std::vector<Write>& writes, const checks::Releases& releases = {}) {
        std::vector<ChangeRecord> log;
        for (const Write& write : writes) {
            log.insert(log.begin(), {.entry = {.time = UtcTime(std::chrono::seconds(std::ssize(log) + 1)),
                                               .deviceId = 1,
                                               .deviceType = "apb",
                                               .point = write.point,
                                               .oldText = write.before,
                                               .newText = write.value},
                                     .outcome = write.outcome});
        }
        std::vector<std::string> found;
        for (const checks::SetOutput& output : checks::setOutputsIn(log, releases)) {
            found.push_back(join({output.point, output.before, output.value}, " "));
        }
        return join(found, ", ");
    }

private slots:
    void theLogIsListedAgainOnlyIfItMayHaveChanged() {
        const UtcTime now(std::chrono::hours(100));
        const ChangeRecord done{.id = 1, .entry = {.time = now}, .isFinished = true};
        const ChangeRecord underWay{.id = 2, .entry = {.time = now}};
        const ChangeRecord announced{
            .id = 2, .entry = {.time = now}, .isFinished = true, .error = Error(errc::kNotReached)};
        checks::LogNews news;
        QVERIFY(news.callsForListing({done}));
        QVERIFY(news.callsForListing({done}));
        news.takeListing({done}, now);
        QVERIFY(!news.callsForListing({done}));
        for (const ChangeRecord& open : {underWay, announced}) {
            news.takeListing({open, done}, now);
            QVERIFY(news.callsForListing({open}));
            news.takeListing({open, done}, now + std::chrono::hours(2));
            QVERIFY(!news.callsForListing({open}));
        }
        QVERIFY(news.callsForListing({ChangeRecord{.id = 3}}));
    }

    void anOutputIsSetUntilItIsPutBack() {
        QCOMPARE(setAfter({{"Q0", "off", "on"}, {"M0", "off", "on"}, {"Q1", "on", "on"}}), "Q0 off on");
        QCOMPARE(setAfter({{"Q0", "off", "on"}, {"Q0", "on", "off"}}), "");
        QCOMPARE(setAfter({{"AQ0", "0", "5"}, {"AQ0", "5", "9"}}), "AQ0 0 9");
        QCOMPARE(setAfter({{"Q0", "off", "on", Outcome::NotWritten}, {"Q1", "off", "on", Outcome::Differs}}),
                 "");
        QCOMPARE(setAfter({{"Q0", "off", "on", Outcome::Unknown}}), "Q0 off on");
        QCOMPARE(setAfter({{"Q0", "off", "on"}, {"Q0", "on", "off", Outcome::Unknown}}), "Q0 off on");
        const checks::Releases kept = {{1, {{"Q0", UtcTime(std::chrono::seconds(1))}}}};
        QCOMPARE(setAfter({{"Q0", "off", "on"}}, kept), "");
        QCOMPARE(setAfter({{"Q0", "off", "on"}, {"Q0", "on", "off"}}, kept), "Q0 on off");
    }

    void aSheetListsTheUsualChannelsAndThoseInUse() {
        const CatalogPtr plc = makeCatalog({.type = "apb", .tags = {{"Q40", {{"label", "Horn"}}}}}).value();
        QCOMPARE(checks::rowsOf(*plc, {{"I100", {checks::Verdict::Seen}}}).size(), 18U);
        QCOMPARE(checks::rowsOf(*plc, {}, true).size(), 384U);
        const CatalogPtr robot = makeCatalog({.type = "r6"}).value();
        QCOMPARE(checks::rowsOf(*robot, {{"board3.in2", {checks::Verdict::Seen}}}).size(), 65U);
        QCOMPARE(checks::rowsOf(*robot, {{"board3.in2", {checks::Verdict::Seen}}}, true, 2).size(), 129U);
    }

    void theSampleSectionsOpen() {
        const Project project =
            parseProject(test::contentOf(test::sourcePath("data/formats/project-v1-checks.panelside")))
                .value();
        const checks::Sheets sheets = checks::parseSheets(project.sections.at("checks")).value();
        QVERIFY(checks::parseSheets(checks::sheetsJson(sheets)).value() == sheets);
        const checks::Tally tally =
            checks::tallyOf(checks::rowsOf(*makeCatalog(project.devices.front()).value(), sheets.at(2)));
        QCOMPARE(QList({tally.good, tally.faulty, tally.open}), QList({1, 1, 13}));
        QVERIFY(checks::parseReleases(project.sections.at("outputs")).value().at(2).contains("DO1"));
        QCOMPARE(parseReportSettings(project.sections.at("report"))->remarks, "Handed over with one fault.");
        QVERIFY(!checkSection("checks", R"({"2": {"DI1": {"result": "fine"}}})"));
        QVERIFY(!checkSection("outputs", R"({"two": {"DO1": 1}})"));
    }
};

PANELSIDE_TEST(ChecksTest)
#include "checks_test.moc"
