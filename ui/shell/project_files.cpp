#include "ui/shell/project_files.h"

#include <QFileInfo>
#include <QMessageBox>

#include "ui/panels/checks/set_outputs_banner.h"
#include "ui/panels/operator/operator_features.h"
#include "ui/panels/workspace.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/unsaved/safety_copy.h"
#include "ui/shell/preferences.h"
#include "ui/widgets/long_job.h"
#include "ui/widgets/prompts.h"

namespace panelside {

QString ProjectFiles::filter() {
    return tr("Panelside projects") + " (*" + qs(kProjectSuffix) + ");;" + tr("All files") + " (*)";
}

/// Those made at the panel may be thought written. Nobody thinks that of values prepared at the desk.
bool ProjectFiles::hasUnwrittenEdits() const {
    return std::ranges::any_of(workspace_.plant().devices(), [](const LiveDevice* device) {
        return std::ranges::any_of(device->staged(),
                                   [&](const Edit& edit) { return !device->isFromDesk(edit.point); });
    });
}

bool ProjectFiles::hasUnsavedWork() const {
    Plant& plant = workspace_.plant();
    // A failure leaves the changes marked as unsaved.
    (void)plant.saveNow();
    return plant.hasUnsavedChanges() && !plant.isDemo() && !plant.project().devices.empty();
}

bool ProjectFiles::isSafeToLeave() {
    return !hasUnsavedWork() && !hasUnwrittenEdits() &&
           SetOutputsBanner::leavingNotice(workspace_.plant()).isEmpty();
}

void ProjectFiles::whenLeft(const std::function<void()>& leave) {
    const QString outputs = SetOutputsBanner::leavingNotice(workspace_.plant());
    if (outputs.isEmpty()) {
        whenEditsAreLeft(leave);
    } else {
        askToConfirm(workspace_.dialogParent(), outputs, tr("Leave them set"),
                     [this, leave] { whenEditsAreLeft(leave); });
    }
}

void ProjectFiles::whenEditsAreLeft(const std::function<void()>& leave) {
    if (!hasUnwrittenEdits()) {
        whenSaved(leave);
        return;
    }
    askToConfirm(
        workspace_.dialogParent(),
        tr("Some edits have not been written to their devices. A saved project keeps them for a later review."),
        tr("&Leave them unwritten"), [this, leave] { whenSaved(leave); });
}

void ProjectFiles::whenSaved(const std::function<void()>& leave) {
    if (!hasUnsavedWork()) {
        leave();
        return;
    }
    QWidget* window = workspace_.dialogParent();
    auto* box =
        new QMessageBox(QMessageBox::Question, "Panelside", tr("This project is not saved. Save it first?"),
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window);
    box->setObjectName("saveFirst");
    box->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(
        box, &QDialog::finished, window,
        [this, leave](int button) {
            if (button == QMessageBox::Save) {
                saveAs(leave);
            } else if (button == QMessageBox::Discard) {
                workspace_.plant().part<SafetyCopy>().giveUp();
                leave();
            }
        },
        Qt::QueuedConnection);
    box->open();
}

void ProjectFiles::startNew() {
    whenLeft([this] { workspace_.plant().replace({}); });
}

void ProjectFiles::open(const QString& path) {
    confirmDeparture(workspace_, Departure::OpenAnother, [this, path] { openConfirmed(path); });
}

void ProjectFiles::openConfirmed(const QString& path) {
    const auto take = [this, path](const ParsedProject* ahead) {
        if (const auto opened = workspace_.plant().open(path, ahead); opened) {
            preferences::addRecentProject(workspace_.plant().path());
        } else {
            workspace_.report(opened.error());
        }
    };
    whenLeft([this, path, take] {
        constexpr qint64 largeFile = 500'000;
        if (QFileInfo(path).size() < largeFile) {
            take(nullptr);
            return;
        }
        runJob(
            workspace_.dialogParent(), true, tr("Opening the project…"),
            [files = workspace_.plant().services().files, path] { return ParsedProject::read(*files, path); },
            [this, take](const Result<ParsedProject>& parsed) {
                if (parsed) {
                    take(&*parsed);
                } else {
                    workspace_.report(parsed.error());
                }
            });
    });
}

void ProjectFiles::askAndOpen() {
    confirmDeparture(workspace_, Departure::OpenAnother, [this] {
        askOpenPath(workspace_.dialogParent(), tr("Open project"), filter(),
                    [this](const QString& path) { openConfirmed(path); });
    });
}

void ProjectFiles::openDemo() {
    whenLeft([this] {
        if (const auto opened = workspace_.plant().openDemo(); !opened) {
            workspace_.report(opened.error());
        }
    });
}

void ProjectFiles::save() {
    if (workspace_.plant().path().isEmpty()) {
        saveAs();
    } else if (const auto saved = workspace_.plant().saveNow(); !saved) {
        workspace_.report(saved.error());
    }
}

void ProjectFiles::saveAs(const std::function<void()>& saved) {
    const Plant& plant = workspace_.plant();
    const QString site = plant.project().site.empty() ? tr("Plant") : qs(plant.project().site);
    const QString name =
        plant.path().isEmpty() ? site + qs(kProjectSuffix) : QFileInfo(plant.path()).fileName();
    askSavePath(workspace_.dialogParent(), tr("Save project"), filter(), name,
                [this, saved](const QString& path) {
                    if (const auto result = workspace_.plant().saveAs(path); !result) {
                        workspace_.report(result.error());
                        return;
                    }
                    preferences::addRecentProject(workspace_.plant().path());
                    if (saved) {
                        saved();
                    }
                });
}

}  // namespace panelside
