#include "core/trends/samples.h"

namespace panelside {

void addToSummaries(Summaries& buckets, const Samples& samples, int level) {
    const Millis width = bucketWidth(level);
    auto bucket = buckets.end();
    for (const Sample& sample : samples) {
        const UtcTime start = floorTo(sample.time, width);
        if (bucket == buckets.end() || bucket->start != start) {
            bucket = std::ranges::lower_bound(buckets, start, {}, &Summary::start);
            if (bucket == buckets.end() || bucket->start != start) {
                bucket = buckets.insert(bucket, Summary{start});
            }
        }
        bucket->add(Summary::of(sample));
    }
}

void mergeSamples(Samples& samples, const Samples& added) {
    const auto middle = samples.insert(samples.end(), added.begin(), added.end());
    if (!added.empty() && middle != samples.begin() && middle->time < (middle - 1)->time) {
        std::ranges::inplace_merge(samples, middle, {}, &Sample::time);
    }
}

}  // namespace panelside
