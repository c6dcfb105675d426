#include "core/simulation/responder.h"

#include "core/simulation/address_faults.h"

namespace panelside {
namespace {

/// After this much silence, bytes that are no request are dropped.
constexpr Duration kRequestSilence = std::chrono::milliseconds(20);
constexpr Duration kSocketSilence = std::chrono::seconds(2);
constexpr Duration kUsbBatch = std::chrono::milliseconds(16);
constexpr Duration kSplitPause = std::chrono::milliseconds(2);
constexpr Duration kDefaultLateness = std::chrono::milliseconds(1500);
constexpr Duration kDefaultConnectDelay = std::chrono::seconds(1);
constexpr Duration kDefaultRequestGap = std::chrono::milliseconds(300);

Duration silenceFor(modbus::Framing framing) {
    return framing == modbus::Framing::Rtu ? kRequestSilence : kSocketSilence;
}

}  // namespace

Responder::Responder(modbus::Server& server, modbus::Framing framing, Script& script)
    : server_(server),
      framing_(framing),
      script_(script),
      reader_(framing, [this](ByteView start) { return requestSize(start); }) {}

modbus::PduSize Responder::requestSize(ByteView start) const {
    using Kind = modbus::PduSize::Kind;
    if (framing_ == modbus::Framing::Tcp) {
        return {Kind::NoRule};
    }
    const auto vendor = server_.vendorRequestSize(start);
    return vendor ? modbus::PduSize{Kind::Known, *vendor} : modbus::standardRequestSize(start);
}

void Responder::receive(ByteView bytes, Instant now) {
    if (isHalfOpen_ || hasHungUp_ || hangUpAt_) {
        return;
    }
    receivedUntil_ =
        std::max(now, receivedUntil_) + script_.behaviour.characterTime * static_cast<int>(bytes.size());
    reader_.buffer().insert(reader_.buffer().end(), bytes.begin(), bytes.end());
    takeRequests(false);
}

void Responder::takeRequests(bool quiet) {
    while (auto piece = reader_.next(quiet)) {
        if (piece->kind != modbus::FrameReader::Piece::Kind::Frame) {
            continue;
        }
        Strikes strikes = drawFaults();
        if (strikes.contains(FaultKind::Echo)) {
            const Duration onWire = script_.behaviour.characterTime * static_cast<int>(piece->bytes.size());
            transmit(piece->bytes, receivedUntil_ - onWire, strikes);
        }
        arrivals_.push_back({receivedUntil_, std::move(piece->frame), std::move(strikes)});
    }
}

Responder::Strikes Responder::drawFaults() {
    constexpr std::size_t kScale = 1'000'000;
    const int number = ++script_.requests;
    Strikes strikes;
    for (const Fault& fault : script_.behaviour.faults) {
        const bool isDue = fault.only ? number == *fault.only : number % fault.every == 0;
        if (isDue && (!fault.chance || static_cast<double>(randomBelow(kScale)) < *fault.chance * kScale)) {
            strikes.emplace(fault.kind, fault);
        }
    }
    return strikes;
}

void Responder::advance(Instant now, Bytes& out) {
    if (!reader_.isEmpty() && now >= receivedUntil_ + silenceFor(framing_)) {
        takeRequests(true);
        reader_.buffer().clear();
    }
    while (!arrivals_.empty() && arrivals_.front().time <= now) {
        answer(arrivals_.front());
        arrivals_.pop_front();
    }
    while (!outgoing_.empty() && outgoing_.begin()->first <= now) {
        const Bytes& bytes = outgoing_.begin()->second;
        out.insert(out.end(), bytes.begin(), bytes.end());
        outgoing_.erase(outgoing_.begin());
    }
    if (hangUpAt_ && *hangUpAt_ <= now && outgoing_.empty()) {
        hasHungUp_ = true;
        hangUpAt_.reset();
    }
}

std::optional<Instant> Responder::nextEvent() const {
    Instant next = Instant::max();
    if (!reader_.isEmpty()) {
        next = receivedUntil_ + silenceFor(framing_);
    }
    if (!arrivals_.empty()) {
        next = std::min(next, arrivals_.front().time);
    }
    if (!outgoing_.empty()) {
        next = std::min(next, outgoing_.begin()->first);
    } else if (hangUpAt_) {
        next = std::min(next, *hangUpAt_);
    }
    return next == Instant::max() ? std::nullopt : std::optional(next);
}

void Responder::reconnect() {
    hangUpAt_.reset();
    hasHungUp_ = false;
    isHalfOpen_ = false;
    reader_.buffer().clear();
}

/// Whether the request came sooner than the device can bear.
bool Responder::isTurnedAway(const Arrival& arrival) {
    const auto isWithin = [&](FaultKind kind, Instant since, Duration usual) {
        const auto struck = arrival.strikes.find(kind);
        return struck != arrival.strikes.end() && arrival.time < since + struck->second.delay.value_or(usual);
    };
    if (isWithin(FaultKind::ConnectDelay, connectedAt_, kDefaultConnectDelay)) {
        hasHungUp_ = true;
        return true;
    }
    return script_.lastReplyEnd && isWithin(FaultKind::RequestGap, *script_.lastReplyEnd, kDefaultRequestGap);
}

std::optional<modbus::Pdu> Responder::replyTo(const Arrival& arrival) {
    const modbus::Frame& request = arrival.request;
    isHalfOpen_ |= arrival.strikes.contains(FaultKind::HalfOpen);
    if (isHalfOpen_ || arrival.time < deafUntil_ || arrival.strikes.contains(FaultKind::LoseRequest) ||
        isTurnedAway(arrival)) {
        return std::nullopt;
    }
    if (arrival.strikes.contains(FaultKind::Busy)) {
        return modbus::exceptionReply(request.pdu[0], modbus::exception::kBusy);
    }
    if (arrival.strikes.contains(FaultKind::Gateway)) {
        return modbus::exceptionReply(request.pdu[0], modbus::exception::kGatewayTarget);
    }
    std::vector<int> missing;
    for (const Fault& fault : script_.behaviour.faults) {
        if (fault.address && arrival.strikes.contains(FaultKind::Missing)) {
            missing.push_back(*fault.address);
        }
    }
    auto reply = arrival.strikes.contains(FaultKind::FourBytes)
                     ? handleWithFourByteAddresses(server_, request.unit, request.pdu)
                 : missing.empty() ? server_.handle(request.unit, request.pdu)
                                   : handleWithout(missing, server_, request.unit, request.pdu);
    return arrival.strikes.contains(FaultKind::LoseReply) ? std::nullopt : std::move(reply);
}

void Responder::answer(const Arrival& arrival) {
    const Strikes& strikes = arrival.strikes;
    const auto delayOf = [&](FaultKind kind, Duration usual) {
        return strikes.at(kind).delay.value_or(usual);
    };
    auto pdu = replyTo(arrival);
    if (!pdu) {
        return;
    }
    const modbus::Frame reply{
        arrival.request.unit, std::move(*pdu),
        strikes.contains(FaultKind::TransactionZero) ? std::uint16_t() : arrival.request.transaction};
    const Bytes frame = modbus::encodeFrame(framing_, reply);
    Instant time = std::max(arrival.time, busyUntil_);
    if (strikes.contains(FaultKind::HangUp)) {
        hasHungUp_ = true;
        outgoing_.emplace(arrival.time, Bytes(frame.begin(), frame.begin() + 3));
        return;
    }
    if (strikes.contains(FaultKind::Overtaken)) {
        outgoing_.emplace(time + delayOf(FaultKind::Overtaken, kDefaultLateness), frame);
        return;
    }
    if (strikes.contains(FaultKind::Late)) {
        time += delayOf(FaultKind::Late, kDefaultLateness);
    } else if (strikes.contains(FaultKind::LateDeaf)) {
        deafUntil_ = time += delayOf(FaultKind::LateDeaf, kDefaultLateness);
    } else {
        time += script_.behaviour.replyDelay;
    }
    const auto send = [&](FaultKind kind, const auto& makeBytes) {
        if (strikes.contains(kind)) {
            time = transmit(makeBytes(), time + delayOf(kind, {}), strikes);
        }
    };
    send(FaultKind::NoiseBefore, [&] { return noise(); });
    send(FaultKind::FrameBefore, [&] { return strayFrame(reply); });
    send(FaultKind::Stale, [&] { return lastReply_; });
    time = transmit(damaged(frame, strikes), time, strikes);
    send(FaultKind::Repeat, [&]() -> const Bytes& { return frame; });
    send(FaultKind::FrameAfter, [&] { return strayFrame(reply); });
    send(FaultKind::NoiseAfter, [&] { return noise(); });
    busyUntil_ = time;
    lastReply_ = frame;
    script_.lastReplyEnd = time;
    if (strikes.contains(FaultKind::HangUpAfter)) {
        hangUpAt_ = time + delayOf(FaultKind::HangUpAfter, {});
    }
}

Bytes Responder::damaged(Bytes frame, const Strikes& strikes) {
    constexpr std::size_t kMbapLength = 5;
    if (framing_ == modbus::Framing::Ascii && strikes.contains(FaultKind::AsciiAngle)) {
        frame.front() = '>';
    }
    if (framing_ == modbus::Framing::Tcp) {
        const int error =
            int{strikes.contains(FaultKind::LengthLong)} - int{strikes.contains(FaultKind::LengthShort)};
        frame[kMbapLength] = lowByte(frame[kMbapLength] + error);
    } else if (strikes.contains(FaultKind::FlipBit)) {
        // Not for TCP framing, which relies on TCP's own checksum.
        frame[randomBelow(frame.size())] ^= lowByte(1U << randomBelow(8));
    }
    if (strikes.contains(FaultKind::CutOff)) {
        frame.resize(1 + randomBelow(frame.size() - 1));
    }
    return frame;
}

/// What another device, or another transaction, would answer to the same question.
Bytes Responder::strayFrame(modbus::Frame like) {
    like.unit = lowByte(like.unit + 100U);
    like.transaction = static_cast<std::uint16_t>(like.transaction - 100);
    like.pdu.back() ^= 0x55;
    return modbus::encodeFrame(framing_, like);
}

Bytes Responder::noise() {
    Bytes bytes(1 + randomBelow(6));
    for (auto& byte : bytes) {
        // A driver that switches on or off mostly makes 00 or FF.
        const std::uint8_t choices[] = {0x00, 0xFF, static_cast<std::uint8_t>(randomBelow(256))};
        byte = choices[randomBelow(3)];
    }
    return bytes;
}

/// Returns when the last byte is out.
Instant Responder::transmit(const Bytes& bytes, Instant start, const Strikes& strikes) {
    const bool inBatches = strikes.contains(FaultKind::Batches);
    const bool isSplit = strikes.contains(FaultKind::Split);
    Duration pace = script_.behaviour.characterTime;
    if (pace == Duration() && inBatches) {
        pace = kSplitPause;
    }
    if (pace == Duration() && !isSplit) {
        schedule(bytes, start);
        return start;
    }
    Instant time = start;
    for (const auto byte : bytes) {
        time += isSplit && randomBelow(3) == 0 ? pace + kSplitPause : pace;
        const Instant due = inBatches ? time + (kUsbBatch - time.time_since_epoch() % kUsbBatch) : time;
        schedule({byte}, due);
    }
    return time;
}

void Responder::schedule(Bytes bytes, Instant due) {
    // Bytes that an adapter holds back are not overtaken by the next ones.
    for (const auto& [time, held] : outgoing_) {
        if (time <= due + kUsbBatch) {
            due = std::max(due, time);
        }
    }
    outgoing_.emplace(due, std::move(bytes));
}

}  // namespace panelside
