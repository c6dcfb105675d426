#include "ui/models/program/program_model.h"

#include <cmath>
#include <set>

#include "core/prepared/prepared_values.h"
#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/undo/edit_step.h"
#include "ui/text/language.h"
#include "ui/text/span_text.h"

namespace panelside {

using program::kFieldCount;
using program::kSegmentCount;
using program::Program;

ProgramModel::ProgramModel(LiveDevice& device, QObject* parent)
    : QAbstractTableModel(parent), device_(device) {
    connect(&device, &LiveDevice::readingsArrived, this, [this](const Readings& readings) {
        const auto isSegment = [](const Reading& reading) {
            return reading.point->requirement && reading.point->requirement->point == "RAP";
        };
        if (std::any_of(readings.begin(), readings.end(), isSegment)) {
            refresh();
        }
    });
    connect(&device, &LiveDevice::stagedChanged, this, &ProgramModel::refresh);
    connect(&device, &LiveDevice::catalogChanged, this, &ProgramModel::refresh);
    connect(&device, &LiveDevice::statusChanged, this, &ProgramModel::refresh);
    refresh();
}

std::optional<Program> ProgramModel::collect(bool withStaged) const {
    Program segments;
    for (int index = 0; index < kSegmentCount; ++index) {
        for (int field = 0; field < kFieldCount; ++field) {
            const PointPtr point = device_.catalog().find(program::pointName(index, field)).value();
            const Reading* reading = device_.reading(point->name);
            const auto staged = withStaged ? device_.stagedValue(*point) : std::nullopt;
            if (!staged && (reading == nullptr || !reading->good())) {
                return std::nullopt;
            }
            segments[index][field] = std::get<Decimal>(staged ? *staged : *reading->value);
        }
    }
    return segments;
}

void ProgramModel::refresh() {
    const auto before = std::exchange(program_, collect(true));
    std::set<std::string_view> staged;
    for (const Edit& edit : device_.staged()) {
        staged.insert(edit.point);
    }
    isPrepared_ = program_ && std::ranges::all_of(program::allPointNames(), [&](const std::string& name) {
                      return staged.contains(name);
                  });
    emit dataChanged(index(0, 0), index(kSegmentCount - 1, ColumnCount - 1));
    if (program_ != before) {
        emit programChanged();
    }
}

bool ProgramModel::isEditable() const {
    // At the desk, values are given in their units, and the scale can wait for the review.
    const bool isAtDesk = isPrepared_ && device_.status().state != DeviceStatus::State::Online;
    return program_ && (isAtDesk || device_.isAnswered("segment-scale")) && !device_.plant().isReadOnly();
}

Status ProgramModel::startPreparing() {
    const PreparedValues staged = device_.keptEdits();
    PreparedValues zeros;
    for (const std::string& name : program::allPointNames()) {
        if (findPrepared(staged, name) == nullptr) {
            zeros.push_back({.point = name, .text = "0"});
        }
    }
    const EditStep step(device_.plant(), tr("start a program for %1").arg(device_.name()));
    return device_.prepare(zeros);
}

Status ProgramModel::stage(const Program& edited) {
    const std::optional<Program> held = collect(false);
    std::vector<Edit> edits;
    for (int index = 0; index < kSegmentCount; ++index) {
        for (int field = 0; field < kFieldCount; ++field) {
            if (!held || edited[index][field] != (*held)[index][field]) {
                edits.push_back({program::pointName(index, field), edited[index][field].toString()});
            }
        }
    }
    const EditStep step(device_.plant(), tr("edit the program of %1").arg(device_.name()));
    return device_.restage(program::allPointNames(), edits);
}

QString ProgramModel::spanText(double minutes) {
    return SpanText::exact(std::chrono::seconds(std::llround(minutes * 60)));
}

int ProgramModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : kSegmentCount;
}

int ProgramModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

PointPtr ProgramModel::pointAt(const QModelIndex& index) const {
    const int field = index.column() - TargetColumn;
    return field >= 0 && field < kFieldCount
               ? device_.catalog().find(program::pointName(index.row(), field)).value()
               : nullptr;
}

QString ProgramModel::courseText(int row) const {
    const double minutes = (*program_)[row][program::kMinutes].toDouble();
    if (row == 0 || minutes <= 0) {
        return {};
    }
    const double rise =
        (*program_)[row][program::kTarget].toDouble() - (*program_)[row - 1][program::kTarget].toDouble();
    return rise == 0 ? tr("Soak") : tr("%1 °C/min").arg(QString::asprintf("%+.1f", rise / minutes));
}

QVariant ProgramModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const int row = index.row();
    const PointPtr point = pointAt(index);
    const auto isUsed = [&] { return program_ && row < program::usedCount(*program_); };
    if (role == Qt::ForegroundRole && (!point || (!isUsed() && !device_.stagedValue(*point)))) {
        return toneColor(Tone::Muted);
    }
    if (point && isPrepared_ && !isUsed() && (role == Qt::DisplayRole || role == Qt::BackgroundRole)) {
        // Row upon row of prepared zeros would bury the program. A segment that they would erase is shown.
        if (const Reading* held = device_.reading(point->name);
            held == nullptr || held->number().value_or(0) == 0) {
            return {};
        }
    }
    if (point) {
        return valueCell(device_, point, role);
    }
    if (role == Qt::TextAlignmentRole) {
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    }
    if (role != Qt::DisplayRole || (index.column() != NumberColumn && !isUsed())) {
        return {};
    }
    return index.column() == NumberColumn ? QString::number(row + 1)
           : index.column() == EndColumn  ? spanText(program::minutesUntil(*program_, row))
                                          : courseText(row);
}

QVariant ProgramModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole) {
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    }
    const QStringList titles = {tr("No."),         tr("Target\n(°C)"),
                                tr("Time\n(min)"), tr("Max. output\n(%)"),
                                tr("Ends after"),  tr("Ramp")};
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

Qt::ItemFlags ProgramModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) |
           (index.isValid() && pointAt(index) && isEditable() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool ProgramModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    return role == Qt::EditRole && flags(index).testFlag(Qt::ItemIsEditable) &&
           device_.stage(pointAt(index)->name, value.toString().toStdString());
}

}  // namespace panelside
