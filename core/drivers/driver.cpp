#include "core/drivers/driver.h"

#include <unordered_map>

#include "core/drivers/errors.h"
#include "core/modbus/errors.h"
#include "core/points/codec.h"
#include "core/points/errors.h"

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

Driver::Driver(Line& line, CatalogPtr catalog)
    : catalog_(std::move(catalog)), bus_(line, catalog_), limits_(catalog_->readLimits()) {}

std::string Driver::setting(std::string_view key) const {
    const auto proof = proven_.find(key);
    return proof == proven_.end() || catalog_->config().settings.contains(key) ? catalog_->setting(key)
                                                                               : proof->second;
}

bool Driver::isAnswered(std::string_view key) const {
    return catalog_->config().settings.contains(key) || proven_.contains(key);
}

int Driver::requestCost() const {
    const Duration character = bus_.line().client.options().characterTime;
    if (character == Duration()) {
        // On a network the round trip outweighs any amount of data.
        return 2 * modbus::kMaxPduSize;
    }
    // An RTU request has 8 bytes and its reply 5, and each follows a silence of 3.5 characters.
    constexpr int framingBytes = 20;
    return framingBytes + static_cast<int>(catalog_->profile().pacing.frameGap / character);
}

Reading Driver::makeReading(const PointPtr& point, Result<Words> raw) const {
    Reading reading{.point = point, .time = bus_.clock().utcNow()};
    reading.unconfirmed = std::any_of(point->dependsOn.begin(), point->dependsOn.end(),
                                      [this](const Dependence& d) { return !isAnswered(d.setting); });
    if (!raw) {
        reading.error = std::move(raw.error());
        return reading;
    }
    reading.raw = std::move(*raw);
    if (auto value = catalog_->decode(*point, reading.raw)) {
        reading.value = std::move(*value);
    } else {
        reading.error = std::move(value.error());
    }
    return reading;
}

std::vector<Batch> Driver::batches(const Points& points) {
    std::vector<Batch> own;
    Points merged;
    std::vector<modbus::Range> wanted;
    for (const PointPtr& point : points) {
        if (!point->readable || !point->space.empty()) {
            own.push_back({{point}, std::nullopt});
        } else if (!point->alone) {
            merged.push_back(point);
            wanted.push_back(point->where);
        } else if (!own.empty() && own.back().range == point->where) {
            own.back().points.push_back(point);
        } else {
            own.push_back({{point}, point->where});
        }
    }
    std::vector<Batch> all;
    for (const PlannedRead& planned : planReads(wanted, limits_, requestCost())) {
        Batch& batch = all.emplace_back(Batch{.range = planned.range});
        for (const std::size_t index : planned.covers) {
            batch.points.push_back(merged[index]);
        }
    }
    std::move(own.begin(), own.end(), std::back_inserter(all));
    return all;
}

Readings Driver::readBatch(const Batch& batch) {
    const auto words = batch.range ? bus_.read(*batch.range)
                                   : fail(errc::kWriteOnlyPoint, {{"point", batch.points.front()->name}});
    const bool isMerged = batch.points.front()->where != batch.points.back()->where;
    if (!words && isMerged && modbus::isRefusal(words.error())) {
        return readInHalves(batch);
    }
    if (words && isMerged) {
        answeredRanges_.emplace(batch.range->table, batch.range->address, batch.range->count);
    } else if (isMerged && words.error().is(errc::kTimeout) && ignoresOnlyThis(batch)) {
        return readWithoutGaps(batch);
    }
    Readings readings;
    readings.reserve(batch.points.size());
    for (const PointPtr& point : batch.points) {
        readings.push_back(makeReading(
            point, words ? Result<Words>(extractRaw(*point, *words, batch.range->address)) : words));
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

Readings Driver::read(const Points& points, const Progress& progress) {
    // Some devices meet a bad address with silence, so one time-out does not condemn the rest.
    constexpr int silencesTolerated = 2;
    const std::vector<Batch> planned = batches(points);
    std::unordered_map<const Point*, Reading> byPoint;
    std::optional<Error> givenUp;
    int silences = 0;
    for (std::size_t i = 0; i < planned.size() && !givenUp; ++i) {
        if (!proceed(progress, i, planned.size())) {
            givenUp = Error(errc::kCancelled);
            break;
        }
        Readings readings = readBatch(planned[i]);
        const auto& error = readings.front().error;
        silences = error && modbus::isUnreachable(*error) ? silences + 1 : 0;
        if (silences == silencesTolerated) {
            givenUp = error;
        }
        for (std::size_t k = 0; k < readings.size(); ++k) {
            byPoint.insert_or_assign(planned[i].points[k].get(), std::move(readings[k]));
        }
    }
    Readings inOrder;
    for (const PointPtr& point : points) {
        const auto found = byPoint.find(point.get());
        inOrder.push_back(found != byPoint.end()
                              ? found->second
                              : makeReading(point, fail(givenUp.value_or(errc::kCancelled))));
    }
    return inOrder;
}

Reading Driver::read(const PointPtr& point) {
    return read(Points{point}).front();
}

Result<Value> Driver::readValue(std::string_view name) {
    return catalog_->find(name).and_then([this](const PointPtr& point) {
        const Reading reading = read(point);
        return reading.value ? Result<Value>(*reading.value) : fail(*reading.error);
    });
}

Status Driver::write(Step& step) {
    const Point& point = *step.point;
    if (!point.field) {
        return bus_.write(point.where, step.raw);
    }
    return bus_.read(point.where).and_then([&](const Words& around) {
        return bus_.write(point.where, mergeField(point, around, step.raw));
    });
}

Reading Driver::readBack(const Step& step, bool /*acknowledged*/) {
    return read(step.point);
}

bool Driver::mayHaveRun(const Step& step, std::chrono::seconds gained) const {
    // A clock that keeps its phase through a write may tick at once.
    return gained.count() >= 0 && gained <= bus_.clock().now() - step.sentAt + std::chrono::seconds(1);
}

bool Driver::confirms(const Step& step, const Reading& after) const {
    if (step.point->type != ValueType::DateTime) {
        return after.raw == step.raw;
    }
    const auto written = parseCivilTime(step.text());
    const auto found = parseCivilTime(after.text());
    return written && found && mayHaveRun(step, *found - *written);
}

}  // namespace panelside
