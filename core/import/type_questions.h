#pragma once

#include <set>

#include "core/import/inquiry.h"

// What the questions on types share.
namespace panelside::import {

using EntryIndexes = std::vector<std::size_t>;

Error typeInWords(ValueType type);
/// `values` are the answers, the likeliest first. Leaving the rows out is always offered, and "by-row" if
/// they differ. An entry keeps what the caller has set for that answer.
void askType(Inquiry& inquiry, const std::string& key, Error text, const std::vector<std::string>& values,
             const EntryIndexes& concerned);
/// Settles or asks what the type words mean that the vocabulary lacks.
void inquireTypeCodes(Inquiry& inquiry);
/// Rows typed "bit" that may be whole registers.
void inquireBitTypes(Inquiry& inquiry);
/// By its limits or its texts, or as a temperature, a power or the like whose limits do not speak against it.
bool mayBeNegative(const Entry& entry);
/// By its name or its texts.
bool mayBeText(const Entry& entry);
ValueType integerType(bool hasSign, int registers);
bool isInBits(const Entry& entry, const Addressing& addressing);
bool isSaidToBeWide(const Entry& entry);
bool hasNegativeLimit(const Entry& entry);
/// The registers that these rows have, by their lengths or by the least distance that is seen more than once.
int usualWidth(const Inquiry& inquiry, const EntryIndexes& concerned);
/// Among narrow rows, those that look two registers wide: a run that stands 2 apart, a counter before a gap,
/// or a limit or a text that speaks of more than one register.
std::set<std::size_t> spacedByTwo(const Inquiry& inquiry, const EntryIndexes& rows);

}  // namespace panelside::import
