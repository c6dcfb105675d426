#include "ui/shell/start_page.h"

#include <QDir>
#include <QFileInfo>
#include <QGridLayout>

#include "ui/session/plant.h"
#include "ui/shell/preferences.h"
#include "ui/style/icons.h"
#include "ui/widgets/controls.h"

namespace panelside {

StartPage::StartPage(Workspace& workspace, const std::vector<Command>& commands, QWidget* parent)
    : QWidget(parent) {
    setObjectName("startPage");
    auto* column = new QWidget;
    column->setMaximumWidth(760);
    auto* grid = new QGridLayout(column);
    grid->setHorizontalSpacing(18);
    grid->setVerticalSpacing(8);
    grid->setColumnStretch(1, 1);
    grid->addWidget(makeHeading("Panelside", 2.2), 0, 0, 1, 2);
    grid->addWidget(
        makeHint(tr("Commission Modbus equipment by names and units, with a review before each write.")), 1,
        0, 1, 2);
    grid->setRowMinimumHeight(2, 10);

    const auto addRow = [grid](QPushButton* button, const QString& hint, int padding) {
        button->setStyleSheet(QString("text-align: left; padding: %1px 14px").arg(padding));
        const int row = grid->rowCount();
        grid->addWidget(button, row, 0);
        grid->addWidget(makeHint(hint), row, 1);
    };
    // Adding a device comes first, and the demo and saved projects after the other ways to get one.
    for (const bool isProject : {false, true}) {
        for (const Command& command : commands) {
            if (!command.startPageHint.isEmpty() && (command.menu == Command::Menu::File) == isProject) {
                QPushButton* button = makeButton(
                    "start." + command.id, " " + withoutMnemonic(command.title), this,
                    [&workspace, run = command.run] { run(workspace); }, themedIcon(command.icon));
                button->setIconSize({20, 20});
                button->setEnabled(command.allowedInOperatorMode || !workspace.plant().isReadOnly());
                addRow(button, command.startPageHint, 9);
            }
        }
    }
    const QStringList recent = preferences::recentProjects().mid(0, 4);
    if (!recent.isEmpty()) {
        grid->setRowMinimumHeight(grid->rowCount(), 10);
        grid->addWidget(makeHeading(tr("Recent projects")), grid->rowCount(), 0, 1, 2);
    }
    for (const QString& path : recent) {
        const QFileInfo file(path);
        const QString title =
            fontMetrics().elidedText(file.completeBaseName(), Qt::ElideMiddle, 220).replace("&", "&&");
        addRow(makeButton("recent." + file.completeBaseName(), title, this,
                          [this, path] { emit projectChosen(path); }),
               fontMetrics().elidedText(QDir::toNativeSeparators(file.path()), Qt::ElideMiddle, 420), 4);
    }

    auto* centre = new QGridLayout(this);
    centre->addWidget(column, 1, 1);
    centre->setRowStretch(0, 2);
    centre->setRowStretch(2, 3);
    centre->setColumnStretch(0, 1);
    centre->setColumnStretch(1, 10);
    centre->setColumnStretch(2, 1);
}

}  // namespace panelside
