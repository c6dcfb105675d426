#include "core/modbus/client.h"

#include "core/modbus/errors.h"
#include "core/modbus/exchanger.h"

namespace panelside::modbus {
namespace {

/// Tries that ended in a doubtful reply are not counted as retries, up to this many.
constexpr int kMostDoubts = 4;
constexpr int kSilentTriesToReconnect = 2;
constexpr Duration kBusyPause = std::chrono::milliseconds(100);
/// What devices get to carry out a broadcast: Modbus over Serial Line V1.02, section 2.4.1.
constexpr Duration kTurnaroundDelay = std::chrono::milliseconds(200);
/// A connection that answered this recently is not checked before a read.
constexpr Duration kJustNow = std::chrono::milliseconds(1);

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
            lastPause_ = std::max(exchanger_.pauseAround(request), kTurnaroundDelay);
            lastWriteEnd_ = wire_.lastActivity() + kTurnaroundDelay;
            lastWriteGap_ = request.pacing.writeGap;
        }
        return status;
    }

    void settle() {
        for (const auto unit : ledger_.debtors()) {
            if (stream_.isOpen() && !awaitOwedReplies(unit, options_.timeout)) {
                break;
            }
        }
        updateNote();
        clock_.sleepUntil(std::max(wire_.lastActivity() + lastPause_, lastWriteEnd_ + lastWriteGap_));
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
        ledger_.beginExchange(clock_.now());
        return status;
    }

    Status open(const Request& request) {
        Status opened = wire_.open();
        if (!opened) {
            exchanger_.reportFailure(request, opened.error());
        } else if (!note_ && options_.framing != Framing::Tcp) {
            note_ = stream_.findNote();
            ledger_.adoptNote(*note_, clock_.now());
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
                            .timeout = request.timeout};
        ledger_.beginExchange(clock_.now());
        return clearLine(probe, false).map([&] { askOnce(probe, 0); });
    }

    Result<Pdu> askWithRetries(const Request& request) {
        const bool mayRepeat = request.effect != Effect::Write;
        const int retries = mayRepeat ? request.retries.value_or(options_.retries) : 0;
        int failures = 0;
        int doubts = 0;
        for (int tries = 0;; ++tries) {
            if (const Status clear = clearLine(request, doubts > 0); !clear) {
                return fail(clear.error());
            }
            Result<Pdu> reply = withExceptionAsError(request, askOnce(request, tries));
            if (reply || !mayRepeat) {
                return reply;
            }
            const Error& error = reply.error();
            if (error.is(errc::kUnsureReply) && ++doubts <= kMostDoubts) {
                failures = 0;
                continue;
            }
            if (++failures > retries || !(isUnreachable(error) || isBusy(error))) {
                return reply;
            }
            updateNote();
            if (isBusy(error)) {
                clock_.sleepFor(kBusyPause * failures);
            }
        }
    }

    Result<Pdu> askOnce(const Request& request, int tries) {
        Exchanger::Outcome outcome = exchanger_.ask(request, tries);
        lastPause_ = exchanger_.pauseAround(request);
        if (request.effect != Effect::Read) {
            lastWriteEnd_ = clock_.now();
            lastWriteGap_ = request.pacing.writeGap;
        }
        if (!outcome.reply) {
            exchanger_.reportFailure(request, outcome.reply.error());
        }
        // A peer that lost power leaves a connection that looks open for ever.
        silentTries_ = outcome.wasSilent ? silentTries_ + 1 : 0;
        if (silentTries_ >= kSilentTriesToReconnect && options_.characterTime == Duration()) {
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
            if (afterDoubt || request.effect == Effect::Write || ledger_.isAmbiguous(request)) {
                status = awaitOwedReplies(request.unit, exchanger_.timeoutOf(request));
            }
            if (status = status.and_then([&] { return awaitPauses(request); }); status) {
                return status;
            }
        }
        Error neverSent(errc::kCannotConnect, status.error().facts);
        exchanger_.reportFailure(request, neverSent);
        return fail(std::move(neverSent));
    }

    Status awaitOwedReplies(std::uint8_t unit, Duration timeout) {
        while (const auto until = ledger_.listenUntil(unit, timeout)) {
            const auto heard = exchanger_.overhear(*until);
            if (!heard) {
                return fail(heard.error());
            }
            if (!*heard) {
                ledger_.keptSilent(unit);
            } else if (clock_.now() > *until + timeout) {
                break;  // Others never stop talking.
            }
        }
        return {};
    }

    Status awaitPauses(const Request& request) {
        const Duration pause = std::max(lastPause_, exchanger_.pauseAround(request));
        const Instant now = clock_.now();
        Instant earliest = std::max(now, wire_.openedAt() + request.pacing.connectDelay);
        if (request.effect != Effect::Read) {
            earliest = std::max(earliest, lastWriteEnd_ + std::max(lastWriteGap_, request.pacing.writeGap));
        } else if (options_.framing == Framing::Tcp && pause == Duration() && earliest == now &&
                   !wire_.pendingUntil() && now - wire_.lastReceived() < kJustNow) {
            return {};
        }
        const Instant giveUp = earliest + pause + exchanger_.timeoutOf(request);
        const auto rested = [&] {
            return std::min(giveUp, std::max({earliest, wire_.lastActivity() + pause,
                                              wire_.pendingUntil().value_or(earliest)}));
        };
        for (bool isRested = false; !isRested;) {
            const auto heard = exchanger_.overhear(rested());
            if (!heard) {
                return fail(heard.error());
            }
            isRested = clock_.now() >= (*heard ? giveUp : rested());
        }
        exchanger_.dropUnfinished();
        return {};
    }

    void updateNote() {
        if (!note_) {
            return;
        }
        std::string note = ledger_.toNote();
        if (note != *note_) {
            stream_.leaveNote(note);
            note_ = std::move(note);
        }
    }

    ByteStream& stream_;
    Clock& clock_;
    ClientOptions options_;
    ReplyLedger ledger_;
    Wire wire_{stream_, clock_, options_, ledger_};
    Exchanger exchanger_{wire_, ledger_, clock_, options_};
    /// What the stream's note says, once it has been read.
    std::optional<std::string> note_;
    Duration lastPause_{};
    Instant lastWriteEnd_;
    Duration lastWriteGap_{};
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
