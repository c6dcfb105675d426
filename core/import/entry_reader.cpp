#include "core/import/entry_reader.h"

#include <algorithm>
#include <utility>

#include "core/base/strings.h"
#include "core/import/address_blocks.h"
#include "core/import/cell_meanings.h"
#include "core/import/entry_texts.h"
#include "core/import/errors.h"
#include "core/import/headers.h"
#include "core/import/row_cells.h"
#include "core/import/sections.h"

namespace panelside::import {
namespace {

void appendLine(std::string& text, std::string_view line) {
    constexpr std::size_t longestText = 16'000;
    if (!line.empty() && text.size() < longestText && !text.ends_with(line)) {
        text += text.empty() ? "" : "\n";
        text += line;
    }
}

class EntryReader {
public:
    EntryReader(RegisterList& list, bool keepsReleased)
        : list_(list), keepsReleased_(keepsReleased), sections_(keepsReleased) {}

    std::vector<Entry> read(const Layout& layout) {
        for (const Block& block : layout.blocks) {
            if (block.isOtherTable) {
                skipOtherTable(block);
                continue;
            }
            sections_.enter(block);
            observe(block);
            for (std::size_t row = block.first; row < block.end; ++row) {
                if (const auto cause = readRow(row, block)) {
                    leaveOut(list_.rows[row], *cause);
                }
            }
        }
        fillAddressBlocks(entries_);
        return std::move(entries_);
    }

private:
    /// Its titles may be those of the list's next part.
    void skipOtherTable(const Block& block) {
        for (std::size_t row = block.first; row < block.end; ++row) {
            const std::vector<std::string>& cells = list_.rows[row].source.cells;
            const bool isTitle = cells.size() == 1 && cells.front().size() <= Sections::kLongestTitle;
            leaveOut(list_.rows[row],
                     isTitle ? sections_.start(cells.front()) : Error(errc::kRowInOtherTable));
        }
    }

    void observe(const Block& block) {
        int atTheEnd = 0;
        width_ = block.headers.size();
        while (width_ > 0 && block.headers[width_ - 1].empty()) {
            --width_;
        }
        for (std::size_t row = block.first; row < block.end; ++row) {
            const DelimitedRow& source = list_.rows[row].source;
            atTheEnd += source.cells.size() > width_ ? 1 : 0;
            for (const Column column : {Column::Scale, Column::Divisor, Column::Min, Column::Max}) {
                const auto index = indexOf(block.reading.columns, column);
                numbers_.observe(index ? source.cell(*index) : "");
            }
        }
        mayOverrun_ = list_.separator == ',' && width_ > 0 && atTheEnd > 0;
    }

    /// An unquoted decimal comma shifts every later cell into the wrong column.
    bool isShifted(const DelimitedRow& row, const Block& block) const {
        if (!mayOverrun_ || row.cells.size() <= width_) {
            return false;
        }
        return std::ranges::any_of(
            std::array{Column::Scale, Column::Divisor, Column::Min, Column::Max, Column::Offset},
            [&](Column column) {
                const auto index = indexOf(block.reading.columns, column);
                return index && parseInteger(row.cell(*index), INT32_MIN, INT32_MAX) &&
                       isAllDigits(row.cell(*index + 1));
            });
    }

    /// "Total, 12" counts the rows above, unless it has a type or a unit, or goes on with their addresses.
    bool isSum(const RowCells& cells, const Block& block) const {
        if (entries_.empty() || !cells[Column::Type].empty() || !cells[Column::Unit].empty() ||
            !cells[Column::Access].empty() ||
            !(meaningOf("sum", foldWord(cells[Column::Name])) ||
              meaningOf("sum", foldWord(cells.firstText())))) {
            return false;
        }
        const int step = addressNumber(cells[Column::Address], false).value_or(0) -
                         entries_.back().address.number(false).value_or(0);
        return (block.has(Column::Type) && entries_.back().type && !keepsReleased_) || step <= 0 ||
               (step > 4 && !keepsReleased_);
    }

