#include "core/modbus/client.h"

#include "core/modbus/errors.h"
#include "core/modbus/pacer.h"

namespace panelside::modbus {
namespace {

/// Tries that ended in a doubtful reply are not counted as retries, up to this many.
constexpr int kMostDoubts = 4;
/// One silent try may be a lost request. After two, the connection is suspected.
constexpr int kSilentTriesToReconnect = 2;
/// Before the first retry of a read that met a busy device; each further one waits as much longer.
constexpr Duration kBusyPause = std::chrono::milliseconds(100);
/// Devices that must not be asked at once need up to a second.
constexpr int kConnectDelayToTryMs = 1500;

Status checkPdu(const Pdu& pdu) {
    if (pdu.empty() || pdu.size() > kMaxPduSize || pdu[0] == 0 || (pdu[0] & kExceptionFlag) != 0) {
        return fail(errc::kBadPdu, {{"limit", kMaxPduSize}});
    }
    return {};
}

/// A harmless request to put before one whose reply would look like its echo.
std::optional<Pdu> echoProbeFor(const Pdu& request) {
    constexpr std::uint8_t kDiagnostics = 0x08;
    constexpr std::uint8_t kMaskWriteRegister = 0x16;
    if (request.size() < 5) {
        return std::nullopt;
    }
    switch (request[0]) {
    case function::kWriteCoil:
        return *readRequest({Table::Coil, wordAt(request, 1), 1});
    case function::kWriteRegister:
    case kMaskWriteRegister:
        return *readRequest({Table::HoldingRegister, wordAt(request, 1), 1});
    case function::kWriteFileRecord:
        return *readFileRequest(wordAt(request, 3), 0, 1);
    case kDiagnostics:
        return *readRequest({Table::HoldingRegister, 0, 1});
    default:
        return std::nullopt;
    }
}

Result<Pdu> withExceptionAsError(const Request& request, Result<Pdu> reply) {
    if (reply && (reply->front() & kExceptionFlag) != 0) {
        return fail(errc::kException,
                    {{"unit", request.unit}, {"function", request.pdu[0]}, {"exception", reply->back()}});
    }
    return reply;
}

bool isBusy(const Error& error) {
    const std::uint8_t code = exceptionCode(error).value_or(0);
    return code == exception::kBusy || code == exception::kAcknowledge;
}

}  // namespace

class Client::State {
public:
    State(ByteStream& stream, Clock& clock, const ClientOptions& options)
        : stream_(stream), clock_(clock), options_(options) {}

    Result<Pdu> transact(const Request& request) {
        Result<Pdu> reply = begin(request).and_then([&] { return askWithRetries(request); });
        updateNote();
        return reply;
    }

    Status prepare(const Request& request) {
        return begin(request).and_then([&] { return clearLine(request, false); });
    }

    Status broadcast(Request request) {
        request.unit = 0;
        request.effect = Effect::Write;
        Status status = checkPdu(request.pdu).and_then([&] { return clearLine(request, false); });
        if (status) {
            status = exchanger_.broadcast(request);
            pacer_.afterBroadcast(request);
        }
        return status;
    }

    void settle() {
        for (const auto unit : pending_.units()) {
            if (stream_.isOpen() && !pacer_.awaitLateReplies(unit, options_.timeout)) {
                break;
            }
        }
        updateNote();
        clock_.sleepUntil(pacer_.restedAt());
    }

private:
    friend class Client;

    Status begin(const Request& request) {
        if (Status valid = checkPdu(request.pdu); !valid) {
            return valid;
        }
        if (options_.framing != Framing::Tcp && request.unit == 0 && !request.quirks.answersAsUnitZero) {
            return fail(errc::kBroadcast, {});
        }
        Status status = open(request);
        if (status && wire_.echo() == Wire::Echo::Unknown) {
            status = probeForEcho(request);
        }
        pending_.beginRequest(clock_.now());
        return status;
    }

    Status open(const Request& request) {
        Status opened = wire_.open();
        if (!opened) {
            exchanger_.reportFailure(request, opened.error());
        } else if (!note_ && !exchanger_.isNumbered(request)) {
            note_ = stream_.findNote();
            pending_.adoptNote(*note_, clock_.now());
        }
        return opened;
    }

    // If noise leaves the question open, the write needs two copies to count: safe, if slow.
    Status probeForEcho(const Request& request) {
        const auto pdu = echoProbeFor(request.pdu);
        if (!pdu) {
            return {};
        }
        const Request probe{.unit = request.unit,
                            .pdu = *pdu,
                            .effect = Effect::Read,
                            .pacing = request.pacing,
                            .quirks = request.quirks,
                            .timeout = request.timeout};
        pending_.beginRequest(clock_.now());
        return clearLine(probe, false).map([&] { askOnce(probe, false); });
    }

