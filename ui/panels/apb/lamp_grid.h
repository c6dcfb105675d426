#pragma once

#include <QWidget>

#include "core/points/point.h"

class QLineEdit;
class QPushButton;

namespace panelside {
class Banner;
class LiveDevice;
class PointView;
class Workspace;
}  // namespace panelside

namespace panelside::apb {

/// The lamps of I, Q or M, with a label for the one that is selected, and forcing through the review.
class LampGrid : public QWidget {
    Q_OBJECT

public:
    LampGrid(Workspace& workspace, LiveDevice& device, char letter, const QString& title);

private:
    void setUpView(Workspace& workspace);
    void showSelection();
    void storeLabel();
    void force(const std::string& value);

    LiveDevice& device_;
    Banner* problems_;
    PointView* view_;
    QLineEdit* label_;
    /// The point whose label is in the field.
    std::string labelled_;
    QList<QPushButton*> forceButtons_;
};

}  // namespace panelside::apb
