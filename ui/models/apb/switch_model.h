#pragma once

#include <QAbstractTableModel>

#include "core/devices/apb/names.h"
#include "core/devices/apb/schedule.h"
#include "ui/session/job_ticket.h"

namespace panelside {
class LiveDevice;
}

namespace panelside::apb {

/// One clock switch's groups, a row each, with the staged edits laid over what was read.
class SwitchModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { GroupColumn, StateColumn, ModeColumn, DateColumn, TimeColumn, ColumnCount };
    /// Of any cell: its row's Mode, as an int.
    static constexpr int kModeRole = Qt::UserRole + 1;

    explicit SwitchModel(LiveDevice& device, QObject* parent = nullptr);

    /// Asks the PLC how many groups the block has. Polling fills them in.
    void load(std::optional<int> block);
    std::optional<int> block() const { return block_; }
    bool isLoading() const { return isLoading_; }
    /// Why the list may be short.
    const std::optional<Error>& listError() const { return listError_; }

    std::vector<std::string> pointNames() const;
    /// Nothing while a field is unread, or the fields make no group.
    std::optional<SwitchGroup> group(int row) const;
    /// Nothing unless every group is known, since a picture of some would mislead.
    std::optional<std::vector<SwitchGroup>> groups() const;
    bool hasStagedEdits() const;
    bool hasUnconfirmedMode() const;
    /// Stages the shift of all these rows, or of none.
    Status shift(const std::vector<int>& rows, std::chrono::seconds span);
    /// Whether the PLC has not told its groups, so that the rows are only the prepared ones.
    bool isAtDesk() const;
    /// Stages a further group, to be written over the PLC's group of that number.
    Status prepareGroup();
    void setWarnings(const std::vector<Error>& warnings);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// The list, a reading or an edit has changed.
    void tableChanged();

private:
    void setGroupCount(int count);
    void refresh();
    int stagedGroupCount() const;
    const PointPtr& point(int row, Field field) const { return rows_[row][static_cast<std::size_t>(field)]; }
    /// As valueText: the staged value, else the one read.
    std::string text(int row, Field field) const;
    QVariant groupCell(int row, int role) const;
    QVariant dateCell(int row, int role) const;

    LiveDevice& device_;
    std::optional<int> block_;
    std::vector<std::array<PointPtr, kFields.size()>> rows_;
    JobTicket listing_;
    int listedCount_ = 0;
    int loadCount_ = 0;
    bool isLoading_ = false;
    std::optional<Error> listError_;
    std::map<int, QStringList> warnings_;
};

}  // namespace panelside::apb
