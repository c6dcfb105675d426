#pragma once

#include <QUndoStack>
#include <functional>

#include "core/base/error.h"

namespace panelside {

class LiveDevice;
class Plant;
struct ChangeReport;
struct PlantChange;

/// The open project's steps of Undo. It outlives the widgets, and never writes to a device. What was written
/// leaves every step, so that it cannot come back as an edit.
class UndoHistory : public QObject {
    Q_OBJECT

public:
    static constexpr int kMostSteps = 500;

    UndoHistory(Plant& plant, QObject* parent);

    bool canUndo() const { return next(Direction::Back) != nullptr; }
    bool canRedo() const { return next(Direction::Forward) != nullptr; }
    /// For the menu, with a mnemonic.
    QString undoTitle() const;
    QString redoTitle() const;
    void undo() { go(Direction::Back); }
    void redo() { go(Direction::Forward); }

signals:
    void changed();
    /// What has just happened, in a sentence.
    void told(const QString& text, bool offersUndo);
    /// Undo or redo has changed this device alone.
    void deviceChanged(int id);
    /// The step is gone.
    void refused(const panelside::Error& error);
    /// The step waits for a yes. `proceed` then takes it.
    void asked(const QString& question, const QString& action, const std::function<void()>& proceed);

private:
    enum class Direction { Back, Forward };
    class Step;

    Step* stepAt(int index) const;
    const Step* next(Direction direction) const;
    /// `agreed` is the question that was answered with yes, if any.
    void go(Direction direction, const QString& agreed = {});
    void revert(Step& step, Direction direction);
    void record(const PlantChange& change);
    void noteWrite(const LiveDevice* device, const ChangeReport& report);
    void forget(int device, const std::vector<std::string>& points);

    Plant& plant_;
    QUndoStack stack_;
};

}  // namespace panelside
