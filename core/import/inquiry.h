#pragma once

#include "core/import/entry.h"
#include "core/import/layout.h"

namespace panelside::import {

/// Goes through what a list leaves open. Each matter is settled by the list's own evidence, or else asked.
struct Inquiry {
    const Layout& layout;
    /// Folded, as a hint at the table.
    std::string fileName;
    const Answers& given;
    RegisterList& list;
    std::vector<Entry> entries;
    Decisions decisions;
    /// For each of the list's questions, the entries that show its answers' effects.
    std::vector<std::vector<std::size_t>> shown;

    /// The first table's header of that column.
    std::string header(Column column) const { return std::string(layout.blocks.front().header(column)); }
    bool hasColumn(Column column) const { return layout.blocks.front().has(column); }
    /// An answer still goes before it.
    void settle(const std::string& key, const std::string& value) { decisions.answers.emplace(key, value); }
    void ask(Question question, std::vector<std::size_t> examples);

    /// The indexes of the entries that pass the test.
    template <typename Test>
    std::vector<std::size_t> where(Test test) const {
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < entries.size(); ++i) {
            if (!entries[i].fault && test(entries[i])) {
                found.push_back(i);
            }
        }
        return found;
    }
};

// In the order in which they build on each other.

/// Numbers the entries, finds the room of each, and drops those that are reserved or a wide value's rest.
void measureEntries(Inquiry& inquiry);
void inquireUnit(Inquiry& inquiry);
/// Gives rows of one address the bits that their texts name. Those that name none are bad.
void shareRegisters(Inquiry& inquiry);
void inquireAddresses(Inquiry& inquiry);
void inquireAccess(Inquiry& inquiry);
void inquireTypes(Inquiry& inquiry);
void inquirePairs(Inquiry& inquiry);
void inquireTextSizes(Inquiry& inquiry);
void inquireScale(Inquiry& inquiry);
void inquireOffset(Inquiry& inquiry);
void inquireLimits(Inquiry& inquiry);
void inquireOrder(Inquiry& inquiry);

/// Whether the addresses are hexadecimal without saying so in each cell.
bool countsInHex(const Inquiry& inquiry);
bool isHexHeader(const std::string& header);
/// Where the rows that name no table may lie, the likeliest first.
std::vector<AssumedTable> likelyTables(const Inquiry& inquiry, bool isStyleProven);

}  // namespace panelside::import
