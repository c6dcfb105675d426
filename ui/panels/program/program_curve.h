#pragma once

#include <QWidget>
#include <optional>

#include "core/program/program.h"

class QCPItemStraightLine;
class QCustomPlot;

namespace panelside {

/// The setpoint over time as a program would move it.
class ProgramCurve : public QWidget {
    Q_OBJECT

public:
    explicit ProgramCurve(QWidget* parent = nullptr);

    /// `start` is the temperature that the first segment ramps from; `marked` is a segment's index.
    void showProgram(const program::Program& program, std::optional<double> start, int marked);
    /// A line at so many minutes from the start, or none.
    void showNow(std::optional<double> minutes);
    /// Minutes and degrees, as drawn.
    QList<QPointF> corners() const;

private:
    QCustomPlot* plot_;
    QCPItemStraightLine* now_;
};

}  // namespace panelside
