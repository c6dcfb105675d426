#include "ui/panels/dam/module_panel.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QHeaderView>
#include <QLineEdit>

#include "core/devices/dam/errors.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/panels/point_grid_view.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"
#include "ui/widgets/prompts.h"

namespace panelside::dam {

ModulePanel::ModulePanel(Workspace& workspace, LiveDevice& device)
    : device_(device),
      version_(named(new PlainLabel, "version", tr("Version"))),
      feed_(named(new QCheckBox(tr("Feed the watchdog while Panelside is connected")), "feed",
                  tr("Feed the watchdog while Panelside is connected"))),
      watchdogNote_(new Banner("watchdogNote")),
      problems_(new Banner("editProblem")) {
    version_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* grid = new QGridLayout(this);
    grid->addWidget(version_, 0, 0, 1, 2);
    grid->addWidget(buildWatchdog(workspace), 1, 0);
    grid->addWidget(buildNetwork(), 1, 1);
    grid->addWidget(problems_, 2, 0, 1, 2);
    grid->setRowStretch(3, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);

    auto* files = new PointWatch(device, std::chrono::seconds(10), this);
    files->setPoints({"version", "net.ip", "net.mask", "net.gateway", "net.mac"});
    onVisibilityChange(this, [files](bool visible) { files->setActive(visible); });
    connect(&device, &LiveDevice::readingsArrived, this, &ModulePanel::refresh);
    connect(&device, &LiveDevice::stagedChanged, this, &ModulePanel::refresh);
    connect(&device, &LiveDevice::catalogChanged, this, &ModulePanel::refresh);
    refresh();
}

QWidget* ModulePanel::buildWatchdog(Workspace& workspace) {
    auto* table = new PointGridView(workspace, device_, std::chrono::seconds(1), problems_, [] {
        return PointGrid{{"", ""},
                         {{GridCell::text(tr("Enabled")), GridCell::value("watchdog.enabled")},
                          {GridCell::text(tr("Time-out")), GridCell::value("watchdog.timeout")},
                          {GridCell::text(tr("Tripped")), GridCell::value("watchdog.tripped")}},
                         true};
    });
    table->horizontalHeader()->hide();
    table->fitHeight(table->grid().rowCount());
    QPushButton* reset = makeButton("resetWatchdog", tr("Reset the watchdog…"), this, [this] {
        ReviewDialog::review(this, device_, {{"watchdog.reset", "on"}});
    });
    reset->setEnabled(!device_.plant().isReadOnly());
    feed_->setEnabled(!device_.plant().isReadOnly());
    connect(feed_, &QCheckBox::clicked, this, &ModulePanel::chooseFeeding);

    auto* box = new QGroupBox(tr("Watchdog"));
    auto* layout = new QVBoxLayout(box);
    layout->addWidget(
        makeHint(tr("An enabled watchdog that nobody feeds drives the outputs to their safe values.")));
    layout->addWidget(named(table, "watchdog", tr("Watchdog")));
    layout->addWidget(feed_);
    layout->addWidget(watchdogNote_);
    layout->addStretch();
    layout->addWidget(reset, 0, Qt::AlignRight);
    return box;
}

QWidget* ModulePanel::buildNetwork() {
    auto* box = new QGroupBox(tr("Network"));
    auto* grid = new QGridLayout(box);
    grid->setHorizontalSpacing(14);
    grid->addWidget(makeHint(tr("Present")), 0, 1);
    grid->addWidget(makeHint(tr("New")), 0, 2);
    for (const char* name : {"net.ip", "net.mask", "net.gateway", "net.mac"}) {
        const PointPtr point = device_.catalog().find(name).value();
        const QString title = localized(point->label);
        const int row = grid->rowCount();
        NetworkRow& own =
            network_.emplace_back(NetworkRow{name, named(new PlainLabel, QString("present.") + name, title)});
        own.present->setTextInteractionFlags(Qt::TextSelectableByMouse);
        grid->addWidget(new PlainLabel(title), row, 0);
        grid->addWidget(own.present, row, 1);
        if (point->writable) {
            own.wanted = named(new QLineEdit, QString("new.") + name, title);
            own.wanted->setPlaceholderText(tr("unchanged"));
            own.wanted->setEnabled(!device_.plant().isReadOnly());
            connect(own.wanted, &QLineEdit::returnPressed, this, &ModulePanel::reviewNetwork);
            grid->addWidget(own.wanted, row, 2);
        }
    }
    QPushButton* review =
        makeButton("reviewNetwork", tr("Review network settings…"), this, [this] { reviewNetwork(); });
    review->setEnabled(!device_.plant().isReadOnly());
    grid->setRowStretch(grid->rowCount(), 1);
    grid->addWidget(review, grid->rowCount(), 0, 1, 3, Qt::AlignRight);
    return box;
}

void ModulePanel::chooseFeeding(bool feeds) {
    const auto store = [this, feeds] {
        DeviceConfig config = device_.config();
        config.settings["feed"] = feeds ? "on" : "off";
        if (const auto stored = device_.setConfig(std::move(config)); !stored) {
            problems_->showError(stored.error());
        }
    };
    const Reading* enabled = device_.liveReading("watchdog.enabled");
    if (feeds || (enabled != nullptr && enabled->number() == 0)) {
        store();
        return;
    }
    refresh();
    askToConfirm(
        this,
        tr("Stop feeding the watchdog? Unless another program feeds it, the outputs go to their safe values."),
        tr("Stop feeding"), store);
}

void ModulePanel::reviewNetwork() {
    std::vector<Edit> edits;
    for (const NetworkRow& row : network_) {
        const std::string typed = row.wanted != nullptr ? row.wanted->text().trimmed().toStdString() : "";
        if (typed.empty()) {
            continue;
        }
        if (const auto raw = device_.catalog().check(*device_.catalog().find(row.point).value(), typed);
            !raw) {
            problems_->showError(raw.error());
            row.wanted->setFocus();
            return;
        }
        edits.push_back({row.point, typed});
    }
    if (edits.empty()) {
        problems_->showMessage(Tone::Muted, tr("Type a new address, mask or gateway first."));
        return;
    }
    problems_->clear();
    connect(ReviewDialog::review(this, device_, std::move(edits)), &ReviewDialog::applied, this,
            [this](const ChangeReport& report) {
                if (report.error) {
                    return;
                }
                for (QLineEdit* wanted : findChildren<QLineEdit*>()) {
                    wanted->clear();
                }
                problems_->showMessage(Tone::Warning, describe(errc::kAppliesAfterRestart));
            });
}

QString ModulePanel::presentText(std::string_view point) const {
    const Reading* reading = device_.reading(point);
    return reading != nullptr ? Display::reading(*reading) : "…";
}

void ModulePanel::refresh() {
    version_->setText(tr("Version: %1").arg(presentText("version")));
    for (const NetworkRow& row : network_) {
        row.present->setText(presentText(row.point));
    }
    const bool feeds = device_.catalog().setting("feed") == "on";
    feed_->setChecked(feeds);
    const Reading* enabled = device_.reading("watchdog.enabled");
    const bool isOrWillBeOn =
        (enabled != nullptr && enabled->number() == 1) ||
        device_.stagedValue(*device_.catalog().find("watchdog.enabled").value()) == Value(true);
    watchdogNote_->showMessage(
        Tone::Warning,
        !isOrWillBeOn ? QString() : describe(feeds ? errc::kFedWhileConnected : errc::kWatchdogUnfed));
}

}  // namespace panelside::dam
