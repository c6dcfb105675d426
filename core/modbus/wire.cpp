#include "core/modbus/wire.h"

namespace panelside::modbus {
namespace {

/// USB adapters hand over bytes in batches 16 ms apart, so a shorter pause is no silence.
constexpr Duration kQuietTime = std::chrono::milliseconds(40);
/// Noise can swallow an echo, so one that was heard is given up only after this many clean tries without.
constexpr int kTriesToDisproveEcho = 8;

}  // namespace

Wire::Wire(ByteStream& stream, Clock& clock, const ClientOptions& options, const PendingRequests& pending)
    : stream_(stream),
      clock_(clock),
      options_(options),
      pending_(pending),
      reader_(options.framing, [this](ByteView start) { return replySize(start); }) {
    const auto fromClock = static_cast<std::uint16_t>(clock.now().time_since_epoch().count());
    transaction_ = static_cast<std::uint16_t>(options.firstTransaction.value_or(fromClock) - 1);
    echo_ = options.echo ? Echo::Present : canEcho() ? Echo::Unknown : Echo::Absent;
}

Status Wire::open() {
    if (stream_.isOpen()) {
        return {};
    }
    reader_.buffer().clear();
    requestsSent_ = 0;
    repliesHeard_ = 0;
    if (echo_ == Echo::Absent && canEcho() && afterReply_ != AfterReply::HangsUp) {
        echo_ = Echo::Unknown;  // It may be another adapter now.
    }
    return stream_.open(options_.timeout).map([&] { openedAt_ = clock_.now(); });
}

void Wire::close() {
    stream_.close();
}

void Wire::closeAsLost() {
    if (isSocket() && repliesHeard_ == 1) {
        afterReply_ = AfterReply::HangsUp;
    }
    close();
}

void Wire::heardReply() {
    repliesHeard_ = std::min(repliesHeard_ + 1, 2);
    if (repliesHeard_ == 2) {
        afterReply_ = AfterReply::StaysConnected;
    } else if (!stream_.isOpen()) {
        closeAsLost();  // It hung up while a second reply was listened for.
    }
}

Status Wire::send(const Request& request) {
    lastFrame_ = encodeFrame(options_.framing, {request.unit, request.pdu, ++transaction_});
    function_ = request.pdu[0];
    vendorSize_ = request.shape ? std::optional(request.shape->size) : std::nullopt;
    sendEnds_ = clock_.now() + wireTime(request.pdu.size());
    Status written = stream_.write(lastFrame_);
    requestsSent_ = std::min(requestsSent_ + 1, 2);
    if (!written) {
        closeAsLost();
    }
    reader_.expectation() = {.echo = canEcho() ? lastFrame_ : Bytes(),
                             .echoIsLikely = echo_ != Echo::Absent,
                             .replyStart = replyStart(request),
                             .quirks = request.quirks};
    return written;
}

Result<std::optional<FrameReader::Piece>> Wire::receive(Instant deadline) {
    for (bool hasLooked = false;; hasLooked = true) {
        const Instant now = clock_.now();
        const auto quietAt = pendingUntil();
        // Silence counts only after a look at the stream: this thread may have been held up.
        const bool quiet = hasLooked && quietAt && now >= *quietAt;
        if (auto piece = nextPiece(quiet)) {
            return piece;
        }
        if (hasLooked && now >= deadline) {
            return std::nullopt;
        }
        const Status filled = fill(quietAt && !quiet ? std::min(deadline, *quietAt) : deadline);
        if (!filled) {
            closeAsLost();
            return fail(filled.error());
        }
    }
}

Status Wire::fill(Instant until) {
    Bytes& buffer = reader_.buffer();
    const std::size_t before = buffer.size();
    Status status = stream_.read(buffer, std::max(Duration(), until - clock_.now()));
    if (status && buffer.size() == before && clock_.now() < until) {
        // Streams wait in whole milliseconds.
        clock_.sleepUntil(until);
        status = stream_.read(buffer, Duration());
    }
    if (buffer.size() != before) {
        lastReceived_ = clock_.now();
    }
    return status;
}

std::optional<FrameReader::Piece> Wire::received() {
    return nextPiece(false);
}

std::optional<FrameReader::Piece> Wire::flush() {
    if (reader_.isEmpty()) {
        return std::nullopt;
    }
    if (echo_ == Echo::Unknown && startsWith(lastFrame_, reader_.buffer())) {
        reader_.expectation().echoIsLikely = false;  // An echo would have been finished by now.
    }
    auto piece = nextPiece(true);
    return piece ? std::move(piece) : reader_.takeRest();
}

std::optional<FrameReader::Piece> Wire::nextPiece(bool quiet) {
    auto piece = reader_.next(quiet);
    if (piece && piece->kind == FrameReader::Piece::Kind::Echo) {
        echo_ = Echo::Present;
        triesWithoutEcho_ = 0;
    } else if (piece && piece->kind == FrameReader::Piece::Kind::Frame) {
        sendEnds_ = std::min(sendEnds_, lastReceived_);  // A virtual port is faster than its baud rate.
    }
    return piece;
}

void Wire::heardNoEcho() {
    if (echo_ == Echo::Unknown ||
        (echo_ == Echo::Present && !options_.echo && ++triesWithoutEcho_ >= kTriesToDisproveEcho)) {
        echo_ = Echo::Absent;
    }
}

std::optional<Instant> Wire::pendingUntil() const {
    return reader_.isEmpty() ? std::nullopt : std::optional(lastReceived_ + quietTime());
}

bool Wire::startsLikeReply(ByteView bytes) const {
    const Bytes& start = reader_.expectation().replyStart;
    return startsWith(bytes, start) && !startsWith(lastFrame_, bytes);
}

Duration Wire::wireTime(std::size_t pduSize) const {
    return options_.characterTime * static_cast<int>(frameSize(options_.framing, pduSize));
}

PduSize Wire::replySize(ByteView start) const {
    if (start[0] == function_ && vendorSize_) {
        return {PduSize::Kind::Known, *vendorSize_};
    }
    const PduSize standard = standardReplySize(start);
    if (standard.kind != PduSize::Kind::NoRule || start[0] == function_) {
        return standard;
    }
    const auto late = pending_.replySize(start[0]);
    return late ? PduSize{PduSize::Kind::Known, *late} : PduSize{PduSize::Kind::Impossible};
}

Bytes Wire::replyStart(const Request& request) const {
    if (options_.framing == Framing::Tcp) {
        return request.quirks.ignoresTransactionId ? Bytes(4)
                                                   : Bytes(lastFrame_.begin(), lastFrame_.begin() + 4);
    }
    const auto shape = expectedReply(request);
    Pdu start = shape && !shape->prefix.empty() ? shape->prefix : Pdu{function_};
    start.resize(std::min<std::size_t>(start.size(), 2));
    Bytes framed = encodeFrame(options_.framing, {request.unit, start});
    framed.resize(framed.size() - (options_.framing == Framing::Rtu ? 2 : 4));
    return framed;
}

bool Wire::canEcho() const {
    return options_.framing != Framing::Tcp || options_.characterTime != Duration() || options_.echo;
}

Duration Wire::quietTime() const {
    return kQuietTime + 4 * options_.characterTime;
}

}  // namespace panelside::modbus
