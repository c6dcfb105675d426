#pragma once

#include <QWidget>

class QComboBox;
class QMenu;
class QPushButton;
class QSplitter;
class QToolButton;

namespace panelside {

class Banner;
class HistoryPlot;
class PlainLabel;
class Plant;
class TrendExporter;
class TrendView;

/// The Trends page: a toolbar, the legend, the plot and the figures under it.
class TrendsPage : public QWidget {
    Q_OBJECT

public:
    explicit TrendsPage(Plant& plant, QWidget* parent = nullptr);

signals:
    /// The stretch between the cursors was saved as this run.
    void runAdded(int number);

private:
    QWidget* makeToolbar();
    QToolButton* makeExportButton(QWidget* bar);
    QWidget* makeCorner(QWidget* parent);
    void saveAsRun();
    QWidget* makeEmptyHint();
    QWidget* makeNotLiveBanner();
    QSplitter* makeBody();
    void fillEditMenu(QMenu& menu);
    void fillPenMenu(QMenu& menu, int pen);
    void showPlotMenu(QPoint position);
    void showPenMenu(int pen, QPoint at);
    void addPoint();
    void showPages();
    void showProblem();

    Plant& plant_;
    TrendView& view_;
    TrendExporter* exporter_ = nullptr;
    HistoryPlot* plot_ = nullptr;
    QComboBox* pages_ = nullptr;
    QToolButton* edit_ = nullptr;
    QToolButton* retention_ = nullptr;
    QPushButton* retryMove_ = nullptr;
    Banner* problem_ = nullptr;
    PlainLabel* hint_ = nullptr;
    QPushButton* addPoint_ = nullptr;
    /// What makes no sense on a page without pens.
    std::vector<QWidget*> needPens_;
};

}  // namespace panelside
