#include "app/storage/disk_files.h"

#include <QDir>
#include <QFile>
#include <QStringEncoder>
#include <QTemporaryDir>

#include "tests/support/registry.h"
#include "ui/lists/decoding.h"
#include "ui/session/save_through.h"

using namespace panelside;

class DiskFilesTest : public QObject {
    Q_OBJECT

private slots:
    void theEncodingIsDetected_data() {
        QTest::addColumn<QString>("encoding");
        QTest::addColumn<QString>("text");
        const std::pair<const char*, const char*> cases[] = {{"UTF-8", "温度,°C\n"},
                                                             {"UTF-16LE", "一号炉\t1\r\n"},
                                                             {"UTF-16BE", "一号炉\t1\r\n"},
                                                             {"GB18030", "A相电压,V\n"},
                                                             {"GB18030", "Setpoint,℃\n"},
                                                             {"windows-1252", "Setpoint;°C\n"},
                                                             {"windows-1252", "Größe;1\n"},
                                                             {"windows-1252", "Débit;m³/h;€\n"},
                                                             {"windows-1252", "Pressão;Ação\n"}};
        for (const auto& [encoding, text] : cases) {
            QTest::addRow("%s %s", encoding, qPrintable(QString(text).simplified())) << encoding << text;
        }
    }

    void theEncodingIsDetected() {
        QFETCH(QString, encoding);
        QFETCH(QString, text);
        QStringEncoder encoder(qPrintable(encoding));
        const auto decoded = decodeText(encoder.encode(text));
        QCOMPARE(decoded.value().encoding, encoding.toStdString());
        QCOMPARE(decoded->utf8, text.toStdString());
    }

    void marksAreDropped() {
        QCOMPARE(decodeText("\xEF\xBB\xBFx\x1A").value().utf8, "x");
        QCOMPARE(decodeText(QByteArray("\xFF\xFEx\0", 4)).value().utf8, "x");
    }

    void whatIsNoTextIsRefused() {
        QVERIFY(!decodeText(QByteArray("PK\3\4\x14\0\0\0\x08\0", 10)));
        QVERIFY(!decodeText(QByteArray(200, 'x') + '\0' + 'x'));
        QVERIFY(!decodeText("\xB0 C", "UTF-8"));
        QVERIFY(!decodeText("x", "no such encoding"));
    }

    /// The bytes are from Python's codecs.
    void codePagesNeedNoIcu() {
        const std::tuple<const char*, const char*, QString> cases[] = {
            {"GB18030", "cec2b6c8a1e695328236", "温度℃𠀀"},
            {"gb2312", "9cd8b6c8", "溫度"},
            {"Big5", "b7c5abd7a3e1", "溫度€"},
            {"Shift_JIS", "89b7937887407e", "温度①~"},
            {"windows-949", "bfc2b5b58c63", "온도똠"},
            {"windows-1250", "43699c6e69656e6965", "Ciśnienie"},
            {"windows-1251", "d2eeea", "Ток"},
            {"windows-1252", "b04380", "°C€"},
            {"KOI8-R", "f4cfcb", "Ток"},
            {"IBM866", "92aeaa", "Ток"},
            {"GBK", "80", "€"},
            {"windows-1252", "418142", QString("A") + QChar(0x81) + "B"}};
        for (const auto& [encoding, hex, text] : cases) {
            QCOMPARE(decodeCodePage(QByteArray::fromHex(hex), encoding).value_or(encoding), text);
        }
        QCOMPARE(decodeCodePage(QByteArray::fromHex("41cec2").repeated(9000), "GB18030").value(),
                 QString("A温").repeated(9000));
        QVERIFY(!decodeCodePage("A\xCE", "GB18030"));
        QVERIFY(!decodeCodePage("\xCE\n", "GB18030//IGNORE"));
        QVERIFY(!decodeCodePage("A", "no such encoding"));
    }

    void aSaveThatCannotReplaceTheFileIsTriedAgain() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("plant");
        int writes = 0;
        // A folder in the file's place refuses the renaming on every system.
        const auto write = [&](QSaveFile& file) {
            return writeAll(file, ++writes < 3 && QDir().mkdir(path) ? "blocked" : "saved");
        };
        VERIFY_ERROR(saveThrough(path, write), errc::kCannotSave);
        QVERIFY(QDir().rmdir(path));
        VERIFY_OK(saveThrough(path, write, [&](int) { return QDir().rmdir(path); }));
        QCOMPARE(writes, 3);
        QCOMPARE(diskFiles().readText(path.toStdString(), {})->utf8, "saved");
    }

    void failuresNameTheirCause() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("列表.csv").toStdString();
        QCOMPARE(test::outcome(diskFiles().readText(path, {})), "file.cannot-read");
        QCOMPARE(test::outcome(diskFiles().readText(folder.path().toStdString(), {})), "file.cannot-read");
        QCOMPARE(test::outcome(diskFiles().save(path + "/below", "x")), "file.cannot-save");
        VERIFY_OK(diskFiles().save(path, "a\r\n"));
        QCOMPARE(diskFiles().readText(path, {})->utf8, "a\r\n");
        VERIFY_OK(diskFiles().save(path, "Débit °C\nGröße\xFF\n"));
        QCOMPARE(diskFiles().readText(path, {}).error().cause->fact("line"), "2");
        QVERIFY(QFile::resize(QString::fromStdString(path), kMaxFileBytes + 1));
        QCOMPARE(test::outcome(diskFiles().readText(path, {})), "file.too-large");
        VERIFY_OK(diskFiles().save(path, "{"));
        QVERIFY(QFile::resize(QString::fromStdString(path), kMaxDocumentBytes + 1));
        QCOMPARE(diskFiles().readText(path, {}).error().fact("limit"), "100");
    }
};

PANELSIDE_TEST(DiskFilesTest)
#include "disk_files_test.moc"
