#include <algorithm>
#include <utility>

#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/errors.h"
#include "core/import/inquiry.h"

namespace panelside::import {
namespace {

/// Looks through the cells of one row that no role has used up.
class HintReader {
public:
    HintReader(Entry& entry, bool keepsReleased, bool mayGiveOffset)
        : entry_(entry), keepsReleased_(keepsReleased), mayGiveOffset_(mayGiveOffset) {}

    void read(const DelimitedRow& row, const Block& block) {
        for (std::size_t i = 0; i < std::min(row.cells.size(), block.reading.columns.size()); ++i) {
            const Column column = block.reading.columns[i];
            const std::string& cell = row.cells[i];
            if (column == Column::Unused && meaningOf("sign-header", foldWord(block.headers[i]))) {
                entry_.saysSigned = entry_.saysSigned || meaningOf("sign-cell", foldWord(cell));
                entry_.statesSign = entry_.statesSign || !isBlankCell(cell);
            } else if (const auto open = cell.find('(');
                       column == Column::Type && open != std::string::npos) {
                // "INT (32 bit)", "S16 (x10)".
                readStep(cell.substr(open), column, {});
                readText(cell.substr(open), column);
            } else if (holdsText(column) && !isBlankCell(cell)) {
                readStep(cell, column, block.headers[i]);
                // Beside a type, another one in a column of its own is another protocol's.
                if (column != Column::Unused || !entry_.type) {
                    readText(cell, column);
                }
            }
        }
        // Further lines of its description, and its section's title.
        for (const std::string* text : {&entry_.help, &entry_.group}) {
            if (!entry_.remarkedStep && hasLetters(*text) && choicesIn(*text).empty()) {
                entry_.remarkedStep = stepInRemark(*text);
            }
        }
        readLimits();
        tidyUnit();
        if (hasScale()) {
            entry_.remarkedStep.reset();
            entry_.stepOfLimits.reset();
        }
    }

private:
    static bool holdsText(Column column) {
        using enum Column;
        return std::ranges::count(std::array{Unused, Name, Label, Description, Range, Choices, Unit},
                                  column) > 0;
    }
    static bool isBareNumber(std::string_view cell) {
        return cell.find_first_not_of("0123456789.,") == std::string_view::npos;
    }
    bool hasScale() const {
        return (entry_.factor && entry_.factor->number != Decimal(1)) || entry_.step || entry_.decimals ||
               !entry_.exponentName.empty() || entry_.divided != Decimal(1);
    }

    void readStep(const std::string& cell, Column column, const std::string& header) {
        // "0,1" is a step of a quantity, and the two values of a switch.
        if (entry_.remarkedStep ||
            (isBareNumber(cell) && cell.find(',') != std::string::npos && entry_.unit.empty())) {
            return;
        }
        // A cell that is a unit and no more: "100W". Under "Default", it is a value.
        const bool isKnownUnused = column == Column::Unused &&
                                   matchHeader(header).strength != HeaderMatch::None &&
                                   matchHeader(header).column == Column::Unused;
        if (const SteppedUnit unit = splitUnit(trimmed(cell)); column != Column::Unit && !isKnownUnused &&
                                                               unit.step && isPowerOfTen(*unit.step) &&
                                                               isUnitWord(unit.unit)) {
            entry_.remarkedStep =
                unit.step == Decimal(1) ? std::nullopt : std::optional(StepHint{*unit.step});
            entry_.unit = entry_.unit.empty() && !keepsReleased_ ? unit.unit : entry_.unit;
            return;
        }
        entry_.remarkedStep = choicesIn(cell).empty() ? stepInRemark(cell) : std::nullopt;
    }

    void readText(const std::string& cell, Column column) {
        if (!hasLetters(cell) && cell.find('-') == std::string::npos) {
            return;
        }
        const bool isName = column == Column::Name || column == Column::Label;
        if (!isName && mayGiveOffset_ && !entry_.offset && choicesIn(cell).empty()) {
            entry_.offset = offsetInRemark(cell);
        }
        const auto type = isName && cell.find(' ') == std::string::npos && (entry_.type || readType(cell))
                              ? std::nullopt
                              : typeInRemark(cell);
        entry_.remarkedType = entry_.remarkedType ? entry_.remarkedType : type;
        const auto range = isName ? std::nullopt : ListNumbers().range(cell.substr(0, cell.find(';')));
        entry_.saysSigned = entry_.saysSigned || (type && isSigned(*type) && !isFloat(*type)) ||
                            (range && range->first < Decimal()) ||
                            (column == Column::Unit && cell.starts_with("±"));
    }

    /// "0~50; unit: 0.1V; default: 5" is a description.
    void tidyUnit() {
        if (keepsReleased_) {
            return;
        }
        if (entry_.unit.find_first_of("~;:") != std::string::npos ||
            entry_.unit.find("：") != std::string::npos ||
            (entry_.remarkedStep && !entry_.remarkedStep->unit.empty() && !entry_.step)) {
            entry_.help += (entry_.help.empty() ? "" : "\n") + std::exchange(entry_.unit, {});
        }
        if (entry_.unit.empty() && entry_.remarkedStep) {
            entry_.unit = entry_.remarkedStep->unit;
        }
    }

    /// A whole register cannot hold the 99.9 of its range without a step.
    void readLimits() {
        const auto [low, high] = entry_.range.value_or(std::pair<Decimal, Decimal>());
        int places = 0;
        for (const auto& limit : {entry_.min, entry_.max, std::optional(low), std::optional(high)}) {
            places = std::max(places, limit ? limit->places() : 0);
        }
        constexpr int mostPlaces = 4;
        if (places > 0 && places <= mostPlaces && !entry_.factor) {
            entry_.stepOfLimits = Decimal(1, places);
        }
    }

