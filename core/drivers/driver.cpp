#include "core/drivers/driver.h"

#include <algorithm>

#include <unordered_map>

#include "core/drivers/errors.h"
#include "core/drivers/point_access.h"
#include "core/drivers/present_exponent.h"
#include "core/points/codec.h"
#include "core/points/scale_exponent.h"

namespace panelside {
namespace {

/// The bits of its one register that a byte or a field takes. 0 for any other point.
unsigned bitsTakenBy(const Point& point) {
    if (point.wordCount() != 1 || (!point.field && bitWidth(point) != 8)) {
        return 0;
    }
    const BitField field = point.field.value_or(BitField{0, 8});
    return numberToWords(((1U << field.width) - 1) << field.shift, 1, point.order).front();
}

/// A byte without a field is written as a whole register, unless another point lies in the rest of it.
bool sharesItsRegister(const Point& point, const Catalog& catalog) {
    const unsigned own = point.field || point.isRaw ? 0 : bitsTakenBy(point);
    return own != 0 && std::ranges::any_of(catalog.pointsAt(point.where), [own](const PointPtr& other) {
               return (bitsTakenBy(*other) & ~own) != 0;
           });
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
    if (!point.scaleExponent.empty()) {
        const auto exponent = readExponent(*this, point);
        if (exponent != exponentIn(step.raw)) {
            return fail(exponent ? exponentChanged(point) : exponent.error());
        }
    }
    if (sharesItsRegister(point, catalog())) {
        const auto around = readAddresses(bus_, point.where, false);
        if (!around) {
            return fail(around.error());
        }
        // The read-back then proves the other byte as well.
        const unsigned mask = bitsTakenBy(point);
        step.raw.front() = static_cast<std::uint16_t>((around->front() & ~mask) | (step.raw.front() & mask));
    }
    const WordView own = withoutExponent(point, step.raw);
    if (!point.field) {
        return writeRegistersOf(bus_, point, own);
    }
    return readAddresses(bus_, point.where, point.hasFourByteAddresses).and_then([&](const Words& around) {
        return writeRegistersOf(bus_, point, mergeField(point, around, own));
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
