#include "core/points/read_planner.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace panelside {
namespace {

int dataBytes(modbus::Table table, int count) {
    return modbus::holdsBits(table) ? (count + 7) / 8 : 2 * count;
}

/// The first address that a request from the start of `range` may not include.
int reachFrom(const modbus::Range& range, const ReadLimits& limits) {
    const int reach = range.address + (modbus::holdsBits(range.table) ? limits.maxBits : limits.maxRegisters);
    const auto cut = limits.cuts.upper_bound({range.table, range.address});
    return cut != limits.cuts.end() && cut->first == range.table ? std::min(reach, cut->second) : reach;
}

}  // namespace

std::vector<PlannedRead> planReads(std::span<const modbus::Range> wanted, const ReadLimits& limits,
                                   int requestCost) {
    std::vector<std::size_t> sorted(wanted.size());
    std::iota(sorted.begin(), sorted.end(), 0);
    std::stable_sort(sorted.begin(), sorted.end(), [&](std::size_t a, std::size_t b) {
        return std::tie(wanted[a].table, wanted[a].address) < std::tie(wanted[b].table, wanted[b].address);
    });

    // For each start: the cheapest way to read everything from there on, and its first request.
    struct Best {
        long long cost = 0;
        std::size_t next = 0;
        int end = 0;
    };
    std::vector<Best> best(sorted.size() + 1);
    for (std::size_t first = sorted.size(); first-- > 0;) {
        const modbus::Range& start = wanted[sorted[first]];
        const int reach = reachFrom(start, limits);
        int end = start.end();
        best[first].cost = std::numeric_limits<long long>::max();
        for (std::size_t last = first; last < sorted.size(); ++last) {
            const modbus::Range& range = wanted[sorted[last]];
            const bool fits = range.table == start.table && range.address - end <= limits.maxGap &&
                              std::max(end, range.end()) <= reach;
            if (last > first && !fits) {
                break;
            }
            end = std::max(end, range.end());
            const long long cost =
                requestCost + dataBytes(start.table, end - start.address) + best[last + 1].cost;
            if (cost <= best[first].cost) {
                best[first] = {cost, last + 1, end};
            }
        }
    }

    std::vector<PlannedRead> reads;
    for (std::size_t first = 0; first < sorted.size(); first = best[first].next) {
        const modbus::Range& start = wanted[sorted[first]];
        reads.push_back({{start.table, start.address, best[first].end - start.address},
                         {sorted.data() + first, sorted.data() + best[first].next}});
    }
    return reads;
}

}  // namespace panelside
