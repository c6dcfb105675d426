#include "core/import/address_blocks.h"

#include <algorithm>
#include <span>

#include "core/base/strings.h"
#include "core/import/errors.h"

namespace panelside::import {
namespace {

int widthOf(const Entry& entry) {
    return entry.type && isNumeric(entry.type->type) && !entry.type->leavesWidthOpen
               ? registerCount(entry.type->type)
               : 0;
}

void fillBlock(std::span<Entry> block) {
    const AddressCell span = block.front().address;
    const auto first = isAllDigits(span.first) ? span.number(false) : std::nullopt;
    int end = first.value_or(0);
    for (const Entry& entry : block) {
        end += widthOf(entry);
    }
    const bool isFilled = first && AddressCell{span.last}.number(false) == end - 1 &&
                          std::ranges::count(block, 0, widthOf) == 0;
    int next = first.value_or(0);
    for (Entry& entry : block) {
        if (isFilled) {
            entry.addressText = zeroPadded(next, span.first.size());
            entry.address = {entry.addressText};
            next += widthOf(entry);
        } else if (&entry != &block.front()) {
            entry.fault = Error(errc::kRowLacksAddress);
        }
    }
}

}  // namespace

void fillAddressBlocks(std::vector<Entry>& entries) {
    for (auto first = entries.begin(); first != entries.end();) {
        const auto end = std::find_if(first + 1, entries.end(),
                                      [](const Entry& entry) { return !entry.addressText.empty(); });
        if (end - first > 1) {
            fillBlock({first, end});
        }
        first = end;
    }
}

}  // namespace panelside::import
