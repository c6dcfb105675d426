#include "ui/models/changelog/change_log_model.h"

#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/display.h"

namespace panelside {

void ChangeLogModel::setRecords(std::vector<ChangeRecord> records) {
    const auto sameEntry = [](const ChangeRecord& a, const ChangeRecord& b) { return a.id == b.id; };
    const auto known = std::find_if(records.begin(), records.end(), [&](const ChangeRecord& record) {
        return !records_.empty() && sameEntry(record, records_.front());
    });
    const auto added = static_cast<int>(known - records.begin());
    const auto kept = static_cast<int>(records.end() - known);
    if (kept == 0 || kept > rowCount() || !std::equal(known, records.end(), records_.begin(), sameEntry)) {
        beginResetModel();
        records_ = std::move(records);
        endResetModel();
        return;
    }
    if (kept < rowCount()) {
        beginRemoveRows({}, kept, rowCount() - 1);
        records_.resize(kept);
        endRemoveRows();
    }
    if (added > 0) {
        beginInsertRows({}, 0, added - 1);
        records_.insert(records_.begin(), records.begin(), known);
        endInsertRows();
    }
    for (int row = added; row < rowCount(); ++row) {
        if (records_[row].isFinished != records[row].isFinished) {
            records_[row] = records[row];
            emit dataChanged(index(row, 0), index(row, ColumnCount - 1));
        }
    }
}

LiveDevice* ChangeLogModel::deviceOf(int row) const {
    return record(row).isForeign ? nullptr : plant_.device(record(row).entry.deviceId);
}

int ChangeLogModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(records_.size());
}

int ChangeLogModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant ChangeLogModel::data(const QModelIndex& index, int role) const {
    const bool isMark =
        index.column() == OutcomeColumn && (role == Qt::DecorationRole || role == Qt::ForegroundRole);
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole && !isMark)) {
        return {};
    }
    const ChangeRecord& entry = record(index.row());
    const LiveDevice* device = deviceOf(index.row());
    const ChangeText text(entry, device != nullptr ? &device->catalog() : nullptr);
    if (isMark) {
        const Tone tone = entry.outcome == Outcome::Unknown ? Tone::Warning : Tone::Fault;
        return !text.isProblem              ? QVariant()
               : role == Qt::DecorationRole ? QVariant(toneIcon(tone))
                                            : QVariant(toneColor(tone));
    }
    const QString cell = QStringList{localStamp(entry.entry.time),
                                     qs(entry.user),
                                     text.device,
                                     text.point,
                                     text.oldValue,
                                     text.newValue,
                                     text.outcome}
                             .at(index.column());
    if (role == Qt::DisplayRole) {
        return cell;
    }
    const QString origin = entry.wasOnlySeen()         ? tr("Read from %1, unit %2.")
                           : entry.program == "window" ? tr("From the window, to %1, unit %2.")
                                                       : tr("From the command line, to %1, unit %2.");
    return Display::tooltip((cell + '\n' +
                             origin.arg(qs(entry.entry.endpoint), QString::number(entry.entry.unit)) + '\n' +
                             text.reason)
                                .trimmed());
}

QVariant ChangeLogModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Time"), tr("User"), tr("Device"), tr("Point"), tr("Old"), tr("New"), tr("Outcome")}
        .value(section);
}

}  // namespace panelside
