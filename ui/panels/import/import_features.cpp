#include "ui/panels/import/import_features.h"

#include <QDesktopServices>
#include <QDir>
#include <QUrl>

#include "core/files/errors.h"
#include "core/import/list_profile.h"
#include "ui/dialogs/device_dialog.h"
#include "ui/panels/features.h"
#include "ui/panels/import/import_dialog.h"
#include "ui/session/import/profile_folder.h"
#include "ui/session/plant.h"

namespace panelside {
namespace {

using import::ImportDialog;

/// Cancelling the connection leads back to the list, whose answers may have taken a while.
void returnToListOnCancel(QDialog* next, ImportDialog* list, const Plant& plant) {
    QObject::connect(next, &QDialog::finished, list, [list, &plant](int result) {
        if (result == QDialog::Rejected && !plant.isReadOnly()) {
            list->open();
        } else {
            list->deleteLater();
        }
    });
}

void importList(Workspace& workspace) {
    auto* dialog = new ImportDialog(workspace.dialogParent(), workspace.plant());
    dialog->setAttribute(Qt::WA_DeleteOnClose, false);
    QObject::connect(dialog, &QDialog::rejected, dialog, &QObject::deleteLater);
    QObject::connect(dialog, &ImportDialog::imported, dialog,
                     [&workspace, dialog](const std::string& name, const OwnProfile& profile) {
                         const auto& place = dialog->place();
                         DeviceConfig draft{
                             .name = name, .type = std::string(import::kImportedType), .profile = profile};
                         draft.unit = place ? place->unit : draft.unit;
                         auto* next = DeviceDialog::add(workspace.dialogParent(), workspace.plant(), draft,
                                                        place ? std::optional(place->link) : std::nullopt);
                         QObject::connect(next, &DeviceDialog::stored, next,
                                          [&workspace](int id) { workspace.showDevice(id); });
                         returnToListOnCancel(next, dialog, workspace.plant());
                     });
    dialog->open();
}

void openProfileFolder(Workspace& workspace) {
    const QString folder = import::profileFolder(workspace.plant().services().dataFolder);
    if (!QDir().mkpath(folder) || !QDesktopServices::openUrl(QUrl::fromLocalFile(folder))) {
        workspace.report({errc::kCannotRead,
                          {{"file", folder.toStdString()},
                           {"detail", ImportDialog::tr("no file manager could show it").toStdString()}}});
    }
}

}  // namespace

void addImportFeatures(Features& features) {
    features.commands.push_back({.id = "importList",
                                 .menu = Command::Menu::Device,
                                 .title = ImportDialog::tr("&Import register list…"),
                                 .icon = "import",
                                 .shortcut = Qt::CTRL | Qt::Key_I,
                                 .startPageHint = ImportDialog::tr(
                                     "Any other Modbus device, from its vendor's CSV file or spreadsheet."),
                                 .run = importList});
    features.commands.push_back({.id = "openProfileFolder",
                                 .title = ImportDialog::tr("Open the folder for own profiles"),
                                 .run = openProfileFolder});
}

}  // namespace panelside
