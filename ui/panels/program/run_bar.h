#pragma once

#include <QWidget>

#include "core/program/progress_estimator.h"

class QLabel;

namespace panelside {

class LiveDevice;
class ProgramTracker;

/// Run, Pause and Stop, with how far the program is thought to be, or why that is not known.
class RunBar : public QWidget {
    Q_OBJECT

public:
    explicit RunBar(LiveDevice& device);

    const std::optional<program::Position>& position() const { return position_; }

signals:
    void positionChanged();

private:
    void showProgress();
    static QString positionText(const program::Position& position, int segmentCount);
    static QString doubtText(program::Doubt doubt);

    ProgramTracker& tracker_;
    QLabel* progress_;
    QLabel* basis_;
    std::optional<program::Position> position_;
};

}  // namespace panelside
