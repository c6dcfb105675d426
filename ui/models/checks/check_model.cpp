#include "ui/models/checks/check_model.h"

#include "ui/models/checks/output_cell.h"
#include "ui/models/point_cell.h"
#include "ui/session/checks/check_sheets.h"
#include "ui/session/checks/output_marks.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/checks/check_text.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

QVariant verdictLook(checks::Verdict verdict, int role) {
    using checks::Verdict;
    const Tone tone = verdict == Verdict::Faulty                             ? Tone::Fault
                      : verdict == Verdict::Switched                         ? Tone::Pending
                      : verdict == Verdict::Seen || verdict == Verdict::Good ? Tone::Plain
                                                                             : Tone::Muted;
    if (role == Qt::ForegroundRole) {
        return toneColor(tone);
    }
    if (role != Qt::DecorationRole || tone == Tone::Muted) {
        return {};
    }
    return toneIcon(tone == Tone::Plain ? Tone::Good : tone);
}

}  // namespace

CheckModel::CheckModel(LiveDevice& device, QObject* parent)
    : QAbstractTableModel(parent), device_(device), sheets_(device.plant().part<CheckSheets>()) {
    relist();
    connect(&sheets_, &CheckSheets::changed, this, &CheckModel::relist);
    connect(&device, &LiveDevice::catalogChanged, this, &CheckModel::relist);
    connect(&device, &LiveDevice::readingsArrived, this, &CheckModel::showStates);
    connect(&device.plant().part<OutputMarks>(), &OutputMarks::changed, this, &CheckModel::showStates);
}

void CheckModel::setShowsAll(bool all) {
    showsAll_ = all;
    relist();
}

/// Row by row, since a channel may join the sheet while a remark is being typed.
void CheckModel::relist() {
    boards_ = CheckSheets::boardsOf(device_);
    const auto wanted = checks::rowsOf(device_.catalog(), sheets_.sheetOf(device_.id()), showsAll_, boards_);
    const auto nameOf = [](const checks::SheetRow& row) -> const std::string& {
        return row.channel.point->name;
    };
    for (int row = rowCount() - 1; row >= 0; --row) {
        if (std::ranges::find(wanted, nameOf(rows_[row]), nameOf) == wanted.end()) {
            beginRemoveRows({}, row, row);
            rows_.erase(rows_.begin() + row);
            endRemoveRows();
        }
    }
    for (int row = 0; row < std::ssize(wanted); ++row) {
        if (row == rowCount() || nameOf(rows_[row]) != nameOf(wanted[row])) {
            beginInsertRows({}, row, row);
            rows_.insert(rows_.begin() + row, wanted[row]);
            endInsertRows();
        }
    }
    rows_ = wanted;
    if (!rows_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

void CheckModel::showStates() {
    if (boards_ != CheckSheets::boardsOf(device_)) {
        relist();
    } else if (!rows_.empty()) {
        emit dataChanged(index(0, StateColumn), index(rowCount() - 1, StateColumn));
    }
}

int CheckModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int CheckModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant CheckModel::stateData(const PointPtr& point, int role) const {
    if (role == Qt::DecorationRole) {
        const Reading* reading = device_.liveReading(point->name);
        return reading == nullptr || !reading->good() ? QVariant()
               : reading->number() != 0               ? themedIcon("bit-on", Tone::Good)
                                                      : themedIcon("bit-off", Tone::Muted);
    }
    return role == Qt::TextAlignmentRole
               ? QVariant()
               : withOutputMark(device_, *point, role, valueCell(device_, point, role));
}

QVariant CheckModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const auto& [channel, check] = rows_[index.row()];
    if (index.column() == StateColumn) {
        return stateData(channel.point, role);
    }
    if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole) {
        return index.column() == ResultColumn ? verdictLook(check.verdict, role) : QVariant();
    }
    const QString text = QStringList{qs(channel.point->name),
                                     qs(device_.config().tag(channel.point->name, "label")),
                                     {},
                                     CheckText::verdict(check.verdict),
                                     CheckText::time(check),
                                     qs(check.remark)}
                             .at(index.column());
    return role == Qt::ToolTipRole && !text.isEmpty() ? Display::tooltip(text) : text;
}

QVariant CheckModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Channel"), tr("Label"), tr("State"), tr("Result"), tr("Time"), tr("Remark")}.value(
        section);
}

Qt::ItemFlags CheckModel::flags(const QModelIndex& index) const {
    const bool takesText =
        (index.column() == LabelColumn || index.column() == RemarkColumn) && !device_.plant().isReadOnly();
    return QAbstractTableModel::flags(index) | (takesText ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool CheckModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    }
    const std::string point = rows_[index.row()].channel.point->name;
    if (index.column() == LabelColumn) {
        return device_.setTag(point, "label", value.toString().trimmed().toStdString()).has_value();
    }
    sheets_.setRemark(device_.id(), point, value.toString());
    return true;
}

}  // namespace panelside