    Entry& entry_;
    bool keepsReleased_;
    bool mayGiveOffset_;
};

/// The entries whose registers hold whole numbers, by the answers so far.
template <typename Test>
std::vector<std::size_t> wholeNumbers(const Inquiry& inquiry, Test test) {
    return inquiry.where([&](const Entry& entry) {
        if (!test(entry) || entry.isBit() || (entry.type && entry.type->isBcd)) {
            return false;
        }
        const ValueType type = decidedType(entry, inquiry.decisions);
        return isNumeric(type) && !isFloat(type);
    });
}

void askToApply(Inquiry& inquiry, const std::string& key, ErrorCode text,
                const std::vector<std::size_t>& rows, bool mayBeInverse) {
    if (rows.empty()) {
        return;
    }
    Question question{key,
                      {text, {{"count", rows.size()}}},
                      {{"apply", {errc::kOptionApplyRemarks}}, {"ignore", {errc::kOptionPlainRegisters}}}};
    if (inquiry.decisions.keepsReleased) {
        std::swap(question.options[0], question.options[1]);
    }
    if (mayBeInverse) {
        question.options.push_back({"multiply", {errc::kOptionMultiplyRemarks}});
    }
    inquiry.ask(std::move(question), rows);
}

/// A title, a header or a footnote speaks of a step, for rows that it does not name.
void askAboutNotes(Inquiry& inquiry) {
    const auto note = std::ranges::find_if(inquiry.notes, [](const std::string& text) {
        constexpr std::size_t longestText = 400;
        return text.size() <= longestText && hasLetters(text) && choicesIn(text).empty() &&
               stepInRemark(text);
    });
    if (note == inquiry.notes.end() || inquiry.hasScaleColumn()) {
        return;
    }
    auto rows = wholeNumbers(inquiry, [](const Entry& entry) {
        return !entry.step && !entry.remarkedStep && !entry.field && choicesIn(entry.codes).empty() &&
               choicesIn(entry.help).empty();
    });
    // A list whose rows give their own steps needs no note for them.
    const std::size_t stepped =
        inquiry.where([](const Entry& entry) { return entry.step || entry.remarkedStep; }).size();
    if (rows.empty() || 4 * stepped > rows.size()) {
        return;
    }
    const auto those = [&](auto test) {
        const auto rest = std::stable_partition(rows.begin(), rows.end(),
                                                [&](std::size_t i) { return test(inquiry.entries[i]); });
        return rest != rows.begin() && rest != rows.end();
    };
    constexpr std::size_t longestNote = 80;
    const std::string shown =
        typeable(note->substr(0, note->size() > longestNote ? note->rfind(' ', longestNote) : longestNote));
    Question question{
        "scale.note", {errc::kAskNote, {{"value", shown}}}, {{"all", {errc::kOptionEveryNumber}}}};
    if (those([](const Entry& entry) { return !entry.unit.empty(); })) {
        question.options.insert(question.options.begin(), {"units", {errc::kOptionRowsWithUnit}});
    }
    const bool isMeant = meaningWithin("quantity", foldWord(*note)) == "temperature";
    const bool isLikely = isMeant || !meaningWithin("every-row", foldWord(*note)).empty();
    if (those([](const Entry& entry) { return entry.isTemperature(); })) {
        question.options.insert(isMeant ? question.options.begin() : question.options.end(),
                                {"temperatures", {errc::kOptionTemperatures}});
    }
    question.options.insert(
        inquiry.decisions.keepsReleased || !isLikely ? question.options.begin() : question.options.end(),
        {"ignore", {errc::kOptionPlainRegisters}});
    for (const std::size_t i : rows) {
        inquiry.entries[i].stepOfNote = stepInRemark(*note)->step;
    }
    inquiry.ask(std::move(question), std::move(rows));
}

}  // namespace

void gatherHints(Inquiry& inquiry) {
    inquiry.notes = inquiry.layout.titles;
    const bool hasOffsets = inquiry.layout.hasAnywhere(Column::Offset);
    auto block = inquiry.layout.blocks.begin();
    for (Entry& entry : inquiry.entries) {
        while (entry.row >= block->end) {
            ++block;
        }
        HintReader(entry, inquiry.decisions.keepsReleased, !hasOffsets)
            .read(inquiry.list.rows[entry.row].source, *block);
    }
    for (const Block& each : inquiry.layout.blocks) {
        std::ranges::copy(each.headers, std::back_inserter(inquiry.notes));
    }
    // Footnotes. A section's title speaks of its own rows.
    const std::size_t last = inquiry.entries.empty() ? 0 : inquiry.entries.back().row;
    for (std::size_t i = 0; i < inquiry.list.rows.size(); ++i) {
        const ListRow& row = inquiry.list.rows[i];
        const Error& cause = *row.point.error().cause;
        if (i > last && (cause.is(errc::kRowIsRemark) || cause.is(errc::kRowIsSection))) {
            inquiry.notes.push_back(join(row.source.cells, " "));
        }
    }
}

void inquireRemarks(Inquiry& inquiry) {
    const auto remarked =
        wholeNumbers(inquiry, [](const Entry& entry) { return entry.remarkedStep.has_value(); });
    askToApply(inquiry, "scale.remarks", errc::kAskRemarks, remarked,
               std::ranges::any_of(
                   remarked, [&](std::size_t i) { return inquiry.entries[i].remarkedStep->mayBeInverse; }));
    askToApply(
        inquiry, "scale.limits", errc::kAskStepOfLimits,
        wholeNumbers(inquiry, [](const Entry& entry) { return entry.stepOfLimits && !entry.remarkedStep; }),
        false);
    askAboutNotes(inquiry);
}

}  // namespace panelside::import
