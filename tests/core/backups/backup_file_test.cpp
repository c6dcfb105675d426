#include <QFile>
#include <QJsonDocument>

#include "core/backups/errors.h"
#include "core/base/civil_time.h"
#include "core/changes/errors.h"
#include "core/devices/factory.h"
#include "tests/core/backups/backup_rig.h"
#include "tests/support/memory_files.h"
#include "tests/support/registry.h"

using namespace panelside;
using test::Rig;

class BackupFileTest : public QObject {
    Q_OBJECT

    static DeviceConfig oven(const std::string& name = "Oven") {
        return {.name = name, .type = "p900x", .settings = {{"segment-scale", "10"}}};
    }
    static std::string fileOf(Rig& rig) {
        return backupJson({.devices = {takeBackup(rig.driver()).value()}});
    }
    static QString ovenFile() {
        Rig rig(oven());
        return QString::fromStdString(fileOf(rig));
    }

private slots:
    void holdsEverySettingAndOnlyReads() {
        Rig rig(oven());
        rig.policy.setReadOnly(true);
        const DeviceBackup saved = test::savedFrom(rig);
        QVERIFY(saved.isComplete());
        QCOMPARE(saved.find("SV")->text(), "100.0");
        QCOMPARE(saved.find("SV")->raw, Words{1000});
        for (const char* name : {"SN", "C1", "T45", "OU90"}) {
            QVERIFY2(saved.find(name), name);
        }
        for (const char* name : {"PV1", "MV", "AM", "RAP", "AT"}) {
            QVERIFY2(!saved.find(name), name);
        }
        QCOMPARE(saved.answers.at("segment-scale"), "10");
        QCOMPARE(saved.assumed.at("tail-addresses"), "hex");
        QVERIFY(saved.find("END")->unconfirmed);
        QCOMPARE(formatUtc(saved.time), "2026-01-15T00:00:00.000Z");
        QCOMPARE(rig.writesSent(), "");
    }

    void oneChangedValueIsOneChangedLine() {
        Rig rig(oven());
        const QStringList before = QString::fromStdString(fileOf(rig)).split('\n');
        QCOMPARE(rig.write({{"SV", "120.5"}}), "ok");
        QStringList changed = QString::fromStdString(fileOf(rig)).split('\n');
        changed.removeIf([&](const QString& line) { return before.contains(line); });
        QCOMPARE(changed.size(), 3);
        QVERIFY(changed[0].contains("\"time\""));
        QCOMPARE(changed[1].trimmed(), R"({"name": "SV", "value": "120.5", "unit": "°C", "raw": "04B5"},)");
        QVERIFY(changed[2].contains("\"checksum\""));
    }

    void keepsTheScaleThatTheDriverApplied() {
        Rig rig(oven());
        QCOMPARE(rig.write({{"ALD1", "7"}, {"AL1", "250"}}), "ok");
        const std::string text = fileOf(rig);
        const Backup loaded = parseBackup(text).value();
        QCOMPARE(loaded.devices[0].find("AL1")->text(), "250");
        QCOMPARE(loaded.devices[0].find("AL1")->point->unit, "");
        QCOMPARE(backupJson(loaded), text);
    }

    void layoutAndMemberOrderDoNotCount() {
        const QByteArray sorted = QJsonDocument::fromJson(ovenFile().toUtf8()).toJson(QJsonDocument::Compact);
        VERIFY_OK(parseBackup(sorted.toStdString()));
        VERIFY_OK(parseBackup(ovenFile().replace("03E8", "03e8").replace("\n", "\r\n").toStdString()));
    }

