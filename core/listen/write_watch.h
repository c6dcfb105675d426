#pragma once

#include <map>

#include "core/points/reading.h"

namespace panelside::listening {

struct HeardWrite {
    UtcTime time;
    /// "SV: 100.0 → 120.0 °C", with "(?)" if the device did not acknowledge it.
    std::string text;
};

/// Picks out the writes of another master to one device that are worth a mark on a trend. A PLC may write the
/// same value in every cycle, or a new one: the first gets one mark, and the second one every few seconds.
class WriteWatch {
public:
    void noteRead(const Readings& readings);
    void noteWritten(const Readings& readings, bool isAcknowledged);
    /// One for each request, with all its points that changed.
    std::vector<HeardWrite> takeDue(Instant now);

private:
    struct Entry {
        /// As last read or marked.
        std::string held;
        std::string marked;
        bool wasAcknowledged = false;
        std::optional<Reading> unmarked;
        bool isAcknowledged = false;
        Instant nextMark;
    };

    std::map<std::string, Entry> entries_;
    bool hasUnmarked_ = false;
};

}  // namespace panelside::listening
