#include "app/host/running_plants.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDir>
#include <QJsonDocument>
#include <QUuid>

namespace panelside {
namespace {

constexpr int kConnectMs = 500;
constexpr int kAnswerMs = 10'000;

QString ownIdPrefix() {
    return QString::number(QCoreApplication::applicationPid()) + '-';
}

QString idSuffixOf(Role role) {
    return role == Role::Window ? "w" : "r";
}

/// An empty file, which can be made even on a full disk.
QString announcementOf(const QString& id) {
    return meetingFolder() + '/' + id + ".plant";
}

QString socketNameOf(const QString& id) {
    // A socket's path has about 100 bytes, and Qt needs some for a temporary name.
    constexpr qsizetype longestPath = 90;
    const QString path = meetingFolder() + '/' + id;
    return path.startsWith('/') && QFile::encodeName(path).size() <= longestPath ? path : "panelside-" + id;
}

}  // namespace

PlantSocket::PlantSocket(Role role)
    : id_(ownIdPrefix() + QUuid::createUuid().toString(QUuid::Id128).left(12) + idSuffixOf(role)) {
    setSocketOptions(UserAccessOption);
    if (listen(socketNameOf(id_))) {
        QFile(announcementOf(id_)).open(QIODevice::WriteOnly);
    }
}

PlantSocket::~PlantSocket() {
    QFile::remove(announcementOf(id_));
}

PlantRequest::PlantRequest(const QJsonObject& request, std::optional<Role> audience)
    : line_(QJsonDocument(request).toJson(QJsonDocument::Compact) + '\n'),
      pattern_('*' + (audience ? idSuffixOf(*audience) : QString()) + ".plant") {}

bool PlantRequest::send() {
    bool isAnyRunning = false;
    for (const QFileInfo& announced : QDir(meetingFolder()).entryInfoList({pattern_}, QDir::Files)) {
        const QString id = announced.completeBaseName();
        if (id.startsWith(ownIdPrefix())) {
            continue;
        }
        if (!sockets_.contains(id)) {
            auto socket = std::make_unique<QLocalSocket>();
            socket->connectToServer(socketNameOf(id));
            if (socket->waitForConnected(kConnectMs)) {
                socket->write(line_);
                socket->waitForBytesWritten(kConnectMs);
                sockets_[id] = std::move(socket);
            } else if (socket->error() == QLocalSocket::ConnectionRefusedError ||
                       socket->error() == QLocalSocket::ServerNotFoundError) {
                // Its program has crashed.
                QLocalServer::removeServer(socketNameOf(id));
                QFile::remove(announced.filePath());
                continue;
            }
        }
        isAnyRunning = true;
    }
    return isAnyRunning;
}

bool PlantRequest::ask() {
    send();
    const QDeadlineTimer deadline(kAnswerMs);
    bool isYes = false;
    for (const auto& [id, socket] : sockets_) {
        while (!socket->canReadLine() &&
               socket->waitForReadyRead(static_cast<int>(deadline.remainingTime()))) {
        }
        isYes = (socket->canReadLine() && socket->readLine() == "yes\n") || isYes;
    }
    return isYes;
}

}  // namespace panelside
