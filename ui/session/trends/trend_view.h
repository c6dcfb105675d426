#pragma once

#include "ui/session/trends/recorder.h"

namespace panelside {

/// A part of the plant: which page and which time the user looks at.
class TrendView : public QObject {
    Q_OBJECT

public:
    explicit TrendView(Plant& plant);

    Recorder& recorder() const { return recorder_; }
    /// Null while nothing is recorded.
    History* history() const { return recorder_.file().reader(); }

    int pageIndex() const { return page_; }
    /// Null if the project has no pages.
    const TrendPage* page() const;
    QString title() const;
    /// With their alarm limits.
    std::vector<PenInfo> pens() const;
    void showPage(int index);

    bool isHidden(const SeriesKey& key) const { return hidden_.contains(key); }
    void setHidden(const SeriesKey& key, bool hidden);
    std::vector<PenInfo> shownPens() const;

    /// Whether each value is drawn over that of the same time yesterday.
    bool showsYesterday() const { return showsYesterday_; }
    void setShowsYesterday(bool shown);

    bool isLive() const { return !end_; }
    Millis span() const { return followsShift_ ? range().span() : span_; }
    TimeRange range() const;
    void setLive(bool live);
    /// Keeps following, or keeps the middle.
    void setSpan(Millis span);
    /// From the start of the latest shift to the present, and on into the next shift.
    void followShift();
    bool followsShift() const { return followsShift_; }
    void showLastShift();
    /// A range that reaches the present follows it. The future cannot be looked at.
    void setRange(TimeRange range);
    /// Shows just this, however near the present it ends.
    void holdRange(TimeRange range);
    /// Shows the stretch with some time around it, and puts the cursors on its ends.
    void inspect(TimeRange stretch);

    const std::optional<TimeRange>& cursors() const { return cursors_; }
    void setCursors(std::optional<TimeRange> cursors);
    /// What the figures are about: from cursor to cursor, both included, or else all that is shown.
    TimeRange measuredRange() const;

signals:
    void pensChanged();
    void rangeChanged();
    void cursorsChanged();

private:
    void restore();
    void remember() const;

    Recorder& recorder_;
    int page_ = 0;
    Millis span_{};
    bool followsShift_ = false;
    bool showsYesterday_ = false;
    std::optional<UtcTime> end_;
    std::optional<TimeRange> cursors_;
    std::set<SeriesKey> hidden_;
};

}  // namespace panelside
