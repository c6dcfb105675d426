#include "app/host/background_recorder.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDir>
#include <QProcess>

#include "app/host/hand_over.h"
#include "ui/text/recording/errors.h"

namespace panelside {
namespace {

bool awaitRecorder(const QString& projectPath, bool running) {
    const QDeadlineTimer deadline(std::chrono::seconds(15));
    while (isRecorderRunning(projectPath) != running) {
        if (deadline.hasExpired()) {
            return false;
        }
        systemClock().sleepFor(std::chrono::milliseconds(20));
    }
    return true;
}

}  // namespace

QString recorderLockName(const QString& projectPath) {
    return "recorder " + projectName(projectPath);
}

bool isRecorderRunning(const QString& projectPath) {
    return isLockTaken(recorderLockName(projectPath));
}

Status startRecorder(const QString& projectPath) {
    QProcess process;
    process.setProgram(QCoreApplication::applicationDirPath() + "/panelside-cli");
    process.setArguments({"record", "--project", projectName(projectPath)});
    process.setWorkingDirectory(QDir::homePath());
    process.setStandardInputFile(QProcess::nullDevice());
    process.setStandardOutputFile(QProcess::nullDevice());
    process.setStandardErrorFile(QProcess::nullDevice());
    if (!process.startDetached() || !awaitRecorder(projectPath, true)) {
        return fail(errc::kRecorderNotStarted, {{"file", process.program().toStdString()}});
    }
    return {};
}

bool stopRecorder(const QString& projectPath) {
    return askRecorderToStop(projectPath) && awaitRecorder(projectPath, false);
}

}  // namespace panelside
