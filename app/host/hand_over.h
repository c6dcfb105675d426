#pragma once

#include <QTimer>

#include "app/host/running_plants.h"
#include "app/host/shared_stream.h"
#include "core/trends/history.h"

namespace panelside {

class Plant;

/// Answers this user's other programs for a running plant: it lends lines, and a recorder gives up its
/// project. Make it before the plant, so that the program counts as running until its lines are closed.
class HandOver : public QObject {
    Q_OBJECT

public:
    explicit HandOver(Role role);

    /// A recorder names the project that it is for, which it does not always have open.
    void serve(Plant& plant, const QString& recordedProject = {});
    /// Whether a window is opening or leaving the recorder's project just now.
    bool isProjectClaimed() const;

signals:
    void raiseAsked();
    void stopAsked();

private:
    /// What a connected program has asked for.
    struct Guest {
        std::optional<LineLoan> loan;
        bool awaitsLine = false;
        bool claimsProject = false;
    };

    void welcome();
    bool answer(Guest& guest, const QJsonObject& request);
    void letGoOfLines();

    Role role_;
    Plant* plant_ = nullptr;
    QString recordedProject_;
    std::map<QLocalSocket*, Guest> guests_;
    QTimer retry_;
    PlantSocket socket_{role_};
};

// The asking side.

/// Has a recorder close the project, and leave it alone while the result lives. A window that has it is
/// raised.
std::shared_ptr<void> claimProject(const QString& path);
/// Returns whether a window has the project open.
bool raiseWindowOf(const QString& path);
/// Returns whether a recorder was running for it.
bool askRecorderToStop(const QString& path);
/// Gives them to the plant that writes the project's history. Returns whether there is one.
bool handMarksToPlant(const QString& path, const std::vector<Mark>& marks);

}  // namespace panelside
