#include "ui/models/clocks/clocks_model.h"

#include "ui/session/clocks/zones.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/clocks/clock_text.h"
#include "ui/text/display.h"

namespace panelside {

ClocksModel::ClocksModel(PlantClocks& clocks, QObject* parent)
    : QAbstractTableModel(parent), clocks_(clocks) {
    connect(&clocks, &PlantClocks::aboutToRelist, this, &ClocksModel::beginResetModel);
    connect(&clocks, &PlantClocks::relisted, this, &ClocksModel::endResetModel);
    connect(&clocks, &PlantClocks::changed, this, &ClocksModel::refresh);
    refresh();
}

void ClocksModel::refresh() {
    zone_ = clocks_.zone().value_or(localZone());
    siteZone_ = zoneNamed(clocks_.zoneName()).value_or(localZone());
    if (rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

void ClocksModel::tick() {
    if (rowCount() > 0) {
        emit dataChanged(index(0, TimeColumn), index(rowCount() - 1, TimeColumn));
    }
}

int ClocksModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(clocks_.entries().size());
}

int ClocksModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

PointNote ClocksModel::state(const PlantClocks::Entry& entry) const {
    if (entry.isSetting || !entry.check) {
        return {entry.isSetting ? tr("Setting…") : tr("Checking…"), Tone::Muted};
    }
    if (entry.sync && entry.sync->error) {
        return {Display::outcome(entry.sync->outcome) + ": " + describe(*entry.sync->error), Tone::Fault};
    }
    const QString problem = ClockText::problem(*entry.check, zone_);
    if (!problem.isEmpty()) {
        return {problem, entry.check->error ? Tone::Fault : Tone::Warning};
    }
    if (!entry.isOnTime(zone_)) {
        return {entry.check->offsetFrom(zone_).count() > 0 ? tr("Ahead") : tr("Behind"), Tone::Warning};
    }
    if (entry.sync && entry.sync->after) {
        return {tr("Set. Before: %1, after: %2")
                    .arg(ClockText::offset(entry.sync->before, zone_),
                         ClockText::offset(*entry.sync->after, zone_)),
                entry.hasChangedZone() ? Tone::Warning : Tone::Good};
    }
    return {tr("On time")};
}

QString ClocksModel::text(const PlantClocks::Entry& entry, int column) const {
    if (column == DeviceColumn) {
        const LiveDevice* device = clocks_.plant().device(entry.deviceId);
        return device != nullptr ? device->name() : QString();
    }
    if (!entry.check) {
        return "…";
    }
    switch (column) {
    case TimeColumn:
        return entry.check->hasTime() ? ClockText::time(entry.check->shownAt(systemClock().utcNow())) : "—";
    case OffsetColumn:
        return ClockText::offset(*entry.check, zone_);
    case LastSetColumn:
        return ClockText::lastSet(entry.lastSet, siteZone_);
    default:
        return ClockText::drift(driftSince(entry.lastSet, *entry.check));
    }
}

QVariant ClocksModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const PlantClocks::Entry& entry = clocks_.entries()[index.row()];
    const PointNote cell =
        index.column() == StateColumn ? state(entry) : PointNote{text(entry, index.column())};
    switch (role) {
    case Qt::DisplayRole:
        return cell.text;
    case Qt::ToolTipRole:
        return index.column() == OffsetColumn && entry.check && entry.check->hasTime()
                   ? tr("Measured to within %1 ms").arg(entry.check->uncertainty.count())
                   : Display::tooltip(cell.text);
    case Qt::ForegroundRole:
        return cell.tone == Tone::Plain ? QVariant() : toneColor(cell.tone);
    case Qt::DecorationRole:
        return cell.tone == Tone::Plain || cell.tone == Tone::Muted ? QVariant() : toneIcon(cell.tone);
    default:
        return {};
    }
}

QVariant ClocksModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::ToolTipRole && (section == LastSetColumn || section == DriftColumn)) {
        return tr("From this project's change log. Drift shows 12 hours after a clock was set.");
    }
    const QStringList titles = {tr("Device"),   tr("Its time"),    tr("Offset"),
                                tr("Last set"), tr("Drift a day"), tr("State")};
    return role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

}  // namespace panelside
