#include "app/platform/alarm_sound.h"

#include <QDataStream>
#include <QStandardPaths>
#include <cmath>
#include <numbers>

#ifdef _WIN32
#include "app/platform/windows/sound.h"
#endif

namespace panelside {

QByteArray alarmWave() {
    constexpr quint32 rate = 22'050;
    constexpr quint32 toneLength = rate / 5;
    constexpr double fade = 200;
    constexpr double pitches[] = {880, 1175, 880, 1175};
    constexpr quint32 size = toneLength * 2 * static_cast<quint32>(std::size(pitches));
    QByteArray wave;
    QDataStream out(&wave, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out.writeRawData("RIFF", 4);
    out << size + 36;
    out.writeRawData("WAVEfmt ", 8);
    // PCM, one channel, 16 bits.
    out << quint32{16} << quint16{1} << quint16{1} << rate << rate * 2 << quint16{2} << quint16{16};
    out.writeRawData("data", 4);
    out << size;
    for (const double pitch : pitches) {
        for (quint32 i = 0; i < toneLength; ++i) {
            const double level = std::min({1.0, i / fade, (toneLength - i) / fade});
            out << static_cast<qint16>(24'000 * level * std::sin(2 * std::numbers::pi * pitch * i / rate));
        }
    }
    return wave;
}

AlarmSound::AlarmSound(QList<QStringList> players) : players_(std::move(players)) {
    process_.setStandardOutputFile(QProcess::nullDevice());
    process_.setStandardErrorFile(QProcess::nullDevice());
    // A player whose server has no output may wait for ever.
    patience_.setSingleShot(true);
    connect(&patience_, &QTimer::timeout, &process_, &QProcess::kill);
    connect(&process_, &QProcess::finished, this, [this](int code, QProcess::ExitStatus status) {
        patience_.stop();
        if (code == 0 && status == QProcess::NormalExit) {
            file_.reset();
            emit played();
        } else {
            tryNext();
        }
    });
    connect(
        &process_, &QProcess::errorOccurred, this,
        [this](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart) {
                tryNext();
            }
        },
        Qt::QueuedConnection);
}

AlarmSound::~AlarmSound() {
    process_.disconnect(this);
    process_.kill();
    process_.waitForFinished();
#ifdef _WIN32
    playOnWindows(nullptr);
#endif
}

void AlarmSound::play() {
#ifdef _WIN32
    if (playOnWindows(wave_.constData())) {
        emit played();
    } else {
        emit failed();
    }
#else
    if (file_) {
        return;
    }
    // Made anew each time, since a station outlasts the cleaning of temporary files.
    file_ = std::make_unique<QTemporaryFile>();
    const bool isWritten = file_->open() && file_->write(wave_) == wave_.size() && file_->flush();
    tried_ = isWritten ? 0 : players_.size();
    tryPlayer();
#endif
}

void AlarmSound::tryPlayer() {
    if (tried_ == players_.size()) {
        file_.reset();
        emit failed();
        return;
    }
    const QStringList& command = players_.at(player_);
    // In Qt 6.4 each start that fails leaves a file open, and an alarm may sound all night.
    if (QStandardPaths::findExecutable(command.first()).isEmpty()) {
        tryNext();
        return;
    }
    patience_.start(std::chrono::seconds(5));
    process_.start(command.first(), command.mid(1) << file_->fileName());
}

void AlarmSound::tryNext() {
    ++tried_;
    player_ = (player_ + 1) % players_.size();
    tryPlayer();
}

}  // namespace panelside
