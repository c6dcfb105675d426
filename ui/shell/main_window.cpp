#include "ui/shell/main_window.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QGuiApplication>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QToolBar>
#include <QVBoxLayout>

#include "core/drivers/errors.h"
#include "core/drivers/plan.h"
#include "core/prepared/errors.h"
#include "ui/models/plant_model.h"
#include "ui/panels/operator/operator_features.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/plant.h"
#include "ui/session/shifts/plant_shifts.h"
#include "ui/session/unsaved/safety_copy.h"
#include "ui/shell/alarms/alarm_banner.h"
#include "ui/shell/alarms/annunciator.h"
#include "ui/shell/menus.h"
#include "ui/shell/plant_area.h"
#include "ui/shell/preferences.h"
#include "ui/shell/recording/recording_indicator.h"
#include "ui/shell/save_elsewhere.h"
#include "ui/shell/shell_commands.h"
#include "ui/shell/undo/undo_controls.h"
#include "ui/shell/undo/undo_history.h"
#include "ui/shell/unsaved/recovery_banner.h"
#include "ui/style/icons.h"
#include "ui/text/error_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts.h"

namespace panelside {

MainWindow::MainWindow(Plant& plant)
    : plant_(plant),
      files_(*this),
      annunciator_(new Annunciator(plant.part<PlantAlarms>(), *this)),
      history_(new UndoHistory(plant, this)) {
    setWindowIcon(themedIcon("panelside"));
    setContextMenuPolicy(Qt::NoContextMenu);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        const QSize room = screen()->availableSize();
        resize(QSize(1366, 768).boundedTo(room - QSize(40, 60)));
        if (room.width() <= 1440) {
            setWindowState(Qt::WindowMaximized);
        }
    }
    followEdits();
    build();
    for (const auto& start : features_.starters) {
        start(*this);
    }
    connect(annunciator_, &Annunciator::soundDue, this, &MainWindow::alarmSoundDue);
    connect(annunciator_, &Annunciator::callingChanged, this, &MainWindow::showProject);
    connect(&plant, &Plant::readOnlyChanged, this, &MainWindow::buildSoon);
    connect(&plant, &Plant::saveFailed, this, &MainWindow::report);
    connect(&plant, &Plant::changesApplied, this, [this](const LiveDevice*, const ChangeReport& changes) {
        if (changes.error && isCuredBySavingElsewhere(*changes.error)) {
            report(*changes.error);
        }
    });
    connect(&plant, &Plant::devicesChanged, this, &MainWindow::showProject);
    connect(&plant, &Plant::unsavedChanged, this, &MainWindow::showProject);
    connect(&plant, &Plant::moved, this, &MainWindow::showProject);
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        reported_.reset();
        problem_->clear();
    });
}

MainWindow::~MainWindow() {
    // The pages go while this is still the Workspace that they refer to.
    delete takeCentralWidget();
}

void MainWindow::followEdits() {
    connect(&plant_.part<SafetyCopy>(), &SafetyCopy::failed, this, &MainWindow::report);
    connect(history_, &UndoHistory::refused, this,
            [this](const Error& why) { report(Error(errc::kStepNotUndone).because(why)); });
    connect(history_, &UndoHistory::asked, this,
            [this](const QString& question, const QString& action, const std::function<void()>& proceed) {
                askToConfirm(this, question, action, proceed);
            });
    connect(history_, &UndoHistory::deviceChanged, this, [this](int id) {
        // A page of many devices shows the change itself.
        if (currentDevice() != nullptr) {
            showDevice(id);
        }
    });
}

/// Later, because the request comes from one of the widgets that it replaces.
void MainWindow::buildSoon() {
    QMetaObject::invokeMethod(this, &MainWindow::build, Qt::QueuedConnection);
}

