#pragma once

#include <QCoreApplication>

namespace panelside {

class Workspace;

/// What a tile leads to.
class OverviewDialogs {
    Q_DECLARE_TR_FUNCTIONS(OverviewDialogs)

public:
    /// The device's trend page, live. A device that has none gets its last minutes from memory.
    static void showTrend(Workspace& workspace, int device);
    static void chooseMainValues(Workspace& workspace, int device);

private:
    static void showRecent(Workspace& workspace, int device);
};

}  // namespace panelside
