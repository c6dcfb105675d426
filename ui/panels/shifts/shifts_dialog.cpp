#include "ui/panels/shifts/shifts_dialog.h"

#include <QLineEdit>
#include <QSpinBox>

#include "ui/session/clocks/zones.h"
#include "ui/session/plant.h"
#include "ui/session/shifts/plant_shifts.h"
#include "ui/session/shifts/project_shifts.h"
#include "ui/text/language.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/moment_edit.h"
#include "ui/widgets/zone_box.h"

namespace panelside {

ShiftsDialog::ShiftsDialog(Plant& plant, QWidget* parent)
    : FormDialog("shiftsDialog", tr("Shifts"), parent),
      plant_(plant),
      count_(add<QSpinBox>("shiftCount", tr("Shifts a day"))) {
    const ShiftSettings& settings = plant.part<PlantShifts>().settings();
    count_->setRange(1, static_cast<int>(kMostShifts));
    count_->setValue(static_cast<int>(settings.shifts.size()));
    for (std::size_t i = 0; i < kMostShifts; ++i) {
        const std::chrono::minutes lastEnd = settings.shifts.back().end;
        addRow(i < settings.shifts.size() ? settings.shifts[i] : Shift{{}, lastEnd, lastEnd});
    }
    zone_ = add<ZoneBox>("shiftZone", tr("The site's time zone"));
    zone_->lineEdit()->setPlaceholderText(tr("This computer's"));
    // Kept by name, the zone gives the same report on a computer elsewhere.
    const auto zone = siteZoneOf(plant.project());
    const bool isOwn = zone && *zone == QTimeZone::systemTimeZone();
    zone_->setZone(isOwn ? ownZoneName() : zone ? zone->id().toStdString() : settings.zone);
    addText(tr("A shift may run past midnight. A day begins with shift 1."));
    connect(count_, &QSpinBox::valueChanged, this, &ShiftsDialog::showRows);
    showRows();
    ask(tr("Apply"), [this] { return commit(); });
}

void ShiftsDialog::addRow(const Shift& shift) {
    const QString number = QString::number(rows_.size() + 1);
    auto* line = add<QWidget>("shiftRow", tr("Shift %1").arg(number));
    auto* row = new QHBoxLayout(line);
    row->setContentsMargins({});
    auto* name =
        named(new QLineEdit(qs(shift.name)), "shiftName" + number, tr("Name of shift %1").arg(number));
    name->setPlaceholderText(tr("Name"));
    name->setMaxLength(40);
    row->addWidget(name, 1);
    const auto addTime = [&](const QString& objectName, const QString& accessibleName,
                             std::chrono::minutes time) {
        auto* field = named(new MomentEdit, objectName + number, accessibleName.arg(number));
        field->setDisplayFormat("HH:mm");
        field->setTime(QTime::fromMSecsSinceStartOfDay(static_cast<int>(Millis(time).count())));
        row->addWidget(field);
        return field;
    };
    MomentEdit* start = addTime("shiftStart", tr("Start of shift %1"), shift.start);
    row->addWidget(new QLabel("–"));
    rows_.push_back({line, name, start, addTime("shiftEnd", tr("End of shift %1"), shift.end)});
}

void ShiftsDialog::showRows() {
    for (int i = 0; i < std::ssize(rows_); ++i) {
        setRowShown(rows_[i].line, i < count_->value());
    }
}

Status ShiftsDialog::commit() {
    auto& shifts = plant_.part<PlantShifts>();
    ShiftSettings settings = shifts.settings();
    const auto timeIn = [](const MomentEdit* field) {
        return std::chrono::minutes(60 * field->time().hour() + field->time().minute());
    };
    settings.shifts.clear();
    for (int i = 0; i < count_->value(); ++i) {
        const Row& row = rows_[i];
        settings.shifts.push_back(
            {row.name->text().trimmed().toStdString(), timeIn(row.start), timeIn(row.end)});
    }
    return zone_->zone().and_then([&](const std::string& zone) {
        settings.zone = zone.empty() ? "local" : zone;
        return shifts.setSettings(settings);
    });
}

}  // namespace panelside
