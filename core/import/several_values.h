#pragma once

#include "core/import/inquiry.h"

// Rows that give more than one point.
namespace panelside::import {

/// "18 / 19 / 20" beside "Supply / return / outdoor". False if the cells do not list the same number.
bool readListedAddresses(Entry& entry);
/// "Voltage L1/L2/L3" or "Cell 1-16" over a span that they fill. The count is then that of one value.
void findNamedValues(Entry& entry);
/// How many values of that type the row's span holds. 1 unless it is a whole number of them.
int valuesInSpan(const Entry& entry, ValueType type);

/// Adds a row and an entry at the end for each further value, once the points are made. Gives the row that
/// each added one comes from.
std::vector<std::size_t> addFurtherValues(Inquiry& inquiry);
/// Moves each added row behind its own, which the entries do not follow.
void placeFurtherValues(RegisterList& list, const std::vector<std::size_t>& origins);

}  // namespace panelside::import
