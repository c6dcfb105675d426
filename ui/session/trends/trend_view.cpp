#include "ui/session/trends/trend_view.h"

#include <QJsonDocument>
#include <QJsonObject>

#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/plant.h"
#include "ui/session/shifts/plant_shifts.h"

namespace panelside {
namespace {

constexpr const char* kTrendViewSection = "trendView";

}  // namespace

TrendView::TrendView(Plant& plant) : recorder_(plant.part<Recorder>()) {
    connect(&plant, &Plant::replaced, this, &TrendView::restore);
    connect(&recorder_, &Recorder::settingsChanged, this, [this] {
        page_ = std::max(0, std::min(page_, static_cast<int>(recorder_.settings().pages.size()) - 1));
        emit pensChanged();
    });
    connect(&plant.part<PlantAlarms>(), &PlantAlarms::rulesChanged, this, &TrendView::pensChanged);
    restore();
}

const TrendPage* TrendView::page() const {
    const auto& pages = recorder_.settings().pages;
    return page_ < std::ssize(pages) ? &pages[page_] : nullptr;
}

QString TrendView::title() const {
    return page() != nullptr ? recorder_.titleOf(*page()) : QString();
}

std::vector<PenInfo> TrendView::pens() const {
    std::vector<PenInfo> all = page() != nullptr ? recorder_.pensOf(*page()) : std::vector<PenInfo>();
    for (PenInfo& pen : all) {
        pen.limits = recorder_.plant().part<PlantAlarms>().limitsOf(pen.config.device, pen.config.point);
    }
    return all;
}

void TrendView::showPage(int index) {
    if (index >= 0 && index < std::ssize(recorder_.settings().pages)) {
        page_ = index;
        remember();
        emit pensChanged();
    }
}

void TrendView::setHidden(const SeriesKey& key, bool hidden) {
    if (hidden ? hidden_.insert(key).second : hidden_.erase(key) > 0) {
        emit pensChanged();
    }
}

void TrendView::setShowsYesterday(bool shown) {
    showsYesterday_ = shown;
    emit pensChanged();
}

std::vector<PenInfo> TrendView::shownPens() const {
    std::vector<PenInfo> shown = pens();
    std::erase_if(shown, [this](const PenInfo& pen) { return isHidden(pen.key()); });
    return shown;
}

TimeRange TrendView::range() const {
    const UtcTime end = end_.value_or(systemClock().utcNow());
    if (const auto& calendar = recorder_.plant().part<PlantShifts>().calendar(); followsShift_ && calendar) {
        return {std::min(calendar->shiftAt(end).time.from, end - std::chrono::minutes(1)), end};
    }
    return {end - span_, end};
}

void TrendView::setLive(bool live) {
    const TimeRange shown = range();
    span_ = shown.span();
    followsShift_ = false;
    end_ = live ? std::nullopt : std::optional(shown.to);
    emit rangeChanged();
}

void TrendView::setSpan(Millis span) {
    const UtcTime end = range().to + (isLive() ? span : (span - range().span()) / 2);
    setRange({end - span, end});
    remember();
}

void TrendView::followShift() {
    followsShift_ = true;
    end_.reset();
    remember();
    emit rangeChanged();
}

void TrendView::showLastShift() {
    if (const auto& calendar = recorder_.plant().part<PlantShifts>().calendar()) {
        holdRange(calendar->lastEndedShift(systemClock().utcNow()).time);
    }
}

void TrendView::holdRange(TimeRange range) {
    followsShift_ = false;
    span_ = range.span();
    end_ = range.to;
    emit rangeChanged();
}

void TrendView::setRange(TimeRange range) {
    // What is on the screen lags the clock a little, so "the present" is generous.
    const Millis slack = std::min<Millis>(range.span() / 100, std::chrono::minutes(1));
    span_ = range.span();
    followsShift_ = false;
    end_ = range.to + slack >= systemClock().utcNow() ? std::nullopt
                                                      : std::optional(std::max(range.to, UtcTime(span_)));
    emit rangeChanged();
}

void TrendView::inspect(TimeRange stretch) {
    const Millis margin = std::max<Millis>(stretch.span(), std::chrono::seconds(30));
    setRange({stretch.from - margin, stretch.to + margin});
    setCursors(stretch);
}

void TrendView::setCursors(std::optional<TimeRange> cursors) {
    cursors_ = cursors;
    emit cursorsChanged();
}

TimeRange TrendView::measuredRange() const {
    return cursors_ ? TimeRange{cursors_->from, cursors_->to + Millis(1)} : range();
}

void TrendView::restore() {
    const Plant& plant = recorder_.plant();
    const QJsonDocument kept =
        QJsonDocument::fromJson(QByteArray::fromStdString(plant.section(kTrendViewSection)));
    const int lastPage = static_cast<int>(recorder_.settings().pages.size()) - 1;
    page_ = std::max(0, std::min(kept["page"].toInt(), lastPage));
    span_ = std::chrono::minutes(std::clamp(kept["minutes"].toInt(15), 1, 30 * 24 * 60));
    followsShift_ = kept["shift"].toBool();
    end_.reset();
    cursors_.reset();
    hidden_.clear();
    showsYesterday_ = false;
    emit pensChanged();
    emit rangeChanged();
    emit cursorsChanged();
}

void TrendView::remember() const {
    const QJsonObject kept{{"page", page_},
                           {"minutes", static_cast<int>(span_ / std::chrono::minutes(1))},
                           {"shift", followsShift_}};
    recorder_.plant().setSection(kTrendViewSection, QJsonDocument(kept).toJson().toStdString(), true);
}

}  // namespace panelside
