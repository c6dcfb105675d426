#include "ui/plot/trends/history_plot.h"

#include <QApplication>
#include <QFocusEvent>

#include "core/trends/statistics.h"
#include "ui/models/trends/trend_figures.h"
#include "ui/plot/trends/history_frame.h"
#include "ui/text/trends/trend_text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"

namespace panelside {

Status drawPens(TrendPlot& plot, History* history, const std::vector<PenInfo>& pens, TimeRange range,
                const std::function<bool(const SeriesKey&)>& isHidden, bool yesterday) {
    std::vector<PlotPen> drawn;
    std::vector<SeriesKey> keys;
    for (const PenInfo& pen : pens) {
        drawn.push_back({pen.name, pen.unit, pen.config.secondAxis, pen.isBit(), pen.limits,
                         !isHidden || !isHidden(pen.key()), pen.scale()});
        keys.push_back(pen.key());
    }
    std::vector<SeriesKey> earlier;
    for (int pen = 0; yesterday && pen < std::ssize(pens); ++pen) {
        if (PlotPen twin = drawn[pen]; twin.visible && !twin.bit) {
            twin.name = HistoryPlot::tr("%1, yesterday").arg(twin.name);
            twin.limits = {};
            twin.dashed = true;
            twin.colourOf = pen;
            drawn.push_back(std::move(twin));
            earlier.push_back(keys[pen]);
        }
    }
    plot.setPens(std::move(drawn));
    Status status;
    for (std::size_t twin = 0; twin < earlier.size(); ++twin) {
        const Status loaded = loadEarlier(plot, static_cast<int>(keys.size() + twin), history, earlier[twin],
                                          range, range.to - sameTimeYesterday(range.to));
        status = status ? loaded : status;
    }
    const Status present = drawHistory(plot, history, keys, range);
    return present ? status : present;
}

HistoryPlot::HistoryPlot(TrendView& view, QWidget* parent)
    : TrendPlot(parent), view_(view), focusFrame_(new QFrame(this)), readOut_(new PlainLabel({}, this)) {
    setAccessibleDescription(tr(
        "Left and right move in time; plus and minus zoom. With Shift the arrows move cursor A, and with Ctrl cursor B."));
    focusFrame_->setObjectName("plotFocus");
    focusFrame_->setAttribute(Qt::WA_TransparentForMouseEvents);
    focusFrame_->setFrameShape(QFrame::Box);
    setTone(focusFrame_, Tone::Pending);
    focusFrame_->hide();
    connect(this, &TrendPlot::resized, this, [this] { focusFrame_->setGeometry(rect()); });
    readOut_->setObjectName("readOut");
    readOut_->setAttribute(Qt::WA_TransparentForMouseEvents);
    readOut_->setAutoFillBackground(true);
    readOut_->setFrameShape(QFrame::StyledPanel);
    readOut_->setWordWrap(false);
    readOut_->setMargin(5);
    readOut_->hide();

    drawSoon_.setSingleShot(true);
    connect(&drawSoon_, &QTimer::timeout, this, &HistoryPlot::draw);
    const auto drawSoon = [this] { drawSoon_.start(0); };
    connect(&view, &TrendView::pensChanged, this, drawSoon);
    connect(&view, &TrendView::rangeChanged, this, drawSoon);
    connect(&view, &TrendView::cursorsChanged, this, drawSoon);
    connect(&view.recorder(), &Recorder::historyEdited, this, drawSoon);
    connect(this, &TrendPlot::resized, this, drawSoon);
    // Time goes on without samples too.
    heartbeat_.setSingleShot(true);
    connect(&heartbeat_, &QTimer::timeout, this, &HistoryPlot::drawIfMoved);
    connect(&view.recorder(), &Recorder::stored, this, &HistoryPlot::drawIfMoved);

    connect(this, &TrendPlot::rangeRequested, this, &HistoryPlot::requestRange);
    connect(this, &TrendPlot::cursorsMoved, this, [this](TimeRange cursors) {
        setCursors(cursors);
        view_.setCursors(cursors);
    });
    connect(this, &TrendPlot::hovered, this, &HistoryPlot::showReadOut);
    connect(this, &TrendPlot::hoverEnded, readOut_, &QWidget::hide);
}

void HistoryPlot::showEvent(QShowEvent*) {
    drawSoon_.start(0);
}

void HistoryPlot::focusInEvent(QFocusEvent* event) {
    focusFrame_->setVisible(event->reason() != Qt::MouseFocusReason);
}

void HistoryPlot::focusOutEvent(QFocusEvent*) {
    focusFrame_->hide();
}

void HistoryPlot::requestRange(TimeRange wanted) {
    view_.setRange(wanted);
    // The next mouse event may come before the next frame, and builds on this range.
    setRange(view_.range());
}

void HistoryPlot::draw() {
    if (!isVisible()) {
        return;
    }
    setCursors(view_.cursors());
    status_ = drawPens(
        *this, view_.history(), view_.pens(), view_.range(),
        [this](const SeriesKey& key) { return view_.isHidden(key); }, view_.showsYesterday());
    if (readOut_->isVisible()) {
        showReadOut(pointer_);
    }
    heartbeat_.start(std::chrono::milliseconds(1500));
    emit drawn();
}

/// A day's plot moves by a pixel a minute, but its last pixel and the figures under it must keep up.
void HistoryPlot::drawIfMoved() {
    const Millis behind = systemClock().utcNow() - range().to;
    const Millis step = std::min<Millis>(view_.span() / std::max(columns(), 1), std::chrono::seconds(2));
    if (view_.isLive() ? std::chrono::abs(behind) >= step : behind < std::chrono::seconds(3)) {
        draw();
    } else if (view_.isLive() && isVisible()) {
        heartbeat_.start();
    }
}

void HistoryPlot::showReadOut(QPoint position) {
    pointer_ = position;
    const UtcTime time = timeAt(position.x());
    if (!range().contains(time)) {
        readOut_->hide();
        return;
    }
    const Millis reach = timeAt(position.x() + 7) - time;
    QStringList lines{TrendFigures::readOut(view_, time, content().marks, reach)};
    if (History* history = view_.history(); history != nullptr && view_.showsYesterday()) {
        const UtcTime earlier = time - (range().to - sameTimeYesterday(range().to));
        for (const PenInfo& pen : view_.shownPens()) {
            if (!pen.isBit()) {
                const auto value = valueAt(*history, pen.key(), earlier).value_or(std::nullopt);
                lines << tr("%1, yesterday: %2").arg(pen.name, pen.valueText(value));
            }
        }
    }
    for (const PlotGap& gap : content().gaps) {
        if (gap.time.from - reach / 2 <= time && time <= gap.time.to + reach / 2) {
            lines << tr("Gap: %1").arg(gap.reason);
        }
    }
    for (const PlotAlarm& alarm : content().alarms) {
        if (alarm.time.from - reach / 2 <= time && time <= alarm.time.to + reach / 2) {
            lines << tr("In alarm: %1").arg(alarm.text);
        }
    }
    lines.removeDuplicates();
    readOut_->setText(lines.join('\n'));
    readOut_->adjustSize();
    const int right = position.x() + 18;
    const int x = right + readOut_->width() <= width() ? right : position.x() - 18 - readOut_->width();
    readOut_->move(std::max(x, 0), std::max(0, std::min(position.y() + 12, height() - readOut_->height())));
    readOut_->show();
}

}  // namespace panelside
