#include "ui/panels/alarms/alarm_rules_tab.h"

#include <QTableView>

#include "core/alarms/alarm_engine.h"
#include "ui/panels/alarms/alarm_dialog.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {

AlarmRulesTab::AlarmRulesTab(PlantAlarms& alarms)
    : AlarmTab(alarms, "alarmRules", tr("Alarm settings"), AlarmTableModel::ruleHeadings()),
      add_(makeButton(
          "addAlarm", tr("&Add…"), this, [this, &alarms] { new AlarmDialog(alarms, {}, {}, this); },
          themedIcon("add"))),
      edit_(makeButton(
          "editAlarm", tr("Ed&it…"), this, [this] { edit(); }, themedIcon("edit"))),
      switch_(makeButton("switchAlarm", tr("Switch &off"), this, [this] { switchSelected(); })),
      remove_(makeButton(
          "removeAlarm", tr("&Remove…"), this, [this] { askToRemove(); }, themedIcon("remove"))) {
    buttonRow().addStretch();
    for (QPushButton* button : {add_, edit_, switch_, remove_}) {
        buttonRow().addWidget(button);
    }
    connect(&alarms, &PlantAlarms::rulesChanged, this, &AlarmRulesTab::refreshSoon);
    connect(&alarms.plant(), &Plant::readOnlyChanged, this, &AlarmRulesTab::refreshSoon);
    connect(&table(), &QTableView::activated, edit_, &QPushButton::click);
}

void AlarmRulesTab::refresh() {
    std::vector<AlarmRow> rows;
    for (const auto& [key, rule] : alarms().rules()) {
        const LiveDevice* device = alarms().plant().device(key.device);
        AlarmRow row =
            AlarmTableModel::ruleRow(rule, subjectOf(key, device != nullptr ? &device->catalog() : nullptr),
                                     alarms().isSetInProject(key));
        if (passesFilters(rule, row)) {
            rows.push_back(std::move(row));
        }
    }
    showRows(std::move(rows), {});
}

std::vector<AlarmRule> AlarmRulesTab::selectedRules() const {
    std::vector<AlarmRule> rules;
    for (const AlarmKey& key : selectedKeys()) {
        if (const auto found = alarms().rules().find(key); found != alarms().rules().end()) {
            rules.push_back(found->second);
        }
    }
    return rules;
}

void AlarmRulesTab::followSelection() {
    const bool mayChange = !alarms().plant().isReadOnly();
    const std::vector<AlarmRule> rules = selectedRules();
    const auto isLikeFirst = [&](AlarmRule rule) {
        rule.key.device = rules.front().key.device;
        return rule.key == rules.front().key;
    };
    const auto isOwn = [this](const AlarmRule& rule) { return alarms().isSetInProject(rule.key); };
    for (QPushButton* button : {add_, edit_, switch_, remove_}) {
        button->setVisible(mayChange);
    }
    add_->setEnabled(!alarms().plant().devices().empty());
    edit_->setEnabled(mayChange && !rules.empty() && std::ranges::all_of(rules, isLikeFirst));
    switch_->setEnabled(!rules.empty());
    switch_->setText(!rules.empty() && std::ranges::none_of(rules, &AlarmRule::isEnabled)
                         ? tr("Switch &on")
                         : tr("Switch &off"));
    remove_->setEnabled(std::ranges::any_of(rules, isOwn));
}

void AlarmRulesTab::edit() {
    if (const std::vector<AlarmRule> rules = selectedRules(); !rules.empty()) {
        std::vector<int> devices;
        std::ranges::transform(rules, std::back_inserter(devices),
                               [](const AlarmRule& rule) { return rule.key.device; });
        new AlarmDialog(alarms(), rules.front(), devices, this, AlarmDialog::Purpose::Edit);
    }
}

void AlarmRulesTab::switchSelected() {
    std::vector<AlarmRule> rules = selectedRules();
    const bool enables = std::ranges::none_of(rules, &AlarmRule::isEnabled);
    for (AlarmRule& rule : rules) {
        rule.isEnabled = enables;
    }
    showOutcome(alarms().changeRules(rules));
}

void AlarmRulesTab::askToRemove() {
    askToConfirm(
        this,
        tr("Remove the selected alarms? A standard alarm stays, with its standard settings. The log is kept."),
        tr("Remove"), [this, keys = selectedKeys()] { showOutcome(alarms().changeRules({}, keys)); });
}

void AlarmRulesTab::showOutcome(const Status& changed) {
    if (!changed) {
        status().showError(changed.error());
    }
}

}  // namespace panelside
