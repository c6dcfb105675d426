#include "app/platform/alarm_sound.h"

#include <QDir>
#include <QSignalSpy>
#include <QTemporaryDir>

#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"

using namespace panelside;

class AlarmSoundTest : public QObject {
    Q_OBJECT

private slots:
    void theFirstPlayerThatWorksGetsAWholeFile() {
        const QTemporaryDir folder;
        const QString heard = folder.filePath("heard.wav");
        AlarmSound sound({{folder.filePath("missing")}, {"false"}, {"sh", "-c", R"(cp "$1" "$0")", heard}});
        const QSignalSpy played(&sound, &AlarmSound::played);
        sound.play();
        sound.play();
        EVENTUALLY_EQUAL(played.size(), 1);

        QProcess reader;
        reader.start("/usr/bin/python3",
                     {"-c",
                      "import sys, wave; w = wave.open(sys.argv[1]); "
                      "print(len(w.readframes(99999)) / w.getsampwidth() / w.getframerate())",
                      heard});
        QVERIFY(reader.waitForFinished());
        QCOMPARE(reader.readAllStandardOutput().trimmed(), "0.8");
    }

    void silenceIsReportedEachTime() {
        AlarmSound sound({QStringList{"false"}, QStringList{"/no/such/player"}});
        const QSignalSpy failed(&sound, &AlarmSound::failed);
        for (const int count : {1, 2}) {
            sound.play();
            EVENTUALLY_EQUAL(failed.size(), count);
        }
    }

    void aMissingPlayerLeavesNoFileOpen() {
        const auto openFiles = [] {
            return QDir("/proc/self/fd").entryList(QDir::AllEntries | QDir::System).size();
        };
        AlarmSound sound({QStringList{"no-such-player"}});
        const QSignalSpy failed(&sound, &AlarmSound::failed);
        const auto before = openFiles();
        for (int count = 1; count <= 20; ++count) {
            sound.play();
            EVENTUALLY_EQUAL(failed.size(), count);
        }
        QVERIFY(openFiles() <= before);
    }
};

PANELSIDE_TEST(AlarmSoundTest)
#include "alarm_sound_test.moc"
