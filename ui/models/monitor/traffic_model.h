#pragma once

#include <QAbstractTableModel>
#include <QTimer>

#include "ui/text/monitor/traffic_text.h"

namespace panelside {

/// The log's records that pass a filter, oldest first. The columns are TrafficText's.
class TrafficModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Role { IsProblemRole = Qt::UserRole };

    struct Filter {
        /// 0 for all.
        int linkId = 0;
        bool problemsOnly = false;
        /// In any column and either case.
        QString text;
    };

    explicit TrafficModel(const TrafficLog& log);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    const TrafficText& text() const { return text_; }
    void setText(TrafficText text);
    const Filter& filter() const { return filter_; }
    void setFilter(Filter filter);
    bool isPaused() const { return isPaused_; }
    /// While paused, the rows stay, however much the log takes in.
    void setPaused(bool paused);

    /// Takes in what the log has gained.
    void refresh();
    void clear();
    const RecordPtr& record(int row) const { return rows_[row]; }
    /// Whether a new filter has yet to reach the last record.
    bool isSearching() const { return searched_ < held_.size(); }
    std::vector<RecordPtr> records() const { return {rows_.begin(), rows_.end()}; }

private:
    bool passes(const TrafficRecord& record) const;
    void dropOldest();
    void search();

    const TrafficLog& log_;
    TrafficText text_;
    Filter filter_;
    bool isPaused_ = false;
    std::uint64_t lastTaken_ = 0;
    std::deque<RecordPtr> held_;
    /// How many of those held have been put to the filter.
    std::size_t searched_ = 0;
    std::deque<RecordPtr> rows_;
    QTimer searchOn_;
};

}  // namespace panelside
