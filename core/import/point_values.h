#pragma once

#include "core/import/entry.h"

namespace panelside::import {

/// The greatest number that the entry's registers hold; nothing for a float.
std::optional<double> fullScale(const Entry& entry);
/// Such as 600 °C or 1000 %, which are more likely counts.
bool isImplausible(double value, std::string_view unit);
/// A hundred steps of "10 °C" or "230 V" are more than is ever meant.
bool isCoarse(const Decimal& step, std::string_view unit);

// What the registers' numbers mean, for a point that has its type and place. In this order.

Status setScale(Point& point, const Entry& entry, const Decisions& decisions);
/// With the answer "both" they may cross, which leaves no value to write.
Status setLimits(Point& point, const Entry& entry, const Decisions& decisions);
void setCodes(Point& point, const Entry& entry, const Decisions& decisions);

}  // namespace panelside::import