    /// Why the row gives no entry.
    std::optional<Error> readRow(std::size_t row, const Block& block) {
        const DelimitedRow& source = list_.rows[row].source;
        const RowCells cells(source, block);
        const std::string& start = source.cells.front();
        // "#1 pump" is a name, and "#40001" an address that is switched off.
        const bool isNumberedName =
            start.size() > 1 && start[1] >= '0' && start[1] <= '9' && start == cells[Column::Name];
        if ((isComment(source) && !isNumberedName) || start.starts_with("//") ||
            (start.starts_with(';') && list_.separator == ',')) {
            return Error(errc::kRowIsComment);
        }
        if (!block.namesThePoints() && holdsNumbers(source)) {
            return Error(block.has(Column::Address) ? errc::kRowLacksName : errc::kRowInOtherTable);
        }
        if (cells.filledCount() == 0 || !block.namesThePoints() ||
            (cells[Column::Address] == block.header(Column::Address) &&
             cells[Column::Name] == block.header(Column::Name) && !cells[Column::Name].empty())) {
            return Error(errc::kRowIsHeader);
        }
        const std::string_view address = cells[Column::Address];
        const bool isWords = !hasDigits(address) || address.size() > 16;
        const bool hasAddress =
            addressNumber(address, false) || (isAddressFormula(address) && cells.filledCount() > 1) ||
            looksLikeBareHex(address) ||
            (!address.empty() && cells.filledCount() > 1 && (!isWords || !cells[Column::Name].empty()));
        const bool isBitOfTheLast =
            !cells[Column::Bit].empty() && !cells[Column::Name].empty() && !entries_.empty();
        const bool isInBlock =
            !entries_.empty() && address.empty() && !cells[Column::Name].empty() &&
            (entries_.back().addressText.empty() || !entries_.back().address.last.empty()) &&
            entries_.back().row + 1 == row && readType(cells[Column::Type]);
        if (!hasAddress && !isBitOfTheLast && !isInBlock) {
            return readRowWithoutAddress(cells);
        }
        if (isSum(cells, block)) {
            return Error(errc::kRowIsRemark);
        }
        if (isShifted(source, block)) {
            return Error(errc::kRowTooWide);
        }
        Entry entry = cells.entry(numbers_, keepsReleased_);
        if (!hasAddress && isBitOfTheLast) {
            entry.addressText = entries_.back().addressText;
            entry.address = {entries_.back().address.first};
            entry.table = entry.table ? entry.table : entries_.back().table;
        }
        entry.row = row;
        entry.group = entry.group.empty() ? sections_.title() : entry.group;
        entry.table = entry.table ? entry.table : sections_.tableFor(entry);
        // A table that is named once stands for the rows below, as a merged cell does when saved as text.
        if (!entry.table && (block.has(Column::Table) || block.has(Column::Function)) && !entries_.empty()) {
            entry.table = entries_.back().table;
            if (!block.has(Column::Access) && !keepsReleased_) {
                entry.access = entries_.back().access;
            }
        }
        return add(std::move(entry), cells, block);
    }

    std::optional<Error> add(Entry entry, const RowCells& cells, const Block& block) {
        completeTexts(entry, cells.firstDescription(), block, keepsReleased_);
        if (!entries_.empty()) {
            Entry& last = entries_.back();
            const bool isSamePlace = !entry.addressText.empty() && last.addressText == entry.addressText &&
                                     last.table == entry.table && last.field == entry.field &&
                                     last.device == entry.device;
            if (isSamePlace &&
                (entry.name.empty() || (entry.name == last.name && entry.typeText == last.typeText))) {
                appendLine(last.help, entry.help);
                appendLine(last.codes, entry.codes);
                return Error(errc::kRowContinues);
            }
            if (isSamePlace && lastIsBare_ && entry.type) {
                leaveOut(list_.rows[last.row], sections_.start(last.name));
                entry.group = cells[Column::Group].empty() ? sections_.title() : entry.group;
                entries_.pop_back();
            }
        }
        lastIsBare_ = block.has(Column::Type) && cells.filledCount() <= 2;
        sections_.noteEntry();
        entries_.push_back(std::move(entry));
        return std::nullopt;
    }

