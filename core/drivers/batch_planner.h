#pragma once

#include "core/drivers/driver.h"

namespace panelside {

/// The cheapest batches for plain points. A point is read in one request with its exponent wherever only
/// listed registers lie between the two.
std::vector<Batch> planBatches(const Catalog& catalog, const Points& points, const ReadLimits& limits,
                               int requestCost);

/// The points that hold an exponent for the batch, and that its request does not cover.
Points exponentsOutside(const Catalog& catalog, const Batch& batch);

/// Whether a reply across gaps shows that the device pads them. Some leave a missing address out and shift
/// the rest, so a word of the last run must be where it belongs, and nowhere else.
bool provesGapsArePadded(WordView acrossGaps, WordView lastRun);

}  // namespace panelside
