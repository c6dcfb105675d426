#include "core/modbus/reply_ledger.h"

#include "core/base/strings.h"

namespace panelside::modbus {
namespace {

constexpr std::size_t kMostDebts = 64;
constexpr std::size_t kMostCopies = 32;
constexpr int kSilencesToWriteOff = 2;
/// More unanswered requests than this in a row are a new outage, and the count of silences restarts.
constexpr int kOutageLength = 3;
constexpr Duration kAdapterDelay = std::chrono::milliseconds(50);

}  // namespace

void ReplyLedger::beginExchange(Instant now) {
    ++exchange_;
    for (auto& [unit, account] : accounts_) {
        while (!account.debts.empty() && account.debts.front().sent + kLatestReply < now) {
            account.debts.pop_front();
        }
    }
    std::erase_if(accounts_, [](const auto& entry) { return entry.second.debts.empty(); });
}

void ReplyLedger::sent(const Request& request, Instant now) {
    Account& account = accounts_[request.unit];
    if (account.debts.size() == kMostDebts) {
        account.debts.pop_front();
    }
    account.debts.push_back({request.pdu, expectedReply(request), exchange_, now});
    account.lastSent = now;
    account.isAnswering = false;
    if (++account.unanswered == 1) {
        account.waitingSince = now;
    } else if (account.unanswered > kOutageLength) {
        account.silences = 0;
    }
}

ReplyLedger::Payee ReplyLedger::credit(const Frame& reply, Instant now) {
    const auto found = accounts_.find(reply.unit);
    if (found == accounts_.end()) {
        return Payee::Nobody;
    }
    Account& account = found->second;
    const auto paid = std::find_if(account.debts.begin(), account.debts.end(), [&](const Debt& debt) {
        return replyFits(debt.request[0], debt.shape, reply.pdu);
    });
    if (paid == account.debts.end()) {
        return Payee::Nobody;
    }
    const bool isCurrent = paid->exchange == exchange_;
    account.debts.erase(account.debts.begin(), paid + 1);
    if (account.unanswered == 0) {
        account.silences = 0;  // Two replies to one request: it is working off a backlog.
    }
    account.lastDelay = now - account.lastSent;
    account.longestDelay = now - account.waitingSince;
    account.replyInterval = now - account.lastHeard;
    account.lastHeard = now;
    account.unanswered = 0;
    account.isAnswering = true;
    return isCurrent ? Payee::ThisExchange : Payee::EarlierExchange;
}

void ReplyLedger::creditDamaged(std::uint8_t unit) {
    auto& debts = accounts_[unit].debts;
    if (debts.size() == 1) {
        debts.clear();
    }
}

bool ReplyLedger::isAmbiguous(const Request& request) const {
    const auto found = accounts_.find(request.unit);
    if (found == accounts_.end()) {
        return false;
    }
    const auto shape = expectedReply(request);
    return std::any_of(found->second.debts.begin(), found->second.debts.end(), [&](const Debt& debt) {
        return debt.exchange != exchange_ && debt.request[0] == request.pdu[0] &&
               (!shape || !debt.shape ||
                (shape->size == debt.shape->size && shape->prefix == debt.shape->prefix));
    });
}

std::optional<Instant> ReplyLedger::listenUntil(std::uint8_t unit, Duration timeout) const {
    const auto found = accounts_.find(unit);
    if (found == accounts_.end() || found->second.debts.empty() || !found->second.isAnswering) {
        return std::nullopt;
    }
    const Account& account = found->second;
    // The first silence only lets a prompt second reply in. The last outlasts a unit that is always slow.
    const bool isLast = account.silences + 1 == kSilencesToWriteOff;
    const Duration pace = std::min(account.replyInterval, account.longestDelay + timeout);
    return account.lastHeard + (isLast ? std::clamp(pace * 3 / 2, timeout, 6 * timeout)
                                       : std::min(timeout, 3 * account.lastDelay + kAdapterDelay));
}

void ReplyLedger::keptSilent(std::uint8_t unit) {
    Account& account = accounts_[unit];
    account.isAnswering = false;
    if (++account.silences == kSilencesToWriteOff) {
        accounts_.erase(unit);
    }
}

void ReplyLedger::expectCopy(const Frame& reply, Instant until) {
    std::erase_if(copies_, [&](const Copy& copy) { return copy.reply == reply; });
    if (copies_.size() == kMostCopies) {
        copies_.pop_front();
    }
    copies_.push_back({reply, until});
}

bool ReplyLedger::isCopyExpected(const Frame& reply, Instant now) const {
    return std::any_of(copies_.begin(), copies_.end(),
                       [&](const Copy& copy) { return now < copy.until && copy.reply == reply; });
}

std::optional<std::size_t> ReplyLedger::owedSize(std::uint8_t functionCode) const {
    for (const auto& [unit, account] : accounts_) {
        for (const Debt& debt : account.debts) {
            if (debt.request[0] == functionCode && debt.shape) {
                return debt.shape->size;
            }
        }
    }
    return std::nullopt;
}

std::vector<std::uint8_t> ReplyLedger::debtors() const {
    std::vector<std::uint8_t> units;
    for (const auto& [unit, account] : accounts_) {
        if (!account.debts.empty()) {
            units.push_back(unit);
        }
    }
    return units;
}

std::string ReplyLedger::toNote() const {
    std::string note;
    for (const auto& [unit, account] : accounts_) {
        for (const Debt& debt : account.debts) {
            note += toHex({&unit, 1}) + ' ' + toHex(debt.request) + '\n';
        }
    }
    return note;
}

void ReplyLedger::adoptNote(std::string_view note, Instant now) {
    for (const auto line : split(note, '\n')) {
        const auto bytes = fromHex(line);
        if (bytes && bytes->size() >= 2) {
            sent({.unit = bytes->front(), .pdu = {bytes->begin() + 1, bytes->end()}}, now);
        }
    }
    ++exchange_;
}

}  // namespace panelside::modbus
