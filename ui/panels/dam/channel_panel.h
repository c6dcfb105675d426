#pragma once

#include <QWidget>

#include "ui/models/point_grid_model.h"

namespace panelside {
class Banner;
class Workspace;
}  // namespace panelside

namespace panelside::dam {

/// The outputs and the inputs, a channel a row.
class ChannelPanel : public QWidget {
    Q_OBJECT

public:
    ChannelPanel(Workspace& workspace, LiveDevice& device);

private:
    /// A row for each channel, such as "DI3", with its label and the points of these suffixes.
    PointGrid channels(const std::string& prefix, const QStringList& headers,
                       const std::vector<std::string>& suffixes) const;
    PointGrid inputs() const;
    void showNotes();

    LiveDevice& device_;
    Banner* tripped_;
    Banner* questions_;
    std::map<std::string, QWidget*> questionButtons_;
};

}  // namespace panelside::dam
