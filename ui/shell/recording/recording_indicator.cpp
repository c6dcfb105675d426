#include "ui/shell/recording/recording_indicator.h"

#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>

#include "ui/panels/trends/trend_features.h"
#include "ui/panels/workspace.h"
#include "ui/session/plant.h"
#include "ui/session/trends/recorder.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

bool hasBackgroundRecorder(const Plant& plant) {
    return !plant.path().isEmpty() && plant.services().background.isOn(plant.path());
}

}  // namespace

RecordingIndicator::RecordingIndicator(Workspace& workspace, QMenuBar* bar)
    : QToolButton(bar), workspace_(workspace), bar_(bar) {
    setObjectName("recording");
    setAutoRaise(true);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setPopupMode(InstantPopup);
    setMenu(new QMenu(this));
    menu()->addAction(tr("Show the &trends"), this, [this] { workspace_.showPage(kTrendsPageId); });
    background_ = menu()->addAction(tr("&Keep recording after the window closes"));
    background_->setObjectName("backgroundRecording");
    background_->setCheckable(true);
    connect(background_, &QAction::triggered, this, &RecordingIndicator::setBackground);

    const Recorder& recorder = workspace.plant().part<Recorder>();
    connect(&recorder, &Recorder::settingsChanged, this, &RecordingIndicator::refresh);
    // Devices and the background recorder come and go by themselves.
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &RecordingIndicator::refresh);
    timer->start(std::chrono::seconds(1));
    refresh();
}

void RecordingIndicator::refresh() {
    Plant& plant = workspace_.plant();
    const Recorder& recorder = plant.part<Recorder>();
    const bool goesOn = hasBackgroundRecorder(plant);
    const auto present = [this](const QIcon& icon, const QString& title, const QString& detail) {
        setToolTip(Display::tooltip(detail));
        setAccessibleDescription(detail);
        if (title != text()) {
            setIcon(icon);
            setText(title);
            // Each time, since the bar measures its corner only then.
            bar_->setCornerWidget(this);
        }
    };
    const Recorder::Activity activity = recorder.activity();
    switch (activity) {
    case Recorder::Activity::NoPens:
        present(themedIcon("stop", Tone::Muted), tr("Not recording"),
                tr("Add points to a trend to record them."));
        break;
    case Recorder::Activity::Failing:
        present(toneIcon(Tone::Fault), tr("Recording fails"), describe(*recorder.file().problem()));
        break;
    case Recorder::Activity::NoValues:
        present(toneIcon(Tone::Warning), tr("Recording, but no values"),
                tr("No device with a trend is answering."));
        break;
    case Recorder::Activity::Recording:
        present(themedIcon("record"), goesOn ? tr("Recording, also after closing") : tr("Recording"),
                tr("Every point of every trend is stored in %1.").arg(recorder.file().path()));
        break;
    }
    background_->setChecked(goesOn);
    // An operator may start the recorder, but not stop it by accident.
    background_->setEnabled(goesOn ? !plant.isReadOnly() : wouldEndRecording(workspace_));
}

void RecordingIndicator::setBackground(bool on) {
    const Plant& plant = workspace_.plant();
    if (!on) {
        plant.services().background.stop(plant.path());
    } else if (const Status started = plant.services().background.start(plant.path()); !started) {
        workspace_.report(started.error());
    }
    refresh();
}

bool wouldEndRecording(Workspace& workspace) {
    Plant& plant = workspace.plant();
    return !plant.path().isEmpty() && plant.part<Recorder>().activity() != Recorder::Activity::NoPens &&
           !hasBackgroundRecorder(plant);
}

void offerBackgroundRecording(Workspace& workspace, const std::function<void()>& close) {
    QWidget* window = workspace.dialogParent();
    auto* box = new QMessageBox(QMessageBox::Question, "Panelside",
                                RecordingIndicator::tr("Keep recording in the background?"),
                                QMessageBox::Cancel, window);
    box->setObjectName("keepRecordingOffer");
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setInformativeText(RecordingIndicator::tr(
        "The trends then go on with no window, until you log out or shut down. No setting of a device is changed. Open the project again to see them, or to stop."));
    QPushButton* keep = box->addButton(RecordingIndicator::tr("&Keep recording"), QMessageBox::AcceptRole);
    keep->setObjectName("keepRecording");
    QPushButton* stop =
        box->addButton(RecordingIndicator::tr("&Stop recording"), QMessageBox::DestructiveRole);
    stop->setObjectName("stopRecording");
    box->setDefaultButton(keep);
    QObject::connect(stop, &QPushButton::clicked, window, close, Qt::QueuedConnection);
    QObject::connect(
        keep, &QPushButton::clicked, window,
        [&workspace, close] {
            const Plant& plant = workspace.plant();
            if (const Status started = plant.services().background.start(plant.path()); started) {
                close();
            } else {
                workspace.report(started.error());
            }
        },
        Qt::QueuedConnection);
    box->open();
}

}  // namespace panelside
