#include "ui/shell/undo/undo_history.h"

#include "core/tuning/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/tuning/step_guard.h"
#include "ui/session/tuning/step_tests.h"
#include "ui/session/undo/plant_edits.h"
#include "ui/shell/undo/step_name.h"
#include "ui/text/error_text.h"

namespace panelside {
namespace {

/// 0 unless there is exactly one.
int onlyDeviceIn(const PlantChange& change) {
    std::set<int> ids;
    for (const auto& entry : change.staged) {
        ids.insert(entry.first);
    }
    for (const DeviceConfig& device : change.project.after.devices) {
        if (const DeviceConfig* old = change.project.before.device(device.id);
            old == nullptr || *old != device) {
            ids.insert(device.id);
        }
    }
    return ids.size() == 1 ? *ids.begin() : 0;
}

bool movesLinkOrDevice(const ProjectChange& change) {
    return change.before.links != change.after.links || change.before.devices != change.after.devices;
}

/// Those that taking the change back removes.
std::vector<int> devicesAddedBy(const ProjectChange& change) {
    std::vector<int> ids;
    for (const DeviceConfig& device : change.after.devices) {
        if (change.before.device(device.id) == nullptr) {
            ids.push_back(device.id);
        }
    }
    return ids;
}

QString asMenuText(QString name) {
    constexpr int longest = 70;
    name = name.simplified();
    return QString(name.size() > longest ? name.left(longest) + "…" : name).replace("&", "&&");
}

}  // namespace

/// Undo and redo are the same thing: each reverts what the other did last.
class UndoHistory::Step : public QUndoCommand {
public:
    explicit Step(UndoHistory& history) : history_(history) {}

    void undo() override { history_.revert(*this, Direction::Back); }
    void redo() override {
        // The stack calls this on a step that it is given, which is made already.
        if (!std::exchange(isNew_, false)) {
            history_.revert(*this, Direction::Forward);
        }
    }

    PlantChange change;
    StepName name;
    /// It only stands for a write. Whoever hopes to undo that is told, and loses no earlier edit by trying.
    bool isWrite = false;

private:
    UndoHistory& history_;
    bool isNew_ = true;
};

UndoHistory::UndoHistory(Plant& plant, QObject* parent) : QObject(parent), plant_(plant) {
    stack_.setUndoLimit(kMostSteps);
    connect(&plant.edits(), &PlantEdits::stepMade, this, &UndoHistory::record);
    connect(&plant.edits(), &PlantEdits::settled, this, &UndoHistory::forget);
    connect(&plant, &Plant::changesApplied, this, &UndoHistory::noteWrite);
    connect(&plant, &Plant::readOnlyChanged, this, &UndoHistory::changed);
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        stack_.clear();
        emit changed();
        emit told({}, false);
    });
}

UndoHistory::Step* UndoHistory::stepAt(int index) const {
    return static_cast<Step*>(const_cast<QUndoCommand*>(stack_.command(index)));
}

const UndoHistory::Step* UndoHistory::next(Direction direction) const {
    const int by = direction == Direction::Back ? -1 : 1;
    const Step* write = nullptr;
    for (int index = stack_.index() + std::min(by, 0); index >= 0 && index < stack_.count(); index += by) {
        const Step* step = stepAt(index);
        if (step->isObsolete() || plant_.isReadOnly()) {
            continue;
        }
        if (!step->isWrite) {
            return write != nullptr ? write : step;
        }
        write = write != nullptr ? write : step;
    }
    return nullptr;
}

QString UndoHistory::undoTitle() const {
    const Step* step = next(Direction::Back);
    return step == nullptr ? tr("&Undo")
           : step->isWrite ? tr("&Undo: pass over the write")
                           : tr("&Undo: %1").arg(asMenuText(step->name.text()));
}

QString UndoHistory::redoTitle() const {
    const Step* step = next(Direction::Forward);
    return step == nullptr ? tr("&Redo") : tr("&Redo: %1").arg(asMenuText(step->name.text()));
}

void UndoHistory::go(Direction direction, const QString& agreed) {
    const Step* wanted = next(direction);
    if (wanted != nullptr && movesLinkOrDevice(wanted->change.project) &&
        plant_.part<StepTests>().isAnyUnderWay()) {
        emit told(describe(errc::kStepTestUnderWay), false);
        return;
    }
    const QString question =
        wanted != nullptr ? leftInManualQuestion(plant_, devicesAddedBy(wanted->change.project)) : QString();
    if (!question.isEmpty() && question != agreed) {
        emit asked(question,
                   direction == Direction::Back ? tr("Undo and remove it") : tr("Redo and remove it"),
                   [this, direction, question] { go(direction, question); });
        return;
    }
    // On the way, the stack drops the steps that writes have emptied.
    for (bool isReached = wanted == nullptr; !isReached;) {
        if (direction == Direction::Back) {
            isReached = stepAt(stack_.index() - 1) == wanted;
            stack_.undo();
        } else {
            isReached = stepAt(stack_.index()) == wanted;
            stack_.redo();
        }
    }
    emit changed();
}

void UndoHistory::revert(Step& step, Direction direction) {
    if (step.isWrite) {
        step.setObsolete(true);
        emit told(
            tr("Undo never changes a device: what was written stays. The Changes page has the old values. Undo again for the edit before that."),
            false);
        return;
    }
    auto reverted = plant_.edits().revert(step.change);
    if (!reverted) {
        step.setObsolete(true);
        emit refused(reverted.error());
        return;
    }
    step.change = std::move(reverted->change);
    step.setObsolete(step.change.isEmpty());
    if (const int id = onlyDeviceIn(step.change); plant_.device(id) != nullptr) {
        emit deviceChanged(id);
    }
    const QString done = direction == Direction::Back ? tr("Undone: %1.") : tr("Redone: %1.");
    emit told(
        (reverted->isWhole ? done : tr("Only in part: %1. What has changed again since stays as it is."))
            .arg(step.name.text()),
        false);
}

void UndoHistory::record(const PlantChange& change) {
    auto* step = new Step(*this);
    step->change = change;
    step->name = StepName(change, plant_);
    const QString loss = step->name.isLoss() ? tr("Done: %1.").arg(step->name.text()) : QString();
    stack_.push(step);
    emit changed();
    emit told(loss, true);
}

void UndoHistory::noteWrite(const LiveDevice* device, const ChangeReport& report) {
    std::vector<std::string> sent;
    for (std::size_t i = 0; i < report.results.size(); ++i) {
        if (const Outcome outcome = report.results[i].outcome;
            outcome != Outcome::NotWritten && outcome != Outcome::Skipped) {
            sent.push_back(report.plan.steps[i].point->name);
        }
    }
    if (sent.empty()) {
        return;
    }
    forget(device->id(), sent);
    if (const Step* last = next(Direction::Back); last != nullptr && !last->isWrite) {
        auto* step = new Step(*this);
        step->isWrite = true;
        stack_.push(step);
    }
    emit changed();
    emit told({}, false);
}

void UndoHistory::forget(int device, const std::vector<std::string>& points) {
    bool isAfterWrite = false;
    for (int index = stack_.count() - 1; index >= 0; --index) {
        Step& step = *stepAt(index);
        step.change.forget(device, points);
        // Of writes with no edit left between them, one is mark enough.
        step.setObsolete(step.isObsolete() || (step.isWrite ? isAfterWrite : step.change.isEmpty()));
        isAfterWrite = step.isObsolete() ? isAfterWrite : step.isWrite;
    }
    emit changed();
}

}  // namespace panelside
