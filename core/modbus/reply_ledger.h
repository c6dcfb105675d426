#pragma once

#include <deque>
#include <map>

#include "core/modbus/framing.h"

namespace panelside::modbus {

/// RTU and ASCII replies do not say which request they answer, and a late one can come at any time.
/// The ledger counts the replies that each unit still owes. A unit answers in order, so a reply pays
/// the oldest debt that it fits, and cancels the older ones. Debts for requests that were simply lost
/// are written off once the unit has twice answered and then kept silent. docs/bad-lines.md has more.
class ReplyLedger {
public:
    enum class Payee { ThisExchange, EarlierExchange, Nobody };

    /// An exchange is one request with its retries.
    void beginExchange(Instant now);
    void sent(const Request& request, Instant now);
    Payee credit(const Frame& reply, Instant now);
    /// The unit's reply arrived damaged, so it will not come again.
    void creditDamaged(std::uint8_t unit);

    /// Whether the reply to this request could be mistaken for one that is owed.
    bool isAmbiguous(const Request& request) const;
    /// If the unit is answering and still in debt: until when to listen before asking it anything.
    std::optional<Instant> listenUntil(std::uint8_t unit, Duration timeout) const;
    /// The unit kept silent until then.
    void keptSilent(std::uint8_t unit);

    /// For a while, distrusts this reply from this unit: a copy of it may be under way.
    void expectCopy(const Frame& reply, Instant until);
    bool isCopyExpected(const Frame& reply, Instant now) const;

    /// The length rule of a vendor function that is owed.
    std::optional<std::size_t> owedSize(std::uint8_t functionCode) const;
    std::vector<std::uint8_t> debtors() const;

    /// A line a debt: unit and request in hex. Empty when nothing is owed.
    std::string toNote() const;
    void adoptNote(std::string_view note, Instant now);

private:
    struct Debt {
        Pdu request;
        std::optional<ReplyShape> shape;
        std::uint64_t exchange = 0;
        Instant sent;
    };
    struct Account {
        std::deque<Debt> debts;
        Instant lastSent;
        Instant lastHeard;
        /// When the first of the requests since the last reply was sent, and their number.
        Instant waitingSince;
        int unanswered = 0;
        /// How long the last reply took: from the last request, from the first, and from the reply before.
        Duration lastDelay{};
        Duration longestDelay{};
        Duration replyInterval{};
        bool isAnswering = false;
        int silences = 0;
    };
    struct Copy {
        Frame reply;
        Instant until;
    };

    std::map<std::uint8_t, Account> accounts_;
    std::deque<Copy> copies_;
    std::uint64_t exchange_ = 0;
};

/// No reply is expected later than this.
inline constexpr Duration kLatestReply = std::chrono::minutes(2);

}  // namespace panelside::modbus
