#include "ui/panels/trends/live_trend.h"

#include <QVBoxLayout>

#include "core/trends/envelope.h"
#include "ui/plot/trends/trend_plot.h"

namespace panelside {
namespace {

constexpr Millis kLiveSpan = std::chrono::minutes(10);
constexpr Millis kLiveSilence = std::chrono::seconds(10);
constexpr std::size_t kMostLiveSamples = 12'000;

}  // namespace

LiveTrend::LiveTrend(QWidget* parent) : QWidget(parent), plot_(new TrendPlot(this)) {
    setObjectName("liveTrend");
    plot_->setLegendShown(true);
    plot_->setInteractive(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
    redrawSoon_.setSingleShot(true);
    redrawSoon_.setInterval(400);
    connect(&redrawSoon_, &QTimer::timeout, this, &LiveTrend::redraw);
    connect(plot_, &TrendPlot::resized, this, &LiveTrend::redraw);
}

int LiveTrend::addPen(const QString& name, const QString& unit, bool secondAxis, const AxisScale& scale) {
    std::vector<PlotPen> pens = plot_->content().pens;
    pens.push_back({.name = name, .unit = unit, .secondAxis = secondAxis, .scale = scale});
    plot_->setPens(std::move(pens));
    samples_.emplace_back();
    return static_cast<int>(samples_.size()) - 1;
}

void LiveTrend::append(int pen, UtcTime time, std::optional<double> value) {
    std::deque<Sample>& samples = samples_.at(pen);
    // After the laptop's clock was set back.
    while (!samples.empty() && samples.back().time > time) {
        samples.pop_back();
    }
    if (!samples.empty() && time - samples.back().time > kLiveSilence) {
        samples.push_back(Sample::gap(samples.back().time + Millis(1)));
    }
    samples.push_back(value ? Sample{time, *value} : Sample::gap(time));
    while (samples.size() > kMostLiveSamples || time - samples.front().time > kLiveSpan) {
        samples.pop_front();
    }
    if (isVisible() && !redrawSoon_.isActive()) {
        redrawSoon_.start();
    }
}

void LiveTrend::recall(int pen, History& history, const SeriesKey& key) {
    const UtcTime now = systemClock().utcNow();
    // The Trends page tells why a history cannot be read.
    for (const Sample& sample : history.samples(key, {now - kLiveSpan, now}).value_or(Samples())) {
        append(pen, sample.time, sample.value);
    }
}

void LiveTrend::showEvent(QShowEvent*) {
    redraw();
}

void LiveTrend::redraw() {
    TimeRange held{kAllTime.to, kAllTime.from};
    for (const auto& samples : samples_) {
        if (!samples.empty()) {
            held = {std::min(held.from, samples.front().time), std::max(held.to, samples.back().time)};
        }
    }
    const UtcTime end = held.to < held.from ? systemClock().utcNow() : held.to;
    // Starting narrow lets the first seconds be seen to move.
    const TimeRange range{end - std::clamp<Millis>(held.span(), std::chrono::minutes(1), kLiveSpan), end};
    plot_->setRange(range);
    for (std::size_t pen = 0; pen < samples_.size(); ++pen) {
        Envelope envelope(range, plot_->columns());
        for (const Sample& sample : samples_[pen]) {
            envelope.add(Summary::of(sample));
        }
        plot_->setTrace(static_cast<int>(pen), envelope.finish());
    }
    plot_->redraw();
}

}  // namespace panelside
