#pragma once

#include <QScrollArea>

#include "ui/models/point_grid_model.h"

class QComboBox;
class QLabel;

namespace panelside {
class Banner;
class PointGridView;
class Workspace;
}  // namespace panelside

namespace panelside::r6 {

/// What the robot is doing: mode, alarm, cycle times, positions and I/O.
class StatusPanel : public QScrollArea {
    Q_OBJECT

public:
    StatusPanel(Workspace& workspace, LiveDevice& device);

private:
    PointGrid listOf(const std::vector<std::string>& points) const;
    PointGrid axes() const;
    PointGrid lamps(bool isOutput) const;
    /// What a point that counts something reads, if that is known.
    int countOr(std::string_view point, int fallback) const;
    void showReadings();

    LiveDevice& device_;
    QLabel* version_;
    Banner* alarm_;
    Banner* firmware_;
    QComboBox* board_;
    PointGridView* axes_ = nullptr;
};

}  // namespace panelside::r6
