#include "core/modbus/line_history.h"

#include <algorithm>

namespace panelside::modbus {
namespace {

/// How long a fault is held against a line. It outlasts a gateway's retries, and a line that has had a
/// single glitch is soon back at full speed.
constexpr int kTimeoutsRemembered = 20;
/// Bounds the search that every reply costs, on a line that is full of another master's frames.
constexpr std::size_t kMostDuplicates = 32;

}  // namespace

void LineHistory::addAnswer(const Try& attempt, const Frame& reply, Duration roundTrip, Instant now) {
    // Not renewed, or asking again for a doubt would prolong that doubt for ever.
    if (attempt.isRetry && !isDuplicateExpected(reply, now)) {
        expectDuplicate(reply, now + kTimeoutsRemembered * attempt.timeout);
    }
    kinds_[kindOf(attempt)].roundTrip = roundTrip;
    hasBeenTested_ =
        hasBeenTested_ || (!lastAnswer_.request.empty() && attempt.request->pdu != lastAnswer_.request);
    lastAnswer_ = {attempt.request->pdu, reply, roundTrip};
}

void LineHistory::addUnanswered(const Try& attempt, Instant now) {
    kinds_[kindOf(attempt)].overdueUntil = now + kTimeoutsRemembered * attempt.timeout;
}

void LineHistory::addDiscarded(const Frame& frame, Instant now) {
    addNoise(now);
    expectDuplicate(frame, disturbedUntil_);
}

void LineHistory::addNoise(Instant now) {
    disturbedUntil_ = now + kTimeoutsRemembered * timeout_;
}

bool LineHistory::isDuplicateExpected(const Frame& reply, Instant now) const {
    return std::ranges::any_of(
        duplicates_, [&](const Duplicate& each) { return now < each.until && each.reply == reply; });
}

bool LineHistory::isOverdueReplyExpected(const Try& attempt) const {
    return attempt.sent < recordOf(attempt).overdueUntil;
}

Duration LineHistory::usualRoundTrip(const Try& attempt) const {
    return recordOf(attempt).roundTrip;
}

LineHistory::Kind LineHistory::kindOf(const Try& attempt) {
    return {attempt.request->unit, attempt.request->pdu[0], attempt.shape ? attempt.shape->size : 0};
}

LineHistory::KindRecord LineHistory::recordOf(const Try& attempt) const {
    const auto found = kinds_.find(kindOf(attempt));
    return found == kinds_.end() ? KindRecord() : found->second;
}

void LineHistory::expectDuplicate(const Frame& reply, Instant until) {
    std::erase_if(duplicates_, [&](const Duplicate& each) { return each.reply == reply; });
    if (duplicates_.size() == kMostDuplicates) {
        duplicates_.pop_front();
    }
    duplicates_.push_back({reply, until});
}

}  // namespace panelside::modbus
