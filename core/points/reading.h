#pragma once

#include "core/base/clock.h"
#include "core/points/value.h"

namespace panelside {

/// A value, or the reason why there is none. A failure is never a zero.
struct Reading {
    PointPtr point;
    std::optional<Value> value;
    std::optional<Error> error;
    /// Kept even where it is no valid value. Empty if the read failed.
    Words raw;
    /// When the reply came.
    UtcTime time;
    /// It rests on the default answer to an open question.
    bool unconfirmed = false;

    bool good() const { return value.has_value(); }
    std::optional<double> number() const { return value ? valueNumber(*point, *value) : std::nullopt; }
    /// As valueText; empty for a failure.
    std::string text() const { return value ? valueText(*value) : std::string(); }
};

using Readings = std::vector<Reading>;

}  // namespace panelside
