#include "ui/panels/clocks/clocks_page.h"

#include <QHeaderView>
#include <QTableView>
#include <QVBoxLayout>

#include "ui/models/clocks/clocks_model.h"
#include "ui/panels/clocks/setting_question.h"
#include "ui/panels/clocks/time_source_box.h"
#include "ui/panels/features.h"
#include "ui/panels/report/clock_record_banner.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/clocks/clock_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/column_widths.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

QString nowText(const TimeZone& zone) {
    return ClockText::time(
        std::chrono::floor<std::chrono::seconds>(civilTimeIn(zone, systemClock().utcNow())));
}

}  // namespace

ClocksPage::ClocksPage(Workspace& workspace)
    : clocks_(workspace.plant().part<PlantClocks>()),
      model_(new ClocksModel(clocks_, this)),
      now_(makeHeading({}, 1.35)),
      source_(new TimeSourceBox(clocks_)),
      table_(new QTableView),
      summary_(new Banner("clocksSummary")) {
    now_->setObjectName("referenceTime");
    setUpTable();
    auto* head = new QHBoxLayout;
    head->addWidget(makeHeading(tr("Clocks"), 1.35), 1);
    head->addWidget(now_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(head);
    layout->addWidget(source_);
    auto* record = new ClockRecordBanner(clocks_.plant());
    QLayout* buttons = buildButtons();
    buttons->addWidget(record->makeSaveButton());
    layout->addLayout(buttons);
    layout->addWidget(summary_);
    layout->addWidget(record);
    layout->addWidget(table_, 1);

    connect(&ticking_, &QTimer::timeout, this, &ClocksPage::tick);
    connect(&checking_, &QTimer::timeout, this, [this] { clocks_.checkAll(false); });
    onVisibilityChange(this, [this](bool visible) {
        ticking_.stop();
        checking_.stop();
        awaited_.clear();
        if (visible) {
            ticking_.start(std::chrono::milliseconds(250));
            checking_.start(std::chrono::seconds(30));
            clocks_.checkAll(false);
        }
    });
    connect(&clocks_, &PlantClocks::changed, this, &ClocksPage::askOnceChecked);
    connect(&clocks_, &PlantClocks::changed, this, &ClocksPage::showState);
    connect(&clocks_.plant(), &Plant::readOnlyChanged, this, &ClocksPage::showState);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ClocksPage::showState);
    showState();
}

void ClocksPage::setUpTable() {
    styleTable(table_, "clocks", tr("Clocks"));
    table_->setModel(model_);
    table_->setWordWrap(true);
    table_->verticalHeader()->setMinimumSectionSize(fontMetrics().height() * 2);
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    shareWidth(table_, {20, 20, 14, 17, 14, 24});
    table_->horizontalHeader()->setStretchLastSection(true);
}

QLayout* ClocksPage::buildButtons() {
    setAll_ = makeButton(
        "setAllClocks", tr("Set &all clocks…"), this, [this] { askToSet(false); }, themedIcon("clock"));
    QFont bold = setAll_->font();
    bold.setBold(true);
    setAll_->setFont(bold);
    setSelected_ = makeButton("setSelectedClocks", tr("Set se&lected…"), this, [this] { askToSet(true); });
    auto* row = new QHBoxLayout;
    row->addWidget(setAll_);
    row->addWidget(setSelected_);
    row->addWidget(makeButton("checkClocks", tr("&Check again"), this, [this] { clocks_.checkAll(true); }));
    row->addStretch();
    return row;
}

void ClocksPage::tick() {
    now_->setText(clocks_.zone().map(nowText).value_or("—"));
    model_->tick();
}

void ClocksPage::showState() {
    tick();
    const auto zone = clocks_.zone();
    const auto& entries = clocks_.entries();
    setAll_->setEnabled(zone && !entries.empty() && !clocks_.isSetting() && awaited_.empty() &&
                        !clocks_.plant().isReadOnly());
    setSelected_->setEnabled(setAll_->isEnabled() && table_->selectionModel()->hasSelection());
    if (!zone) {
        summary_->showError(zone.error());
    } else if (entries.empty()) {
        summary_->showMessage(
            Tone::Muted,
            tr("No device of this project has a clock. APB and SlimLine PLCs appear here once they are added."));
    } else if (clocks_.isSetting()) {
        summary_->showMessage(Tone::Pending, tr("Setting the clocks…"));
    } else if (!awaited_.empty()) {
        summary_->showMessage(Tone::Pending, tr("Reading the clocks…"));
    } else {
        showOutcome(*zone);
    }
}

void ClocksPage::showOutcome(const TimeZone& zone) {
    int tried = 0;
    int failed = 0;
    int wrongSince = 0;
    int rezoned = 0;
    for (const PlantClocks::Entry& entry : clocks_.entries()) {
        if (entry.sync) {
            ++tried;
            failed += entry.sync->error ? 1 : 0;
            wrongSince += entry.isOnTime(zone) ? 0 : 1;
            rezoned += entry.hasChangedZone() ? 1 : 0;
        }
    }
    const QString confirmed = tr("Clocks set and confirmed: %1 of %1.").arg(tried);
    const QString moved =
        rezoned == 0
            ? QString()
            : " " + tr("Moved by hours: %1. Make sure that the time zone is the site's.").arg(rezoned);
    if (failed > 0) {
        summary_->showMessage(Tone::Fault, tr("Clocks set: %1 of %2. The table says why the others were not.")
                                                   .arg(tried - failed)
                                                   .arg(tried) +
                                               moved);
    } else if (wrongSince > 0) {
        summary_->showMessage(Tone::Warning,
                              tr("Clocks that were set, but are now wrong or cannot be read: %1 of %2.")
                                  .arg(wrongSince)
                                  .arg(tried));
    } else if (rezoned > 0) {
        summary_->showMessage(Tone::Warning, confirmed + moved);
    } else {
        summary_->showMessage(Tone::Good, tried == 0 ? QString() : confirmed);
    }
}

void ClocksPage::askToSet(bool selectedOnly) {
    if (!setAll_->isEnabled()) {
        return;
    }
    for (int row = 0; row < model_->rowCount(); ++row) {
        if (!selectedOnly || table_->selectionModel()->rowIntersectsSelection(row)) {
            awaited_.push_back(clocks_.entries()[row].deviceId);
        }
    }
    // The question names each jump, so it waits for a fresh look at the clocks.
    clocks_.checkAll(false);
}

void ClocksPage::askOnceChecked() {
    if (awaited_.empty() || clocks_.isChecking()) {
        return;
    }
    const std::vector<int> ids = std::exchange(awaited_, {});
    if (const auto zone = clocks_.zone()) {
        askToConfirm(this, settingQuestion(clocks_, ids, *zone), tr("Set clocks"), [this, ids] {
            if (const auto started = clocks_.set(ids); !started) {
                summary_->showError(started.error());
            }
        });
    }
}

void addClockFeatures(Features& features) {
    features.pages.push_back({"clocks", ClocksPage::tr("Clocks"), "clock", 20,
                              [](Workspace& workspace) { return new ClocksPage(workspace); }});
    features.commands.push_back({.id = "setClocks",
                                 .title = ClocksPage::tr("Set all c&locks…"),
                                 .icon = "clock",
                                 .onToolBar = true,
                                 .run = [](Workspace& workspace) {
                                     if (auto* page =
                                             qobject_cast<ClocksPage*>(workspace.showPage("clocks"))) {
                                         page->askToSet(false);
                                     }
                                 }});
}

}  // namespace panelside
