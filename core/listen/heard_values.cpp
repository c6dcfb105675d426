#include "core/listen/heard_values.h"

#include <set>

#include "core/drivers/point_access.h"
#include "core/listen/errors.h"
#include "core/modbus/errors.h"
#include "core/points/raw_point.h"

namespace panelside::listening {
namespace {

Reading decodedFrom(const Catalog& catalog, const PointPtr& point, WordView words,
                    const modbus::Range& range) {
    const auto raw = rawInReply(catalog, *point, range, words);
    const auto value = raw.and_then([&](const Words& own) { return catalog.decode(*point, own); });
    return {.point = point,
            .value = value ? std::optional(*value) : std::nullopt,
            .error = value ? std::nullopt : std::optional(value.error()),
            .raw = raw.value_or(Words())};
}

/// What the catalog makes of it, less the points that a driver has its own procedure for.
Readings namedIn(const Catalog& catalog, const modbus::Pdu& request, const modbus::Pdu& reply) {
    Readings readings = catalog.interpret(request, reply);
    if (modbus::parseAccess(request)) {
        std::erase_if(readings, [](const Reading& reading) { return !reading.point->space.empty(); });
    }
    return readings;
}

/// Gives each its time, its doubt, and the reason if it has no value.
Readings completed(Readings readings, const Catalog& catalog, UtcTime time,
                   const std::optional<Error>& refusal) {
    for (Reading& reading : readings) {
        reading.time = time;
        reading.unconfirmed = std::ranges::any_of(reading.point->dependsOn, [&](const Dependence& question) {
            return !catalog.config().settings.contains(question.setting);
        });
        if (!reading.value && !reading.error) {
            reading.error = refusal.value_or(errc::kUnclearValue);
        }
    }
    return readings;
}

}  // namespace

Readings valuesRead(const Catalog& catalog, const modbus::Traffic& exchange, const Points& unlisted) {
    const auto access = modbus::parseAccess(exchange.request);
    const auto refusal = exceptionIn(exchange);
    if (!access || !access->read) {
        return catalog.isRead(exchange.request)
                   ? completed(namedIn(catalog, exchange.request, exchange.reply), catalog, exchange.time,
                               refusal)
                   : Readings();
    }
    // Function 23 also writes, so it is put as the plain read that it contains.
    const modbus::Range range = *access->read;
    const modbus::Pdu request = modbus::readRequest(range).value_or(exchange.request);
    modbus::Pdu reply = refusal ? modbus::Pdu() : exchange.reply;
    if (!reply.empty()) {
        reply.front() = request.front();
    }
    Readings readings = namedIn(catalog, request, reply);
    const Words words = modbus::replyValues(request, reply);
    const bool holdFourBytes = std::ssize(words) == 2 * range.count;
    std::set<std::string_view> taken;
    for (const Reading& reading : readings) {
        taken.insert(reading.point->name);
    }
    for (const PointPtr& point : unlisted) {
        // Where a point is read alone, its neighbours in a longer reply need not be the next addresses.
        const bool isAlone = point->alone && point->flagOf.empty();
        if (point->space.empty() &&
            isCovered(*point, range, refusal ? point->hasFourByteAddresses : holdFourBytes) &&
            (!isAlone || point->where == range) && taken.insert(point->name).second) {
            readings.push_back(refusal ? Reading{.point = point} : decodedFrom(catalog, point, words, range));
        }
    }
    return completed(std::move(readings), catalog, exchange.time, refusal);
}

Readings valuesWritten(const Catalog& catalog, const modbus::Traffic& exchange) {
    if (catalog.isRead(exchange.request)) {
        return {};
    }
    Readings readings = namedIn(catalog, exchange.request, {});
    const auto access = modbus::parseAccess(exchange.request);
    if (access && access->written && std::ranges::none_of(readings, &Reading::good)) {
        readings.clear();
        for (const PointPtr& point : rawPointsIn(*access->written)) {
            readings.push_back(decodedFrom(catalog, point, access->values, *access->written));
        }
    }
    return completed(std::move(readings), catalog, exchange.time, std::nullopt);
}

Points secondaryPoints(const Catalog& catalog) {
    Points points;
    std::ranges::copy_if(catalog.points(), std::back_inserter(points),
                         [](const PointPtr& point) { return point->isRaw || !point->flagOf.empty(); });
    return points;
}

std::optional<modbus::ReplyShape> unusualReplyShape(const Catalog& catalog, const modbus::Pdu& request) {
    const auto access = modbus::parseAccess(request);
    const int size = access && access->read ? 4 * access->read->count : 0;
    if (size > 0 && size + 2 <= modbus::kMaxPduSize &&
        std::ranges::any_of(catalog.pointsAt(*access->read), &Point::hasFourByteAddresses)) {
        return modbus::ReplyShape{2U + size, {request.front(), lowByte(size)}};
    }
    return catalog.replyShape(request);
}

Points rawPointsIn(const modbus::Range& range) {
    Points points;
    for (int address = range.address; address < range.end(); ++address) {
        points.push_back(std::make_shared<const Point>(makeRawPoint(range.table, address)));
    }
    return points;
}

std::optional<Error> exceptionIn(const modbus::Traffic& exchange) {
    const modbus::Pdu& reply = exchange.reply;
    if (reply.size() != 2 || (reply[0] & modbus::kExceptionFlag) == 0) {
        return std::nullopt;
    }
    return Error(
        errc::kException,
        {{"unit", exchange.unit}, {"function", reply[0] - modbus::kExceptionFlag}, {"exception", reply[1]}});
}

}  // namespace panelside::listening
