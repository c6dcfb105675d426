#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/models/alarms/alarm_table_model.h"

class QComboBox;
class QHBoxLayout;
class QLineEdit;
class QTableView;

namespace panelside {

class Banner;
class PlantAlarms;

/// What the tabs of the Alarms page share: filters, a table whose selection follows its alarms, and buttons.
class AlarmTab : public QWidget {
    Q_OBJECT

protected:
    AlarmTab(PlantAlarms& alarms, const QString& name, const QString& title, const QStringList& headings);

    /// Called while the tab is showing, to call showRows().
    virtual void refresh() = 0;
    virtual void followSelection() {}
    /// A flood of alarms makes one refresh.
    void refreshSoon();

    bool isFiltered() const;
    bool passesFilters(const AlarmRule& rule, const AlarmRow& row) const;
    void showRows(std::vector<AlarmRow> rows, const QString& ifNone);
    std::vector<AlarmKey> shownKeys() const;
    std::vector<AlarmKey> selectedKeys() const;

    PlantAlarms& alarms() const { return alarms_; }
    QTableView& table() const { return *table_; }
    Banner& status() const { return *status_; }
    QHBoxLayout& filterRow() const { return *filterRow_; }
    QHBoxLayout& buttonRow() const { return *buttonRow_; }

private:
    void listDevices();

    PlantAlarms& alarms_;
    AlarmTableModel* model_;
    QComboBox* device_;
    QComboBox* priority_;
    QLineEdit* search_;
    Banner* status_;
    QTableView* table_;
    QHBoxLayout* filterRow_;
    QHBoxLayout* buttonRow_;
    QTimer refresh_;
};

}  // namespace panelside
