#include "core/modbus/transaction_matcher.h"

#include <algorithm>

namespace panelside::modbus {

void TransactionMatcher::onSent(const Try& attempt) {
    try_ = attempt;
    firstTransaction_ = firstTransaction_.value_or(attempt.transaction);
    enter(MatchState::AwaitingReply);
    listenUntil(attempt.deadline);
}

FrameRole TransactionMatcher::onFrame(const Frame& frame, Instant /*now*/) {
    if (frame.transaction != try_.transaction) {
        return wasSentEarlier(frame.transaction) ? FrameRole::LateReply : FrameRole::Stray;
    }
    if (state() == MatchState::Answered) {
        return FrameRole::Stray;
    }
    if (!try_.fits(frame)) {
        return FrameRole::Misfit;
    }
    enter(MatchState::Answered);
    return FrameRole::Reply;
}

void TransactionMatcher::onEnd(Instant /*now*/) {
    if (state() == MatchState::AwaitingReply) {
        enter(MatchState::Unanswered);
    }
}

/// It only chooses the words: either way the frame is discarded.
bool TransactionMatcher::wasSentEarlier(std::uint16_t transaction) const {
    // Numbers come round again, so only the latest count. A device that returns none sends 0.
    constexpr std::uint16_t kLatestNumbers = 256;
    const auto ageOf = [&](std::uint16_t number) {
        return static_cast<std::uint16_t>(try_.transaction - number);
    };
    return transaction != 0 &&
           ageOf(transaction) <=
               std::min(ageOf(firstTransaction_.value_or(try_.transaction)), kLatestNumbers);
}

}  // namespace panelside::modbus
