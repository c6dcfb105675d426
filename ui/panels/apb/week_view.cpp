#include "ui/panels/apb/week_view.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include "ui/style/theme.h"
#include "ui/text/language.h"

namespace panelside::apb {
namespace {

constexpr int kWeekDays = 7;
constexpr TimeOfDay kWholeDay = std::chrono::hours(24);

double xIn(const QRectF& row, TimeOfDay time) {
    return row.left() +
           row.width() * static_cast<double>(time.count()) / static_cast<double>(kWholeDay.count());
}

QString briefTime(TimeOfDay time) {
    return qs(formatTimeOfDay(time)).left(time.count() % 60 == 0 ? 5 : 8);
}

QString spanText(const WeekView::Span& span) {
    return briefTime(span.from) + "–" + briefTime(span.to);
}

}  // namespace

QString shortDayText(std::chrono::local_days day) {
    const QStringList names = {WeekView::tr("Sun"), WeekView::tr("Mon"), WeekView::tr("Tue"),
                               WeekView::tr("Wed"), WeekView::tr("Thu"), WeekView::tr("Fri"),
                               WeekView::tr("Sat")};
    return names[std::chrono::weekday(day).c_encoding()] + " " + qs(formatDate(Date(day))).mid(5);
}

WeekView::WeekView(QWidget* parent) : QWidget(parent) {
    setObjectName("week");
    setAccessibleName(tr("When the output is on"));
    setMinimumSize(fontMetrics().horizontalAdvance('0') * 34, (fontMetrics().height() + 4) * (kWeekDays + 1));
    setMaximumHeight(fontMetrics().height() * 3 * (kWeekDays + 1));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void WeekView::showWeek(std::chrono::local_days monday, std::vector<Switching> changes) {
    monday_ = monday;
    changes_ = std::move(changes);
    QStringList lines;
    for (int day = 0; day < kWeekDays; ++day) {
        lines += dayTitle(day) + ": " + dayText(day);
    }
    setAccessibleDescription(lines.join('\n'));
    update();
}

void WeekView::setNow(std::optional<CivilTime> now) {
    now_ = now;
    update();
}

std::vector<WeekView::Span> WeekView::spans(int day) const {
    const CivilTime start = monday_ + std::chrono::days(day);
    std::vector<Span> found;
    for (std::size_t i = 0; i < changes_.size(); ++i) {
        const TimeOfDay from = std::max(changes_[i].time - start, TimeOfDay());
        const TimeOfDay to =
            i + 1 < changes_.size() ? std::min(changes_[i + 1].time - start, kWholeDay) : kWholeDay;
        if (from < to && changes_[i].level != Level::Off) {
            found.push_back({from, to, changes_[i].level});
        }
    }
    return found;
}

QString WeekView::dayText(int day) const {
    QStringList parts;
    for (const Span& span : spans(day)) {
        parts += span.level == Level::On ? spanText(span) : tr("%1 unclear").arg(spanText(span));
    }
    return changes_.empty() ? tr("unknown") : parts.isEmpty() ? tr("off all day") : parts.join(", ");
}

QString WeekView::dayTitle(int day) const {
    return shortDayText(monday_ + std::chrono::days(day));
}

QRectF WeekView::dayRect(int day) const {
    const double left = fontMetrics().horizontalAdvance(dayTitle(2)) + 18;
    const double top = fontMetrics().height() + 4;
    const double pitch = (height() - top) / kWeekDays;
    return {left, top + day * pitch, width() - left - 12, pitch * 0.8};
}

void WeekView::paintDay(QPainter& painter, int day) const {
    const QRectF row = dayRect(day);
    const CivilTime start = monday_ + std::chrono::days(day);
    const bool isToday = now_ && *now_ >= start && *now_ < start + kWholeDay;
    QFont titleFont = font();
    titleFont.setBold(isToday);
    painter.setFont(titleFont);
    painter.setPen(toneColor(changes_.empty() ? Tone::Muted : Tone::Plain));
    painter.drawText(QRectF(0, row.top(), row.left(), row.height()), Qt::AlignVCenter, dayTitle(day));
    painter.setFont(font());
    painter.fillRect(row, changes_.empty() ? palette().window() : palette().base());
    painter.setPen(palette().color(QPalette::Mid));
    painter.drawRect(row);
    for (auto hour = std::chrono::hours(6); hour < kWholeDay; hour += std::chrono::hours(6)) {
        painter.drawLine(QLineF(xIn(row, hour), row.top(), xIn(row, hour), row.bottom()));
    }
    for (const Span& span : spans(day)) {
        // Even one second of ON stays visible.
        const QRectF bar(xIn(row, span.from), row.top() + 1,
                         std::max(2.0, xIn(row, span.to) - xIn(row, span.from)), row.height() - 1);
        painter.fillRect(bar, span.level == Level::On ? palette().highlight()
                                                      : QBrush(toneColor(Tone::Warning), Qt::BDiagPattern));
        if (span.level == Level::On && fontMetrics().horizontalAdvance(spanText(span)) + 4 < bar.width()) {
            painter.setPen(palette().color(QPalette::HighlightedText));
            painter.drawText(bar, Qt::AlignCenter, spanText(span));
        }
    }
    if (isToday) {
        painter.setPen(QPen(toneColor(Tone::Plain), 2));
        painter.drawLine(
            QLineF(xIn(row, *now_ - start), row.top() - 3, xIn(row, *now_ - start), row.bottom() + 4));
    }
}

void WeekView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(toneColor(Tone::Muted));
    for (int hour = 0; hour <= 24; hour += 6) {
        const double x = xIn(dayRect(0), std::chrono::hours(hour));
        painter.drawText(QRectF(x - 20, 0, 40, fontMetrics().height()), Qt::AlignCenter,
                         QString::number(hour));
    }
    for (int day = 0; day < kWeekDays; ++day) {
        paintDay(painter, day);
    }
}

bool WeekView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    for (int day = 0; day < kWeekDays; ++day) {
        if (dayRect(day).contains(help->pos())) {
            QToolTip::showText(help->globalPos(), dayText(day), this, dayRect(day).toRect());
        }
    }
    return true;
}

}  // namespace panelside::apb
