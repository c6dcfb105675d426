#include "ui/panels/backups/backup_features.h"

#include "ui/panels/backups/backup_dialog.h"
#include "ui/panels/backups/compare_dialog.h"
#include "ui/panels/backups/plant_compare_dialog.h"
#include "ui/panels/features.h"

namespace panelside {

void addBackupFeatures(Features& features) {
    features.commands.push_back({.id = "backUp",
                                 .menu = Command::Menu::Device,
                                 .title = BackupDialog::tr("&Back up…"),
                                 .icon = "backup",
                                 .shortcut = QKeySequence("Ctrl+B"),
                                 .allowedInOperatorMode = true,
                                 .onToolBar = true,
                                 .run = [](Workspace& workspace) { (new BackupDialog(workspace))->open(); }});
    features.commands.push_back(
        {.id = "compare",
         .menu = Command::Menu::Device,
         .title = CompareDialog::tr("&Compare and restore…"),
         .icon = "import",
         .shortcut = QKeySequence("Ctrl+Shift+B"),
         .run = [](Workspace& workspace) { (new CompareDialog(workspace))->open(); }});
    features.commands.push_back(
        {.id = "comparePlant",
         .menu = Command::Menu::Device,
         .title = PlantCompareDialog::tr("Compare the plant &with its backup…"),
         .run = [](Workspace& workspace) { (new PlantCompareDialog(workspace))->open(); }});
}

}  // namespace panelside
