#pragma once

#include <QFrame>
#include <QTimer>

#include "ui/plot/trends/trend_plot.h"
#include "ui/session/trends/pen_info.h"

namespace panelside {

class PlainLabel;
class TrendView;

/// Gives the plot these pens and draws the range. With `yesterday`, each value has a dashed line of a day
/// earlier.
Status drawPens(TrendPlot& plot, History* history, const std::vector<PenInfo>& pens, TimeRange range,
                const std::function<bool(const SeriesKey&)>& isHidden = {}, bool yesterday = false);

/// The plot of whatever the view shows, kept up to date while it is on the screen.
class HistoryPlot : public TrendPlot {
    Q_OBJECT

public:
    HistoryPlot(TrendView& view, QWidget* parent);

    /// Why the last frame is incomplete, if it is.
    const Status& status() const { return status_; }

signals:
    void drawn();

protected:
    void showEvent(QShowEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void draw();
    void drawIfMoved();
    void requestRange(TimeRange range);
    void showReadOut(QPoint position);

    TrendView& view_;
    QFrame* focusFrame_;
    PlainLabel* readOut_;
    QPoint pointer_;
    QTimer drawSoon_;
    QTimer heartbeat_;
    Status status_;
};

}  // namespace panelside
