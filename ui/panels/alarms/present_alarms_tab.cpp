#include "ui/panels/alarms/present_alarms_tab.h"

#include <QComboBox>
#include <set>

#include "ui/panels/trends/form_dialog.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/widgets/controls.h"

namespace panelside {

PresentAlarmsTab::PresentAlarmsTab(PlantAlarms& alarms)
    : AlarmTab(alarms, "presentAlarms", tr("Present alarms"), AlarmTableModel::presentHeadings()),
      acknowledge_(makeButton("acknowledgeSelected", tr("Ac&knowledge"), this,
                              [this, &alarms] { alarms.acknowledge(selectedKeys()); })),
      // Only those in the table: nobody acknowledges what a filter hides, or what came a moment ago.
      acknowledgeAll_(makeButton("acknowledgeListed", tr("Acknowledge a&ll"), this,
                                 [this, &alarms] { alarms.acknowledge(shownKeys()); })),
      shelve_(makeButton("shelve", tr("&Shelve…"), this, [this] { askToShelve(); })),
      unshelve_(makeButton("unshelve", tr("&Unshelve"), this,
                           [this, &alarms] { alarms.unshelve(selectedKeys()); })) {
    buttonRow().addStretch();
    for (QPushButton* button : {acknowledge_, acknowledgeAll_, shelve_, unshelve_}) {
        buttonRow().addWidget(button);
    }
    connect(&alarms, &PlantAlarms::changed, this, &PresentAlarmsTab::refreshSoon);
}

void PresentAlarmsTab::refresh() {
    std::vector<AlarmRow> rows;
    bool isAnyWaiting = false;
    for (const Alarm& alarm : alarms().present()) {
        if (AlarmRow row = AlarmTableModel::presentRow(alarm); passesFilters(alarm.rule, row)) {
            rows.push_back(std::move(row));
            isAnyWaiting = isAnyWaiting || alarm.needsAcknowledging();
        }
    }
    acknowledgeAll_->setEnabled(isAnyWaiting);
    showRows(std::move(rows), tr("No alarms."));
}

void PresentAlarmsTab::followSelection() {
    const std::vector<AlarmKey> keys = selectedKeys();
    const std::set<AlarmKey> selected(keys.begin(), keys.end());
    const auto isAny = [&](const auto& test) {
        return std::ranges::any_of(alarms().present(), [&](const Alarm& alarm) {
            return selected.contains(alarm.rule.key) && test(alarm);
        });
    };
    acknowledge_->setEnabled(isAny([](const Alarm& alarm) { return alarm.needsAcknowledging(); }));
    shelve_->setEnabled(!keys.empty());
    unshelve_->setEnabled(isAny([](const Alarm& alarm) { return alarm.shelvedUntil.has_value(); }));
}

void PresentAlarmsTab::askToShelve() {
    auto* dialog = new FormDialog("shelveDialog", tr("Shelve"), this);
    dialog->addText(tr(
        "A shelved alarm is still logged, but shows no banner and makes no sound. It comes back by itself."));
    auto* span = dialog->add<QComboBox>("span", tr("For"));
    span->addItem(tr("15 minutes"), 15);
    span->addItem(tr("1 hour"), 60);
    for (const int hours : {4, 8, 12, 24}) {
        span->addItem(tr("%1 hours").arg(hours), hours * 60);
    }
    span->setCurrentIndex(1);
    dialog->ask(tr("Shelve"), [this, span, keys = selectedKeys()] {
        alarms().shelve(keys, std::chrono::minutes(span->currentData().toInt()));
        return Status();
    });
}

}  // namespace panelside
