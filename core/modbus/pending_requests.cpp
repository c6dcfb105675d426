#include "core/modbus/pending_requests.h"

#include <algorithm>

#include "core/base/strings.h"

namespace panelside::modbus {
namespace {

/// Bounds the memory and the note of a unit that is dead.
constexpr std::size_t kMostPending = 64;
/// One silence may be a unit that is slow twice in a row.
constexpr int kSilencesToGiveUp = 2;
/// More unanswered tries than a read makes by default: a new outage, of which earlier silences say nothing.
constexpr int kOutageTries = 3;
/// A reply that was queued behind the last one follows within a few of its delays, and a USB adapter's.
constexpr int kDelaysToQueuedReply = 3;
constexpr Duration kAdapterDelay = std::chrono::milliseconds(50);
/// A unit that is slower than this many time-outs is not waited for, since the others on the line wait too.
constexpr int kMostTimeoutsToWait = 6;

}  // namespace

void PendingRequests::beginRequest(Instant now) {
    ++current_;
    for (auto& [number, unit] : units_) {
        while (!unit.pending.empty() && unit.pending.front().sent + kLatestReply < now) {
            unit.pending.pop_front();
        }
    }
    std::erase_if(units_, [](const auto& entry) { return entry.second.pending.empty(); });
}

void PendingRequests::add(const Request& request, Instant now) {
    Unit& unit = units_[request.unit];
    if (unit.pending.size() == kMostPending) {
        unit.pending.pop_front();
    }
    unit.pending.push_back({request.pdu, expectedReply(request), current_, now});
    unit.hasJustAnswered = false;
    if (++unit.sentSinceReply > kOutageTries) {
        unit.silences = 0;
    }
}

PendingRequests::Match PendingRequests::match(const Frame& reply, Instant now) {
    const auto found = units_.find(reply.unit);
    if (found == units_.end()) {
        return Match::None;
    }
    Unit& unit = found->second;
    const auto answered = std::find_if(unit.pending.begin(), unit.pending.end(), [&](const Pending& request) {
        return replyFits(request.pdu[0], request.shape, reply.pdu);
    });
    if (answered == unit.pending.end()) {
        return Match::None;
    }
    const Match match = answered->number == current_ ? Match::CurrentRequest : Match::EarlierRequest;
    if (unit.sentSinceReply == 0) {
        unit.silences = 0;  // Two replies in a row: it is working off a queue.
    }
    unit.shortestDelay = now - unit.pending.back().sent;
    unit.longestDelay = now - std::max(answered->sent, unit.lastReply);
    unit.pending.erase(unit.pending.begin(), answered + 1);
    unit.lastReply = now;
    unit.sentSinceReply = 0;
    unit.hasJustAnswered = true;
    return match;
}

void PendingRequests::matchDamaged(std::uint8_t unit) {
    auto& pending = units_[unit].pending;
    if (pending.size() == 1) {
        pending.clear();
    }
}

bool PendingRequests::hasLookalike(const Request& request) const {
    const auto found = units_.find(request.unit);
    if (found == units_.end()) {
        return false;
    }
    const auto shape = expectedReply(request);
    return std::ranges::any_of(found->second.pending, [&](const Pending& earlier) {
        return earlier.number != current_ && earlier.pdu[0] == request.pdu[0] &&
               (!shape || !earlier.shape ||
                (shape->size == earlier.shape->size && shape->prefix == earlier.shape->prefix));
    });
}

std::optional<Instant> PendingRequests::nextLateReplyDue(std::uint8_t unit, Duration timeout) const {
    const auto found = units_.find(unit);
    if (found == units_.end() || found->second.pending.empty() || !found->second.hasJustAnswered) {
        return std::nullopt;
    }
    const Unit& slow = found->second;
    // The first silence only lets a queued reply in. The last must outlast a unit that is always slow.
    if (slow.silences + 1 < kSilencesToGiveUp) {
        return slow.lastReply + std::min(timeout, kDelaysToQueuedReply * slow.shortestDelay + kAdapterDelay);
    }
    return slow.lastReply + std::clamp(withMargin(slow.longestDelay), timeout, kMostTimeoutsToWait * timeout);
}

void PendingRequests::keptSilent(std::uint8_t unit) {
    Unit& silent = units_[unit];
    silent.hasJustAnswered = false;
    if (++silent.silences == kSilencesToGiveUp) {
        units_.erase(unit);
    }
}

std::optional<std::size_t> PendingRequests::replySize(std::uint8_t functionCode) const {
    for (const auto& [number, unit] : units_) {
        for (const Pending& request : unit.pending) {
            if (request.pdu[0] == functionCode && request.shape) {
                return request.shape->size;
            }
        }
    }
    return std::nullopt;
}

std::vector<std::uint8_t> PendingRequests::units() const {
    std::vector<std::uint8_t> numbers;
    for (const auto& [number, unit] : units_) {
        if (!unit.pending.empty()) {
            numbers.push_back(number);
        }
    }
    return numbers;
}

std::string PendingRequests::toNote() const {
    std::string note;
    for (const auto& [number, unit] : units_) {
        for (const Pending& request : unit.pending) {
            note += toHex({&number, 1}) + ' ' + toHex(request.pdu) + '\n';
        }
    }
    return note;
}

void PendingRequests::adoptNote(std::string_view note, Instant now) {
    for (const auto line : split(note, '\n')) {
        const auto bytes = fromHex(line);
        if (bytes && bytes->size() >= 2) {
            add({.unit = bytes->front(), .pdu = {bytes->begin() + 1, bytes->end()}}, now);
        }
    }
    ++current_;
}

}  // namespace panelside::modbus
