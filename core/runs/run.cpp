#include "core/runs/run.h"

#include <algorithm>

#include "core/runs/errors.h"

namespace panelside {

Status checkCriteria(const RunCriteria& criteria) {
    if (!std::isfinite(criteria.high - criteria.low) || criteria.low >= criteria.high) {
        return fail(errc::kEmptyBand);
    }
    if (criteria.leastSoak < std::chrono::seconds(1) || criteria.leastSoak > kLongestSoak) {
        return fail(errc::kBadSoakTime, {{"days", kLongestSoak.count()}});
    }
    if (criteria.ceiling.value_or(criteria.high) < criteria.high) {
        return fail(errc::kCeilingInBand);
    }
    if (criteria.mostRise.value_or(1) <= 0 || criteria.mostFall.value_or(1) <= 0) {
        return fail(errc::kBadRampLimit);
    }
    if (criteria.overlookedGap < Millis(0) || criteria.overlookedGap > kLongestOverlookedGap ||
        criteria.overlookedGap >= criteria.leastSoak) {
        return fail(errc::kBadOverlookedGap, {{"seconds", kLongestOverlookedGap.count()}});
    }
    return {};
}

std::string_view nameOf(Run::Origin origin) {
    return origin == Run::Origin::Program ? "program" : (origin == Run::Origin::Hand ? "hand" : "cursors");
}

const Run* runNumbered(const std::vector<Run>& runs, int number) {
    const auto found = std::ranges::find(runs, number, &Run::number);
    return found == runs.end() ? nullptr : &*found;
}

const Run* runBefore(const std::vector<Run>& runs, const Run& run) {
    const Run* latest = nullptr;
    for (const Run& other : runs) {
        if (other.device == run.device && other.start < run.start &&
            (latest == nullptr || other.start > latest->start)) {
            latest = &other;
        }
    }
    return latest;
}

}  // namespace panelside
