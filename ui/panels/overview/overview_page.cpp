#include "ui/panels/overview/overview_page.h"

#include <QMenu>

#include "ui/panels/features.h"
#include "ui/panels/overview/device_tile.h"
#include "ui/panels/overview/overview_dialogs.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"

namespace panelside {
namespace {

constexpr int kTileGap = 3;

/// The number of columns that gives the largest tiles.
int tileColumns(int count, QSize room, QSize least) {
    const int most = std::clamp(room.width() / least.width(), 1, count);
    int best = most;
    double bestScale = 1;
    for (int columns = 1; columns <= most; ++columns) {
        const int rows = (count + columns - 1) / columns;
        const double scale = std::min(
            {1.0 * room.width() / columns / least.width(), 1.0 * room.height() / rows / least.height(), 1.8});
        if (scale >= bestScale) {
            best = columns;
            bestScale = scale;
        }
    }
    return best;
}

}  // namespace

OverviewPage::OverviewPage(Workspace& workspace)
    : workspace_(workspace), overview_(workspace.plant().part<PlantOverview>()) {
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWidget(new QWidget);
    connect(&overview_, &PlantOverview::changed, this, &OverviewPage::makeTiles);
    connect(&refresh_, &QTimer::timeout, this, &OverviewPage::refresh);
    makeTiles();
}

OverviewPage::~OverviewPage() {
    overview_.setShown(false);
}

void OverviewPage::makeTiles() {
    qDeleteAll(std::exchange(tiles_, {}));
    for (const LiveDevice* device : workspace_.plant().devices()) {
        const int id = device->id();
        auto* tile = tiles_.emplace_back(new DeviceTile(overview_, id, widget()));
        tile->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(tile, &DeviceTile::clicked, this, [this, id] { OverviewDialogs::showTrend(workspace_, id); });
        connect(tile, &QWidget::customContextMenuRequested, this,
                [this, tile, id](const QPoint& at) { showMenu(id, tile->mapToGlobal(at)); });
        tile->show();
    }
    arrange();
}

void OverviewPage::arrange() {
    const int count = static_cast<int>(tiles_.size());
    if (count == 0) {
        return;
    }
    const QSize gap(kTileGap, kTileGap);
    const QSize least = DeviceTile::leastSize(fontMetrics()) + gap;
    const QSize room = viewport()->size() - gap;
    const int columns = tileColumns(count, room, least);
    const int rows = (count + columns - 1) / columns;
    const QSize cell(std::min(room.width() / columns, least.width() * 5 / 2),
                     std::clamp(room.height() / rows, least.height(), least.height() * 5 / 2));
    for (int i = 0; i < count; ++i) {
        tiles_[i]->setGeometry(
            {QPoint(kTileGap + i % columns * cell.width(), kTileGap + i / columns * cell.height()),
             cell - gap});
    }
    widget()->resize(viewport()->width(), rows * cell.height() + kTileGap);
}

void OverviewPage::refresh() {
    for (DeviceTile* tile : tiles_) {
        tile->refresh();
    }
}

void OverviewPage::showMenu(int device, const QPoint& at) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Show the &trend"), this,
                    [this, device] { OverviewDialogs::showTrend(workspace_, device); });
    menu->addAction(tr("Show the &device"), this, [this, device] { workspace_.showDevice(device); });
    if (!workspace_.plant().isReadOnly()) {
        menu->addAction(tr("Main value&s…"), this,
                        [this, device] { OverviewDialogs::chooseMainValues(workspace_, device); });
    }
    menu->popup(at);
}

void OverviewPage::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    arrange();
}

void OverviewPage::showEvent(QShowEvent* /*event*/) {
    overview_.setShown(true);
    refresh_.start(std::chrono::milliseconds(500));
    arrange();
    refresh();
}

void OverviewPage::hideEvent(QHideEvent* /*event*/) {
    overview_.setShown(false);
    refresh_.stop();
}

void addOverviewFeatures(Features& features) {
    features.pages.push_back({kOverviewPageId, OverviewPage::tr("Overview"), "overview", 0,
                              [](Workspace& workspace) { return new OverviewPage(workspace); }});
    features.commands.push_back({.id = "showOverview",
                                 .menu = Command::Menu::View,
                                 .title = OverviewPage::tr("O&verview"),
                                 .icon = "overview",
                                 .shortcut = QKeySequence("Ctrl+0"),
                                 .allowedInOperatorMode = true,
                                 .run = [](Workspace& workspace) {
                                     if (!workspace.plant().devices().empty()) {
                                         workspace.showPage(kOverviewPageId);
                                     }
                                 }});
    features.commands.push_back({.id = "mainValues",
                                 .menu = Command::Menu::Device,
                                 .title = OverviewPage::tr("Main value&s…"),
                                 .needsDevice = true,
                                 .run = [](Workspace& workspace) {
                                     OverviewDialogs::chooseMainValues(workspace,
                                                                       workspace.currentDevice()->id());
                                 }});
}

}  // namespace panelside