    void refusesDamage_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("error");
        const QString line = R"({"name": "SV", "value": "100.0", "unit": "°C", "raw": "03E8"},)";
        QTest::newRow("value") << R"("SV", "value": "100.0")"
                               << R"("SV", "value": "900.0")"
                               << "backup.altered";
        QTest::newRow("raw") << "03E8"
                             << "03E9"
                             << "backup.altered";
        QTest::newRow("line deleted") << line << ""
                                      << "backup.altered";
        QTest::newRow("line doubled") << line << line + line << "json.bad-field";
        QTest::newRow("answer") << R"("segment-scale": "10")"
                                << R"("segment-scale": "1")"
                                << "backup.altered";
        QTest::newRow("raw too long") << "03E8"
                                      << "03E8 0000"
                                      << "json.bad-field";
        QTest::newRow("raw no hex") << "03E8"
                                    << "03G8"
                                    << "json.bad-field";
        QTest::newRow("unknown point") << R"("SV")"
                                       << R"("SW")"
                                       << "json.bad-field";
        QTest::newRow("misspelt") << R"("checksum")"
                                  << R"("cheksum")"
                                  << "json.unknown-field";
        QTest::newRow("newer") << R"("version": 1)"
                               << R"("version": 2)"
                               << "json.newer-format";
        QTest::newRow("project") << "panelside-backup"
                                 << "panelside-project"
                                 << "json.wrong-format";
    }

    void refusesDamage() {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, error);
        QCOMPARE(test::outcome(parseBackup(ovenFile().replace(from, to).toStdString())), error.toStdString());
    }

    void namesAnEditedValue() {
        const QString edited = ovenFile().replace(R"("SV", "value": "100.0")", R"("SV", "value": "90.0")");
        QCOMPARE(parseBackup(edited.toStdString()).error().cause->fact("point"), "SV");
    }

    void refusesEveryCut() {
        const std::string text = ovenFile().toStdString();
        for (std::size_t size = 0; size + 1 < text.size(); size += size + 300 < text.size() ? 211 : 1) {
            VERIFY_ERROR(parseBackup(text.substr(0, size)), errc::kBadJson);
        }
    }

    void anIncompleteBackupSaysWhatIsMissingAndKeepsTheCompleteOne() {
        Rig rig(oven());
        const test::MemoryFiles files;
        QVERIFY(!saveBackup(files, "a.json", {.devices = {takeBackup(rig.driver()).value()}}).value());
        const std::string complete = files.contents["a.json"];
        const auto partial = takeBackup(rig.driver(), {}, [&](int done, int) {
            rig.line->setPlugged(done < 10);
            return true;
        });
        QCOMPARE(saveBackup(files, "a.json", {.devices = {*partial}}).value().value(), "a.previous.json");
        QCOMPARE(files.contents["a.previous.json"], complete);

        const DeviceBackup loaded = loadBackup(files, "a.json").value().devices.at(0);
        QVERIFY(!loaded.isComplete() && !loaded.totalFailure());
        QCOMPARE(loaded.missing().size(), partial->missing().size());
        QCOMPARE(loaded.find("OU90")->error->id, partial->find("OU90")->error->id);
        QVERIFY(!loaded.find("OU90")->good());
    }

    void aCancelOrAnEmptyListGivesNoBackup() {
        Rig rig(oven());
        VERIFY_ERROR(takeBackup(rig.driver(), {}, [](int done, int) { return done < 3; }), errc::kCancelled);
        Rig plain({});
        VERIFY_ERROR(takeBackup(plain.driver()), errc::kNothingToBackUp);
    }

    void picksTheDeviceOfAPlant() {
        Rig first(oven("Oven 1"));
        Rig second(oven("Oven 2"));
        Rig meter({.name = "Meter"});
        const Backup plant{
            .devices = {test::savedFrom(first), test::savedFrom(second), test::savedFrom(meter, {"hr:1"})}};
        QCOMPARE(savedDeviceFor(plant, second.driver().catalog())->name(), "Oven 2");
        QCOMPARE(savedDeviceFor(plant, second.driver().catalog(), "oven 1")->name(), "Oven 1");
        QCOMPARE(savedDeviceFor(plant, **makeCatalog({.name = "New"}))->name(), "Meter");
        VERIFY_ERROR(savedDeviceFor(plant, **makeCatalog(oven("Spare"))), errc::kWhichSavedDevice);
        VERIFY_ERROR(savedDeviceFor(plant, meter.driver().catalog(), "Oven 1"), errc::kOtherDeviceType);
    }

    void opensVersion1() {
        QFile sample(test::sourcePath("data/formats/backup-v1.json"));
        QVERIFY(sample.open(QIODevice::ReadOnly));
        const auto backup = parseBackup(sample.readAll().toStdString());
        VERIFY_OK(backup);
        QCOMPARE(backup->site, "北厂");
        QCOMPARE(backup->devices.at(0).find("B0.P0")->text(), "12000");
        QVERIFY(backup->devices.at(0).find("B2.G1.time")->good());
        QCOMPARE(backup->devices.at(1).find("Limit")->point->unit, "°C");
    }

    void namesAreMadeSafeForFiles() {
        QCOMPARE(fileNameFor("../Oven: 1/2"), "Oven  1 2");
        QCOMPARE(fileNameFor("烘箱"), "烘箱");
        QCOMPARE(fileNameFor("??"), "device");
    }
};

PANELSIDE_TEST(BackupFileTest)
#include "backup_file_test.moc"
