#include "ui/panels/dam/channel_panel.h"

#include <QVBoxLayout>

#include "core/devices/dam/dam_catalog.h"
#include "ui/dialogs/question_dialog.h"
#include "ui/panels/checks/set_outputs_banner.h"
#include "ui/panels/point_grid_view.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/column_widths.h"
#include "ui/widgets/controls.h"

namespace panelside::dam {

ChannelPanel::ChannelPanel(Workspace& workspace, LiveDevice& device)
    : device_(device), tripped_(new Banner("tripped")), questions_(new Banner("questions")) {
    constexpr int outputsWithoutScrolling = 6;
    auto* problems = new Banner("editProblem");
    const auto makeTable = [&](const QString& name, const QString& title, std::function<PointGrid()> layOut) {
        auto* view =
            new PointGridView(workspace, device, std::chrono::milliseconds(500), problems, std::move(layOut));
        shareWidth(view, {9, 26, 14});
        view->setEmptyText(tr("None. The number of channels is among the device's settings."));
        return named(view, name, title);
    };
    PointGridView* outputs = makeTable("outputs", tr("Outputs"), [this] {
        return channels("DO",
                        {tr("Output"), tr("Label"), tr("State"), tr("At power-on"), tr("Safe value"),
                         tr("Pulse high"), tr("Pulse low")},
                        {"", ".power-on", ".safe", ".pulse-high", ".pulse-low"});
    });
    outputs->fitHeight(outputsWithoutScrolling);
    for (const SettingSpec& spec : device.catalog().profile().settings) {
        if (spec.isOpenQuestion) {
            questionButtons_[spec.key] =
                questions_->addButton("answer." + qs(spec.key), localized(spec.label) + "…",
                                      [this, key = spec.key] { QuestionDialog::ask(this, device_, key); });
        }
    }

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tripped_);
    layout->addWidget(questions_);
    layout->addWidget(outputs);
    layout->addWidget(makeTable("inputs", tr("Inputs"), [this] { return inputs(); }), 1);
    layout->addWidget(new SetOutputsBanner(device));
    layout->addWidget(problems);
    connect(&device, &LiveDevice::readingsArrived, this, &ChannelPanel::showNotes);
    connect(&device, &LiveDevice::catalogChanged, this, &ChannelPanel::showNotes);
    showNotes();
}

PointGrid ChannelPanel::channels(const std::string& prefix, const QStringList& headers,
                                 const std::vector<std::string>& suffixes) const {
    PointGrid grid{headers};
    for (int number = 1; device_.catalog().find(prefix + std::to_string(number)); ++number) {
        const std::string channel = prefix + std::to_string(number);
        auto& row = grid.rows.emplace_back(
            std::vector{GridCell::text(qs(channel)), GridCell{GridCell::Kind::Label, channel}});
        for (const std::string& suffix : suffixes) {
            const bool isQuiet = !suffix.empty() && !suffix.starts_with(".pulse");
            row.push_back({isQuiet ? GridCell::Kind::Quiet : GridCell::Kind::Value, channel + suffix});
        }
    }
    return grid;
}

PointGrid ChannelPanel::inputs() const {
    PointGrid grid = channels("DI", {tr("Input"), tr("Label"), tr("State"), tr("Rose"), tr("Fell")},
                              {"", ".rose", ".fell"});
    for (int mask = 1; mask <= kMaskCount; ++mask) {
        grid.headers += tr("Mask %1").arg(mask);
    }
    grid.headers += tr("Count");
    int channel = 0;
    for (auto& row : grid.rows) {
        ++channel;
        for (int mask = 1; mask <= kMaskCount; ++mask) {
            row.push_back({GridCell::Kind::Quiet, maskBitName(mask, channel)});
        }
        row.push_back(GridCell::value(row.front().name + ".count"));
    }
    return grid;
}

void ChannelPanel::showNotes() {
    const Reading* tripped = device_.liveReading("watchdog.tripped");
    tripped_->showMessage(Tone::Fault,
                          tripped != nullptr && tripped->number() == 1
                              ? tr("The watchdog has tripped, so the outputs went to their safe values.")
                              : QString());
    bool isAnyOpen = false;
    for (const auto& [key, button] : questionButtons_) {
        button->setHidden(device_.isAnswered(key) || device_.plant().isReadOnly());
        isAnyOpen = isAnyOpen || !device_.isAnswered(key);
    }
    questions_->showMessage(
        Tone::Warning, isAnyOpen
                           ? tr("Values in italics are unconfirmed: the manual leaves their layout open.")
                           : QString());
}

}  // namespace panelside::dam
