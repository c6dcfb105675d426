#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: point.
inline constexpr ErrorCode kUnknownPoint{"point.unknown", ErrorKind::Input};
inline constexpr ErrorCode kBadRawPoint{"point.bad-raw", ErrorKind::Input};
inline constexpr ErrorCode kReadOnlyPoint{"point.read-only", ErrorKind::Input};
inline constexpr ErrorCode kWriteOnlyPoint{"point.write-only", ErrorKind::Input};

// Facts: point, value, and those named here.
inline constexpr ErrorCode kNotANumber{"value.not-a-number", ErrorKind::Input};
inline constexpr ErrorCode kAmbiguousComma{"value.ambiguous-comma", ErrorKind::Input};
inline constexpr ErrorCode kOutOfRange{"value.out-of-range", ErrorKind::Input};    // min, max
inline constexpr ErrorCode kTooPrecise{"value.too-precise", ErrorKind::Input};     // step
inline constexpr ErrorCode kFloatRounds{"value.float-rounds", ErrorKind::Input};   // nearest
inline constexpr ErrorCode kNotAChoice{"value.not-a-choice", ErrorKind::Input};    // choices
inline constexpr ErrorCode kBadSpelling{"value.bad-spelling", ErrorKind::Input};   // example
inline constexpr ErrorCode kTextTooLong{"value.text-too-long", ErrorKind::Input};  // limit
inline constexpr ErrorCode kMeansNoValue{"value.means-no-value", ErrorKind::Input};

// The device says that it has no value, as for a broken sensor. Facts: point, code ("0x7FFF", "NaN").
inline constexpr ErrorCode kNoValue{"value.none", ErrorKind::Device};
// Facts: point, exponent (the point that holds it).
inline constexpr ErrorCode kNoExponent{"value.no-exponent", ErrorKind::Device};
inline constexpr ErrorCode kExponentChanged{"value.exponent-changed", ErrorKind::Device};
// Facts: point.
inline constexpr ErrorCode kClearsOnRead{"point.clears-on-read", ErrorKind::Notice};

// The device holds something that is no value of the point. Facts: point, raw.
inline constexpr ErrorCode kInvalidContent{"value.invalid-content", ErrorKind::Device};

}  // namespace panelside::errc
