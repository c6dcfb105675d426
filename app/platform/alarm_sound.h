#pragma once

#include <QProcess>
#include <QTemporaryFile>
#include <QTimer>

namespace panelside {

/// A WAV file of two rising tones, twice.
QByteArray alarmWave();

/// Plays the alarm through the sound card. The system's beep will not do: most desktops have it off.
/// Windows plays it itself. Elsewhere the first of the sound servers' players that works does.
class AlarmSound : public QObject {
    Q_OBJECT

public:
    /// Each player is a program with its arguments, to which the file is added.
    explicit AlarmSound(QList<QStringList> players = {{"paplay"}, {"pw-play"}, {"aplay", "-q"}});
    ~AlarmSound() override;

    /// Does not wait, and does nothing while it is playing.
    void play();

signals:
    void played();
    void failed();

private:
    void tryPlayer();
    void tryNext();

    QByteArray wave_ = alarmWave();
    QList<QStringList> players_;
    /// It starts with the one that worked last.
    qsizetype player_ = 0;
    qsizetype tried_ = 0;
    std::unique_ptr<QTemporaryFile> file_;
    QTimer patience_;
    QProcess process_;
};

}  // namespace panelside
