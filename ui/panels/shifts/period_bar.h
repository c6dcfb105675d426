#pragma once

#include <QWidget>

#include "core/shifts/shift_calendar.h"

class QComboBox;

namespace panelside {

class MomentEdit;

/// Chooses a shift, a day or any range, by the site's clock.
class PeriodBar : public QWidget {
    Q_OBJECT

public:
    explicit PeriodBar(QWidget* parent);

    /// Goes to the present shift.
    void setCalendar(const ShiftCalendar& calendar);
    const Period& period() const { return period_; }

signals:
    void changed();

private:
    MomentEdit* addMoment(const char* name, const QString& accessibleName);
    void choose(Period::Kind kind, UtcTime time);
    void step(int direction);
    void takeTyped();
    void setPeriod(const Period& period);

    std::optional<ShiftCalendar> calendar_;
    Period period_;
    QComboBox* kind_;
    QWidget* later_ = nullptr;
    MomentEdit* from_ = nullptr;
    MomentEdit* to_ = nullptr;
};

}  // namespace panelside
