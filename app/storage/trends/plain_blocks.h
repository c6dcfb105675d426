#pragma once

#include "core/base/bytes.h"
#include "core/trends/samples.h"

// The blocks of the history's version 1: entries of a fixed size. They are read, and no longer written.
namespace panelside::blocks {

bool decodePlain(UtcTime start, ByteView block, TimeRange range, Samples& samples);
bool decodePlain(UtcTime start, ByteView block, TimeRange range, Summaries& buckets);

}  // namespace panelside::blocks
