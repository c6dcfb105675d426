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
    /// For each of the list's questions, the entries that it concerns, the most telling first.
    std::vector<std::vector<std::size_t>> concerned;
    /// Texts that may speak of the whole list: titles, headers and footnotes.
    std::vector<std::string> notes;
    /// The column that the addresses may count from, and its first cell.
    std::optional<std::size_t> baseColumn;
    std::string baseText;
    /// A question on the table alone, which is asked after the others.
    std::optional<std::pair<Question, std::vector<std::size_t>>> tableQuestion;

    /// The first table's header of that column.
    std::string header(Column column) const { return std::string(layout.blocks.front().header(column)); }
    bool hasColumn(Column column) const { return layout.blocks.front().has(column); }
    bool hasScaleColumn() const {
        return hasColumn(Column::Scale) || hasColumn(Column::Divisor) || hasColumn(Column::Decimals);
    }
    /// Whether that would keep the list within four matters. `type.2` and `type.6` are one.
    bool hasRoomFor(const std::string& key) const;
    /// An answer still goes before it.
    void settle(const std::string& key, const std::string& value) { decisions.answers.emplace(key, value); }
    void ask(Question question, std::vector<std::size_t> rows);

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

/// "D100" and "X0" are a PLC's own addresses, though they would pass for hexadecimal.
void refusePlcAddresses(Inquiry& inquiry);
/// Some lists count each block from 0, and give its base or its page in another column.
void addBases(Inquiry& inquiry);
/// Collects the list's notes, and what each row's texts say.
void gatherHints(Inquiry& inquiry);
/// Numbers the entries, finds the room of each, and drops those that are reserved or a wide value's rest.
void measureEntries(Inquiry& inquiry);
void inquireBases(Inquiry& inquiry);
void inquireUnit(Inquiry& inquiry);
/// Asks for the table of each part of a list whose addresses start again.
void inquireParts(Inquiry& inquiry);
/// Gives rows of one address the bits that their texts name. Those that name none are bad.
void shareRegisters(Inquiry& inquiry);
/// Finds the byte of each row that starts at bit 8, or shares its register with rows of bits.
void findBytes(std::vector<Entry>& entries, bool keepsReleased);
void inquireAddresses(Inquiry& inquiry);
void inquirePairs(Inquiry& inquiry);
void inquireTypes(Inquiry& inquiry);
void inquireMissingTypes(Inquiry& inquiry);
void inquireTextSizes(Inquiry& inquiry);
/// Rows whose texts speak of BCD, or of two values in one register.
void inquirePackedValues(Inquiry& inquiry);
/// Finds the point that holds each row's power of ten.
void linkExponents(Inquiry& inquiry);
/// "x10 °C" and "100 %" as units.
void inquireUnitSteps(Inquiry& inquiry);
void inquireRemarks(Inquiry& inquiry);
void inquireScale(Inquiry& inquiry);
void inquireOffset(Inquiry& inquiry);
void inquireOrder(Inquiry& inquiry);
/// Asked however many questions there are, since a wrong table makes every row wrong.
void inquireTable(Inquiry& inquiry);
/// Beyond four matters, one that concerns only a few rows is not asked: those rows are bad, with its
/// question.
void dropLesserMatters(Inquiry& inquiry);
/// Without room for them, these take the cautious answer.
void inquireLimits(Inquiry& inquiry);
void inquireAccess(Inquiry& inquiry);

/// Looks for steps, offsets, limits, units, signs and widths in the cells that no role has used up.
void readRowHints(Inquiry& inquiry);
/// Beside "4x0001", "0x0001" is a coil; and beside 400001, so is a coil's 16385, which has lost its zero.
void completeCoilReferences(std::vector<Entry>& entries);
/// The style in which every row's two addresses are one register, if the second's notation is known.
std::optional<AddressStyle> styleBySecondAddress(Inquiry& inquiry);
/// Of two columns of addresses that no notation reconciles, one may be another protocol's.
void askWhichAddressColumn(Inquiry& inquiry);
void confirmAddressColumn(Inquiry& inquiry, const Entry& first);
/// Whether the addresses are hexadecimal without saying so in each cell.
bool countsInHex(const Inquiry& inquiry);
bool isHexHeader(const std::string& header);
/// Where the rows that name no table may lie, the likeliest first.
std::vector<AssumedTable> likelyTables(const Inquiry& inquiry, bool isStyleProven);
/// Holding registers would be a mere guess.
bool mayAllBeInputs(const Inquiry& inquiry);

}  // namespace panelside::import
