#pragma once

#include "core/base/error.h"
#include "ui/widgets/banner.h"

namespace panelside {

class ProjectFiles;
class SafetyCopy;
class Workspace;

/// Offers the projects that were left unsaved, one at a time and the newest first.
class RecoveryBanner : public Banner {
    Q_OBJECT

public:
    /// `putOff` are those that the user will decide on at another start. It outlives this.
    RecoveryBanner(Workspace& workspace, ProjectFiles& files, QStringList& putOff);

private:
    void offerNext();
    void conclude(const Status& done);

    Workspace& workspace_;
    SafetyCopy& copies_;
    QStringList& putOff_;
    QString path_;
    QPushButton* restore_;
};

}  // namespace panelside
