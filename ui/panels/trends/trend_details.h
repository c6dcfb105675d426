#pragma once

#include <QTabWidget>
#include <QTimer>

class QComboBox;

namespace panelside {

class FiguresTable;
class PlainLabel;
class TrendPlot;
class TrendView;

/// The tabs under the plot: statistics, limit crossings, marks and the step response.
class TrendDetails : public QTabWidget {
    Q_OBJECT

public:
    TrendDetails(TrendView& view, const TrendPlot& plot, QWidget* parent);

    /// The figures follow a few times a second at most, so that they never slow a drag.
    void refreshSoon();

private:
    QWidget* makeStepTab();
    void listPens();
    void refresh();
    void showCrossings();
    void showStep();

    TrendView& view_;
    const TrendPlot& plot_;
    FiguresTable* statistics_;
    FiguresTable* crossings_;
    FiguresTable* marks_;
    FiguresTable* step_;
    PlainLabel* measured_;
    QComboBox* measurement_;
    QComboBox* setpoint_;
    QTimer refreshSoon_;
};

}  // namespace panelside
