#include "ui/shell/project_files.h"

#include <QFileInfo>
#include <QMessageBox>

#include "ui/panels/operator/operator_features.h"
#include "ui/panels/workspace.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/shell/preferences.h"
#include "ui/widgets/prompts.h"

namespace panelside {

QString ProjectFiles::filter() {
    return tr("Panelside projects") + " (*" + qs(kProjectSuffix) + ");;" + tr("All files") + " (*)";
}

bool ProjectFiles::hasStagedEdits() const {
    const auto devices = workspace_.plant().devices();
    return std::any_of(devices.begin(), devices.end(),
                       [](const LiveDevice* device) { return !device->staged().empty(); });
}

bool ProjectFiles::isSafeToLeave() {
    Plant& plant = workspace_.plant();
    // A failure leaves the changes marked as unsaved.
    (void)plant.saveNow();
    const bool isWorthKeeping =
        plant.hasUnsavedChanges() && !plant.isDemo() && !plant.project().devices.empty();
    return !isWorthKeeping && !hasStagedEdits();
}

void ProjectFiles::whenLeft(const std::function<void()>& leave) {
    QWidget* window = workspace_.dialogParent();
    if (isSafeToLeave()) {
        leave();
        return;
    }
    if (hasStagedEdits()) {
        askToConfirm(window, tr("Some edits have not been written to their devices."), tr("&Discard edits"),
                     [this, leave] {
                         for (LiveDevice* device : workspace_.plant().devices()) {
                             device->discardStaged();
                         }
                         whenLeft(leave);
                     });
        return;
    }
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
    whenLeft([this, path] {
        if (const auto opened = workspace_.plant().open(path); opened) {
            preferences::addRecentProject(workspace_.plant().path());
        } else {
            workspace_.report(opened.error());
        }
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
