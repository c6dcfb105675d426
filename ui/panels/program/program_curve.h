#pragma once

#include <QWidget>
#include <optional>

#include "core/program/program.h"

class QCustomPlot;

namespace panelside {

/// The setpoint over time as a program would move it.
class ProgramCurve : public QWidget {
    Q_OBJECT

public:
    explicit ProgramCurve(QWidget* parent = nullptr);

    /// `start` is the temperature that the first segment ramps from; `marked` is a segment's index.
    void showProgram(const program::Program& program, std::optional<double> start, int marked);
    /// Minutes and degrees, as drawn.
    QList<QPointF> corners() const;

private:
    QCustomPlot* plot_;
};

}  // namespace panelside
