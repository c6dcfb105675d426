#pragma once

#include "core/import/entry.h"

namespace panelside::import {

// What the registers' numbers mean, for a point that has its type and place. In this order.

Status setScale(Point& point, const Entry& entry, const Decisions& decisions);
Status setLimits(Point& point, const Entry& entry, const Decisions& decisions);
void setCodes(Point& point, const Entry& entry, const Decisions& decisions);

}  // namespace panelside::import
