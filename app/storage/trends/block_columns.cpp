#include "app/storage/trends/block_columns.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>

namespace panelside::blocks {
namespace {

constexpr std::array<double, kMostPlaces + 1> kPowersOfTen{
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18};

/// 0, -1, 1, -2 … become 0, 1, 2, 3 …
Whole zigzag(Whole difference) {
    return (difference << 1U) ^ (0 - (difference >> 63U));
}

Whole unzigzag(Whole code) {
    return (code >> 1U) ^ (0 - (code & 1U));
}

/// A gap, or a value too large to count, takes the guess.
Whole countOf(double value, double scale, Whole guess) {
    const double scaled = value * scale;
    return std::abs(scaled) < 9e15 ? static_cast<Whole>(std::llround(scaled)) : guess;
}

/// A division is rounded alike on every computer, and gives the double nearest to the decimal number.
double valueOfCount(Whole count, double scale) {
    return static_cast<double>(static_cast<std::int64_t>(count)) / scale;
}

Whole correctionFor(double value, Whole count, double scale) {
    return zigzag(std::bit_cast<Whole>(value) - std::bit_cast<Whole>(valueOfCount(count, scale)));
}

}  // namespace

Whole bestPlaces(std::span<const double> values) {
    Whole best = 0;
    Whole leastBits = std::numeric_limits<Whole>::max();
    for (Whole places = 0; places <= kMostPlaces; ++places) {
        Whole bits = 0;
        Whole previous = 0;
        bool fits = true;
        for (const double value : values) {
            if (std::isfinite(value)) {
                const Whole count = countOf(value, kPowersOfTen[places], previous);
                const Whole correction = correctionFor(value, count, kPowersOfTen[places]);
                bits +=
                    static_cast<Whole>(std::bit_width(zigzag(count - previous)) + std::bit_width(correction));
                // A product such as 3 × 0.1 is off by a unit in the last place, which more decimals do not
                // mend.
                fits = fits && correction < 8;
                previous = count;
            }
        }
        if (bits < leastBits) {
            leastBits = bits;
            best = places;
        }
        if (fits) {
            break;
        }
    }
    return best;
}

void ColumnWriter::number(Whole value) {
    for (; value >= 0x80; value >>= 7U) {
        bytes_.push_back(static_cast<std::uint8_t>(value | 0x80U));
    }
    bytes_.push_back(static_cast<std::uint8_t>(value));
}

void ColumnWriter::offsets(const Wholes& offsets) {
    Wholes steps;
    Whole previous = 0;
    for (const Whole offset : offsets) {
        steps.push_back(offset - previous);
        previous = offset;
    }
    Wholes ranked = steps;
    const auto median = ranked.begin() + std::ssize(ranked) / 2;
    std::nth_element(ranked.begin(), median, ranked.end());
    const Whole usual = ranked.empty() ? 0 : *median;
    number(usual);
    for (const Whole step : steps) {
        number(zigzag(step - usual));
    }
}

Wholes ColumnWriter::values(std::span<const double> values, Whole places, const Wholes& guesses) {
    const double scale = kPowersOfTen[places];
    Wholes counts(values.size());
    Wholes corrections(values.size());
    Whole previous = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const Whole guess = guesses.empty() ? previous : guesses[i];
        previous = counts[i] = countOf(values[i], scale, guess);
        corrections[i] = correctionFor(values[i], counts[i], scale);
        number(zigzag(counts[i] - guess));
    }
    const bool isExact = std::ranges::all_of(corrections, [](Whole correction) { return correction == 0; });
    number(isExact ? 0 : 1);
    for (std::size_t i = 0; !isExact && i < values.size(); ++i) {
        number(corrections[i]);
    }
    return counts;
}

Whole ColumnReader::number() {
    if (at_ != end_ && *at_ < 0x80) {
        return *at_++;
    }
    Whole value = 0;
    for (unsigned shift = 0; at_ != end_ && shift < 64; shift += 7) {
        const Whole byte = *at_++;
        value |= (byte & 0x7FU) << shift;
        if (byte < 0x80) {
            return value;
        }
    }
    isSound_ = false;
    return 0;
}

Wholes ColumnReader::offsets(std::size_t count) {
    const Whole usual = number();
    Wholes offsets(count);
    Whole previous = 0;
    Whole allBits = 0;
    for (Whole& offset : offsets) {
        const Whole step = usual + unzigzag(number());
        previous = offset = previous + step;
        allBits |= step | offset;
    }
    // A step backwards is a huge one.
    isSound_ = isSound_ && allBits <= std::numeric_limits<std::uint32_t>::max();
    return offsets;
}

Wholes ColumnReader::values(std::span<double> values, Whole places, const Wholes& guesses) {
    isSound_ = isSound_ && places <= kMostPlaces;
    const double scale = kPowersOfTen[std::min(places, kMostPlaces)];
    Wholes counts(values.size());
    Whole previous = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        previous = counts[i] = (guesses.empty() ? previous : guesses[i]) + unzigzag(number());
        values[i] = valueOfCount(previous, scale);
    }
    if (number() != 0) {
        for (double& value : values) {
            value = std::bit_cast<double>(std::bit_cast<Whole>(value) + unzigzag(number()));
        }
    }
    return counts;
}

}  // namespace panelside::blocks
