#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace panelside {

/// An exact decimal number, wide enough for every 64-bit register value. It keeps its written
/// number of places ("100.0"), which comparisons ignore.
class Decimal {
public:
    Decimal() = default;
    /// digits / 10^places
    explicit Decimal(std::int64_t digits, int places = 0);
    static Decimal fromUnsigned(std::uint64_t number);
    /// "-12.50", "1e-3" or "0x1F". Nothing if it is no number or has too many digits.
    static std::optional<Decimal> parse(std::string_view text);

    std::string toString() const;
    double toDouble() const;
    /// Nothing unless it is whole and fits.
    std::optional<std::int64_t> toInteger() const;
    std::optional<std::uint64_t> toUnsigned() const;

    /// Nothing on overflow.
    std::optional<Decimal> times(const Decimal& factor) const;
    std::optional<Decimal> plus(const Decimal& other) const;
    std::optional<Decimal> timesPowerOfTen(int exponent) const;
    Decimal negated() const { return {!negative_, digits_, places_}; }
    /// How many steps make this number. Nothing unless that is a whole number that fits.
    std::optional<Decimal> inStepsOf(const Decimal& step) const;

    int places() const { return places_; }
    std::strong_ordering operator<=>(const Decimal& other) const;
    bool operator==(const Decimal& other) const { return (*this <=> other) == std::strong_ordering::equal; }

private:
    Decimal(bool negative, std::uint64_t digits, int places);
    Decimal withoutTrailingZeros() const;

    bool negative_ = false;
    std::uint64_t digits_ = 0;
    int places_ = 0;
};

}  // namespace panelside
