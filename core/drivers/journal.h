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

/// A write that waits its turn, or that will not be sent.
struct UnsentWrite {
    /// The entry that this takes the place of, if any.
    std::optional<std::int64_t> id;
    JournalEntry entry;
    StepResult result;
};

/// The change log as writes see it. Every link's thread may call it at once.
class Journal {
public:
    virtual ~Journal() = default;

    /// The entry is durable when this returns. If it fails, the write is not sent.
    virtual Result<std::int64_t> begin(const JournalEntry& entry) = 0;
    /// An entry that is never finished stands as Outcome::Unknown.
    virtual Status finish(std::int64_t id, const StepResult& result) = 0;

    /// Notes them as finished, and gives their ids. A log on a disk does it in one go, as there may be
    /// hundreds.
    virtual Result<std::vector<std::int64_t>> noteUnsent(const std::vector<UnsentWrite>& writes);
    /// As begin(), for a write that was noted as waiting.
    virtual Result<std::int64_t> beginNoted(std::int64_t id, const JournalEntry& entry);
};

}  // namespace panelside
