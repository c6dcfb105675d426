#include "core/modbus/mismatch.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/modbus/link_config.h"

namespace panelside::modbus {
namespace {

/// Holds any whole frame, and bounds what a babbling line costs.
constexpr std::size_t kMostNoiseKept = 1024;
/// What fits into a sentence.
constexpr std::size_t kMostBytesShown = 24;
constexpr std::size_t kMostCharactersShown = 48;

/// As text if that is what it is, such as an ASCII frame or a web server's complaint. Otherwise in hex.
std::string shownBytes(ByteView bytes) {
    constexpr std::size_t kShortestText = 4;
    const auto isLineEnd = [](std::uint8_t byte) { return byte == '\r' || byte == '\n'; };
    const auto isText = [&](std::uint8_t byte) { return isLineEnd(byte) || (byte >= ' ' && byte <= '~'); };
    const auto begin = std::find_if_not(bytes.begin(), bytes.end(), isLineEnd);
    const std::string line(begin, std::find_if(begin, bytes.end(), isLineEnd));
    if (line.size() >= kShortestText && std::ranges::all_of(bytes, isText)) {
        return line.substr(0, kMostCharactersShown) + (line.size() > kMostCharactersShown ? "…" : "");
    }
    return bytes.size() > kMostBytesShown ? toHex(bytes.first(kMostBytesShown)) + " …" : toHex(bytes);
}

}  // namespace

void Mismatches::addFrame(const Frame& frame, ByteView bytes) {
    if (!frame_ || !isAddressedToUs(*frame_)) {
        frame_ = frame;
        frameBytes_.assign(bytes.begin(), bytes.end());
    }
}

void Mismatches::addNoise(ByteView bytes) {
    const ByteView kept = bytes.first(std::min(bytes.size(), kMostNoiseKept - noise_.size()));
    noise_.insert(noise_.end(), kept.begin(), kept.end());
}

bool Mismatches::isAddressedToUs(const Frame& frame) const {
    return transaction_ ? frame.transaction == *transaction_ : frame.unit == request_.unit;
}

std::optional<Error> Mismatches::explain() const {
    if (frame_ && (isAddressedToUs(*frame_) || !hasNoise())) {
        return explainFrame(*frame_, frameBytes_);
    }
    if (hasNoise()) {
        return explainNoise();
    }
    if (!late_.empty()) {
        return seen(errc::kOnlyLateReply, late_);
    }
    return hasEcho() ? std::optional(seen(errc::kOnlyEcho, echo_)) : std::nullopt;
}

Error Mismatches::explainFrame(const Frame& frame, ByteView bytes) const {
    if (transaction_ && frame.transaction != *transaction_) {
        return seen(errc::kOtherTransaction, bytes,
                    {{"got", frame.transaction}, {"expected", *transaction_}});
    }
    if (frame.unit != request_.unit) {
        return seen(errc::kOtherUnit, bytes, {{"got", frame.unit}});
    }
    if ((frame.pdu[0] & ~kExceptionFlag) != request_.pdu[0]) {
        return seen(errc::kOtherFunction, bytes,
                    {{"got", toHex(ByteView(frame.pdu).first(1))},
                     {"expected", toHex(ByteView(request_.pdu).first(1))}});
    }
    const bool isException = frame.pdu[0] != request_.pdu[0];
    const auto shape = isException ? ReplyShape{2, {frame.pdu[0]}} : expectedReply(request_);
    if (shape && frame.pdu.size() != shape->size) {
        // The data of a read are what the user can count: they follow the function and the byte count.
        const bool isCounted = !isException && shape->prefix.size() == 2 && frame.pdu.size() >= 2;
        const std::size_t header = isCounted ? 2 : 1;
        const std::size_t got = frame.pdu.size() - header;
        const std::size_t expected = shape->size - header;
        const bool readsRegisters =
            frame.pdu[0] == function::kReadHoldingRegisters || frame.pdu[0] == function::kReadInputRegisters;
        return seen(readsRegisters && got == 2 * expected ? errc::kDoubleSize : errc::kOtherSize, bytes,
                    {{"got", got}, {"expected", expected}});
    }
    if (shape && !startsWith(frame.pdu, shape->prefix)) {
        return seen(errc::kOtherContent, frame.pdu, {{"expected", shownBytes(shape->prefix)}});
    }
    return seen(errc::kOnlyLateReply, bytes);
}

Error Mismatches::explainNoise() const {
    // A whole frame counts as noise if its length is not what its first bytes announce.
    if (const auto frame = decodeFrame(framing_, noise_)) {
        return explainFrame(*frame, noise_);
    }
    for (const Framing other : {Framing::Rtu, Framing::Ascii, Framing::Tcp}) {
        if (decodeFrame(other, noise_)) {
            return seen(
                errc::kOtherFraming, noise_,
                {{"got", upperCase(framingName(other))}, {"expected", upperCase(framingName(framing_))}});
        }
    }
    // The transaction and protocol numbers, or else the unit and function.
    const Bytes sent = encodeFrame(framing_, {request_.unit, request_.pdu, transaction_.value_or(0)});
    const std::size_t addressSize = framing_ == Framing::Rtu ? 2 : framing_ == Framing::Tcp ? 4 : 5;
    if (!startsWith(noise_, ByteView(sent).first(addressSize))) {
        return seen(errc::kNoModbusFrame, noise_);
    }
    const auto shape = expectedReply(request_);
    if (shape && noise_.size() < frameSize(framing_, shape->size)) {
        return seen(errc::kReplyCutOff, noise_,
                    {{"got", noise_.size()}, {"expected", frameSize(framing_, shape->size)}});
    }
    return seen(framing_ == Framing::Tcp ? errc::kNoModbusFrame : errc::kBadChecksum, noise_);
}

Error Mismatches::seen(ErrorCode code, ByteView bytes, std::vector<Fact> facts) const {
    facts.emplace_back("unit", request_.unit);
    facts.emplace_back("received", shownBytes(bytes));
    return {code, std::move(facts)};
}

bool isMismatch(const Error& error) {
    return error.id.starts_with("mismatch.");
}

const Error* mismatchIn(const Error& error) {
    const Error* each = &error;
    while (each != nullptr && !isMismatch(*each)) {
        each = each->cause.get();
    }
    return each;
}

}  // namespace panelside::modbus
