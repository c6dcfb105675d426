#include "ui/models/prepared/prepared_model.h"

#include "core/prepared/plan_prepared.h"
#include "ui/session/live_device.h"
#include "ui/style/theme.h"
#include "ui/text/display.h"

namespace panelside {

PreparedModel::PreparedModel(LiveDevice& device, QObject* parent)
    : QAbstractTableModel(parent), device_(device) {
    connect(&device, &LiveDevice::stagedChanged, this, &PreparedModel::listRows);
    listRows();
}

void PreparedModel::setPresent(const Readings& readings) {
    present_.clear();
    for (const Reading& reading : readings) {
        present_.insert_or_assign(reading.point->name, reading);
    }
    listRows();
}

void PreparedModel::setDifferencesOnly(bool only) {
    differencesOnly_ = only;
    listRows();
}

void PreparedModel::listRows() {
    beginResetModel();
    rows_.clear();
    heldCount_ = 0;
    const Catalog& catalog = device_.catalog();
    for (PreparedValue& value : device_.keptEdits()) {
        const auto point = catalog.find(value.point);
        const auto fits =
            point.and_then([&](const PointPtr& found) { return catalog.check(*found, value.text); });
        Row row{.value = std::move(value),
                .point = point.value_or(nullptr),
                .problem = fits ? std::nullopt : std::optional(fits.error())};
        if (const auto found = present_.find(row.value.point); found != present_.end()) {
            row.present = found->second;
            row.isHeld = holdsPrepared(catalog, found->second, row.value);
        }
        heldCount_ += row.isHeld ? 1 : 0;
        if (!row.isHeld || !differencesOnly_) {
            rows_.push_back(std::move(row));
        }
    }
    endResetModel();
}

int PreparedModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int PreparedModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString PreparedModel::text(const Row& row, int column) const {
    switch (column) {
    case PointColumn:
        return row.point ? Display::title(*row.point) : qs(row.value.point);
    case GroupColumn:
        return row.point ? localized(row.point->group) : QString();
    case PreparedColumn: {
        const auto value = row.point ? device_.stagedValue(*row.point) : std::nullopt;
        return value ? Display::valueWithUnit(*row.point, *value) : qs(row.value.text);
    }
    case DeviceColumn:
        return row.present ? Display::reading(*row.present) : "—";
    default:
        return row.problem                ? describe(*row.problem)
               : !row.present             ? tr("Not compared")
               : row.present->error       ? describe(*row.present->error)
               : row.present->unconfirmed ? tr("Rests on an open question")
               : row.isHeld               ? tr("Same")
                                          : tr("Different");
    }
}

QVariant PreparedModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Row& row = rows_.at(index.row());
    if (role == Qt::DisplayRole) {
        return text(row, index.column());
    }
    if (role == Qt::ToolTipRole) {
        return Display::tooltip(text(row, index.column()));
    }
    if (role == Qt::BackgroundRole && index.column() == PreparedColumn && !row.isHeld) {
        return toneFill(Tone::Pending);
    }
    if (role == Qt::ForegroundRole && index.column() == VerdictColumn) {
        const bool isInDoubt = row.present && (row.present->error || row.present->unconfirmed);
        return toneColor(row.problem                  ? Tone::Fault
                         : isInDoubt                  ? Tone::Warning
                         : row.present && !row.isHeld ? Tone::Plain
                                                      : Tone::Muted);
    }
    return {};
}

QVariant PreparedModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Point"), tr("Group"), tr("Prepared"), tr("In the device"), tr("Result")}.value(
        section);
}

}  // namespace panelside
