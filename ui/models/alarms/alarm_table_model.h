#pragma once

#include <QAbstractTableModel>

#include "core/alarms/alarm_log.h"
#include "ui/style/theme.h"

namespace panelside {

struct AlarmRow {
    AlarmKey key;
    QStringList cells;
    /// Of the first cell, which then has its icon too.
    Tone tone = Tone::Plain;
    bool isBold = false;

    bool operator==(const AlarmRow&) const = default;
};

/// Present alarms, entries of the log or rules, as text.
class AlarmTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    AlarmTableModel(QStringList headings, QObject* parent)
        : QAbstractTableModel(parent), headings_(std::move(headings)) {}

    static QStringList presentHeadings();
    static AlarmRow presentRow(const Alarm& alarm);
    static QStringList logHeadings();
    static AlarmRow logRow(const AlarmEntry& entry);
    static QStringList ruleHeadings();
    static AlarmRow ruleRow(const AlarmRule& rule, const AlarmSubject& subject, bool isSetInProject);

    void setRows(std::vector<AlarmRow> rows);
    const std::vector<AlarmRow>& rows() const { return rows_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QStringList headings_;
    std::vector<AlarmRow> rows_;
};

}  // namespace panelside
