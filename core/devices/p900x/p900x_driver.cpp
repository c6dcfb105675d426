#include "core/devices/p900x/p900x_driver.h"

#include "core/devices/p900x/errors.h"
#include "core/devices/p900x/plan_rules.h"

namespace panelside::p900x {
namespace {

std::optional<std::size_t> areaOf(const Point& point) {
    for (std::size_t i = 0; i < kAreas.size() && !point.isRaw; ++i) {
        if (kAreas[i].holds(point.where.address)) {
            return i;
        }
    }
    return std::nullopt;
}

/// Addresses between two registers of a reply.
int stepOf(const Area& area, Layout layout) {
    return layout == Layout::Packed ? area.stride : 1;
}

}  // namespace

P900xDriver::P900xDriver(Line& line, CatalogPtr catalog) : Driver(line, std::move(catalog)) {
    const std::map<std::string, Layout> layouts = {
        {"single", Layout::Single}, {"packed", Layout::Packed}, {"sparse", Layout::Sparse}};
    if (const auto given = layouts.find(setting("block-layout")); given != layouts.end()) {
        areas_.fill({.layout = given->second});
    }
}

Layout P900xDriver::layoutFor(std::size_t areaIndex, std::size_t pointCount) {
    AreaState& state = areas_[areaIndex];
    // A probe costs three requests, which a few points read once would not earn back.
    const bool pays = pointCount > 4 || (pointCount > 1 && ++state.timesWanted > 2);
    if (!state.layout && pays && bus().clock().now() >= state.nextProbe) {
        state.layout = probeLayout(bus(), kAreas[areaIndex]);
        state.nextProbe = bus().clock().now() + std::chrono::seconds(60);
    }
    return state.layout.value_or(Layout::Single);
}

void P900xDriver::planArea(const Area& area, Layout layout, const Points& points,
                           std::vector<Batch>& batches) const {
    const int step = stepOf(area, layout);
    std::vector<modbus::Range> positions;
    for (const PointPtr& point : points) {
        positions.push_back({.address = point->where.address / step});
    }
    const ReadLimits limits{.maxRegisters = layout == Layout::Single ? 1 : area.maxRegisters};
    for (const PlannedRead& planned : planReads(positions, limits, requestCost())) {
        Batch& batch = batches.emplace_back(Batch{
            .range = modbus::Range{.address = planned.range.address * step, .count = planned.range.count}});
        for (const std::size_t index : planned.covers) {
            batch.points.push_back(points[index]);
        }
    }
}

std::vector<Batch> P900xDriver::batches(const Points& points) {
    alarmModes_.clear();
    std::array<Points, kAreas.size()> byArea;
    Points others;
    for (const PointPtr& point : points) {
        const auto area = areaOf(*point);
        (area ? byArea[*area] : others).push_back(point);
    }
    std::vector<Batch> planned = Driver::batches(others);
    // The alarm modes, in the second table, come before the levels that they scale.
    for (const std::size_t area : {1U, 0U, 2U}) {
        planArea(kAreas[area], layoutFor(area, byArea[area].size()), byArea[area], planned);
    }
    return planned;
}

Readings P900xDriver::readBlock(const Batch& batch, std::size_t areaIndex) {
    const auto words = bus().read(*batch.range);
    const bool isRefused = !words && modbus::isRefusal(words.error());
    const int step = stepOf(kAreas[areaIndex], areas_[areaIndex].layout.value_or(Layout::Single));
    Readings readings;
    for (const PointPtr& point : batch.points) {
        const auto index = static_cast<std::size_t>((point->where.address - batch.range->address) / step);
        readings.push_back(makeReading(
            point, isRefused ? bus().read(point->where)
                             : words.map([&](const Words& block) { return Words{block[index]}; })));
    }
    return readings;
}

Readings P900xDriver::readBatch(const Batch& batch) {
    const auto area = areaOf(*batch.points.front());
    Readings readings = area && batch.range->count > 1 ? readBlock(batch, *area) : Driver::readBatch(batch);
    for (const Reading& reading : readings) {
        if (reading.good() && reading.point->name.starts_with("ALD")) {
            alarmModes_[reading.point->name] = {bus().clock().now(), reading.raw.front()};
        }
    }
    rescaleAlarms(readings);
    return readings;
}

Result<int> P900xDriver::alarmMode(const std::string& name) {
    const auto known = alarmModes_.find(name);
    if (known != alarmModes_.end() && bus().clock().now() - known->second.first < std::chrono::seconds(2)) {
        return known->second.second;
    }
    return bus().read(catalog().find(name).value()->where).map([](const Words& words) {
        return int{words.front()};
    });
}

void P900xDriver::rescaleAlarms(Readings& readings) {
    for (Reading& reading : readings) {
        const std::string modeName = alarmModeOf(*reading.point);
        if (!modeName.empty() && reading.good()) {
            const auto mode = alarmMode(modeName);
            reading = mode ? makeReading(alarmUnder(reading.point, *mode), reading.raw)
                           : makeReading(reading.point, fail(mode.error()));
        }
    }
}

Status P900xDriver::refine(Plan& plan) {
    for (const Step& step : plan.steps) {
        if (const Status whole = checkStartsMenu(*this, step.point->where); !whole) {
            return whole;
        }
    }
    return settleAlarmScales(*this, plan).and_then([&] { return keepLimits(*this, plan); });
}

Status P900xDriver::checkRaw(const modbus::Pdu& request) {
    const auto access = modbus::parseAccess(request);
    return access && access->written ? checkStartsMenu(*this, *access->written) : Status();
}

Status P900xDriver::write(Step& step) {
    alarmModes_.clear();
    // The scale was settled at the review, and the mode may have been changed at the panel since.
    if (const std::string modeName = alarmModeOf(*step.point); !modeName.empty() && !step.isRawCopy) {
        const auto mode = alarmMode(modeName);
        if (!mode) {
            return fail(mode.error());
        }
        if (alarmUnder(step.point, *mode) != step.point) {
            return fail(errc::kAlarmModeChanged, {{"point", step.point->name}, {"mode", modeName}});
        }
    }
    return Driver::write(step);
}

}  // namespace panelside::p900x
