#pragma once

#include <QObject>
#include <QTimer>

#include "core/editor/point_draft.h"
#include "core/points/meaning.h"

namespace panelside {
class FileStore;
class LiveDevice;
}  // namespace panelside

namespace panelside::editor {

/// A draft of one device's points, with undo, and with the values that the draft would read. It only reads.
class PointEditing : public QObject {
    Q_OBJECT

public:
    PointEditing(LiveDevice& device, PointDraft draft, QObject* parent = nullptr);

    LiveDevice& device() const { return device_; }
    const PointDraft& draft() const { return steps_[present_]; }
    bool isLong() const { return draft().rows().size() >= kLongList; }
    /// One step of undo, unless `edit` refuses or changes nothing.
    Status change(const std::function<Status(PointDraft&)>& edit);
    /// Likewise, for a copy of draft() that was edited elsewhere.
    void take(PointDraft next);
    /// For showing it: the points that it names go by their aliases.
    Point withShownNames(Point point) const;
    bool canUndo() const { return present_ > 0; }
    bool canRedo() const { return present_ + 1 < steps_.size(); }
    void undo();
    void redo();
    bool isChanged() const { return canUndo() || hasForgottenSteps_; }

    /// Has these points of the draft read about once a second.
    void watch(std::vector<std::string> names);
    /// Null until the point was read as the draft now has it.
    const Reading* reading(const Point& point) const;

    /// The names of the points on trend pages whose past samples saving would treat so.
    QStringList pensWhoseSamples(PastSamples fate) const;
    /// Likewise for the points with an alarm limit, which saving would leave as it is under another scale.
    QStringList alarmsThatChangeMeaning() const;
    /// Likewise for the writable points whose limits stay as they are under another scale.
    QStringList limitsThatChangeMeaning() const;
    /// "One / Other" where the draft has added, moved or widened a point onto bits that another has.
    QStringList newOverlaps() const;
    /// The device's points that a pen or an alarm needs.
    Points pointsInUse() const;
    /// The names of those that the draft lacks.
    QStringList lostPointsInUse() const;
    /// Stores the points of `edited`, which PointDraft::applyTo gave, in the project.
    Status save(const DeviceConfig& edited);

signals:
    void aboutToChange(bool rowsChange);
    void changed(bool rowsChange);
    void readingsArrived();

private:
    void goTo(std::size_t step);
    void poll();

    LiveDevice& device_;
    std::vector<PointDraft> steps_;
    std::size_t present_ = 0;
    bool hasForgottenSteps_ = false;
    CatalogPtr preview_;
    std::vector<std::string> watched_;
    std::map<std::string, Reading, NameLess> readings_;
    QTimer nextPoll_;
    bool isPolling_ = false;
};

/// Into the user's folder of profiles. Any thread may call it.
Status saveAsType(const PointDraft& draft, const QString& name, bool mayReplace, const FileStore& files,
                  const QString& dataFolder);

}  // namespace panelside::editor
