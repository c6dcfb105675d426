#include "core/monitor/pasted_frame.h"

#include "core/base/strings.h"
#include "core/monitor/errors.h"

namespace panelside {
namespace {

using modbus::Framing;

bool hasOwnSize(modbus::PduSize rule, ByteView pdu) {
    return rule.kind == modbus::PduSize::Kind::Known && rule.size == pdu.size();
}

bool isRequestShaped(ByteView pdu) {
    return hasOwnSize(modbus::standardRequestSize(pdu), pdu);
}

bool isStandardShaped(ByteView pdu) {
    return isRequestShaped(pdu) || hasOwnSize(modbus::standardReplySize(pdu), pdu);
}

Error wrongChecksum(ByteView found, ByteView expected) {
    return {errc::kWrongChecksum, {{"found", toHex(found)}, {"expected", toHex(expected)}}};
}

std::optional<PastedFrame> fromAsciiDigits(ByteView bytes) {
    if (bytes.size() < 3) {
        return std::nullopt;
    }
    PastedFrame pasted{Framing::Ascii, {bytes[0], {bytes.begin() + 1, bytes.end() - 1}}};
    if (const std::uint8_t sum = modbus::ascii::lrc(bytes.first(bytes.size() - 1)); sum != bytes.back()) {
        pasted.defect = wrongChecksum(bytes.last(1), {&sum, 1});
    }
    return pasted;
}

std::optional<PastedFrame> fromBinary(ByteView bytes) {
    for (const Framing framing : {Framing::Tcp, Framing::Rtu, Framing::Ascii}) {
        if (auto frame = modbus::decodeFrame(framing, bytes)) {
            return PastedFrame{framing, std::move(*frame)};
        }
    }
    // Manuals often print a wrong checksum.
    const bool mayBeRtu = bytes.size() > 4 && isStandardShaped(bytes.subspan(1, bytes.size() - 3));
    if (mayBeRtu) {
        const modbus::Frame frame{bytes[0], {bytes.begin() + 1, bytes.end() - 2}};
        return PastedFrame{Framing::Rtu, frame, false,
                           wrongChecksum(bytes.last(2), ByteView(modbus::rtu::encode(frame)).last(2))};
    }
    if (isStandardShaped(bytes)) {
        return PastedFrame{std::nullopt, {0, {bytes.begin(), bytes.end()}}};
    }
    return std::nullopt;
}

}  // namespace

Result<PastedFrame> readPastedFrame(std::string_view text, const modbus::Pdu& request) {
    const std::string typed = normalizeTyped(text);
    const auto bytes = fromHex(typed);
    if (!bytes || bytes->empty()) {
        return fail(Error(errc::kNotHex));
    }
    auto pasted = typed.starts_with(':') ? fromAsciiDigits(*bytes) : fromBinary(*bytes);
    if (!pasted || pasted->frame.pdu.size() > modbus::kMaxPduSize) {
        return fail(Error(errc::kNoFrame));
    }
    const modbus::Pdu& pdu = pasted->frame.pdu;
    const bool isAnswer =
        !request.empty() && modbus::replyFits(request[0], modbus::expectedReply({.pdu = request}), pdu);
    pasted->isReply = isAnswer || (isStandardShaped(pdu) && !isRequestShaped(pdu));
    return *pasted;
}

}  // namespace panelside