void MainWindow::build() {
    const QByteArray split = area_ != nullptr ? area_->saveState() : QByteArray();
    delete takeCentralWidget();
    delete toolBar_;
    delete menus_;
    preferences::apply();
    plant_.followLanguage();
    features_ = collectFeatures();
    const std::vector<Command> own = shellCommands(files_);
    features_.commands.insert(features_.commands.begin(), own.begin(), own.end());
    features_.commands.push_back({.id = "testAlarmSound",
                                  .menu = Command::Menu::View,
                                  .title = tr("Test the alarm &sound"),
                                  .icon = "bell",
                                  .allowedInOperatorMode = true,
                                  .run = [this](Workspace&) { emit alarmSoundDue(); }});
    if (plant_.isReadOnly()) {
        withholdFromOperators(features_);
    }

    toolBar_ = addToolBar(tr("Tool bar"));
    toolBar_->setObjectName("toolBar");
    toolBar_->setMovable(false);
    toolBar_->setIconSize({18, 18});
    toolBar_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setMenuBar(menus_ = new Menus(*this, features_.commands, toolBar_));
    new RecordingIndicator(*this, menus_);
    connect(menus_, &Menus::preferencesChanged, this, &MainWindow::buildSoon);

    problem_ = new Banner("problem");
    saveElsewhere_ = problem_->addButton("saveElsewhere", tr("Save else&where…"), [this] {
        files_.saveAs([this] {
            // The move may have reported something else meanwhile.
            if (reported_ && isCuredBySavingElsewhere(*reported_)) {
                reported_.reset();
                problem_->clear();
            }
        });
    });
    problem_->addButton("dismiss", tr("Dismiss"), [this] {
        reported_.reset();
        problem_->clear();
    });
    simulated_ = new Banner("simulated");
    area_ = new PlantArea(*this, features_);
    area_->restoreState(split);
    const auto open = [this](const QString& path) { files_.open(path); };
    connect(menus_, &Menus::projectChosen, this, open);
    connect(area_, &PlantArea::projectChosen, this, open);
    connect(area_, &PlantArea::selectionChanged, menus_, &Menus::enableActions);
    connect(area_, &PlantArea::deviceMenuRequested, this,
            [this](const QPoint& at) { menus_->deviceMenu().popup(at); });

    auto* layout = new QVBoxLayout(new QWidget);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new AlarmBanner(*this));
    layout->addWidget(problem_);
    if (!plant_.isReadOnly()) {
        new EditMenu(*history_, *menus_);
        new UndoNotice(*history_, *layout->parentWidget());
        layout->addWidget(new RecoveryBanner(*this, files_, recoveriesPutOff_));
    }
    layout->addWidget(area_, 1);
    if (plant_.isReadOnly()) {
        auto* mode = new Banner("operatorMode");
        layout->addWidget(mode);
        mode->showMessage(Tone::Muted, describe(errc::kReadOnlyMode));
    }
    layout->addWidget(simulated_);
    setCentralWidget(layout->parentWidget());
    area_->selectRemembered();
    showProject();
    if (reported_) {
        report(Error(*reported_));
    }
}

void MainWindow::showProject() {
    const QString name = plant_.isDemo()           ? tr("Demo plant")
                         : plant_.path().isEmpty() ? tr("New project")
                                                   : QFileInfo(plant_.path()).completeBaseName();
    const bool isMarked = plant_.hasUnsavedChanges() && !plant_.isDemo();
    // The task bar shows the title's start.
    setWindowTitle((annunciator_->isCalling() ? tr("Alarm!") + " " : QString()) + name +
                   (isMarked ? "*" : "") + " — Panelside");
    protectFiles(*this, plant_.isReadOnly() ? shiftReportFolder(plant_) : QString());
    simulated_->showMessage(
        Tone::Warning,
        plant_.isSimulated()
            ? tr("Simulated: the devices on simulated links run inside this program, and are no real equipment.")
            : QString());
}

LiveDevice* MainWindow::currentDevice() const {
    return area_->currentDevice();
}

QWidget* MainWindow::showPage(const QString& id) {
    return area_->select(id);
}

void MainWindow::showDevice(int deviceId, const QString& panelId) {
    area_->select(PlantModel::deviceKey(deviceId), panelId);
}

void MainWindow::addPointActions(QMenu& menu, LiveDevice& device, const Points& points) {
    for (const auto& add : features_.pointActions) {
        add(*this, menu, device, points);
    }
}

void MainWindow::report(const Error& error) {
    reported_ = error;
    problem_->showError(error);
    saveElsewhere_->setVisible(isCuredBySavingElsewhere(error) && !plant_.isReadOnly());
}

/// A question would hold up a log-out, which no recorder outlives.
bool MainWindow::mustOfferRecording() {
    return !qGuiApp->isSavingSession() && wouldEndRecording(*this);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    const bool isGuarded = plant_.isReadOnly() && !plant_.devices().empty() && !qGuiApp->isSavingSession();
    if (mayClose_ || (!isGuarded && files_.isSafeToLeave() && !mustOfferRecording())) {
        QSettings().setValue("geometry", saveGeometry());
        return;
    }
    event->ignore();
    confirmDeparture(*this, Departure::Close, [this] { closeConfirmed(); });
}

void MainWindow::closeConfirmed() {
    const auto closeNow = [this] {
        mayClose_ = true;
        close();
    };
    files_.whenLeft([this, closeNow] {
        if (mustOfferRecording()) {
            offerBackgroundRecording(*this, closeNow);
        } else {
            closeNow();
        }
    });
}

void MainWindow::comeToFront() {
    setWindowState(windowState() & ~Qt::WindowMinimized);
    raise();
    activateWindow();
}

}  // namespace panelside
