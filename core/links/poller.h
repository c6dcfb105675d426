#pragma once

#include <deque>
#include <set>

#include "core/links/device_status.h"
#include "core/links/link.h"

namespace panelside {

/// Called on the link's thread.
struct PollListener {
    std::function<void(int deviceId, Readings)> readings;
    std::function<void(int deviceId, const DeviceStatus&)> status;
};

/// Decides what to read next on a link, one batch at a time, so that other work can come in between.
class Poller {
public:
    Poller(Link& link, PollListener listener);

    /// Replaces all of them. Scans that stay the same keep their rhythm.
    void setSubscriptions(const std::vector<Subscription>& subscriptions);
    /// Reads one batch, or does one device's upkeep, if any is due.
    bool pollOnce();
    /// When pollOnce() next has work.
    std::optional<Instant> nextDue() const;
    /// Tries the offline devices again now, as when a port has appeared.
    void retryNow();
    /// From now on each pass is read and delivered in one piece, on time even if its device is dead. For one
    /// who has the link alone, and owes a result for every pass.
    void keepPassesWhole(Progress progress) { wholePasses_ = std::move(progress); }

private:
    /// The points of one device that share a period.
    struct Scan {
        int deviceId = 0;
        Duration period{};
        Points points;
        Instant due;
        /// What is left of the pass under way.
        std::deque<Batch> left;
        /// Orders the scans' turns.
        std::uint64_t lastTurn = 0;
    };

    struct Health {
        /// A device that is given another type starts afresh.
        std::string type;
        DeviceStatus status;
        int failuresInARow = 0;
        Instant nextProbe;
        std::size_t probeCount = 0;
        /// The configuration whose signature was checked since it came online, and when to check again.
        CatalogPtr identified;
        Instant nextIdentification;
        Instant nextUpkeep;
        int upkeepFailures = 0;
        /// The turn that the polls had reached at its last upkeep.
        std::optional<std::uint64_t> upkeepTurn;
    };

    Instant readyAt(const Scan& scan) const;
    Scan* nextScan();
    bool doUpkeep(bool isPollWaiting);
    void keepUp(Health& health, Driver& driver);
    void advance(Scan& scan, Driver& driver);
    void probe(Scan& scan, Driver& driver);
    bool identify(Health& health, Driver& driver);
    void recordAnswer(Driver& driver);
    void retryAfterSilence(const Health& answering);
    void recordOutage(Driver& driver, const Error& error, Duration cost);

    Link& link_;
    Clock& clock_;
    PollListener listener_;
    Progress wholePasses_;
    std::vector<Scan> scans_;
    std::map<int, Health> health_;
    /// The devices that went offline since the last answer on the line.
    std::set<int> goneInSilence_;
    std::uint64_t turn_ = 0;
};

}  // namespace panelside
