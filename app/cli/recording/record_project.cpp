#include "app/cli/recording/record_project.h"

#include <QDateTime>
#include <QDeadlineTimer>
#include <QFileInfo>

#include "app/cli/json_output.h"
#include "app/host/background_recorder.h"
#include "app/host/hand_over.h"
#include "app/host/real_services.h"
#include "app/storage/disk_files.h"
#include "core/base/civil_time.h"
#include "core/project/errors.h"
#include "core/trends/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/trends/recorder.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"
#include "ui/text/recording/errors.h"

namespace panelside::cli {
namespace {

/// Has the project open whenever no window has, and says what happens.
class ProjectRecorder {
    Q_DECLARE_TR_FUNCTIONS(ProjectRecorder)

public:
    ProjectRecorder(QString path, bool wantsJson) : path_(std::move(path)), wantsJson_(wantsJson) {
        plant_.setReadOnly(true);
        handOver_.serve(plant_, path_);
        QObject::connect(&handOver_, &HandOver::stopAsked, &timer_, QCoreApplication::quit);
        // A project that another computer took over is waited for, and not recorded as an unsaved copy.
        QObject::connect(&plant_, &Plant::saveFailed, &timer_, [this] {
            if (plant_.path().isEmpty()) {
                plant_.replace({});
            }
        });
        QObject::connect(&timer_, &QTimer::timeout, &timer_, [this] { check(); });
    }

    int run() {
        check();
        if (!plant_.path().isEmpty() && recorder().activity() == Recorder::Activity::NoPens) {
            return Invocation::failWith(Error(errc::kNothingToRecord, {{"file", path_.toStdString()}}));
        }
        timer_.start(std::chrono::milliseconds(100));
        QCoreApplication::exec();
        const bool hasFailed = recorder().activity() == Recorder::Activity::Failing;
        say({}, "stopped", tr("Recording has stopped."));
        return hasFailed ? kFailed : kDone;
    }

private:
    Recorder& recorder() { return plant_.part<Recorder>(); }

    void check() {
        if (isInterrupted()) {
            QCoreApplication::quit();
            return;
        }
        const Status opened = followFile();
        if (!opened && !opened.error().is(errc::kOpenElsewhere)) {
            say({}, "problem", describe(opened.error()), opened.error());
        } else if (plant_.path().isEmpty()) {
            say({}, "waiting", tr("A window has the project open. Recording goes on here when it closes."));
        } else if (const auto problem = recorder().file().problem()) {
            say({}, "problem", describe(*problem), problem);
        } else if (recorder().activity() == Recorder::Activity::NoPens) {
            const Error error(errc::kNothingToRecord, {{"file", path_.toStdString()}});
            say({}, "problem", describe(error), error);
        } else {
            say({}, "recording", tr("Recording to %1.").arg(recorder().file().path()));
        }
        for (const LiveDevice* device : plant_.devices()) {
            const DeviceStatus& status = device->status();
            if (status.state == DeviceStatus::State::Online) {
                say(device->name(), "online", tr("Online."));
            } else if (status.error) {
                say(device->name(), "offline", describe(*status.error), status.error);
            }
        }
    }

    /// A verb or an editor may change the file. If it is unusable then, the project as it was goes on.
    Status followFile() {
        if (handOver_.isProjectClaimed()) {
            return opened_;
        }
        const QDateTime modified = QFileInfo(path_).lastModified();
        const bool isModified = std::exchange(modified_, modified) != modified;
        const bool awaitsWindow =
            plant_.path().isEmpty() && (opened_ || opened_.error().is(errc::kOpenElsewhere));
        if (!isModified && !awaitsWindow && (opened_ || !nextTry_.hasExpired())) {
            return opened_;
        }
        // A network drive may come back.
        nextTry_.setRemainingTime(std::chrono::seconds(5));
        if (!plant_.path().isEmpty()) {
            const auto changed = loadProject(diskFiles(), path_.toStdString());
            if (!changed || *changed == plant_.project()) {
                return opened_ = changed.map([](const Project&) {});
            }
            recorder().stopFor(recording::kProjectChanged);
        }
        return opened_ = plant_.open(path_);
    }

    /// Only what is news about that device, or about the plant.
    void say(const QString& device, const char* event, const QString& text,
             const std::optional<Error>& error = {}) {
        const std::string state = event + (error ? error->id : "");
        if (std::exchange(said_[device], state) == state) {
            return;
        }
        const std::string time = formatUtc(systemClock().utcNow());
        if (wantsJson_) {
            printJson({{"time", time},
                       {"event", event},
                       {"device", device.isEmpty() ? Json() : Json(device.toStdString())},
                       {"error", jsonError(error)}});
        } else {
            Invocation::tell(qs(time) + ' ' + (device.isEmpty() ? text : device + ": " + text));
        }
    }

    QString path_;
    bool wantsJson_;
    Status opened_;
    QDateTime modified_;
    QDeadlineTimer nextTry_;
    std::map<QString, std::string> said_;
    HandOver handOver_{Role::Recorder};
    Plant plant_{realServices(Role::Recorder)};
    QTimer timer_;
};

}  // namespace

int recordProject(const Invocation& call) {
    for (const char* option : {"every", "count", "set", "tcp", "serial", "baud", "format", "framing", "echo",
                               "timeout", "retries", "device", "unit", "map"}) {
        if (call.has(option)) {
            return Invocation::failWith(
                usageError(ProjectRecorder::tr(
                               "--%1 goes with named points. A whole project is recorded as its trends say.")
                               .arg(option)));
        }
    }
    const std::string given = call.value("project");
    const QString path = QFileInfo(qs(given)).absoluteFilePath();
    if (call.has("stop") && stopRecorder(path)) {
        return kDone;
    }
    if (const auto project = loadProject(diskFiles(), given); !project) {
        return Invocation::failWith(project.error());
    }
    if (call.has("stop")) {
        const bool isStuck = isRecorderRunning(path);
        Invocation::tell(isStuck
                             ? ProjectRecorder::tr("The background recorder does not answer.")
                             : ProjectRecorder::tr("No background recorder is running for this project."));
        return isStuck ? kFailed : kDone;
    }
    const auto lock = lockNamed(recorderLockName(path));
    // A window that looks whether a recorder runs may hold the lock for a moment.
    if (!takeLock(*lock, std::chrono::milliseconds(500))) {
        return Invocation::failWith(Error(errc::kRecordedAlready, {{"file", given}}));
    }
    return ProjectRecorder(path, call.wantsJson()).run();
}

}  // namespace panelside::cli