    Result<Pdu> askWithRetries(const Request& request) {
        const bool mayRepeat = request.effect != Effect::Write;
        const int retries = mayRepeat ? request.retries.value_or(options_.retries) : 0;
        int failures = 0;
        int doubts = 0;
        std::shared_ptr<const Error> mismatch;
        for (bool isRetry = false;; isRetry = true) {
            if (const Status clear = clearLine(request, doubts > 0); !clear) {
                return fail(clear.error());
            }
            const bool mayMeetHangUp =
                wire_.isAfterFirstReply() && wire_.afterReply() == Wire::AfterReply::Unknown;
            Result<Pdu> reply = withExceptionAsError(request, askOnce(request, isRetry));
            if (reply || !mayRepeat) {
                return reply;
            }
            Error& error = reply.error();
            if (error.is(errc::kUnsureReply) && ++doubts <= kMostDoubts) {
                failures = 0;
                continue;
            }
            if (error.is(errc::kLinkLost) && mayMeetHangUp) {
                continue;  // The server may hang up after every reply, which is no fault.
            }
            // What an earlier try received says more than the silence of this one.
            if (error.is(errc::kTimeout) && !error.cause) {
                error.cause = mismatch;
            }
            mismatch = error.cause;
            if (++failures > retries || !(isUnreachable(error) || isBusy(error))) {
                return reply;
            }
            updateNote();
            if (isBusy(error)) {
                clock_.sleepFor(kBusyPause * failures);
            }
        }
    }

    Result<Pdu> askOnce(const Request& request, bool isRetry) {
        Exchanger::Outcome outcome = exchanger_.ask(request, isRetry);
        if (outcome.wasSilent && outcome.reply.error().is(errc::kLinkLost) && wire_.isSocket() &&
            wire_.requestsSent() == 1 && request.pacing.connectDelay == Duration()) {
            const Error lost = outcome.reply.error();
            outcome.reply = fail(lost.because(
                {errc::kClosedAtOnce, {{"link", lost.fact("link")}, {"delay", kConnectDelayToTryMs}}}));
        }
        pacer_.afterTry(request);
        if (!outcome.reply) {
            exchanger_.reportFailure(request, outcome.reply.error());
        }
        // A peer that lost power leaves a connection that looks open for ever.
        silentTries_ = outcome.wasSilent ? silentTries_ + 1 : 0;
        if (silentTries_ >= kSilentTriesToReconnect && wire_.isSocket()) {
            wire_.close();
            silentTries_ = 0;
        }
        return std::move(outcome.reply);
    }

    /// Leaves the line open, empty and rested. A connection that ended while idle is made anew.
    Status clearLine(const Request& request, bool afterDoubt) {
        Status status;
        for (int round = 0; round < 2; ++round) {
            if (status = open(request); !status) {
                return status;
            }
            status = pacer_.awaitHangUp(request);
            if (status && (afterDoubt || pending_.hasLookalike(request))) {
                status = pacer_.awaitLateReplies(request.unit, exchanger_.timeoutOf(request));
            }
            if (status = status.and_then([&] { return pacer_.awaitPauses(request); }); status) {
                return status;
            }
        }
        Error neverSent(errc::kCannotConnect, status.error().facts);
        exchanger_.reportFailure(request, neverSent);
        return fail(std::move(neverSent));
    }

    void updateNote() {
        if (!note_) {
            return;
        }
        std::string note = pending_.toNote();
        if (note != *note_) {
            stream_.leaveNote(note);
            note_ = std::move(note);
        }
    }

    ByteStream& stream_;
    Clock& clock_;
    ClientOptions options_;
    PendingRequests pending_;
    Wire wire_{stream_, clock_, options_, pending_};
    Exchanger exchanger_{wire_, pending_, clock_, options_};
    Pacer pacer_{wire_, exchanger_, pending_, clock_, options_};
    /// What the stream's note says, once it has been read.
    std::optional<std::string> note_;
    int silentTries_ = 0;
};

Client::Client(ByteStream& stream, Clock& clock, ClientOptions options)
    : state_(std::make_unique<State>(stream, clock, options)) {}

Client::~Client() = default;

Result<Pdu> Client::transact(const Request& request) {
    return state_->transact(request);
}

Status Client::broadcast(const Request& request) {
    return state_->broadcast(request);
}

Status Client::prepare(const Request& request) {
    return state_->prepare(request);
}

void Client::settle() {
    state_->settle();
}

Duration Client::wireTime(std::size_t pduSize) const {
    return state_->wire_.wireTime(pduSize);
}

Duration Client::lastRoundTrip() const {
    return state_->exchanger_.lastRoundTrip();
}

const ClientOptions& Client::options() const {
    return state_->options_;
}

Clock& Client::clock() const {
    return state_->clock_;
}

void Client::setObserver(std::function<void(const Traffic&)> observer) {
    state_->exchanger_.setObserver(std::move(observer));
}

}  // namespace panelside::modbus
