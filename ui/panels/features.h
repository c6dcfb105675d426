#pragma once

#include <QKeySequence>
#include <functional>

#include "ui/panels/workspace.h"

namespace panelside {

/// A tab of a device. A profile names its tabs by id.
struct PanelEntry {
    QString id;
    QString title;
    std::function<QWidget*(Workspace&, LiveDevice&)> make;
};

/// An entry below the plant, such as Trends.
struct PageEntry {
    QString id;
    QString title;
    QString icon;
    /// Lower stands higher.
    int order = 0;
    std::function<QWidget*(Workspace&)> make;
};

struct Command {
    enum class Menu { File, Device, Tools, View };

    /// The action's object name.
    QString id;
    Menu menu = Menu::Tools;
    /// With its mnemonic.
    QString title;
    QString icon;
    QKeySequence shortcut;
    /// Enabled only while a device is showing.
    bool needsDevice = false;
    bool allowedInOperatorMode = false;
    bool onlyInOperatorMode = false;
    bool onToolBar = false;
    /// If given, the start page offers the command with this explanation.
    QString startPageHint;
    std::function<void(Workspace&)> run;
};

/// What the features add to the window. Made anew, in the present language, whenever the window is built.
struct Features {
    std::vector<PanelEntry> panels;
    std::vector<PageEntry> pages;
    std::vector<Command> commands;
    std::vector<std::function<void(Workspace&, QMenu&, LiveDevice&, const Points&)>> pointActions;
    /// Called once for a window, before any project is open: the place to start a Plant::part.
    std::vector<std::function<void(Workspace&)>> starters;
};

/// Asks every feature; the list is in ui/shell/features.cpp.
Features collectFeatures();

}  // namespace panelside
