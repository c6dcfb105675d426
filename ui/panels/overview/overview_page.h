#pragma once

#include <QScrollArea>
#include <QTimer>

namespace panelside {

class DeviceTile;
class PlantOverview;
class Workspace;
struct Features;

inline constexpr const char* kOverviewPageId = "overview";

/// The whole plant, a tile a device. It scrolls only when the tiles would get too small to read.
class OverviewPage : public QScrollArea {
    Q_OBJECT

public:
    explicit OverviewPage(Workspace& workspace);
    ~OverviewPage() override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void makeTiles();
    void arrange();
    void refresh();
    void showMenu(int device, const QPoint& at);

    Workspace& workspace_;
    PlantOverview& overview_;
    std::vector<DeviceTile*> tiles_;
    QTimer refresh_;
};

void addOverviewFeatures(Features& features);

}  // namespace panelside
