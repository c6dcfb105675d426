#pragma once

#include <QWidget>

#include "core/devices/apb/schedule.h"

namespace panelside::apb {

/// Seven days, a row each, filled where a clock switch's output is on.
class WeekView : public QWidget {
    Q_OBJECT

public:
    struct Span {
        TimeOfDay from;
        /// 24 hours at the end of the day.
        TimeOfDay to;
        Level level;
    };

    explicit WeekView(QWidget* parent = nullptr);

    /// `changes` as from Schedule::changes over the week. Without any, the days are drawn empty and muted.
    void showWeek(std::chrono::local_days monday, std::vector<Switching> changes);
    void setNow(std::optional<CivilTime> now);

    /// Where the output is not off, on a day from 0.
    std::vector<Span> spans(int day) const;
    /// "06:30–18:00", for tooltips and screen readers.
    QString dayText(int day) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    QString dayTitle(int day) const;
    QRectF dayRect(int day) const;
    void paintDay(QPainter& painter, int day) const;

    std::chrono::local_days monday_;
    std::vector<Switching> changes_;
    std::optional<CivilTime> now_;
};

/// "Mon 03-02"
QString shortDayText(std::chrono::local_days day);

}  // namespace panelside::apb
