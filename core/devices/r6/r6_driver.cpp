#include "core/devices/r6/r6_driver.h"

#include "core/devices/r6/errors.h"
#include "core/drivers/errors.h"
#include "core/modbus/errors.h"
#include "core/points/codec.h"
#include "core/points/errors.h"

namespace panelside::r6 {
namespace {

constexpr int kCounterRegisters = 6;
constexpr int kWorldRegisters = 12;

/// The first address of the item that the address belongs to. Axes and boards come several at a time.
int rowOf(int address) {
    constexpr std::pair<int, int> rows[] = {{kInputsAddress, kOutputsAddress},
                                            {kOutputsAddress, kAxisCountAddress},
                                            {kJointsAddress, kWorldAddress},
                                            {kWorldAddress, kWorldAddress + kWorldRegisters}};
    for (const auto& [first, end] : rows) {
        if (address >= first && address < end) {
            return first;
        }
    }
    return address;
}

modbus::Range spanOf(const Points& points) {
    int first = points.front()->where.address;
    int end = first;
    for (const PointPtr& point : points) {
        first = std::min(first, point->where.address);
        end = std::max(end, point->where.end());
    }
    return {.address = first, .count = end - first};
}

std::uint64_t targetIn(WordView counter) {
    return wordsToNumber(counter.subspan(2, 2), WordOrder::ABCD);
}

Status checkWholePreset(const modbus::Range& written) {
    const modbus::Range preset{.address = kPresetAddress, .count = kCounterRegisters};
    return written.overlaps(preset) && written != preset
               ? fail(errc::kPartialWrite, {{"point", "counter.<id>.current"}})
               : Status();
}

}  // namespace

bool isBeyondFirmware(const Error& error) {
    return modbus::isRefusal(error) || error.is(errc::kRowIgnored);
}

std::vector<Batch> R6Driver::batches(const Points& points) {
    Points raw;
    std::map<int, Points> byRow;
    std::vector<Batch> counters;
    std::map<std::uint32_t, std::size_t> batchById;
    for (const PointPtr& point : points) {
        if (const auto id = counterIdOf(*point)) {
            const auto [entry, isNew] = batchById.emplace(*id, counters.size());
            (isNew ? counters.emplace_back() : counters[entry->second]).points.push_back(point);
        } else {
            (point->isRaw ? raw : byRow[rowOf(point->where.address)]).push_back(point);
        }
    }
    std::vector<Batch> all;
    all.reserve(points.size());
    for (auto& entry : byRow) {
        const auto range =
            entry.second.front()->space.empty() ? std::optional(spanOf(entry.second)) : std::nullopt;
        all.push_back({std::move(entry.second), range});
    }
    std::ranges::move(counters, std::back_inserter(all));
    std::ranges::move(Driver::batches(raw), std::back_inserter(all));
    return all;
}

Readings R6Driver::readBatch(const Batch& batch) {
    const Point& first = *batch.points.front();
    if (const auto id = counterIdOf(first)) {
        return readingsFrom(batch.points, readCounter(*id), kSelectAddress);
    }
    if (!first.space.empty()) {
        const auto raw = first.space == "version" ? readVersion() : readList();
        return Readings(batch.points.size(), makeReading(batch.points.front(), raw));
    }
    if (first.isRaw || first.where.address < kSelectAddress) {
        return Driver::readBatch(batch);
    }
    const int row = rowOf(first.where.address);
    const bool reachesFurtherBoards =
        (row == kInputsAddress || row == kOutputsAddress) && batch.range->end() > row + 2;
    if (row == kJointsAddress || reachesFurtherBoards) {
        return readFitted(batch, row == kJointsAddress ? kAxisCountAddress : kBoardCountAddress, row);
    }
    return readingsFrom(batch.points, readExtended(*batch.range), batch.range->address);
}

Readings R6Driver::readingsFrom(const Points& points, const Result<Words>& words, int firstAddress) const {
    Readings readings;
    for (const PointPtr& point : points) {
        readings.push_back(makeReading(
            point, words.map([&](const Words& all) { return extractRaw(*point, all, firstAddress); })));
    }
    return readings;
}

Readings R6Driver::readFitted(const Batch& batch, int countAddress, int firstAddress) {
    const auto counted = readExtended({.address = countAddress});
    if (!counted && modbus::isUnreachable(counted.error())) {
        return readingsFrom(batch.points, counted, firstAddress);
    }
    // Where the controller gives no count, its own answer for each item decides.
    const int count = counted ? counted->front() : 0;
    const auto isFitted = [&](const PointPtr& p) {
        return count == 0 || p->where.address < firstAddress + 2 * count;
    };
    Points fitted;
    std::ranges::copy_if(batch.points, std::back_inserter(fitted), isFitted);
    const Readings got = fitted.empty()
                             ? Readings()
                             : readingsFrom(fitted, readExtended(spanOf(fitted)), spanOf(fitted).address);
    Readings readings;
    auto next = got.begin();
    for (const PointPtr& point : batch.points) {
        readings.push_back(
            isFitted(point)
                ? *next++
                : makeReading(point, fail(errc::kNotFitted, {{"point", point->name}, {"count", count}})));
    }
    return readings;
}

Result<Words> R6Driver::readExtended(const modbus::Range& range) {
    return askExtended(rowOf(range.address), [&] { return bus().read(range); });
}

Result<Words> R6Driver::askExtended(int row, const std::function<Result<Words>()>& ask) {
    constexpr auto askAgainAfter = std::chrono::minutes(5);
    if (bus().clock().now() < ignoredUntil_[row]) {
        return fail(errc::kRowIgnored);
    }
    auto words = ask();
    if (words) {
        answeredRows_.insert(row);
    } else if (words.error().is(errc::kTimeout) && !answeredRows_.contains(row) &&
               bus().read({.address = kCountAddress})) {
        ignoredUntil_[row] = bus().clock().now() + askAgainAfter;
        return fail(errc::kRowIgnored);
    }
    return words;
}

Result<Words> R6Driver::readVersion() {
    return bus().read({.address = 0}).and_then([this](const Words& length) -> Result<Words> {
        const int bytes = length.front();
        if (bytes == 0) {
            return length;
        }
        const auto pdu = modbus::readRequest({.address = 1, .count = (bytes + 1) / 2});
        if (!pdu) {
            return fail(errc::kInvalidContent, {{"point", "version"}, {"raw", toHex(toBytes(length))}});
        }
        modbus::Request request = bus().request(*pdu, modbus::Effect::Read);
        // The manual prints this reply without its padding. Anywhere else a missing byte would be a wrong
        // value.
        request.quirks.mayOmitLastByte = bytes % 2 == 1;
        return bus().send(request).map([&](const modbus::Pdu& reply) {
            Bytes text = toBytes(modbus::replyValues(*pdu, reply));
            text.resize(bytes);
            return toWords(text);
        });
    });
}

Result<Words> R6Driver::readList() {
    return list_.read().map([](const IdList& ids) {
        Words raw{static_cast<std::uint16_t>(ids.size())};
        for (const std::uint32_t id : ids) {
            std::ranges::copy(numberToWords(id, 2, WordOrder::ABCD), std::back_inserter(raw));
        }
        return raw;
    });
}

Result<Words> R6Driver::readCounter(std::uint32_t id) {
    constexpr int mostTries = 4;
    // What selecting an unknown ID gives is not documented, and zeros would pass for values.
    if (const auto listed = list_.contains(id); !listed || !*listed) {
        return fail(listed ? Error(errc::kNoSuchCounter, {{"id", id}}) : listed.error());
    }
    std::uint64_t shown = 0;
    for (int tries = 0; tries < mostTries; ++tries) {
        auto words = askExtended(kSelectAddress, [&] {
            return bus()
                .write({.address = kSelectAddress, .count = 2}, numberToWords(id, 2, WordOrder::ABCD),
                       modbus::Effect::Housekeeping)
                .and_then(
                    [&] { return bus().read({.address = kSelectAddress, .count = kCounterRegisters}); });
        });
        shown = words ? wordsToNumber(WordView(*words).first(2), WordOrder::ABCD) : id;
        if (shown == id) {
            return words;
        }
    }
    return fail(shown == kFillerId ? errc::kNoSuchCounter : errc::kOtherCounterSelected,
                {{"id", id}, {"other", shown}});
}

Discovery R6Driver::discover(const Progress& /*progress*/) {
    const auto ids = list_.read();
    if (!ids) {
        return {.errors = {ids.error()}};
    }
    Discovery found;
    if (!ids->empty()) {
        // Firmware that has only the IDs has nothing more to list.
        const auto first = readCounter(ids->front());
        if (!first && isBeyondFirmware(first.error())) {
            // Silence, unlike a refusal, may also have been a bad moment of the line.
            return first.error().is(errc::kRowIgnored) ? Discovery{.errors = {first.error()}} : found;
        }
    }
    for (const std::uint32_t id : *ids) {
        found.points.push_back(*catalog().find(targetName(id)));
        found.points.push_back(*catalog().find(currentName(id)));
    }
    return found;
}

Status R6Driver::refine(Plan& plan) {
    for (const Step& step : plan.steps) {
        if (const auto whole = checkWholePreset(step.point->where); !whole) {
            return whole;
        }
    }
    return {};
}

Status R6Driver::checkRaw(const modbus::Pdu& request) {
    const auto access = modbus::parseAccess(request);
    return access && access->written ? checkWholePreset(*access->written) : Status();
}

Status R6Driver::write(Step& step) {
    const auto id = counterIdOf(*step.point);
    if (!id) {
        return Driver::write(step);
    }
    // The target is said to be ignored. Firmware that takes it must get the one that the counter has.
    return readCounter(*id).and_then([&](Words values) {
        presetTarget_ = targetIn(values);
        std::ranges::copy(step.raw, values.begin() + 4);
        return bus().write({.address = kPresetAddress, .count = kCounterRegisters}, values);
    });
}

Reading R6Driver::readBack(const Step& step, bool acknowledged) {
    const auto id = counterIdOf(*step.point);
    if (!id) {
        return Driver::readBack(step, acknowledged);
    }
    const auto words = readCounter(*id);
    Reading after = readingsFrom({step.point}, words, kSelectAddress).front();
    if (words && targetIn(*words) != presetTarget_) {
        after.value.reset();
        after.error = Error(errc::kTargetChanged,
                            {{"id", *id}, {"before", presetTarget_}, {"after", targetIn(*words)}});
    }
    return after;
}

bool R6Driver::confirms(const Step& step, const Reading& after) const {
    return !(after.error && after.error->is(errc::kTargetChanged)) && Driver::confirms(step, after);
}

}  // namespace panelside::r6
