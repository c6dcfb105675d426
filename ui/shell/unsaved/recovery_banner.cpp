#include "ui/shell/unsaved/recovery_banner.h"

#include <QFileInfo>
#include <QPointer>
#include <QPushButton>

#include "ui/panels/workspace.h"
#include "ui/session/plant.h"
#include "ui/session/unsaved/safety_copy.h"
#include "ui/shell/project_files.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"
#include "ui/text/short_list.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

QString recoveryOffer(const UnsavedProject& unsaved) {
    constexpr int mostNamed = 3;
    QStringList names;
    for (const DeviceConfig& device : unsaved.project.devices) {
        names += qs(device.name);
    }
    const QString devices = ShortList::of(names, mostNamed);
    const QString time = localStamp(unsaved.time).left(16);
    return unsaved.file.empty()
               ? RecoveryBanner::tr("A project that was never saved is left from %1 (%2).").arg(time, devices)
               : RecoveryBanner::tr(
                     "Changes that could not be saved in %1 are left from %2. They open as a new project.")
                     .arg(QFileInfo(qs(unsaved.file)).fileName(), time);
}

}  // namespace

RecoveryBanner::RecoveryBanner(Workspace& workspace, ProjectFiles& files, QStringList& putOff)
    : Banner("recovery"),
      workspace_(workspace),
      copies_(workspace.plant().part<SafetyCopy>()),
      putOff_(putOff) {
    restore_ = addButton("restoreUnsaved", tr("Open it"), [this, &files] {
        files.whenLeft([self = QPointer(this)] {
            if (self) {
                self->conclude(self->copies_.restore(self->path_));
            }
        });
    });
    addButton("deleteUnsaved", tr("Delete…"), [this] {
        askToConfirm(this, tr("Delete the project that was left unsaved? This cannot be undone."),
                     tr("&Delete"), [this] { conclude(copies_.remove(path_)); });
    });
    addButton("laterUnsaved", tr("Not now"), [this] { conclude({}); });
    // Once it is in its layout: shown before that, it would be a window of its own.
    QMetaObject::invokeMethod(this, &RecoveryBanner::offerNext, Qt::QueuedConnection);
}

void RecoveryBanner::conclude(const Status& done) {
    if (!done) {
        workspace_.report(done.error());
    }
    putOff_ += path_;
    offerNext();
}

void RecoveryBanner::offerNext() {
    const auto left = copies_.leftover(putOff_);
    if (!left) {
        clear();
        return;
    }
    path_ = left->path;
    restore_->setVisible(left->content.has_value());
    showMessage(Tone::Warning, left->content ? recoveryOffer(*left->content)
                                             : tr("A project was left unsaved, but cannot be opened. %1")
                                                   .arg(describe(left->content.error())));
}

}  // namespace panelside
