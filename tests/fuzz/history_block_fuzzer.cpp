#include <zstd.h>

#include <algorithm>
#include <cstring>

#include "app/storage/trends/blocks.h"
#include "tests/fuzz/fuzz.h"

namespace {

using namespace panelside;

bool sameBits(double a, double b) {
    return std::memcmp(&a, &b, sizeof a) == 0;
}

bool isSame(const Sample& a, const Sample& b) {
    return a.time == b.time && (a.isGap() ? b.isGap() : sameBits(a.value, b.value));
}

bool isSame(const Summary& a, const Summary& b) {
    return a.start == b.start && a.count == b.count && a.hasGap == b.hasGap && sameBits(a.min, b.min) &&
           sameBits(a.max, b.max) && sameBits(a.sum, b.sum);
}

template <typename Entry>
void tryBlock(ByteView block, UtcTime Entry::*time) {
    std::vector<Entry> entries;
    if (blocks::decode({}, block, kAllTime, entries)) {
        fuzz::require(std::ranges::is_sorted(entries, {}, time), "entries are in order of time");
        std::vector<Entry> again;
        fuzz::require(blocks::decode({}, blocks::encode({}, entries), kAllTime, again) &&
                          std::ranges::equal(entries, again,
                                             [](const Entry& a, const Entry& b) { return isSame(a, b); }),
                      "what was read can be packed without loss");
    }
}

}  // namespace

void panelside::fuzz::run(ByteView input) {
    // Chance does not get past a frame's checksum, so the input is also tried as a frame's content.
    Bytes frame(ZSTD_compressBound(input.size()));
    frame.resize(ZSTD_compress(frame.data(), frame.size(), input.data(), input.size(), 1));
    for (const ByteView block : {input, ByteView(frame)}) {
        tryBlock(block, &Sample::time);
        tryBlock(block, &Summary::start);
    }
}
