#include "ui/models/apb/switch_model.h"

#include "core/devices/apb/apb_driver.h"
#include "core/devices/apb/errors.h"
#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/session/undo/edit_step.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"

namespace panelside::apb {
namespace {

Field fieldInColumn(int column) {
    return kFields[column - SwitchModel::StateColumn];
}

/// The part of "2024-12-24" that the mode uses.
QString usedPartOf(const QString& date, Mode mode) {
    return mode == Mode::Yearly    ? date.mid(5)
           : mode == Mode::Monthly ? SwitchModel::tr("Day %1").arg(date.mid(8))
                                   : date;
}

}  // namespace

SwitchModel::SwitchModel(LiveDevice& device, QObject* parent) : QAbstractTableModel(parent), device_(device) {
    connect(&device, &LiveDevice::stagedChanged, this, &SwitchModel::refresh);
    connect(&device, &LiveDevice::readingsArrived, this, [this](const Readings& readings) {
        if (std::any_of(readings.begin(), readings.end(),
                        [](const Reading& r) { return r.point->space == kGroupSpace; })) {
            refresh();
        }
    });
}

void SwitchModel::load(std::optional<int> block) {
    listing_.cancel();
    if (std::exchange(block_, block) != block) {
        listedCount_ = 0;
        setGroupCount(0);
        setGroupCount(stagedGroupCount());
    }
    isLoading_ = block.has_value();
    listError_.reset();
    const int load = ++loadCount_;
    emit tableChanged();
    if (!block) {
        return;
    }
    listing_ = device_.read(
        this,
        [number = *block](Driver& driver, const Progress& progress) -> Result<GroupList> {
            return dynamic_cast<ApbDriver&>(driver).groupsOf(number, progress);
        },
        [this, load](const Result<GroupList>& list) {
            if (load == loadCount_) {
                isLoading_ = false;
                listError_ = list ? list->error : list.error();
                listedCount_ = list ? static_cast<int>(list->groups.size()) : 0;
                setGroupCount(std::max(listedCount_, stagedGroupCount()));
                emit tableChanged();
            }
        });
}

void SwitchModel::setGroupCount(int count) {
    if (count == rowCount()) {
        return;
    }
    beginResetModel();
    rows_.assign(count, {});
    warnings_.clear();
    for (int row = 0; row < count; ++row) {
        for (const Field field : kFields) {
            rows_[row][static_cast<std::size_t>(field)] =
                device_.catalog().find(fieldName({block_.value_or(0), row}, field)).value();
        }
    }
    endResetModel();
}

void SwitchModel::refresh() {
    setGroupCount(std::max(listedCount_, stagedGroupCount()));
    if (!rows_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
    emit tableChanged();
}

int SwitchModel::stagedGroupCount() const {
    int count = 0;
    for (const Edit& edit : device_.staged()) {
        if (const auto name = parseBlockName(edit.point);
            name && name->block == block_ && name->part == BlockName::Part::GroupField) {
            count = std::max(count, name->index + 1);
        }
    }
    return count;
}

bool SwitchModel::isAtDesk() const {
    return listedCount_ == 0 && device_.status().state != DeviceStatus::State::Online;
}

Status SwitchModel::prepareGroup() {
    const GroupId id{block_.value_or(0), rowCount()};
    // Groups mostly come in pairs, on and off on the same days.
    const auto last = rows_.empty() ? std::nullopt : group(rowCount() - 1);
    const bool turnsOn = !last || text(rowCount() - 1, Field::State) == "off";
    const EditStep step(device_.plant(), tr("prepare a group of %1").arg(device_.name()));
    return device_.restage(
        {}, {{fieldName(id, Field::State), turnsOn ? "on" : "off"},
             {fieldName(id, Field::Mode), modeKey(last && !usesDate(last->mode) ? last->mode : Mode::Daily)},
             {fieldName(id, Field::Time), turnsOn ? "08:00:00" : "17:00:00"}});
}

std::vector<std::string> SwitchModel::pointNames() const {
    std::vector<std::string> names;
    for (const auto& row : rows_) {
        for (const PointPtr& field : row) {
            names.push_back(field->name);
        }
    }
    return names;
}

std::string SwitchModel::text(int row, Field field) const {
    if (const auto staged = device_.stagedValue(*point(row, field))) {
        return valueText(*staged);
    }
    const Reading* reading = device_.reading(point(row, field)->name);
    return reading != nullptr ? reading->text() : std::string();
}

std::optional<SwitchGroup> SwitchModel::group(int row) const {
    return switchGroupFrom(row, text(row, Field::State), text(row, Field::Mode), text(row, Field::Date),
                           text(row, Field::Time));
}

std::optional<std::vector<SwitchGroup>> SwitchModel::groups() const {
    std::vector<SwitchGroup> all;
    for (int row = 0; row < rowCount(); ++row) {
        const auto known = group(row);
        if (!known) {
            return std::nullopt;
        }
        all.push_back(*known);
    }
    return all.empty() || (listError_ && !isAtDesk()) ? std::nullopt : std::optional(all);
}

bool SwitchModel::hasStagedEdits() const {
    return stagedGroupCount() > 0;
}

bool SwitchModel::hasUnconfirmedMode() const {
    for (int row = 0; row < rowCount(); ++row) {
        if (const Reading* mode = device_.reading(point(row, Field::Mode)->name);
            mode != nullptr && mode->unconfirmed) {
            return true;
        }
    }
    return false;
}

Status SwitchModel::shift(const std::vector<int>& rows, std::chrono::seconds span) {
    std::vector<Edit> edits;
    for (const int row : rows) {
        const auto before = group(row);
        const auto after = before ? shifted(*before, span) : fail(errc::kGroupNotKnown, {{"group", row}});
        if (!after) {
            return fail(after.error());
        }
        edits.push_back({point(row, Field::Time)->name, formatTimeOfDay(after->time)});
        if (after->mode != before->mode) {
            edits.push_back({point(row, Field::Mode)->name, modeKey(after->mode)});
        }
        if (after->date != before->date) {
            edits.push_back({point(row, Field::Date)->name, formatDate(after->date)});
        }
    }
    const EditStep step(device_.plant(), tr("shift times of %1").arg(device_.name()));
    Status staged;
    for (const Edit& edit : edits) {
        staged = staged.and_then([&] { return device_.stage(edit.point, edit.text); });
    }
    return staged;
}

void SwitchModel::setWarnings(const std::vector<Error>& warnings) {
    warnings_.clear();
    for (const Error& warning : warnings) {
        for (const char* fact : {"group", "other"}) {
            if (const auto row = parseInteger(warning.fact(fact), 0, kGroupCount)) {
                warnings_[static_cast<int>(*row)] += describe(warning);
            }
        }
    }
    if (!rows_.empty()) {
        emit dataChanged(index(0, GroupColumn), index(rowCount() - 1, GroupColumn));
    }
}

int SwitchModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int SwitchModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant SwitchModel::groupCell(int row, int role) const {
    const auto warned = warnings_.find(row);
    if (role == Qt::DisplayRole) {
        return QString::number(row);
    }
    if (warned != warnings_.end() && role == Qt::DecorationRole) {
        return toneIcon(Tone::Warning);
    }
    return warned != warnings_.end() && role == Qt::ToolTipRole ? Display::tooltip(warned->second.join('\n'))
                                                                : QVariant();
}

QVariant SwitchModel::dateCell(int row, int role) const {
    const PointPtr& date = point(row, Field::Date);
    const auto mode = modeNamed(text(row, Field::Mode));
    if (mode && !usesDate(*mode)) {
        if (role == Qt::ForegroundRole) {
            QColor faint = toneColor(Tone::Muted);
            faint.setAlphaF(0.6F);
            return faint;
        }
        if (role == Qt::ToolTipRole) {
            return tr("This mode ignores the date.");
        }
    } else if (mode && role == Qt::DisplayRole) {
        const bool lacksDate = !switchGroupFrom(row, "on", modeKey(*mode), text(row, Field::Date), "0:00");
        return lacksDate ? tr("Give a date") : usedPartOf(qs(text(row, Field::Date)), *mode);
    }
    return role == Qt::DisplayRole && mode ? qs(text(row, Field::Date)) : valueCell(device_, date, role);
}

QVariant SwitchModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || role == Qt::TextAlignmentRole) {
        return {};
    }
    if (role == kModeRole) {
        return static_cast<int>(modeNamed(text(index.row(), Field::Mode)).value_or(Mode::Fixed));
    }
    if (index.column() == GroupColumn) {
        return groupCell(index.row(), role);
    }
    // Beside the picture there is no room for "old → new"; the review shows both.
    const PointPtr& field = point(index.row(), fieldInColumn(index.column()));
    const bool showsStaged = role == Qt::DisplayRole && device_.stagedValue(*field);
    const QVariant cell = index.column() == DateColumn
                              ? dateCell(index.row(), role)
                              : valueCell(device_, field, showsStaged ? Qt::EditRole : role);
    return showsStaged && device_.isFromDesk(field->name) ? "→ " + cell.toString() : cell;
}

QVariant SwitchModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const QStringList titles = {tr("Group"), tr("State"), tr("Mode"), tr("Date"), tr("Time")};
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

Qt::ItemFlags SwitchModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    const auto mode = modeNamed(text(index.row(), Field::Mode));
    if (index.column() == GroupColumn || (index.column() == DateColumn && (!mode || !usesDate(*mode)))) {
        return QAbstractTableModel::flags(index);
    }
    return valueCellFlags(device_, *point(index.row(), fieldInColumn(index.column())));
}

bool SwitchModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    return role == Qt::EditRole && flags(index).testFlag(Qt::ItemIsEditable) &&
           device_.stage(point(index.row(), fieldInColumn(index.column()))->name,
                         value.toString().toStdString());
}

}  // namespace panelside::apb
