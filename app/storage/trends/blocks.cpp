#include "app/storage/trends/blocks.h"

#include <bit>
#include <cstring>

namespace panelside::blocks {
namespace {

static_assert(std::endian::native == std::endian::little, "Blocks are stored low byte first");

constexpr std::size_t kSampleBytes = 12;
constexpr std::size_t kBucketBytes = 32;
constexpr std::uint32_t kGapBit = 1U << 31;

template <typename... Fields>
void putFields(std::uint8_t*& at, Fields... fields) {
    ((std::memcpy(at, &fields, sizeof fields), at += sizeof fields), ...);
}

template <typename Field>
Field fieldAt(const std::uint8_t* at) {
    Field field;
    std::memcpy(&field, at, sizeof field);
    return field;
}

std::uint32_t offsetFrom(UtcTime start, UtcTime time) {
    return static_cast<std::uint32_t>((time - start).count());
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

Bytes encode(UtcTime start, const Samples& samples) {
    Bytes block(samples.size() * kSampleBytes);
    std::uint8_t* at = block.data();
    for (const Sample& sample : samples) {
        putFields(at, offsetFrom(start, sample.time), sample.isGap() ? Sample().value : sample.value);
    }
    return block;
}

Bytes encode(UtcTime start, const Summaries& buckets) {
    Bytes block(buckets.size() * kBucketBytes);
    std::uint8_t* at = block.data();
    for (const Summary& bucket : buckets) {
        const std::uint32_t count = static_cast<std::uint32_t>(bucket.count) | (bucket.hasGap ? kGapBit : 0);
        putFields(at, offsetFrom(start, bucket.start), count, bucket.min, bucket.max, bucket.sum);
    }
    return block;
}

bool decode(UtcTime start, ByteView block, TimeRange range, Samples& samples) {
    return forEachEntry<kSampleBytes>(start, block, range, [&](UtcTime time, const std::uint8_t* at) {
        samples.push_back({time, fieldAt<double>(at)});
    });
}

bool decode(UtcTime start, ByteView block, TimeRange range, Summaries& buckets) {
    return forEachEntry<kBucketBytes>(start, block, range, [&](UtcTime time, const std::uint8_t* at) {
        const auto count = fieldAt<std::uint32_t>(at);
        buckets.push_back({time, fieldAt<double>(at + 4), fieldAt<double>(at + 12), fieldAt<double>(at + 20),
                           count & ~kGapBit, (count & kGapBit) != 0});
    });
}

}  // namespace panelside::blocks
