#pragma once

#include "core/drivers/plan.h"

namespace panelside {

/// A write that is about to be sent.
struct JournalEntry {
    UtcTime time;
    int deviceId = 0;
    std::string deviceName;
    std::string deviceType;
    std::string endpoint;
    int unit = 0;
    /// A point's name, or "raw" for a raw request, whose PDU is then `newText`.
    std::string point;
    PointKind kind = PointKind::State;
    std::string valueUnit;
    std::string oldText;
    std::string newText;
    Words oldRaw;
    Words newRaw;
};

/// The change log as writes see it. Every link's thread may call it at once.
class Journal {
public:
    virtual ~Journal() = default;

    /// The entry is durable when this returns. If it fails, the write is not sent.
    virtual Result<std::int64_t> begin(const JournalEntry& entry) = 0;
    /// An entry that is never finished stands as Outcome::Unknown.
    virtual Status finish(std::int64_t id, const StepResult& result) = 0;

    /// Notes writes that wait their turn, all at once, each with the result that stands if that never comes.
    /// It gives their ids, or none if this journal does not outlast the program.
    virtual Result<std::vector<std::int64_t>> announce(const std::vector<JournalEntry>& /*entries*/,
                                                       const StepResult& /*meanwhile*/) {
        return {};
    }
    /// As begin(), in the place of an announced entry.
    virtual Result<std::int64_t> beginAnnounced(std::int64_t /*id*/, const JournalEntry& entry) {
        return begin(entry);
    }
};

}  // namespace panelside