    Error readRowWithoutAddress(const RowCells& cells) {
        const std::string_view name = cells[Column::Name];
        const std::string_view text = cells.firstText();
        if (cells.filledCount() == 1 &&
            std::ranges::any_of(kSeparators, [&](char c) { return std::ranges::count(text, c) > 1; }) &&
            list_.separator != 0 && hasDigits(text) && !name.empty()) {
            return {errc::kRowLacksAddress};  // Cells under another separator.
        }
        if (sections_.hasEntries() && !entries_.empty()) {
            Entry& last = entries_.back();
            // SunSpec lists each code or bit on a row of its own.
            if (!name.empty() && isAllDigits(cells[Column::Choices])) {
                const bool isBit = foldWord(last.typeText).starts_with("bit");
                appendLine(last.codes, (isBit ? "bit" : "") + std::string(cells[Column::Choices]) + "=" +
                                           std::string(name));
                return {errc::kRowContinues};
            }
            // "Bit 3" or "2" in one cell, and its meaning in the next.
            if (const std::string_view meaning = cells.secondText();
                cells.filledCount() == 2 && hasLetters(meaning) && !keepsReleased_ && readBitField(text) &&
                (sameName(text.substr(0, 3), "bit") || (name.empty() && isAllDigits(text)))) {
                appendLine(last.codes, join({std::string(text), std::string(meaning)}, "="));
                return {errc::kRowContinues};
            }
            const bool isRemark = text == cells[Column::Description] || text == cells[Column::Choices] ||
                                  text == cells[Column::Range] || text == cells[Column::Unit];
            if (name.empty() && isRemark) {
                appendLine(last.help, cells.description());
                for (const Column column : {Column::Choices, Column::Range, Column::Unit}) {
                    appendLine(last.codes, cells[column]);
                }
                return {errc::kRowContinues};
            }
        }
        // Its address may be meant to follow from the row above, which nothing proves.
        const bool describesValue =
            !keepsReleased_ && cells.filledCount() > 1 && cells[Column::Address].empty() &&
            !sameName(cells[Column::Type], "group") &&
            std::ranges::any_of(std::array{Column::Unit, Column::Access, Column::Scale},
                                [&](Column column) { return !cells[column].empty(); });
        if (!name.empty() && (readType(cells[Column::Type]) || describesValue)) {
            return {errc::kRowLacksAddress};
        }
        const bool isTitle = (cells.filledCount() <= 2 || sameName(cells[Column::Type], "group")) &&
                             text.size() <= Sections::kLongestTitle;
        // A long title may still start with its table.
        if (const auto table = tableInTitle(text.substr(0, text.find_first_of("\n(")));
            table && !isTitle && !keepsReleased_ && cells.filledCount() == 1 &&
            text.find_first_of("\n(") <= Sections::kLongestTitle) {
            return sections_.start(text.substr(0, text.find_first_of("\n(")));
        }
        return isTitle && hasLetters(text) ? sections_.start(text) : Error(errc::kRowIsRemark);
    }

    RegisterList& list_;
    bool keepsReleased_;
    Sections sections_;
    ListNumbers numbers_;
    std::vector<Entry> entries_;
    /// The last entry has only a name and an address, so it may be a title.
    bool lastIsBare_ = false;
    /// The columns that have a header.
    std::size_t width_ = 0;
    bool mayOverrun_ = false;
};

}  // namespace

std::vector<Entry> readEntries(const Layout& layout, RegisterList& list, bool keepsReleased) {
    return EntryReader(list, keepsReleased).read(layout);
}

void leaveOut(ListRow& row, Error cause) {
    const ErrorCode code = cause.kind == ErrorKind::Notice ? errc::kRowSkipped : errc::kBadRow;
    row.point = fail(Error(code, {{"line", row.source.line}}).because(std::move(cause)));
}

}  // namespace panelside::import
