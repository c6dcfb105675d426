#include "app/storage/disk_files.h"

#include <QFile>
#include <QStringEncoder>
#include <QTemporaryDir>

#include "tests/support/registry.h"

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
    }
};

PANELSIDE_TEST(DiskFilesTest)
#include "disk_files_test.moc"
