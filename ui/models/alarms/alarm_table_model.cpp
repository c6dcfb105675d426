#include "ui/models/alarms/alarm_table_model.h"

#include <QFont>

#include "ui/style/icons.h"
#include "ui/text/alarms/alarm_text.h"
#include "ui/text/display.h"
#include "ui/text/span_text.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {
namespace {

Tone activeAlarmTone(const Alarm& alarm) {
    return alarm.rule.priority == AlarmPriority::High ? Tone::Fault : Tone::Warning;
}

}  // namespace

QStringList AlarmTableModel::presentHeadings() {
    return {tr("State"), tr("Priority"), tr("Raised at"), tr("Device"), tr("Alarm"), tr("Details")};
}

AlarmRow AlarmTableModel::presentRow(const Alarm& alarm) {
    const AlarmEvent last = alarm.shelvedUntil ? AlarmEvent::Shelved : AlarmEvent::Raised;
    QString details = AlarmText::details({.event = last, .alarm = alarm});
    // It must not pass for the present value.
    if (!alarm.shelvedUntil && !alarm.value.empty()) {
        details = (alarm.isActive ? tr("%1 when raised") : tr("%1 when it returned")).arg(details);
    }
    return {alarm.rule.key,
            {AlarmText::state(alarm.state()), AlarmText::priority(alarm.rule.priority),
             trendTimeText(alarm.raised), AlarmText::source(alarm),
             AlarmText::what(alarm.rule, alarm.subject), details},
            alarm.isActive && !alarm.shelvedUntil ? activeAlarmTone(alarm) : Tone::Muted,
            alarm.needsAcknowledging()};
}

QStringList AlarmTableModel::logHeadings() {
    return {tr("Event"), tr("Priority"), tr("Time"), tr("Device"), tr("Alarm"), tr("Details")};
}

AlarmRow AlarmTableModel::logRow(const AlarmEntry& entry) {
    const Alarm& alarm = entry.alarm;
    return {
        alarm.rule.key,
        {AlarmText::event(entry.event), AlarmText::priority(alarm.rule.priority), trendTimeText(entry.time),
         AlarmText::source(alarm), AlarmText::what(alarm.rule, alarm.subject), AlarmText::details(entry)},
        entry.event == AlarmEvent::Raised ? activeAlarmTone(alarm) : Tone::Plain};
}

QStringList AlarmTableModel::ruleHeadings() {
    return {tr("State"),    tr("Priority"), tr("Device"), tr("Alarm"),
            tr("Deadband"), tr("Delay"),    tr("Message")};
}

AlarmRow AlarmTableModel::ruleRow(const AlarmRule& rule, const AlarmSubject& subject, bool isSetInProject) {
    const QString enabled = isSetInProject ? tr("On") : tr("On, standard");
    return {
        rule.key,
        {rule.isEnabled ? enabled : tr("Off"), AlarmText::priority(rule.priority),
         AlarmText::source({.rule = rule, .subject = subject}), AlarmText::condition(rule, subject),
         hasLimit(rule.key.kind) ? qs(limitText(rule.deadband) + ' ' + subject.unit).trimmed() : QString(),
         SpanText::rounded(rule.delay), localized(rule.message)},
        rule.isEnabled ? Tone::Plain : Tone::Muted};
}

void AlarmTableModel::setRows(std::vector<AlarmRow> rows) {
    beginResetModel();
    rows_ = std::move(rows);
    endResetModel();
}

int AlarmTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int AlarmTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(headings_.size());
}

QVariant AlarmTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const AlarmRow& row = rows_.at(index.row());
    const bool isMarked = index.column() == 0 && row.tone != Tone::Plain;
    QFont bold;
    bold.setBold(true);
    switch (role) {
    case Qt::DisplayRole:
        return row.cells.at(index.column());
    case Qt::ToolTipRole:
        return Display::tooltip(row.cells.at(index.column()));
    case Qt::DecorationRole:
        return isMarked ? QVariant(toneIcon(row.tone)) : QVariant();
    case Qt::ForegroundRole:
        return isMarked ? QVariant(toneColor(row.tone)) : QVariant();
    case Qt::FontRole:
        return row.isBold ? QVariant(bold) : QVariant();
    default:
        return {};
    }
}

QVariant AlarmTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? QVariant(headings_.value(section))
                                                                    : QVariant();
}

}  // namespace panelside
