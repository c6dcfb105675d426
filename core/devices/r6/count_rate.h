#pragma once

#include <cstdint>
#include <deque>
#include <optional>

#include "core/base/clock.h"

namespace panelside::r6 {

/// Parts an hour over about the last ten minutes, from a counter's readings.
class CountRate {
public:
    /// A step back, a minute unobserved, or a jump that no robot makes starts the measurement anew.
    void add(UtcTime time, std::uint64_t count);
    /// Nothing until two counts have been seen to arrive, or the counter has stood for a minute.
    std::optional<double> perHour() const;

private:
    struct Mark {
        UtcTime time;
        std::uint64_t count = 0;
    };

    /// The readings at which the count had changed. Timing between them avoids a part-cycle's error.
    std::deque<Mark> changes_;
    std::optional<Mark> last_;
    UtcTime since_;
};

}  // namespace panelside::r6
