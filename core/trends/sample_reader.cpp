#include "core/trends/sample_reader.h"

namespace panelside {

SampleReader::SampleReader(History& history, SeriesKey key, TimeRange range)
    : history_(&history), key_(std::move(key)), left_(range) {}

const Sample* SampleReader::peek() {
    while (index_ >= piece_.size() && status_ && left_.from < left_.to) {
        status_ = readPiece();
    }
    return index_ < piece_.size() ? &piece_[index_] : nullptr;
}

Status SampleReader::readPiece() {
    piece_.clear();
    index_ = 0;
    // Starting at a sample skips an empty month in one step.
    const auto first = history_->firstFrom(key_, left_.from);
    if (!first) {
        return fail(first.error());
    }
    const UtcTime from = std::min(first->value_or(Sample::gap(left_.to)).time, left_.to);
    left_.from = std::min(from + std::chrono::hours(2), left_.to);
    return history_->samples(key_, {from, left_.from}).map([this](Samples read) {
        piece_ = std::move(read);
    });
}

}  // namespace panelside
