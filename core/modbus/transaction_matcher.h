#pragma once

#include "core/modbus/reply_matcher.h"

namespace panelside::modbus {

/// Modbus TCP: a reply names its request by the transaction number, so none is ever in doubt.
class TransactionMatcher final : public ReplyMatcher {
public:
    void onSent(const Try& attempt) override;
    FrameRole onFrame(const Frame& frame, Instant now) override;
    void onNoise(std::size_t /*size*/, bool /*startsLikeReply*/, Instant /*now*/) override {}
    void onEnd(Instant now) override;

private:
    bool wasSentEarlier(std::uint16_t transaction) const;

    Try try_;
    std::optional<std::uint16_t> firstTransaction_;
};

}  // namespace panelside::modbus
