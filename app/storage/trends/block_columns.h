#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/base/bytes.h"

// A packed block holds each field of its entries as a column of small differences, which compress well.
namespace panelside::blocks {

/// Unsigned, so that a difference or a damaged number wraps around instead of overflowing.
using Whole = std::uint64_t;
using Wholes = std::vector<Whole>;

inline constexpr Whole kMostPlaces = 18;

/// The number of decimals with which these values take the least room.
Whole bestPlaces(std::span<const double> values);

class ColumnWriter {
public:
    void number(Whole value);
    /// Rising numbers, as their differences from the usual step.
    void offsets(const Wholes& offsets);
    /// Each value as a count of its last decimal place less a guess, and then whatever that misses of its
    /// bits. Without `guesses`, the count before is the guess. Gives the counts.
    Wholes values(std::span<const double> values, Whole places, const Wholes& guesses = {});

    const Bytes& bytes() const { return bytes_; }

private:
    Bytes bytes_;
};

/// Reads what ColumnWriter wrote. Past the end it gives zeros, and is no longer sound.
class ColumnReader {
public:
    explicit ColumnReader(ByteView bytes) : at_(bytes.data()), end_(at_ + bytes.size()) {}

    Whole number();
    Wholes offsets(std::size_t count);
    /// Fills `values`, and gives the counts.
    Wholes values(std::span<double> values, Whole places, const Wholes& guesses = {});

    /// Whether all was in order, and nothing is left.
    bool endedSoundly() const { return isSound_ && at_ == end_; }

private:
    const std::uint8_t* at_;
    const std::uint8_t* end_;
    bool isSound_ = true;
};

}  // namespace panelside::blocks
