#pragma once

#include <QJsonObject>
#include <QLocalServer>
#include <QLocalSocket>
#include <map>
#include <memory>

#include "app/host/meeting_place.h"

namespace panelside {

/// Lets this user's other programs find this one and connect to it, for as long as it lives.
class PlantSocket : public QLocalServer {
public:
    explicit PlantSocket(Role role);
    ~PlantSocket() override;

private:
    QString id_;
};

/// One request, put to the windows and recorders of other processes. What it asks them to leave alone, they
/// leave alone until it is destroyed or its process dies. It blocks, and serves one thread.
class PlantRequest {
public:
    /// `audience` limits it to the recorders or to the windows.
    explicit PlantRequest(const QJsonObject& request, std::optional<Role> audience = {});

    /// Sends it to each that has not had it yet. Returns whether any is running.
    bool send();
    /// Sends it, and waits some seconds for the answers. Returns whether any was yes.
    bool ask();

private:
    QByteArray line_;
    QString pattern_;
    std::map<QString, std::unique_ptr<QLocalSocket>> sockets_;
};

}  // namespace panelside
