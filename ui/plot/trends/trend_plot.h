#pragma once

#include <QWidget>

#include "core/base/time_zone.h"
#include "ui/plot/trends/plot_content.h"

namespace panelside {

class PlotCanvas;

/// Draws lines that are already thinned to its width, and turns mouse and keys into requests for another
/// range. Changes show at the next redraw().
class TrendPlot : public QWidget {
    Q_OBJECT

public:
    static constexpr Millis kShortestSpan = std::chrono::seconds(10);
    static constexpr Millis kLongestSpan = std::chrono::days(366);

    explicit TrendPlot(QWidget* parent = nullptr);

    void setPens(std::vector<PlotPen> pens);
    void setTrace(int pen, const Samples& line);
    void setRange(TimeRange range);
    void setMarks(std::vector<Mark> marks);
    void setGaps(std::vector<PlotGap> gaps);
    void setAlarms(std::vector<PlotAlarm> alarms);
    void setBand(std::optional<PlotBand> band);
    /// Of the time axis, in place of this computer's.
    void setZone(TimeZone zone);
    /// The time axis counts from `origin`, as "0", "30 s", "1 h 30 min". Nothing gives the time of day again.
    void setElapsedFrom(std::optional<UtcTime> origin);
    void setCursors(std::optional<TimeRange> cursors);
    void setLegendShown(bool shown);
    void setInteractive(bool interactive);
    void redraw();

    TimeRange range() const { return range_; }
    const PlotContent& content() const;
    /// The width in device pixels: how many columns a line needs.
    int columns() const;
    QRect plotArea() const;
    /// What the pen's axis showed at the last redraw().
    AxisRange axisOf(int pen) const;
    int xOf(UtcTime time) const;
    UtcTime timeAt(double x) const;

    /// Paints the plot with its legend and a title, dark on white. It stays a vector drawing in a PDF.
    void print(QPaintDevice& device, QSize size, const QString& title);

signals:
    void rangeRequested(panelside::TimeRange range);
    void cursorsMoved(panelside::TimeRange cursors);
    void hovered(QPoint position);
    void hoverEnded();
    /// The lines were made for another width.
    void resized();

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Grip { Range, CursorA, CursorB };

    Grip gripAt(double x) const;
    void moveCursor(Grip cursor, UtcTime time);
    void zoom(double factor, UtcTime fixed);

    PlotCanvas* canvas_;
    TimeRange range_;
    Grip grip_ = Grip::Range;
    UtcTime grippedTime_;
};

}  // namespace panelside
