#include "app/storage/trends/blocks.h"

#include <zstd.h>

#include <algorithm>
#include <array>
#include <memory>

#include "app/storage/trends/block_columns.h"
#include "app/storage/trends/plain_blocks.h"

namespace panelside::blocks {
namespace {

/// A pen at its shortest period fills a block with less than 0.2 MB.
constexpr std::size_t kMostUnpackedBytes = 32'000'000;
constexpr Whole kMostInABucket = Whole{1} << 31U;

Bytes compressed(const Bytes& columns) {
    thread_local const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(),
                                                                                    ZSTD_freeCCtx);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_compressionLevel, 1);
    // Short repeats in noise are chance, and cost more to store and to unpack than the bytes themselves.
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_minMatch, 7);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    Bytes block(ZSTD_compressBound(columns.size()));
    const std::size_t size =
        ZSTD_compress2(context.get(), block.data(), block.size(), columns.data(), columns.size());
    // With that much room, only a lack of memory fails it.
    if (ZSTD_isError(size) != 0) {
        throw std::bad_alloc();
    }
    block.resize(size);
    return block;
}

/// Empty for a damaged block.
Bytes uncompressed(ByteView block) {
    thread_local const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(),
                                                                                    ZSTD_freeDCtx);
    const auto size = ZSTD_getFrameContentSize(block.data(), block.size());
    if (size > kMostUnpackedBytes) {
        return {};
    }
    Bytes columns(static_cast<std::size_t>(size));
    if (ZSTD_decompressDCtx(context.get(), columns.data(), columns.size(), block.data(), block.size()) !=
        size) {
        return {};
    }
    return columns;
}

/// Half way between the least and the greatest, for every sample.
Wholes guessedSums(const Wholes& tallies, const Wholes& minima, const Wholes& maxima) {
    Wholes guesses(tallies.size());
    for (std::size_t i = 0; i < guesses.size(); ++i) {
        const Whole count = tallies[i] / 2;
        guesses[i] = count * minima[i] + count * (maxima[i] - minima[i]) / 2;
    }
    return guesses;
}

UtcTime timeAt(UtcTime start, Whole offset) {
    return start + Millis(static_cast<std::int64_t>(offset));
}

}  // namespace

/// A plain block starts with an offset, which is always less than Zstandard's magic number.
bool isPacked(ByteView block) {
    constexpr std::array<std::uint8_t, 4> magic{0x28, 0xB5, 0x2F, 0xFD};
    return block.size() >= magic.size() && std::ranges::equal(block.first(magic.size()), magic);
}

Bytes encode(UtcTime start, const Samples& samples) {
    Wholes offsets;
    std::vector<double> values;
    for (const Sample& sample : samples) {
        offsets.push_back(static_cast<Whole>((sample.time - start).count()));
        values.push_back(sample.isGap() ? Sample().value : sample.value);
    }
    const Whole places = bestPlaces(values);
    ColumnWriter writer;
    writer.number(samples.size());
    writer.number(places);
    writer.offsets(offsets);
    writer.values(values, places);
    return compressed(writer.bytes());
}

Bytes encode(UtcTime start, const Summaries& buckets) {
    Wholes offsets;
    Wholes tallies;
    std::vector<double> minima;
    std::vector<double> maxima;
    std::vector<double> sums;
    for (const Summary& bucket : buckets) {
        offsets.push_back(static_cast<Whole>((bucket.start - start).count()));
        tallies.push_back(static_cast<Whole>(bucket.count) * 2 + (bucket.hasGap ? 1 : 0));
        minima.push_back(bucket.min);
        maxima.push_back(bucket.max);
        sums.push_back(bucket.sum);
    }
    const Whole places = std::max(bestPlaces(minima), bestPlaces(maxima));
    ColumnWriter writer;
    writer.number(buckets.size());
    writer.number(places);
    writer.offsets(offsets);
    for (const Whole tally : tallies) {
        writer.number(tally);
    }
    const Wholes least = writer.values(minima, places);
    const Wholes greatest = writer.values(maxima, places, least);
    writer.values(sums, places, guessedSums(tallies, least, greatest));
    return compressed(writer.bytes());
}

bool decode(UtcTime start, ByteView block, TimeRange range, Samples& samples) {
    if (!isPacked(block)) {
        return decodePlain(start, block, range, samples);
    }
    const Bytes columns = uncompressed(block);
    ColumnReader reader(columns);
    const Whole count = reader.number();
    const Whole places = reader.number();
    if (count > columns.size() / 2) {
        return false;
    }
    const Wholes offsets = reader.offsets(count);
    std::vector<double> values(count);
    reader.values(values, places);
    if (!reader.endedSoundly()) {
        return false;
    }
    for (std::size_t i = 0; i < count; ++i) {
        if (const UtcTime time = timeAt(start, offsets[i]); range.contains(time)) {
            samples.push_back({time, values[i]});
        }
    }
    return true;
}

bool decode(UtcTime start, ByteView block, TimeRange range, Summaries& buckets) {
    if (!isPacked(block)) {
        return decodePlain(start, block, range, buckets);
    }
    const Bytes columns = uncompressed(block);
    ColumnReader reader(columns);
    const Whole count = reader.number();
    const Whole places = reader.number();
    if (count > columns.size() / 5) {
        return false;
    }
    const Wholes offsets = reader.offsets(count);
    Wholes tallies(count);
    std::ranges::generate(tallies, [&] { return reader.number(); });
    std::vector<double> minima(count);
    std::vector<double> maxima(count);
    std::vector<double> sums(count);
    const Wholes least = reader.values(minima, places);
    const Wholes greatest = reader.values(maxima, places, least);
    reader.values(sums, places, guessedSums(tallies, least, greatest));
    if (!reader.endedSoundly() ||
        std::ranges::any_of(tallies, [](Whole tally) { return tally / 2 >= kMostInABucket; })) {
        return false;
    }
    for (std::size_t i = 0; i < count; ++i) {
        if (const UtcTime time = timeAt(start, offsets[i]); range.contains(time)) {
            buckets.push_back({time, minima[i], maxima[i], sums[i], static_cast<std::int64_t>(tallies[i] / 2),
                               tallies[i] % 2 != 0});
        }
    }
    return true;
}

}  // namespace panelside::blocks
