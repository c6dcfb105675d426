#include "core/devices/dam/dam_driver.h"

#include "core/devices/dam/errors.h"
#include "core/devices/dam/network.h"
#include "core/points/codec.h"
#include "core/points/errors.h"

namespace panelside::dam {
namespace {

constexpr modbus::Range kWatchdogControl{.address = 512};
constexpr modbus::Range kWatchdogFeed{.address = 514};
constexpr std::uint16_t kEnabledBit = 1;
constexpr std::uint16_t kTrippedBit = 2;
constexpr std::uint16_t kResetBit = 4;
constexpr std::uint16_t kFood = 0x55AA;

bool touchesWatchdogControl(const Point& point) {
    return point.space.empty() && point.where.overlaps(kWatchdogControl);
}

bool enablesWatchdog(const Step& step) {
    const Point& point = *step.point;
    return touchesWatchdogControl(point) && point.kind != PointKind::Action &&
           (step.raw[kWatchdogControl.address - point.where.address] & kEnabledBit) != 0;
}

}  // namespace

std::vector<Batch> DamDriver::batches(const Points& points) {
    Points network;
    Points others;
    for (const PointPtr& point : points) {
        (point->space == "network" ? network : others).push_back(point);
    }
    std::vector<Batch> all = Driver::batches(others);
    if (!network.empty()) {
        all.push_back({std::move(network), std::nullopt});
    }
    return all;
}

Readings DamDriver::readBatch(const Batch& batch) {
    const PointPtr& first = batch.points.front();
    if (first->space.empty()) {
        return Driver::readBatch(batch);
    }
    if (first->space != "network") {
        return {makeReading(
            first, first->space == "version" ? readVersion() : eeprom_.readWhole(first->where.address))};
    }
    const auto file = eeprom_.readStart(kNetworkFile, kNetworkWords);
    Readings readings;
    for (const PointPtr& point : batch.points) {
        readings.push_back(
            makeReading(point, file.map([&](const Words& all) { return extractRaw(*point, all, 0); })));
    }
    return readings;
}

Result<Words> DamDriver::readVersion() {
    // Its offset of 0x20 may count bytes or words.
    constexpr int versionWords = 21;
    return eeprom_.readStart(0, 0x20 + versionWords).and_then([](const Words& file) -> Result<Words> {
        for (const int at : {0x10, 0x20}) {
            if (file[at] == makeWord('D', 'A') && file[at + 1] == makeWord('M', '-')) {
                return Words(file.begin() + at, file.begin() + at + versionWords);
            }
        }
        return fail(errc::kInvalidContent,
                    {{"point", "version"}, {"raw", toHex(toBytes(WordView(file).subspan(0x10, 4)))}});
    });
}

Result<Words> DamDriver::readPlausibleNetwork() {
    return eeprom_.readStart(kNetworkFile, kNetworkWords).and_then([](Words words) {
        words.resize(kAddressWords);
        return Network(words).checkPlausible().map([&] { return words; });
    });
}

Status DamDriver::refineNetwork(Plan& plan) {
    const auto isNetwork = [](const Step& step) { return step.point->space == "network"; };
    if (std::ranges::none_of(plan.steps, isNetwork)) {
        return {};
    }
    // A module that is left with its new mask and its old address may be out of reach.
    const auto first = std::stable_partition(plan.steps.begin(), plan.steps.end(), std::not_fn(isNetwork));
    std::for_each(first, plan.steps.end() - 1, [](Step& step) { step.joinsNext = true; });
    return readPlausibleNetwork().and_then([&](Words words) {
        const Network present(words);
        for (const Step& step : plan.steps) {
            if (isNetwork(step)) {
                std::ranges::copy(step.raw, words.begin() + step.point->where.address);
            }
        }
        const Network next(words);
        std::ranges::copy(next.warnings(), std::back_inserter(plan.warnings));
        if (next.ip != present.ip) {
            plan.warnings.push_back({errc::kIpUnchecked, {{"ip", plan.stepFor("net.ip")->text()}}});
        }
        return next.checkUsable();
    });
}

Status DamDriver::checkWatchdogWrite(const modbus::Range& range, WordView values) {
    if (!range.overlaps(kWatchdogControl)) {
        return {};
    }
    const std::uint16_t next = values[kWatchdogControl.address - range.address];
    if ((next & (kTrippedBit | kResetBit)) == 0) {
        return {};
    }
    return bus().read(kWatchdogControl).and_then([&](const Words& now) {
        return ((now.front() ^ next) & kEnabledBit) != 0 ? fail(errc::kWatchdogBits) : Status();
    });
}

Status DamDriver::refine(Plan& plan) {
    for (Step& step : plan.steps) {
        if (step.point->isRaw) {
            if (const auto allowed = checkWatchdogWrite(step.point->where, step.raw); !allowed) {
                return allowed;
            }
        }
        if (enablesWatchdog(step)) {
            step.warnings.emplace_back(upkeepPeriod() ? errc::kFedWhileConnected : errc::kWatchdogUnfed);
        }
    }
    return refineNetwork(plan);
}

Status DamDriver::checkRaw(const modbus::Pdu& request) {
    if (const auto access = modbus::parseAccess(request); access && access->written) {
        return checkWatchdogWrite(*access->written, access->values);
    }
    if (request.front() != modbus::function::kWriteFileRecord) {
        return {};
    }
    // Function, byte count, reference type, then file, record and length; one part, from record 0.
    constexpr std::size_t headerSize = 9;
    const int file = request.size() > headerSize ? wordAt(request, 3) : 0;
    const Words values = file == 0 ? Words() : toWords(ByteView(request).subspan(headerSize));
    const auto plain = modbus::writeFileRequest(file, 0, values);
    if (file == 0 || !plain || *plain != request || (file == kNetworkFile && values.size() > kAddressWords)) {
        return fail(errc::kFileProtected);
    }
    if (file != kNetworkFile) {
        return {};
    }
    return readPlausibleNetwork().and_then([&](Words words) {
        std::ranges::copy(values, words.begin());
        return Network(words).checkUsable();
    });
}

Status DamDriver::write(Step& step) {
    const Point& point = *step.point;
    if (point.space == "network") {
        return writeJoined({&step, 1});
    }
    if (!point.field || !touchesWatchdogControl(point)) {
        return Driver::write(step);
    }
    return bus().read(kWatchdogControl).and_then([&](Words control) {
        control.front() &= static_cast<std::uint16_t>(~(kTrippedBit | kResetBit));
        return bus().write(kWatchdogControl, mergeField(point, control, step.raw));
    });
}

Status DamDriver::writeJoined(std::span<Step> steps) {
    return readPlausibleNetwork()
        .and_then([&](Words words) {
            for (const Step& step : steps) {
                std::ranges::copy(step.raw, words.begin() + step.point->where.address);
            }
            // What the steps leave as it is may have been changed since the review.
            return Network(words).checkUsable().and_then(
                [&] { return modbus::writeFileRequest(kNetworkFile, 0, words); });
        })
        .and_then(
            [this](modbus::Pdu request) { return bus().send(std::move(request), modbus::Effect::Write); })
        .map([](const modbus::Pdu&) {});
}

std::optional<Duration> DamDriver::upkeepPeriod() const {
    // Well inside the shortest time-out, which is one second.
    return setting("feed") == "on" ? std::optional(std::chrono::milliseconds(250)) : std::nullopt;
}

Status DamDriver::upkeep() {
    return bus().write(kWatchdogFeed, Words{kFood}, modbus::Effect::Housekeeping);
}

}  // namespace panelside::dam
