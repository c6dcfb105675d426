#include "app/host/hand_over.h"

#include <QJsonArray>
#include <QJsonDocument>

#include "app/platform/system.h"
#include "ui/session/plant.h"
#include "ui/session/plant_links.h"
#include "ui/session/trends/recorder.h"

namespace panelside {
namespace {

constexpr qint64 kLongestRequest = 16 << 20;

QJsonObject aboutProject(const char* ask, const QString& path) {
    return {{"ask", ask}, {"project", projectName(path)}};
}

}  // namespace

HandOver::HandOver(Role role) : role_(role) {
    retry_.setSingleShot(true);
    retry_.setInterval(std::chrono::milliseconds(50));
    connect(&retry_, &QTimer::timeout, this, &HandOver::letGoOfLines);
}

void HandOver::serve(Plant& plant, const QString& recordedProject) {
    plant_ = &plant;
    recordedProject_ = recordedProject;
    // In the plant's context, since nothing may be answered once that is gone.
    connect(&socket_, &QLocalServer::newConnection, plant_, [this] { welcome(); });
}

bool HandOver::isProjectClaimed() const {
    return std::ranges::any_of(guests_, [](const auto& entry) { return entry.second.claimsProject; });
}

void HandOver::welcome() {
    while (QLocalSocket* socket = socket_.nextPendingConnection()) {
        socket->setReadBufferSize(kLongestRequest);
        connect(socket, &QLocalSocket::readyRead, plant_, [this, socket] {
            if (socket->canReadLine()) {
                const QJsonObject request = QJsonDocument::fromJson(socket->readLine()).object();
                socket->write(answer(guests_[socket], request) ? "yes\n" : "no\n");
                // The answer may have ended the event loop.
                socket->flush();
            }
        });
        // Also when that program crashes. Queued, since it may come in the middle of an answer.
        connect(
            socket, &QLocalSocket::disconnected, plant_,
            [this, socket] {
                guests_.erase(socket);
                socket->deleteLater();
                plant_->links().retryNow();
            },
            Qt::QueuedConnection);
    }
}

bool HandOver::answer(Guest& guest, const QJsonObject& request) {
    const QString ask = request["ask"].toString();
    const QString project = request["project"].toString();
    const bool isOpen = !plant_->path().isEmpty() && projectName(plant_->path()) == project;
    const bool isRecorded = !recordedProject_.isEmpty() && projectName(recordedProject_) == project;
    if (ask == "line" && request["role"].toInt() > static_cast<int>(role_)) {
        guest.loan.emplace(request["line"].toString());
        guest.awaitsLine = true;
        letGoOfLines();
    } else if (ask == "project" && isRecorded) {
        guest.claimsProject = true;
        if (isOpen) {
            plant_->part<Recorder>().stopFor(recording::kHandedOver);
            plant_->replace({});
        }
    } else if (ask == "raise" && isOpen) {
        emit raiseAsked();
    } else if (ask == "stop" && isRecorded) {
        emit stopAsked();
    } else if (ask == "mark" && isOpen) {
        const QJsonArray marks = request["marks"].toArray();
        for (const QJsonValue mark : marks) {
            plant_->part<Recorder>().file().mark({UtcTime(Millis(mark["time"].toInteger())),
                                                  Mark::Kind::Write, mark["device"].toInt(),
                                                  mark["text"].toString().toStdString()});
        }
    } else {
        return false;
    }
    return true;
}

/// A job, which may be a write, is never cut short: the line goes when it is done.
void HandOver::letGoOfLines() {
    for (auto& [socket, guest] : guests_) {
        if (!std::exchange(guest.awaitsLine, false)) {
            continue;
        }
        for (const LinkConfig& link : plant_->project().links) {
            if (!link.simulated && lineName(link) == guest.loan->line() && !plant_->links().reopen(link.id)) {
                guest.awaitsLine = true;
                retry_.start();
            }
        }
    }
}

std::shared_ptr<void> claimProject(const QString& path) {
    platform::letOthersComeToFront();
    // A window never waits for a window, which might be waiting for it.
    PlantRequest(aboutProject("raise", path), Role::Window).send();
    auto request = std::make_shared<PlantRequest>(aboutProject("project", path), Role::Recorder);
    request->ask();
    return request;
}

bool raiseWindowOf(const QString& path) {
    platform::letOthersComeToFront();
    return PlantRequest(aboutProject("raise", path), Role::Window).ask();
}

bool askRecorderToStop(const QString& path) {
    return PlantRequest(aboutProject("stop", path), Role::Recorder).ask();
}

bool handMarksToPlant(const QString& path, const std::vector<Mark>& marks) {
    QJsonArray items;
    for (const Mark& mark : marks) {
        items.append(QJsonObject{{"time", static_cast<qint64>(mark.time.time_since_epoch().count())},
                                 {"device", mark.device},
                                 {"text", QString::fromStdString(mark.text)}});
    }
    QJsonObject request = aboutProject("mark", path);
    request["marks"] = items;
    return PlantRequest(request).ask();
}

}  // namespace panelside
