#include "core/modbus/stragglers.h"

#include "core/modbus/pdu_size.h"

namespace panelside::modbus {

Stragglers::Kind Stragglers::kindOf(const Request& request) {
    const auto shape = expectedReply(request);
    return {request.unit, request.pdu[0], shape ? shape->size : 0};
}

Stragglers::Record Stragglers::recordOf(const Request& request) const {
    const auto found = records_.find(kindOf(request));
    return found == records_.end() ? Record() : found->second;
}

void Stragglers::expect(const Request& request, Instant until) {
    records_[kindOf(request)].expectedUntil = until;
}

bool Stragglers::mayMeet(const Request& request, Instant now) const {
    return now < recordOf(request).expectedUntil;
}

void Stragglers::answered(const Request& request, Duration roundTrip) {
    auto& last = records_[kindOf(request)].roundTrips;
    last = {roundTrip, last[0]};
}

bool Stragglers::isEarly(const Request& request, Duration roundTrip) const {
    // A USB adapter's batches alone move a reply by up to 16 ms, but seldom the same way twice.
    constexpr Duration jitter = std::chrono::milliseconds(10);
    const auto last = recordOf(request).roundTrips;
    const Duration usual = std::min(last[0], last[1]);
    return roundTrip < usual / 2 && usual - roundTrip > jitter;
}

Duration Stragglers::dueWithin(const Request& request) const {
    const auto last = recordOf(request).roundTrips;
    return std::max(last[0], last[1]) * 3 / 2;
}

}  // namespace panelside::modbus
