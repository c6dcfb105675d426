#include "core/drivers/batch_planner.h"

#include <algorithm>

#include "core/drivers/point_access.h"

namespace panelside {
namespace {

/// Finds how far a request must reach to take a point's exponent along.
class ExponentSpans {
public:
    ExponentSpans(const Catalog& catalog, const ReadLimits& limits) : catalog_(catalog), limits_(limits) {}

    modbus::Range of(const Point& point) {
        const PointPtr holder = exponentHolder(catalog_, point);
        if (!holder || holder->alone || holder->where.table != point.where.table ||
            holder->hasFourByteAddresses || point.hasFourByteAddresses) {
            return point.where;
        }
        const int first = std::min(point.where.address, holder->where.address);
        const modbus::Range span{point.where.table, first,
                                 std::max(point.where.end(), holder->where.end()) - first};
        const auto cut = limits_.cuts.upper_bound({span.table, span.address});
        const bool isCut = cut != limits_.cuts.end() && *cut < std::pair(span.table, span.end());
        return span.count <= limits_.maxRegisters && !isCut && isListed(span) ? span : point.where;
    }

private:
    bool isListed(const modbus::Range& span) {
        std::vector<bool>& listed = listed_[span.table];
        if (listed.empty()) {
            listed.resize(0x10000);
            for (const PointPtr& point : catalog_.points()) {
                if (point->where.table == span.table && point->readable && point->space.empty() &&
                    !point->alone && !point->hasFourByteAddresses) {
                    std::fill_n(listed.begin() + point->where.address, point->where.count, true);
                }
            }
        }
        return std::all_of(listed.begin() + span.address, listed.begin() + span.end(), std::identity());
    }

    const Catalog& catalog_;
    const ReadLimits& limits_;
    std::map<modbus::Table, std::vector<bool>> listed_;
};

void appendMerged(std::vector<Batch>& all, const Catalog& catalog, const Points& points,
                  const ReadLimits& limits, int requestCost) {
    ExponentSpans spans(catalog, limits);
    std::vector<modbus::Range> wanted;
    for (const PointPtr& point : points) {
        wanted.push_back(spans.of(*point));
    }
    for (const PlannedRead& planned : planReads(wanted, limits, requestCost)) {
        Batch& batch = all.emplace_back(Batch{.range = planned.range});
        for (const std::size_t index : planned.covers) {
            batch.points.push_back(points[index]);
        }
        std::ranges::stable_sort(batch.points, {},
                                 [](const PointPtr& point) { return point->where.address; });
    }
}

}  // namespace

std::vector<Batch> planBatches(const Catalog& catalog, const Points& points, const ReadLimits& limits,
                               int requestCost) {
    std::vector<Batch> own;
    Points plain;
    Points fourByte;
    for (const PointPtr& point : points) {
        if (!point->readable || !point->space.empty()) {
            own.push_back({{point}, std::nullopt});
        } else if (!point->alone) {
            (point->hasFourByteAddresses ? fourByte : plain).push_back(point);
        } else if (!own.empty() && own.back().range == point->where &&
                   own.back().points.front()->wordCount() == point->wordCount()) {
            own.back().points.push_back(point);
        } else {
            own.push_back({{point}, point->where});
        }
    }
    std::vector<Batch> all;
    appendMerged(all, catalog, plain, limits, requestCost);
    if (!fourByte.empty()) {
        // Nothing tells how wide an address in a gap is.
        appendMerged(all, catalog, fourByte,
                     {.maxRegisters = limits.maxRegisters / 2, .maxGap = 0, .cuts = limits.cuts},
                     requestCost);
    }
    std::move(own.begin(), own.end(), std::back_inserter(all));
    return all;
}

Points exponentsOutside(const Catalog& catalog, const Batch& batch) {
    Points holders;
    for (const PointPtr& point : batch.points) {
        const PointPtr holder = batch.range ? exponentHolder(catalog, *point) : nullptr;
        if (holder && !isCovered(*holder, *batch.range, point->hasFourByteAddresses) &&
            std::ranges::find(holders, holder) == holders.end()) {
            holders.push_back(holder);
        }
    }
    return holders;
}

bool provesGapsArePadded(WordView acrossGaps, WordView lastRun) {
    const WordView tail = acrossGaps.last(lastRun.size());
    for (std::size_t i = 0; i < tail.size(); ++i) {
        if (tail[i] == lastRun[i] && std::ranges::count(acrossGaps, tail[i]) == 1) {
            return true;
        }
    }
    return false;
}

}  // namespace panelside
