#pragma once

#include <QMainWindow>

#include "ui/panels/features.h"
#include "ui/shell/project_files.h"

class QPushButton;

namespace panelside {

class Annunciator;
class Banner;
class Menus;
class PlantArea;
class UndoHistory;

/// Holds no state of its own: a change of language, theme or mode rebuilds all that is in it.
class MainWindow : public QMainWindow, public Workspace {
    Q_OBJECT

public:
    /// The plant must outlive the window.
    explicit MainWindow(Plant& plant);
    ~MainWindow() override;

    ProjectFiles& files() { return files_; }
    void comeToFront();

    Plant& plant() const override { return plant_; }
    QWidget* dialogParent() override { return this; }
    LiveDevice* currentDevice() const override;
    QWidget* showPage(const QString& id) override;
    void showDevice(int deviceId, const QString& panelId = {}) override;
    void addPointActions(QMenu& menu, LiveDevice& device, const Points& points) override;
    void report(const Error& error) override;

signals:
    /// For the program, which has the means to play it.
    void alarmSoundDue();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void followEdits();
    void build();
    void buildSoon();
    void showProject();
    void closeConfirmed();
    bool mustOfferRecording();

    Plant& plant_;
    ProjectFiles files_;
    Features features_;
    Annunciator* annunciator_;
    UndoHistory* history_;
    QStringList recoveriesPutOff_;
    Menus* menus_ = nullptr;
    QToolBar* toolBar_ = nullptr;
    PlantArea* area_ = nullptr;
    Banner* problem_ = nullptr;
    QPushButton* saveElsewhere_ = nullptr;
    Banner* simulated_ = nullptr;
    std::optional<Error> reported_;
    bool mayClose_ = false;
};

}  // namespace panelside
