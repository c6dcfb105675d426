#pragma once

#include "core/trends/history.h"

namespace panelside {

/// Walks through a range of any length in bounded memory.
class SampleReader {
public:
    SampleReader(History& history, SeriesKey key, TimeRange range);

    /// The next sample, valid until pop(). Null at the end and after a failure.
    const Sample* peek();
    void pop() { ++index_; }
    const Status& status() const { return status_; }

private:
    Status readPiece();

    History* history_;
    SeriesKey key_;
    TimeRange left_;
    Samples piece_;
    std::size_t index_ = 0;
    Status status_;
};

}  // namespace panelside
