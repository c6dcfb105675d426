#pragma once

#include <QWidget>

#include "ui/panels/features.h"

namespace panelside {

/// What a project without devices shows: the ways to begin, and the recent projects.
class StartPage : public QWidget {
    Q_OBJECT

public:
    StartPage(Workspace& workspace, const std::vector<Command>& commands, QWidget* parent = nullptr);

signals:
    void projectChosen(const QString& path);
};

}  // namespace panelside
