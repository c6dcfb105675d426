// How a Driver reads one batch, and what it learns from a device that objects to it.

#include "core/drivers/batch_planner.h"
#include "core/drivers/driver.h"
#include "core/drivers/point_access.h"
#include "core/drivers/present_exponent.h"
#include "core/modbus/errors.h"
#include "core/points/errors.h"
#include "core/points/scale_exponent.h"

namespace panelside {
namespace {

Batch batchOver(Points points) {
    modbus::Range range = points.front()->where;
    for (const PointPtr& point : points) {
        range.count = std::max(range.end(), point->where.end()) - range.address;
    }
    return {std::move(points), range};
}

bool allAnswered(const Readings& readings) {
    return std::all_of(readings.begin(), readings.end(), [](const Reading& r) { return !r.raw.empty(); });
}

bool timedOut(const Reading& reading) {
    return reading.error && reading.error->is(errc::kTimeout);
}

/// One try. A refusal is an answer too.
bool answersOnce(Bus& bus, const modbus::Range& range) {
    modbus::Request probe = bus.request(modbus::readRequest(range).value(), modbus::Effect::Read);
    probe.retries = 0;
    const auto reply = bus.send(probe);
    return reply || !modbus::isUnreachable(reply.error());
}

/// Some devices meet an address that they lack with silence. An outage looks the same, so the silence must
/// come again, between two answers to another read.
bool ignoresOnly(Bus& bus, const modbus::Range& silent, const modbus::Range& witness) {
    return answersOnce(bus, witness) && !answersOnce(bus, silent) && answersOnce(bus, witness);
}

void cutAround(ReadLimits& limits, const modbus::Range& range) {
    limits.cuts.insert({{range.table, range.address}, {range.table, range.end()}});
}

}  // namespace

std::vector<Batch> Driver::batches(const Points& points) {
    return planBatches(*catalog_, points, limits_, requestCost());
}

Readings Driver::readBatch(const Batch& batch) {
    const Point& first = *batch.points.front();
    if (!batch.range) {
        return readingsOf(batch, fail(errc::kWriteOnlyPoint, {{"point", first.name}}));
    }
    const std::tuple asked(batch.range->table, batch.range->address, batch.range->count);
    const bool isMerged = first.where != batch.points.back()->where;
    if (isMerged && limits_.gapsNeedProof && !answeredRanges_.contains(asked)) {
        if (Readings readings = readProvingGaps(batch); !readings.empty()) {
            return readings;
        }
    }
    // An exponent that the request cannot take along is read before and after it.
    const Points holders = exponentsOutside(*catalog_, batch);
    const Readings before = holders.empty() ? Readings() : read(holders);
    const auto words = readAddresses(bus_, *batch.range, first.hasFourByteAddresses);
    const bool isWider = isMerged || *batch.range != first.where;
    if (words && isWider) {
        answeredRanges_.insert(asked);
    } else if (isWider && (modbus::isRefusal(words.error()) ||
                           (words.error().is(errc::kTimeout) && ignoresOnlyThis(batch)))) {
        if (isMerged) {
            return modbus::isRefusal(words.error()) ? readInHalves(batch) : readWithoutGaps(batch);
        }
        cutAround(limits_, first.where);
        return Driver::readBatch(batchOver(batch.points));
    }
    Readings readings = readingsOf(batch, words);
    const Readings after = holders.empty() || !words ? Readings() : read(holders);
    for (Reading& reading : readings) {
        const PointPtr point = reading.point;
        if (!after.empty() && std::ranges::count(holders, exponentHolder(*catalog_, *point)) > 0) {
            reading = makeReading(point, exponentBetween(*point, before, after).map([&](int exponent) {
                return withExponent({reading.raw.begin(), reading.raw.end() - 1}, exponent);
            }));
        }
    }
    return readings;
}

Readings Driver::readingsOf(const Batch& batch, const Result<Words>& words) {
    Readings readings;
    readings.reserve(batch.points.size());
    for (const PointPtr& point : batch.points) {
        readings.push_back(
            makeReading(point, words ? rawInReply(*catalog_, *point, *batch.range, *words) : words));
    }
    return readings;
}

/// Reads the batch without its gaps, and then tries whether one request gives the same. Returns nothing if
/// it has no gaps.
Readings Driver::readProvingGaps(const Batch& batch) {
    ReadLimits withoutGaps = limits_;
    withoutGaps.maxGap = 0;
    const std::vector<Batch> runs = planBatches(*catalog_, batch.points, withoutGaps, requestCost());
    if (runs.size() == 1) {
        return {};
    }
    std::map<const Point*, Reading> byPoint;
    std::vector<Error> silences;
    for (const Batch& run : runs) {
        const Readings part =
            silences.size() > 1 ? readingsOf(run, fail(silences.back())) : Driver::readBatch(run);
        if (part.front().error && modbus::isUnreachable(*part.front().error)) {
            silences.push_back(*part.front().error);
        }
        for (const Reading& reading : part) {
            byPoint.emplace(reading.point.get(), reading);
        }
    }
    // An outage teaches nothing.
    const modbus::Range& lastRun = *runs.back().range;
    const auto last = silences.empty() ? bus_.read(lastRun) : fail(silences.back());
    const auto across = last ? bus_.read(*batch.range) : last;
    if (across && lastRun.end() == batch.range->end() && provesGapsArePadded(*across, *last)) {
        answeredRanges_.emplace(batch.range->table, batch.range->address, batch.range->count);
    } else if (across || !modbus::isUnreachable(across.error()) || (last && ignoresOnlyThis(batch))) {
        for (const Batch& run : runs) {
            cutAround(limits_, *run.range);
        }
    }
    Readings readings;
    for (const PointPtr& point : batch.points) {
        readings.push_back(byPoint.at(point.get()));
    }
    return readings;
}

bool Driver::ignoresOnlyThis(const Batch& batch) {
    return !answeredRanges_.contains({batch.range->table, batch.range->address, batch.range->count}) &&
           ignoresOnly(bus_, *batch.range, batch.points.front()->where);
}

/// Each silence costs seconds, so all gaps are given up at once, and not one by one.
Readings Driver::readWithoutGaps(const Batch& batch) {
    limits_.maxGap = 0;
    const std::vector<Batch> runs = Driver::batches(batch.points);
    if (runs.size() == 1) {
        return readInHalves(batch);
    }
    Readings readings;
    for (const Batch& run : runs) {
        const Readings part = Driver::readBatch(run);
        readings.insert(readings.end(), part.begin(), part.end());
    }
    return readings;
}

/// One refused address must not fail its neighbours. The cuts make later plans avoid it.
Readings Driver::readInHalves(const Batch& batch) {
    const auto middle = batch.points.begin() + std::ssize(batch.points) / 2;
    const Batch halves[] = {batchOver({batch.points.begin(), middle}),
                            batchOver({middle, batch.points.end()})};
    Readings readings;
    std::vector<const Batch*> silent;
    for (const Batch& half : halves) {
        const Readings part = Driver::readBatch(half);
        readings.insert(readings.end(), part.begin(), part.end());
        if (std::ranges::all_of(part, timedOut)) {
            silent.push_back(&half);
        }
    }
    modbus::Range witness = *batch.range;
    for (const Reading& reading : readings) {
        const bool isRefused = reading.error && modbus::isRefusal(*reading.error);
        if (isRefused) {
            cutAround(limits_, reading.point->where);
        }
        witness = isRefused || !reading.raw.empty() ? reading.point->where : witness;
    }
    for (const Batch* half : silent) {
        if (ignoresOnly(bus_, *half->range, witness)) {
            for (const PointPtr& point : half->points) {
                cutAround(limits_, point->where);
            }
        }
    }
    const auto cut = limits_.cuts.upper_bound({batch.range->table, batch.range->address});
    const bool isExplained =
        cut != limits_.cuts.end() && *cut < std::pair(batch.range->table, batch.range->end());
    if (allAnswered(readings) && !isExplained) {
        // What lies between the halves is to blame, or the size.
        limits_.cuts.insert({batch.range->table, (*middle)->where.address});
    }
    return readings;
}

}  // namespace panelside
