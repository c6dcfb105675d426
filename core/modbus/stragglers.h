#pragma once

#include <array>
#include <map>

#include "core/modbus/request.h"

namespace panelside::modbus {

/// A gateway may let later replies overtake a late one, which the ledger's order cannot see. Such a straggler
/// shows only as one reply too many, so while one may be about, a read listens until its own reply is due.
class Stragglers {
public:
    /// A try went unanswered, so its reply may still come until then.
    void expect(const Request& request, Instant until);
    bool mayMeet(const Request& request, Instant now) const;

    void answered(const Request& request, Duration roundTrip);
    /// Whether a reply came much sooner than this unit's replies of this size do.
    bool isEarly(const Request& request, Duration roundTrip) const;
    /// How long after the request the unit's own reply has surely come; zero if it never gave one of this
    /// size.
    Duration dueWithin(const Request& request) const;

private:
    struct Record {
        Instant expectedUntil;
        /// The last two, so that one outlier does not count.
        std::array<Duration, 2> roundTrips{};
    };
    /// Unit, function and size: replies that cannot be told apart.
    using Kind = std::tuple<std::uint8_t, std::uint8_t, std::size_t>;

    static Kind kindOf(const Request& request);
    Record recordOf(const Request& request) const;

    std::map<Kind, Record> records_;
};

}  // namespace panelside::modbus
