#pragma once

#include <QDialog>

#include "core/project/project.h"

class QLineEdit;

namespace panelside {

class Banner;
class Plant;

/// Copies a device to a range of units on its link, and shows beforehand what that adds.
/// It deletes itself when closed.
class DuplicateDialog : public QDialog {
    Q_OBJECT

public:
    DuplicateDialog(QWidget* parent, Plant& plant, int deviceId);

    void accept() override;

private:
    Result<std::vector<int>> duplicateIn(Project& project) const;
    void showPreview();

    Plant& plant_;
    int deviceId_;
    QLineEdit* units_;
    Banner* preview_;
    QPushButton* ok_;
};

}  // namespace panelside
