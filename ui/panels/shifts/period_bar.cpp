#include "ui/panels/shifts/period_bar.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

#include "ui/widgets/controls.h"
#include "ui/widgets/moment_edit.h"

namespace panelside {
namespace {

/// The fields hold the site's wall clock as if it were UTC, so that this computer's zone has no say.
QDateTime wallClockOf(UtcTime time, const TimeZone& zone) {
    const auto shown = std::chrono::floor<std::chrono::minutes>(civilTimeIn(zone, time));
    return QDateTime::fromSecsSinceEpoch(std::chrono::seconds(shown.time_since_epoch()).count(), Qt::UTC);
}

}  // namespace

PeriodBar::PeriodBar(QWidget* parent)
    : QWidget(parent), kind_(named(new QComboBox, "periodKind", tr("Report on"))) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    kind_->addItems({tr("A shift"), tr("A day"), tr("Any range")});
    row->addWidget(kind_);
    connect(kind_, &QComboBox::activated, this, [this](int index) {
        choose(static_cast<Period::Kind>(index), std::min(period_.time.from, systemClock().utcNow()));
    });
    const auto addStep = [&](const char* name, const QString& text, int direction) {
        auto* button = named(new QToolButton, name, text);
        button->setToolTip(text);
        button->setArrowType(direction < 0 ? Qt::LeftArrow : Qt::RightArrow);
        button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
        connect(button, &QToolButton::clicked, this, [this, direction] { step(direction); });
        row->addWidget(button);
        return button;
    };
    addStep("earlierPeriod", tr("The one before"), -1);
    from_ = addMoment("periodFrom", tr("Start"));
    row->addWidget(new QLabel("–"));
    to_ = addMoment("periodTo", tr("End"));
    later_ = addStep("laterPeriod", tr("The one after"), 1);
}

MomentEdit* PeriodBar::addMoment(const char* name, const QString& accessibleName) {
    auto* field = named(new MomentEdit, name, accessibleName);
    field->setTimeSpec(Qt::UTC);
    field->setDisplayFormat("yyyy-MM-dd HH:mm");
    field->offerCalendar();
    field->setMinimumDate({1971, 1, 1});
    connect(field, &QDateTimeEdit::dateTimeChanged, this, &PeriodBar::takeTyped);
    layout()->addWidget(field);
    return field;
}

void PeriodBar::setCalendar(const ShiftCalendar& calendar) {
    calendar_ = calendar;
    choose(Period::Kind::Shift, systemClock().utcNow());
}

void PeriodBar::choose(Period::Kind kind, UtcTime time) {
    if (!calendar_) {
        return;
    }
    if (kind == Period::Kind::Range) {
        setPeriod({kind, period_.time});
    } else {
        setPeriod(kind == Period::Kind::Shift ? calendar_->shiftAt(time)
                                              : calendar_->day(calendar_->dateAt(time)));
    }
}

void PeriodBar::step(int direction) {
    const TimeRange time = period_.time;
    if (period_.kind == Period::Kind::Range) {
        setPeriod({period_.kind, {time.from + direction * time.span(), time.to + direction * time.span()}});
    } else if (calendar_ && direction > 0 && period_.kind == Period::Kind::Shift) {
        setPeriod(calendar_->shiftAfter(time.from));
    } else {
        choose(period_.kind, direction < 0 ? time.from - Millis(1) : time.to);
    }
}

void PeriodBar::takeTyped() {
    if (!calendar_) {
        return;
    }
    const auto instantIn = [this](const MomentEdit& field) {
        const QDateTime shown(field.date(), field.time(), Qt::UTC);
        return instantOf(CivilTime(std::chrono::seconds(shown.toSecsSinceEpoch())), calendar_->zone());
    };
    setPeriod({Period::Kind::Range, {instantIn(*from_), instantIn(*to_)}});
}

void PeriodBar::setPeriod(const Period& period) {
    period_ = period;
    kind_->setCurrentIndex(static_cast<int>(period.kind));
    for (const auto& [field, time] : {std::pair(from_, period.time.from), std::pair(to_, period.time.to)}) {
        const QSignalBlocker quiet(field);
        // Setting a field that is being typed in would move its cursor.
        if (const QDateTime shown = wallClockOf(time, calendar_ ? calendar_->zone() : localZone());
            field->dateTime() != shown) {
            field->setDateTime(shown);
        }
    }
    later_->setEnabled(period.time.to < systemClock().utcNow());
    emit changed();
}

}  // namespace panelside
