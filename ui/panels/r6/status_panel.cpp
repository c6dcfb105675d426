#include "ui/panels/r6/status_panel.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>

#include "core/devices/r6/r6_driver.h"
#include "ui/panels/point_grid_view.h"
#include "ui/session/live_device.h"
#include "ui/session/point_watch.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"

namespace panelside::r6 {
namespace {

constexpr int kMostAxes = 8;

}  // namespace

StatusPanel::StatusPanel(Workspace& workspace, LiveDevice& device)
    : device_(device),
      version_(named(new PlainLabel, "version", tr("Version"))),
      alarm_(new Banner("alarm")),
      firmware_(new Banner("firmware")),
      board_(named(new QComboBox, "board", tr("I/O board"))) {
    auto* grid = new QGridLayout(new QWidget);
    version_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    version_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    grid->addWidget(version_, 0, 0, 1, 6);
    grid->addWidget(alarm_, 1, 0, 1, 6);
    grid->addWidget(firmware_, 2, 0, 1, 6);
    const auto addTable = [&](int row, int column, int span, const QString& name, const QString& title,
                              std::function<PointGrid()> layOut) {
        auto* view = named(new PointGridView(workspace, device, std::chrono::milliseconds(500), firmware_,
                                             std::move(layOut)),
                           name, title);
        view->horizontalHeader()->hide();
        view->fitHeight(kMostAxes);
        grid->addWidget(makeHeading(title), row, column, 1, span);
        grid->addWidget(view, row + 1, column, 1, span, Qt::AlignTop);
        connect(board_, &QComboBox::currentIndexChanged, &view->grid(), &PointGridModel::layOutAgain);
        return view;
    };
    addTable(3, 0, 2, "status", tr("Status"), [this] {
        return listOf({"mode", "alarm", "moving", "homed", "cycle-time", "last-cycle-time"});
    });
    axes_ = addTable(3, 2, 2, "axes", tr("Axes"), [this] { return axes(); });
    addTable(3, 4, 2, "world", tr("World position"), [this] {
        return listOf({"X", "Y", "Z", "U", "V", "W"});
    });
    // One above the other, since side by side their names would not fit a narrow window.
    addTable(5, 0, 6, "inputs", tr("Inputs"), [this] { return lamps(false); });
    addTable(7, 0, 6, "outputs", tr("Outputs"), [this] { return lamps(true); });
    grid->addWidget(board_, 9, 0, 1, 2, Qt::AlignLeft);
    grid->setRowStretch(10, 1);
    for (int column = 0; column < grid->columnCount(); ++column) {
        grid->setColumnStretch(column, 1);
    }
    board_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    setWidget(grid->parentWidget());
    setWidgetResizable(true);
    widget()->setAutoFillBackground(false);
    viewport()->setAutoFillBackground(false);
    setFrameShape(NoFrame);

    auto* facts = new PointWatch(device, std::chrono::seconds(10), this);
    facts->setPoints({"version", "axes", "boards"});
    onVisibilityChange(this, [facts](bool visible) { facts->setActive(visible); });
    connect(&device, &LiveDevice::readingsArrived, this, &StatusPanel::showReadings);
    showReadings();
}

PointGrid StatusPanel::listOf(const std::vector<std::string>& points) const {
    PointGrid grid{.headers = {"", ""}};
    for (const std::string& name : points) {
        const PointPtr point = device_.catalog().find(name).value();
        const Text& label = point->label;
        grid.mixesTypes = grid.mixesTypes || point->type == ValueType::Bit;
        grid.rows.push_back(
            {GridCell::text(label.empty() ? qs(name) : localized(label)), GridCell::value(name)});
    }
    return grid;
}

int StatusPanel::countOr(std::string_view point, int fallback) const {
    const Reading* reading = device_.reading(point);
    const int count = reading != nullptr ? static_cast<int>(reading->number().value_or(0)) : 0;
    return count > 0 ? count : fallback;
}

PointGrid StatusPanel::axes() const {
    constexpr int usualAxes = 6;
    std::vector<std::string> names;
    for (int axis = 1; axis <= std::min(countOr("axes", usualAxes), kMostAxes); ++axis) {
        names.push_back("J" + std::to_string(axis));
    }
    return listOf(names);
}

PointGrid StatusPanel::lamps(bool isOutput) const {
    constexpr int perRow = 8;
    PointGrid grid{.headers = QStringList(perRow, {}),
                   .rows = {kBitsPerBoard / perRow, std::vector<GridCell>()}};
    for (int bit = 0; bit < kBitsPerBoard; ++bit) {
        grid.rows[bit / perRow].push_back(
            {GridCell::Kind::Lamp, ioName(isOutput, std::max(board_->currentIndex(), 0), bit)});
    }
    return grid;
}

void StatusPanel::showReadings() {
    const Reading* version = device_.reading("version");
    version_->setText(tr("Version: %1").arg(version != nullptr ? Display::reading(*version) : "…"));
    const int alarm = device_.liveReading("alarm") != nullptr ? countOr("alarm", 0) : 0;
    alarm_->showMessage(Tone::Fault,
                        alarm == 0 ? QString() : tr("Alarm %1. The pendant shows its text.").arg(alarm));
    const Reading* mode = device_.reading("mode");
    firmware_->showMessage(
        Tone::Muted,
        mode != nullptr && mode->error && isBeyondFirmware(*mode->error)
            ? tr("This controller gives only its version and the IDs of its counters. Newer firmware gives the rest.")
            : QString());
    while (board_->count() < std::min(countOr("boards", 1), kMaxBoards)) {
        board_->addItem(tr("I/O board %1").arg(board_->count()));
    }
    board_->setHidden(board_->count() < 2);
    if (const int count = std::min(countOr("axes", 0), kMostAxes);
        count > 0 && count != axes_->grid().rowCount()) {
        axes_->grid().layOutAgain();
    }
}

}  // namespace panelside::r6
