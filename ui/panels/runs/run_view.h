#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/session/runs/run_sheet.h"
#include "ui/style/theme.h"

class QComboBox;

namespace panelside {

class Banner;
class FiguresTable;
class PlainLabel;
class PlantRuns;
class TrendPlot;

/// Colour is for a run that failed, or that cannot be judged.
Tone toneOfRun(const Run& run, const RunFigures& figures);

/// One run: its verdict, its plot over another, and its figures.
class RunView : public QWidget {
    Q_OBJECT

public:
    RunView(PlantRuns& runs, QWidget* parent);

    /// Also to be called when the run or its figures have changed.
    void showRun(int number);
    /// As it is shown. Nothing until it has been measured.
    std::optional<RunSheet> sheet() const { return isMeasured_ ? sheet_ : std::nullopt; }

private:
    void listComparisons(const Run& run);
    std::optional<RunComparison> comparisonFor(const RunSheet& sheet) const;
    void showVerdict(const RunSheet& sheet, const Result<RunFigures>* figures);
    void draw();
    void zoomTo(TimeRange wanted);
    void showValuesAt(QPoint position);

    PlantRuns& runs_;
    std::optional<RunSheet> sheet_;
    bool isMeasured_ = false;
    /// As the data of the list's entries. It outlasts the choice of another run.
    int comparison_;
    std::optional<TimeRange> zoom_;
    Banner* verdict_;
    QComboBox* comparisons_;
    PlainLabel* values_;
    TrendPlot* plot_;
    FiguresTable* figures_;
    QTimer drawSoon_;
};

}  // namespace panelside
