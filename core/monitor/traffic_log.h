#pragma once

#include <mutex>

#include "core/monitor/health.h"

namespace panelside {

struct TrafficRecord {
    /// Counts up from 1, over all links.
    std::uint64_t number = 0;
    int linkId = 0;
    modbus::Framing framing = modbus::Framing::Rtu;
    modbus::Traffic traffic;
};

/// Records never change, so the log and its views share them.
using RecordPtr = std::shared_ptr<const TrafficRecord>;

/// The latest traffic and the health of every link. Any thread may use it.
class TrafficLog {
public:
    static constexpr std::size_t kCapacity = 10'000;

    void add(int linkId, modbus::Framing framing, const modbus::Traffic& traffic);
    /// The records with a higher number, as far as they are still kept.
    std::vector<RecordPtr> after(std::uint64_t number) const;
    LinkHealth health(int linkId, UtcTime now) const;
    /// Forgets one link's counts, and keeps its records.
    void restartHealth(int linkId);
    /// Forgets records and counts. Numbers go on.
    void clear();

private:
    mutable std::mutex mutex_;
    std::deque<RecordPtr> records_;
    std::map<int, HealthMeter> meters_;
    std::uint64_t lastNumber_ = 0;
};

}  // namespace panelside
