#pragma once

#include <QTimer>
#include <QWidget>
#include <deque>
#include <optional>

#include "core/trends/axis_scale.h"
#include "core/trends/history.h"

namespace panelside {

class TrendPlot;

/// The last ten minutes of a few values, from memory. It records nothing.
class LiveTrend : public QWidget {
    Q_OBJECT

public:
    explicit LiveTrend(QWidget* parent = nullptr);

    /// Gives the number to append to.
    int addPen(const QString& name, const QString& unit, bool secondAxis, const AxisScale& scale = {});
    /// No value is a gap, and so is a silence of more than ten seconds.
    void append(int pen, UtcTime time, std::optional<double> value);
    /// Starts the pen with what was recorded of the time shown. Before any append().
    void recall(int pen, History& history, const SeriesKey& key);
    const std::deque<Sample>& samples(int pen) const { return samples_.at(pen); }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void redraw();

    TrendPlot* plot_;
    QTimer redrawSoon_;
    std::vector<std::deque<Sample>> samples_;
};

}  // namespace panelside
