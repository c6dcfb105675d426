#pragma once

#include "core/trends/history.h"

namespace panelside {

/// Thins samples to the lowest and the highest of each pixel column, so that no spike is lost.
class Envelope {
public:
    Envelope(TimeRange range, int columns);

    Millis columnWidth() const { return width_; }
    /// In order of time.
    void add(const Summary& part);
    /// What is added next starts a new column.
    void closeColumn();
    /// The line to draw. A gap breaks it.
    Samples finish();

private:
    Millis width_;
    UtcTime columnEnd_ = kAllTime.from;
    UtcTime lastTime_;
    Summary column_;
    Samples line_;
};

/// The line for a plot that is `columns` pixels wide, with the sample on either side of the range.
/// The cost depends on the width, not on the range or on how much is recorded.
Result<Samples> traceOf(History& history, const SeriesKey& key, TimeRange range, int columns);

}  // namespace panelside
