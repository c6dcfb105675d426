#pragma once

#include "core/modbus/request.h"

namespace panelside::modbus {

/// What the first bytes of a PDU say about its size.
struct PduSize {
    enum class Kind { Known, NeedMore, NoRule, Impossible };

    Kind kind = Kind::NoRule;
    std::size_t size = 0;
};

PduSize standardRequestSize(ByteView start);
PduSize standardReplySize(ByteView start);

/// The size and first bytes of the normal reply. Nothing where the request does not fix them.
std::optional<ReplyShape> expectedReply(const Request& request);

/// Whether `reply` is an exception to this function, or a normal reply of this shape.
bool replyFits(std::uint8_t functionCode, const std::optional<ReplyShape>& shape, ByteView reply);

bool startsWith(ByteView bytes, ByteView prefix);

}  // namespace panelside::modbus
