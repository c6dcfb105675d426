#pragma once

#include <QMenuBar>

#include "ui/panels/features.h"

class QToolBar;

namespace panelside {

/// The menus and the tool bar, made from the commands.
class Menus : public QMenuBar {
    Q_OBJECT

public:
    Menus(Workspace& workspace, const std::vector<Command>& commands, QToolBar* toolBar);

    void enableActions();
    QMenu& deviceMenu() const { return *menus_.at(Command::Menu::Device); }

signals:
    void projectChosen(const QString& path);
    void preferencesChanged();

private:
    void addCommand(const Command& command);
    void addRecentProjects();
    void addPreferences();
    void addChoices(const QString& title, const QString& name, const QStringList& choices, int current,
                    const std::function<void(int)>& choose);
    void showAbout();

    Workspace& workspace_;
    std::map<Command::Menu, QMenu*> menus_;
    std::vector<std::pair<QAction*, Command>> actions_;
};

}  // namespace panelside
