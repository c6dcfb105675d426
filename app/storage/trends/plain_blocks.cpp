#include "app/storage/trends/plain_blocks.h"

#include <bit>
#include <cstring>

namespace panelside::blocks {
namespace {

static_assert(std::endian::native == std::endian::little, "Blocks are stored low byte first");

constexpr std::size_t kSampleBytes = 12;
constexpr std::size_t kBucketBytes = 32;
constexpr std::uint32_t kGapBit = 1U << 31;

template <typename Field>
Field fieldAt(const std::uint8_t* at) {
    Field field;
    std::memcpy(&field, at, sizeof field);
    return field;
}

template <std::size_t kEntryBytes, typename Take>
bool forEachEntry(UtcTime start, ByteView block, TimeRange range, Take take) {
    if (block.size() % kEntryBytes != 0) {
        return false;
    }
    std::uint32_t previous = 0;
    for (const std::uint8_t *at = block.data(), *end = at + block.size(); at != end; at += kEntryBytes) {
        const auto offset = fieldAt<std::uint32_t>(at);
        if (offset < previous) {
            return false;
        }
        previous = offset;
        if (const UtcTime time = start + Millis(offset); range.contains(time)) {
            take(time, at + 4);
        }
    }
    return true;
}

}  // namespace

bool decodePlain(UtcTime start, ByteView block, TimeRange range, Samples& samples) {
    return forEachEntry<kSampleBytes>(start, block, range, [&](UtcTime time, const std::uint8_t* at) {
        samples.push_back({time, fieldAt<double>(at)});
    });
}

bool decodePlain(UtcTime start, ByteView block, TimeRange range, Summaries& buckets) {
    return forEachEntry<kBucketBytes>(start, block, range, [&](UtcTime time, const std::uint8_t* at) {
        const auto count = fieldAt<std::uint32_t>(at);
        buckets.push_back({time, fieldAt<double>(at + 4), fieldAt<double>(at + 12), fieldAt<double>(at + 20),
                           count & ~kGapBit, (count & kGapBit) != 0});
    });
}

}  // namespace panelside::blocks
