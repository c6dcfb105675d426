#include "ui/panels/p900x/faceplate.h"

#include <QGridLayout>
#include <QMenu>
#include <QScrollArea>
#include <QStyle>

#include "ui/panels/p900x/switch_buttons.h"
#include "ui/panels/p900x/tuning_banner.h"
#include "ui/panels/trends/live_trend.h"
#include "ui/panels/workspace.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/trends/recorder.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"
#include "ui/widgets/point_field.h"
#include "ui/widgets/readout.h"

namespace panelside {

Faceplate::Faceplate(Workspace& workspace, LiveDevice& device, QWidget* parent)
    : QWidget(parent), device_(device), problems_(new Banner("editProblem")), trend_(new LiveTrend) {
    auto* grid = new QGridLayout(this);
    grid->addLayout(buildReadouts(workspace), 0, 0);
    grid->addWidget(trend_, 1, 0);
    grid->addWidget(buildControls(), 0, 1, 2, 1);
    grid->addWidget(problems_, 2, 0, 1, 2);
    grid->addWidget(new TuningBanner(device), 3, 0, 1, 2);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(0, 1);

    // The trend goes on behind other tabs, so that it shows what a change of parameters did.
    auto* plotted = new PointWatch(device, std::chrono::seconds(1), this);
    plotted->setPoints({"PV1", "SV", "MV"});
    auto* shown = new PointWatch(device, std::chrono::seconds(2), this);
    shown->setPoints({"AM", "AT", "RAP", "P1", "I1", "D1"});
    onVisibilityChange(this, [shown](bool visible) { shown->setActive(visible); });
    connect(&device, &LiveDevice::readingsArrived, this, &Faceplate::plot);
    connect(&device, &LiveDevice::readingsArrived, this, &Faceplate::showSwitches);
    showSwitches();
}

QLayout* Faceplate::buildReadouts(Workspace& workspace) {
    auto* row = new QHBoxLayout;
    History* history = device_.plant().part<Recorder>().file().reader();
    for (const TrendPen& pen : device_.catalog().profile().trend) {
        const PointPtr point = device_.catalog().find(pen.point).value();
        pens_[pen.point] =
            trend_->addPen(qs(pen.point), Display::unit(*point), pen.secondAxis, scaleFor(*point));
        if (history != nullptr) {
            trend_->recall(pens_[pen.point], *history, {device_.id(), pen.point});
        }
        auto* readout = new Readout(device_, pen.point);
        readout->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(readout, &QWidget::customContextMenuRequested, this,
                [this, &workspace, readout, point](const QPoint& at) {
                    auto* menu = new QMenu(this);
                    menu->setAttribute(Qt::WA_DeleteOnClose);
                    workspace.addPointActions(*menu, device_, {point});
                    menu->popup(readout->mapToGlobal(at));
                });
        row->addWidget(readout, 1);
    }
    return row;
}

QWidget* Faceplate::buildControls() {
    auto* grid = new QGridLayout(new QWidget);
    grid->setContentsMargins(8, 0, 4, 0);
    grid->setVerticalSpacing(5);
    const auto addSpace = [grid] { grid->setRowMinimumHeight(grid->rowCount(), 5); };
    addField(grid, "SV");
    addField(grid, "MV");
    addSpace();
    addSwitches(grid, "AM");
    addSpace();
    for (const char* term : {"P1", "I1", "D1"}) {
        addField(grid, term);
    }
    addSpace();
    addSwitches(grid, "AT");
    addSpace();
    addSwitches(grid, "RAP");
    grid->setRowStretch(grid->rowCount(), 1);

    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidgetResizable(true);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFixedWidth(grid->sizeHint().width() + style()->pixelMetric(QStyle::PM_ScrollBarExtent));
    scroller->setWidget(grid->parentWidget());
    grid->parentWidget()->setAutoFillBackground(false);
    scroller->viewport()->setAutoFillBackground(false);
    return scroller;
}

void Faceplate::addField(QGridLayout* grid, const std::string& point) {
    const PointPtr known = device_.catalog().find(point).value();
    auto* field = new PointField(device_, point, problems_);
    field->setFixedWidth(fontMetrics().horizontalAdvance('0') * 10);
    const int row = grid->rowCount();
    grid->addWidget(new PlainLabel(Display::title(*known)), row, 0);
    grid->addWidget(field, row, 1);
    grid->addWidget(makeHint(Display::unit(*known)), row, 2);
}

void Faceplate::addSwitches(QGridLayout* grid, const std::string& point) {
    const PointPtr known = device_.catalog().find(point).value();
    QLabel* state = states_[point] = makeHeading({});
    state->setObjectName("state." + qs(point));
    auto* caption = new QHBoxLayout;
    caption->addWidget(new PlainLabel(localized(known->label)), 1);
    caption->addWidget(state);
    grid->addLayout(caption, grid->rowCount(), 0, 1, 3);
    grid->addWidget(new SwitchButtons(device_, point), grid->rowCount(), 0, 1, 3);
}

void Faceplate::showSwitches() {
    for (const auto& [point, label] : states_) {
        const Reading* reading = device_.liveReading(point);
        const bool isKnown = reading != nullptr && reading->good();
        const QString text = isKnown ? Display::reading(*reading) : "—";
        label->setText(isKnown && reading->unconfirmed ? tr("%1 (unconfirmed)").arg(text) : text);
        const bool isUnusual = isKnown && (reading->text() == "manual" || reading->text() == "yes");
        setTone(label, isUnusual ? Tone::Warning : Tone::Plain);
    }
}

void Faceplate::plot(const Readings& readings) {
    for (const Reading& reading : readings) {
        if (const auto pen = pens_.find(reading.point->name); pen != pens_.end()) {
            trend_->append(pen->second, reading.time, reading.number());
        }
    }
}

}  // namespace panelside
