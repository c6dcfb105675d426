#pragma once

#include <deque>
#include <map>

#include "core/modbus/reply_matcher.h"

namespace panelside::modbus {

/// What a line has lately carried, from which SerialMatcher judges whether a reply may be an old one.
class LineHistory {
public:
    struct Answer {
        Pdu request;
        Frame reply;
        Duration roundTrip{};
    };

    explicit LineHistory(Duration timeout) : timeout_(timeout) {}

    void addAnswer(const Try& attempt, const Frame& reply, Duration roundTrip, Instant now);
    void addUnanswered(const Try& attempt, Instant now);
    void addDiscarded(const Frame& frame, Instant now);
    void addNoise(Instant now);

    const Answer& lastAnswer() const { return lastAnswer_; }
    /// It has lately carried something that it should not, so it may also repeat frames.
    bool isDisturbed(Instant now) const { return now < disturbedUntil_; }
    /// Two different requests have been answered in a row, which shows up a line that repeats every frame.
    bool hasBeenTested() const { return hasBeenTested_; }
    /// This very frame was lately discarded, or answered a request that was sent more than once.
    bool isDuplicateExpected(const Frame& reply, Instant now) const;
    /// A request with a reply of this kind lately went unanswered. A gateway may let later replies overtake
    /// its reply, which the order of the pending requests cannot show.
    bool isOverdueReplyExpected(const Try& attempt) const;
    /// Of the last reply of this kind; zero if there was none.
    Duration usualRoundTrip(const Try& attempt) const;

private:
    /// Unit, function and size: replies that cannot be told apart.
    using Kind = std::tuple<std::uint8_t, std::uint8_t, std::size_t>;
    struct KindRecord {
        Instant overdueUntil;
        Duration roundTrip{};
    };
    struct Duplicate {
        Frame reply;
        Instant until;
    };

    static Kind kindOf(const Try& attempt);
    KindRecord recordOf(const Try& attempt) const;
    void expectDuplicate(const Frame& reply, Instant until);

    Duration timeout_;
    Answer lastAnswer_;
    bool hasBeenTested_ = false;
    Instant disturbedUntil_;
    std::deque<Duplicate> duplicates_;
    std::map<Kind, KindRecord> kinds_;
};

}  // namespace panelside::modbus
