#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/session/runs/run_sheet.h"

class QAction;
class QLineEdit;
class QPushButton;
class QToolButton;

namespace panelside {

class Banner;
class FiguresTable;
class PlantRuns;
class RunJudge;
class RunView;
class Workspace;
struct Features;

inline constexpr const char* kRunsPageId = "runs";

void addRunFeatures(Features& features);

/// The Runs page: the list of runs, and below it the one that is selected.
class RunsPage : public QWidget {
    Q_OBJECT

public:
    explicit RunsPage(Workspace& workspace);

    void select(int number);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeToolbar();
    QToolButton* makeRunMenu();
    QToolButton* makeExportMenu();
    /// Null if the list is empty.
    const Run* selected() const;
    /// The action runs only while a run is selected.
    std::function<void()> onSelected(std::function<void(const Run&)> action);
    void refresh();
    void listRuns();
    void showActions();
    void toggleReference(const Run& run);
    void showInTrends(const Run& run);
    void savePdf();
    void saveCsv(CsvDialect dialect);
    void saveAs(const QString& name, const QString& suffix, const Result<std::string>& content);

    Workspace& workspace_;
    PlantRuns& runs_;
    RunJudge& judge_;
    /// The runs' numbers, as the rows show them.
    std::vector<int> listed_;
    /// 0 follows the newest.
    int chosen_ = 0;
    bool isListing_ = false;
    QLineEdit* filter_ = nullptr;
    QPushButton* start_ = nullptr;
    QPushButton* end_ = nullptr;
    QPushButton* details_ = nullptr;
    QPushButton* criteria_ = nullptr;
    QToolButton* more_ = nullptr;
    QToolButton* export_ = nullptr;
    QAction* reference_ = nullptr;
    QAction* remove_ = nullptr;
    Banner* message_ = nullptr;
    Banner* problem_ = nullptr;
    FiguresTable* list_ = nullptr;
    RunView* view_ = nullptr;
    QTimer tick_;
};

}  // namespace panelside
