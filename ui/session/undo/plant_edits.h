#pragma once

#include <QObject>
#include <set>

#include "core/prepared/prepared_values.h"
#include "core/project/project_change.h"

namespace panelside {

class LiveDevice;
class Plant;

/// What one step did to the project and to the staged edits.
struct PlantChange {
    /// Only the values that differ.
    struct Staged {
        PreparedValues before;
        PreparedValues after;
    };

    /// As its EditStep gave it; often empty.
    QString name;
    ProjectChange project;
    /// By the device's id.
    std::map<int, Staged> staged;

    bool isEmpty() const { return project.isEmpty() && staged.empty(); }
    /// Undo and redo then leave these points alone.
    void forget(int device, const std::vector<std::string>& points);
};

/// Notices each step of editing, takes steps back, and keeps the staged edits in the project.
/// It never talks to a device. The stack of steps is the window's.
class PlantEdits : public QObject {
    Q_OBJECT

public:
    struct Reverted {
        /// Reverting this redoes the step.
        PlantChange change;
        /// As RevertedProject::isWhole.
        bool isWhole = true;
    };

    explicit PlantEdits(Plant& plant) : plant_(plant) {}

    /// Changes nothing if the result would be no valid project. Refused in operator mode.
    Result<Reverted> revert(const PlantChange& change);
    bool isReverting() const { return isReverting_; }
    /// Drops staged edits that the device was found to hold. Like written ones, no undo brings them back.
    void settle(LiveDevice& device, const std::vector<std::string>& points);

signals:
    void settled(int device, const std::vector<std::string>& points);
    void stepMade(const panelside::PlantChange& change);

private:
    friend class EditStep;
    friend class Plant;

    void begin(const QString& name, bool isRecorded);
    void end();
    PreparedPlant stagedNow() const;
    PlantChange changeSince(Project project, const PreparedPlant& staged) const;
    bool revertStaged(const PlantChange& change, const PreparedPlant& present);
    /// Hands the devices what the project has kept for them.
    void restoreStaged();

    Plant& plant_;
    int depth_ = 0;
    bool isReverting_ = false;
    QString name_;
    /// As the open step found it, if that is recorded.
    std::optional<Project> found_;
    /// As the project has them.
    PreparedPlant kept_;
    /// Sections that are no edits.
    std::set<std::string> views_{kPreparedSection};
};

}  // namespace panelside
