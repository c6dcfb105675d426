#pragma once

#include <deque>
#include <map>

#include "core/modbus/framing.h"

namespace panelside::modbus {

/// No reply is expected later than this: far beyond any gateway's queue, yet a dead unit is forgotten.
inline constexpr Duration kLatestReply = std::chrono::minutes(2);

/// A unit's delay varies, so one that was measured gets half as much again.
constexpr Duration withMargin(Duration delay) {
    return delay * 3 / 2;
}

/// The requests that each unit has not answered yet, where replies carry no transaction number. A unit
/// answers in order, so a reply belongs to the oldest pending request that it fits, and the older ones were
/// lost. Once a unit has twice answered and then kept silent, the rest were lost too.
class PendingRequests {
public:
    enum class Match { CurrentRequest, EarlierRequest, None };

    /// What is sent from now on is the current request, or a retry of it.
    void beginRequest(Instant now);
    void add(const Request& request, Instant now);
    /// Strikes off the request that this reply answers.
    Match match(const Frame& reply, Instant now);
    /// A reply arrived damaged. If only one was pending, it will not come again.
    void matchDamaged(std::uint8_t unit);

    /// Whether the late reply to an earlier request would pass for this one's.
    bool hasLookalike(const Request& request) const;
    /// If the unit has just answered and has more pending: until when to listen before asking it anything.
    std::optional<Instant> nextLateReplyDue(std::uint8_t unit, Duration timeout) const;
    /// The unit kept silent until then.
    void keptSilent(std::uint8_t unit);

    /// The length rule of a vendor function that is pending.
    std::optional<std::size_t> replySize(std::uint8_t functionCode) const;
    std::vector<std::uint8_t> units() const;

    /// For the next program on the line. A line a request: unit and PDU in hex.
    std::string toNote() const;
    void adoptNote(std::string_view note, Instant now);

private:
    struct Pending {
        Pdu pdu;
        std::optional<ReplyShape> shape;
        /// The same for a request and its retries.
        std::uint64_t number = 0;
        Instant sent;
    };
    struct Unit {
        std::deque<Pending> pending;
        int sentSinceReply = 0;
        Instant lastReply;
        /// How long that reply took, if it answered the newest request, and if the oldest that it fitted.
        Duration shortestDelay{};
        Duration longestDelay{};
        /// Nothing was sent to it, and no silence counted, since that reply.
        bool hasJustAnswered = false;
        int silences = 0;
    };

    std::map<std::uint8_t, Unit> units_;
    std::uint64_t current_ = 0;
};

}  // namespace panelside::modbus
