#pragma once

#include "core/base/bytes.h"
#include "core/trends/samples.h"

// The history keeps a series in blocks of fixed time spans, one row each: reading a row for every sample
// would take longer than drawing the frame. docs/trends.md gives the layout.
namespace panelside::blocks {

/// The level of the samples themselves. Summaries have the levels from 0.
inline constexpr int kSampleLevel = -1;

constexpr Millis spanOf(int level) {
    return level == kSampleLevel ? Millis(1 << 19) : bucketWidth(level) * 256;
}

/// As version 2 has them. Every time and every value comes back bit for bit.
Bytes encode(UtcTime start, const Samples& samples);
Bytes encode(UtcTime start, const Summaries& buckets);

/// False for a block as version 1 had it.
bool isPacked(ByteView block);

/// Appends the entries that lie in the range, of either version.
/// False for a block that we cannot have written.
bool decode(UtcTime start, ByteView block, TimeRange range, Samples& samples);
bool decode(UtcTime start, ByteView block, TimeRange range, Summaries& buckets);

}  // namespace panelside::blocks
