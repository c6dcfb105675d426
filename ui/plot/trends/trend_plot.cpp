#include "ui/plot/trends/trend_plot.h"

#include "ui/plot/trends/plot_canvas.h"

namespace panelside {
namespace {

Millis scaledSpan(Millis span, double factor) {
    return Millis(std::llround(static_cast<double>(span.count()) * factor));
}

}  // namespace

TrendPlot::TrendPlot(QWidget* parent) : QWidget(parent), canvas_(new PlotCanvas(this)) {
    setObjectName("trendPlot");
    setAccessibleName(tr("Trend plot"));
    setMinimumSize(240, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    canvas_->setAttribute(Qt::WA_TransparentForMouseEvents);
    canvas_->setFocusPolicy(Qt::NoFocus);
    canvas_->applyPalette(palette());
    setInteractive(true);
}

void TrendPlot::setPens(std::vector<PlotPen> pens) {
    if (pens != canvas_->content.pens) {
        canvas_->setPens(std::move(pens));
    }
}

void TrendPlot::setTrace(int pen, const Samples& line) {
    canvas_->setTrace(pen, line);
}

void TrendPlot::setRange(TimeRange range) {
    range_ = range;
    canvas_->setRange(range);
}

void TrendPlot::setMarks(std::vector<Mark> marks) {
    canvas_->content.marks = std::move(marks);
}

void TrendPlot::setGaps(std::vector<PlotGap> gaps) {
    canvas_->content.gaps = std::move(gaps);
}

void TrendPlot::setAlarms(std::vector<PlotAlarm> alarms) {
    canvas_->content.alarms = std::move(alarms);
}

void TrendPlot::setBand(std::optional<PlotBand> band) {
    canvas_->content.band = band;
}

void TrendPlot::setZone(TimeZone zone) {
    canvas_->setZone(std::move(zone));
}

void TrendPlot::setElapsedFrom(std::optional<UtcTime> origin) {
    canvas_->setElapsedFrom(origin);
}

void TrendPlot::setCursors(std::optional<TimeRange> cursors) {
    canvas_->content.cursors = cursors;
}

void TrendPlot::setLegendShown(bool shown) {
    canvas_->content.legend = shown;
}

void TrendPlot::setInteractive(bool interactive) {
    setAttribute(Qt::WA_TransparentForMouseEvents, !interactive);
    setMouseTracking(interactive);
    setFocusPolicy(interactive ? Qt::StrongFocus : Qt::NoFocus);
}

void TrendPlot::redraw() {
    // The window may have moved to a screen of another scale.
    canvas_->setBufferDevicePixelRatio(devicePixelRatioF());
    canvas_->fitAxes(size());
    canvas_->replot(QCustomPlot::rpQueuedRefresh);
}

const PlotContent& TrendPlot::content() const {
    return canvas_->content;
}

int TrendPlot::columns() const {
    return qRound(width() * devicePixelRatioF());
}

QRect TrendPlot::plotArea() const {
    return canvas_->plotArea();
}

AxisRange TrendPlot::axisOf(int pen) const {
    const QCPRange shown = canvas_->graph(pen)->valueAxis()->range();
    return {shown.lower, shown.upper};
}

int TrendPlot::xOf(UtcTime time) const {
    return qRound(std::clamp(canvas_->xOf(time), -1e6, 1e6));
}

UtcTime TrendPlot::timeAt(double x) const {
    const QRect area = plotArea();
    return range_.from + scaledSpan(range_.span(), (x - area.left()) / std::max(area.width(), 1));
}

void TrendPlot::print(QPaintDevice& device, QSize size, const QString& title) {
    QPalette paper;
    paper.setColor(QPalette::Base, Qt::white);
    paper.setColor(QPalette::Text, Qt::black);
    const bool legend = std::exchange(canvas_->content.legend, true);
    canvas_->content.title = title;
    canvas_->applyPalette(paper);
    canvas_->fitAxes(size);
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, device.devType() != QInternal::Image);
    painter.setMode(QCPPainter::pmNonCosmetic);
    const double scale = device.width() / double(size.width());
    painter.scale(scale, scale);
    canvas_->toPainter(&painter, size.width(), size.height());
    canvas_->content.legend = legend;
    canvas_->content.title.clear();
    canvas_->applyPalette(palette());
    redraw();
}

bool TrendPlot::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::Resize:
        canvas_->setGeometry(rect());
        canvas_->setViewport(rect());
        emit resized();
        break;
    case QEvent::PaletteChange:
    case QEvent::FontChange:
        canvas_->setFont(font());
        canvas_->applyPalette(palette());
        canvas_->replot(QCustomPlot::rpQueuedReplot);
        break;
    case QEvent::Leave:
    case QEvent::Hide:
        emit hoverEnded();
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

TrendPlot::Grip TrendPlot::gripAt(double x) const {
    const auto cursors = content().cursors;
    if (!cursors) {
        return Grip::Range;
    }
    const double toA = std::abs(x - canvas_->xOf(cursors->from));
    const double toB = std::abs(x - canvas_->xOf(cursors->to));
    if (std::min(toA, toB) > 9) {
        return Grip::Range;
    }
    return toA < toB ? Grip::CursorA : Grip::CursorB;
}

void TrendPlot::moveCursor(Grip cursor, UtcTime time) {
    TimeRange cursors = content().cursors.value_or(range_);
    (cursor == Grip::CursorA ? cursors.from : cursors.to) = std::clamp(time, range_.from, range_.to);
    // Dragged past the other, a cursor takes its name, so that A is always the earlier.
    if (cursors.from > cursors.to) {
        std::swap(cursors.from, cursors.to);
        grip_ = cursor == Grip::CursorA ? Grip::CursorB : Grip::CursorA;
    }
    emit cursorsMoved(cursors);
}

void TrendPlot::zoom(double factor, UtcTime fixed) {
    const Millis span = std::clamp(scaledSpan(range_.span(), factor), kShortestSpan, kLongestSpan);
    const double share =
        std::chrono::duration<double>(fixed - range_.from) / std::max(range_.span(), Millis(1));
    const UtcTime from = fixed - scaledSpan(span, share);
    emit rangeRequested({from, from + span});
}

void TrendPlot::mousePressEvent(QMouseEvent* event) {
    grip_ = gripAt(event->position().x());
    grippedTime_ = timeAt(event->position().x());
}

void TrendPlot::mouseMoveEvent(QMouseEvent* event) {
    const UtcTime time = timeAt(event->position().x());
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        setCursor(gripAt(event->position().x()) == Grip::Range ? Qt::CrossCursor : Qt::SplitHCursor);
        emit hovered(event->position().toPoint());
        return;
    }
    emit hoverEnded();
    if (grip_ == Grip::Range) {
        const Millis shift = grippedTime_ - time;
        emit rangeRequested({range_.from + shift, range_.to + shift});
    } else {
        moveCursor(grip_, time);
    }
}

void TrendPlot::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(0.8, event->angleDelta().y() / 120.0), timeAt(event->position().x()));
}

void TrendPlot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int direction = key == Qt::Key_Left ? -1 : (key == Qt::Key_Right ? 1 : 0);
    const auto cursors = content().cursors;
    if (direction != 0 && cursors &&
        event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)) {
        const bool first = event->modifiers().testFlag(Qt::ShiftModifier);
        moveCursor(first ? Grip::CursorA : Grip::CursorB,
                   (first ? cursors->from : cursors->to) + direction * range_.span() / 200);
    } else if (direction != 0) {
        const Millis shift = direction * range_.span() / 10;
        emit rangeRequested({range_.from + shift, range_.to + shift});
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Up) {
        zoom(0.5, range_.from + range_.span() / 2);
    } else if (key == Qt::Key_Minus || key == Qt::Key_Down) {
        zoom(2, range_.from + range_.span() / 2);
    } else {
        QWidget::keyPressEvent(event);
    }
}

}  // namespace panelside
