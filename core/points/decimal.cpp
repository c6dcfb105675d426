#include "core/points/decimal.h"

#include <charconv>
#include <limits>
#include <numeric>

#include "core/base/strings.h"

namespace panelside {
namespace {

constexpr int kMaxPlaces = 40;

bool multiplyInPlace(std::uint64_t& number, std::uint64_t factor) {
    if (factor != 0 && number > std::numeric_limits<std::uint64_t>::max() / factor) {
        return false;
    }
    number *= factor;
    return true;
}

bool shiftLeft(std::uint64_t& number, int places) {
    for (; places > 0; --places) {
        if (!multiplyInPlace(number, 10)) {
            return false;
        }
    }
    return true;
}

std::optional<std::uint64_t> parseDigits(std::string_view text, int base) {
    std::uint64_t number = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, number, base);
    return parsed.ec == std::errc() && parsed.ptr == end ? std::optional(number) : std::nullopt;
}

}  // namespace

Decimal::Decimal(bool negative, std::uint64_t digits, int places)
    : negative_(negative && digits != 0), digits_(digits), places_(places) {}

Decimal::Decimal(std::int64_t digits, int places)
    : Decimal(digits < 0, digits < 0 ? 0 - static_cast<std::uint64_t>(digits) : digits, places) {}

Decimal Decimal::fromUnsigned(std::uint64_t number) {
    return {false, number, 0};
}

std::optional<Decimal> Decimal::parse(std::string_view text) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) {
        text.remove_prefix(1);
    }
    if (sameName(text.substr(0, 2), "0x")) {
        const auto number = parseDigits(text.substr(2), 16);
        return number ? std::optional(Decimal(negative, *number, 0)) : std::nullopt;
    }
    int places = 0;
    if (const auto mark = text.find_first_of("eE"); mark != std::string_view::npos) {
        const auto exponentText = text.substr(mark + (text.substr(mark + 1).starts_with('+') ? 2 : 1));
        const auto exponent = parseInteger(exponentText, -kMaxPlaces, kMaxPlaces);
        if (!exponent) {
            return std::nullopt;
        }
        places = -static_cast<int>(*exponent);
        text = text.substr(0, mark);
    }
    std::string digitText(text);
    if (const auto point = digitText.find('.'); point != std::string::npos) {
        digitText.erase(point, 1);
        // Zeros that only pad the fraction must not overflow the digits.
        while (digitText.size() > std::max<std::size_t>(point, 19) && digitText.back() == '0') {
            digitText.pop_back();
        }
        places += static_cast<int>(std::min<std::size_t>(digitText.size() - point, 2 * kMaxPlaces + 1));
    }
    auto digits = parseDigits(digitText, 10);
    if (!digits || places > kMaxPlaces || !shiftLeft(*digits, -places)) {
        return std::nullopt;
    }
    return Decimal(negative, *digits, std::max(places, 0));
}

std::string Decimal::toString() const {
    std::string text = std::to_string(digits_);
    if (places_ > 0) {
        const auto places = static_cast<std::size_t>(places_);
        text.insert(0, places + 1 - std::min(places + 1, text.size()), '0');
        text.insert(text.size() - places, 1, '.');
    }
    return negative_ ? "-" + text : text;
}

double Decimal::toDouble() const {
    double divisor = 1;
    for (int i = 0; i < places_; ++i) {
        divisor *= 10;
    }
    return (negative_ ? -1.0 : 1.0) * static_cast<double>(digits_) / divisor;
}

Decimal Decimal::withoutTrailingZeros() const {
    Decimal shortest = *this;
    while (shortest.places_ > 0 && shortest.digits_ % 10 == 0) {
        shortest.digits_ /= 10;
        --shortest.places_;
    }
    return shortest;
}

std::optional<std::uint64_t> Decimal::toUnsigned() const {
    const Decimal whole = withoutTrailingZeros();
    return whole.places_ == 0 && !negative_ ? std::optional(whole.digits_) : std::nullopt;
}

std::optional<std::int64_t> Decimal::toInteger() const {
    const Decimal whole = withoutTrailingZeros();
    constexpr std::uint64_t largest = std::numeric_limits<std::int64_t>::max();
    if (whole.places_ != 0 || whole.digits_ > largest + (negative_ ? 1 : 0)) {
        return std::nullopt;
    }
    return static_cast<std::int64_t>(negative_ ? 0 - whole.digits_ : whole.digits_);
}

std::optional<Decimal> Decimal::times(const Decimal& factor) const {
    std::uint64_t digits = digits_;
    if (!multiplyInPlace(digits, factor.digits_)) {
        return std::nullopt;
    }
    return Decimal(negative_ != factor.negative_, digits, places_ + factor.places_);
}

std::optional<Decimal> Decimal::plus(const Decimal& other) const {
    const int places = std::max(places_, other.places_);
    std::uint64_t mine = digits_;
    std::uint64_t theirs = other.digits_;
    if (!shiftLeft(mine, places - places_) || !shiftLeft(theirs, places - other.places_)) {
        return std::nullopt;
    }
    if (negative_ == other.negative_) {
        return mine + theirs < mine ? std::nullopt : std::optional(Decimal(negative_, mine + theirs, places));
    }
    return mine < theirs ? Decimal(other.negative_, theirs - mine, places)
                         : Decimal(negative_, mine - theirs, places);
}

std::optional<Decimal> Decimal::timesPowerOfTen(int exponent) const {
    std::uint64_t digits = digits_;
    if (!shiftLeft(digits, exponent - places_)) {
        return std::nullopt;
    }
    return Decimal(negative_, digits, std::max(places_ - exponent, 0));
}

std::optional<Decimal> Decimal::inStepsOf(const Decimal& step) const {
    if (step.digits_ == 0) {
        return std::nullopt;
    }
    const std::uint64_t common = std::gcd(digits_, step.digits_);
    std::uint64_t count = digits_ / common;
    std::uint64_t divisor = step.digits_ / common;
    // Each power of ten cancels against the divisor first, so that nothing overflows needlessly.
    for (int shift = step.places_ - places_; shift > 0; --shift) {
        for (const std::uint64_t prime : {2U, 5U}) {
            if (divisor % prime == 0) {
                divisor /= prime;
            } else if (!multiplyInPlace(count, prime)) {
                return std::nullopt;
            }
        }
    }
    const Decimal steps = Decimal(negative_ != step.negative_, count, std::max(places_ - step.places_, 0))
                              .withoutTrailingZeros();
    return divisor == 1 && steps.places_ == 0 ? std::optional(steps) : std::nullopt;
}

std::strong_ordering Decimal::operator<=>(const Decimal& other) const {
    if (negative_ != other.negative_) {
        return other.negative_ <=> negative_;
    }
    std::uint64_t mine = digits_;
    std::uint64_t theirs = other.digits_;
    const auto magnitude = !shiftLeft(mine, other.places_ - places_)     ? std::strong_ordering::greater
                           : !shiftLeft(theirs, places_ - other.places_) ? std::strong_ordering::less
                                                                         : mine <=> theirs;
    return negative_ ? 0 <=> magnitude : magnitude;
}

}  // namespace panelside
