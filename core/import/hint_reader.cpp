#include <algorithm>
#include <map>
#include <utility>

#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/cell_ranges.h"
#include "core/import/column_habits.h"
#include "core/import/inquiry.h"
#include "core/import/point_values.h"

namespace panelside::import {
namespace {

/// "0-10 V" and "4-20 mA" name a terminal's signal.
bool isSignal(const StatedRange& range) {
    return (sameName(range.unit, "V") && (range.high == Decimal(10) || range.high == Decimal(5))) ||
           (sameName(range.unit, "mA") && range.high == Decimal(20));
}

/// Looks through the cells of one row that no role has used up.
class HintReader {
public:
    HintReader(Entry& entry, bool keepsReleased, bool mayGiveOffset)
        : entry_(entry), keepsReleased_(keepsReleased), mayGiveOffset_(mayGiveOffset) {}

    void read(const DelimitedRow& row, const std::vector<ColumnHabit>& habits) {
        for (std::size_t i = 0; i < std::min(row.cells.size(), habits.size()); ++i) {
            readCell(row.cells[i], habits[i]);
        }
        // Further lines of its description, and its section's title.
        for (const std::string* text : {&entry_.help, &entry_.group}) {
            if (!entry_.remarkedStep && hasLetters(*text) && !isMereQuantity(*text) &&
                choicesIn(*text).empty()) {
                entry_.remarkedStep = stepInRemark(*text);
            }
        }
        if (!keepsReleased_) {
            settleUnit();
            settleSpan();
            settleRanges();
            settleEnumeration();
        }
        settleStep();
    }

private:
    bool hasScale() const {
        return (entry_.factor && entry_.factor->number != Decimal(1) && entry_.factor->number != Decimal()) ||
               entry_.step || entry_.decimals || !entry_.exponentName.empty() || entry_.divided != Decimal(1);
    }

    void readCell(const std::string& cell, const ColumnHabit& habit) {
        using enum Column;
        const Column role = habit.role;
        if (isBlankCell(cell)) {
            return;
        }
        if (habit.holdsSigns) {
            entry_.saysSigned = entry_.saysSigned || meaningOf("sign-cell", foldWord(cell));
            entry_.statesSign = true;
        } else if (!habit.spanEnd.empty()) {
            if (const auto number = ListNumbers().number(cell, {})) {
                span_[habit.spanEnd] = *number;
            }
        } else if (const auto open = cell.find('('); role == Type && open != std::string::npos) {
            // "INT (32 bit)", "S16 (x10)".
            readStep(cell.substr(open), habit);
            readText(cell.substr(open), role);
        } else if (role == Scale) {
            readRanges(cell, role);
        } else if (std::ranges::count(std::array{Unused, Name, Label, Description, Range, Choices, Unit},
                                      role) > 0) {
            readStep(cell, habit);
            // Beside a type, another one in a column of its own is another protocol's.
            if (role != Unused || !entry_.type) {
                readText(cell, role);
            }
            if (!habit.isIrrelevant) {
                readRanges(cell, role);
                readUnit(cell, role);
            }
        }
    }

    void readStep(const std::string& cell, const ColumnHabit& habit) {
        if (entry_.remarkedStep) {
            return;
        }
        if (!isMereQuantity(cell)) {
            entry_.remarkedStep = choicesIn(cell).empty() ? stepInRemark(cell) : std::nullopt;
            return;
        }
        const SteppedUnit unit = splitUnit(cell);
        const bool mayBeSwitch = cell == "0,1" && entry_.unit.empty() && !habit.hasHundredths;
        // Under "Default", "100W" is a value.
        const bool mayBeValue = unit.step >= Decimal(1) && (isBareNumber(cell) || habit.isIrrelevant);
        const bool isPlainStep = !unit.unit.empty() && unit.step < Decimal(1) &&
                                 habit.role != Column::Range && !habit.isIrrelevant;
        if ((habit.holdsSteps || isPlainStep) && habit.role != Column::Unit && unit.step &&
            isPowerOfTen(*unit.step) && !mayBeSwitch && !mayBeValue) {
            entry_.remarkedStep =
                unit.step == Decimal(1) ? std::nullopt : std::optional(StepHint{*unit.step});
            unit_ = unit.unit.empty() ? unit_ : unit.unit;
        }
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

    void readUnit(const std::string& cell, Column column) {
        if (!unit_.empty() || column == Column::Unit) {
            return;
        }
        const bool isName = column == Column::Name || column == Column::Label;
        const bool isAlone = !isName && (cell.size() > 1 || cell == "%" || cell == "V") && isUnitWord(cell);
        unit_ = isAlone ? unitOfCell(cell) : column == Column::Unused ? "" : unitInName(cell);
    }

    void readRanges(const std::string& cell, Column column) {
        // Elsewhere "1-3" may count phases, pages or channels.
        const bool mayCount = column == Column::Name || column == Column::Label || column == Column::Unused;
        const bool mayBeAddresses = cell.starts_with("0x");
        if (isBareNumber(cell) || mayBeAddresses ||
            (mayCount && cell.find('~') == std::string::npos && cell.find("～") == std::string::npos &&
             cell.find("..") == std::string::npos && !cell.starts_with('['))) {
            return;
        }
        for (StatedRange& range : rangesIn(cell)) {
            const auto isSame = [&](const StatedRange& other) {
                return other.low == range.low && other.high == range.high;
            };
            if (std::ranges::none_of(ranges_, isSame) && (column == Column::Range || !isSignal(range))) {
                ranges_.push_back(std::move(range));
            }
        }
    }

    /// "0~50; unit: 0.1V; default: 5" is a description.
    void settleUnit() {
        const std::string cell = entry_.unit;
        const std::string remarked = entry_.remarkedStep ? entry_.remarkedStep->unit : "";
        // "V x 100" has given its step.
        const bool hasGivenStep = entry_.remarkedStep && !cell.empty() && stepInRemark(cell);
        const std::string head =
            hasGivenStep ? cell.substr(0, std::min(cell.find_first_of("*x/("), cell.find("×"))) : cell;
        entry_.unit = (hasGivenStep || !remarked.empty()) && !isUnitWord(head) ? remarked : unitOfCell(head);
        if (cell.size() > entry_.unit.size() + 2 && !meaningOf("no-unit", foldWord(cell))) {
            entry_.help += (entry_.help.empty() ? "" : "\n") + cell;
        }
        if (entry_.unit.empty() && !entry_.isBit()) {
            entry_.unit = !remarked.empty()                   ? remarked
                          : !ranges_.empty() && unit_.empty() ? ranges_.back().unit
                                                              : unit_;
        }
    }

    void take(const Conversion& conversion) {
        if (conversion.step != Decimal(1)) {
            entry_.remarkedStep = StepHint{conversion.step};
        }
        if (conversion.zero != Decimal()) {
            entry_.zero = conversion.zero;
        }
    }

    /// "Raw zero", "Raw full", "Eng zero" and "Eng full".
    void settleSpan() {
        if (span_.size() == 4 && !hasScale()) {
            if (const auto conversion =
                    conversionBetween({span_["raw-low"], span_["raw-high"]}, {span_["low"], span_["high"]})) {
                take(*conversion);
            }
        }
    }

    void settleRanges() {
        if (ranges_.empty()) {
            return;
        }
        const StatedRange& first = ranges_.front();
        const StatedRange& last = ranges_.back();
        const bool isBothWays = ranges_.size() == 2 && (first.isShown() != last.isShown() || last.isRestated);
        const StatedRange& counts = isBothWays && first.isShown() ? last : first;
        const auto conversion =
            isBothWays ? conversionBetween(counts, &counts == &first ? last : first) : std::nullopt;
        const bool isConverted =
            conversion && (isPowerOfTen(conversion->step) || conversion->step == Decimal(5, 1));
        if (isConverted) {
            take(*conversion);
        }
        const bool isStated = entry_.range == std::pair(first.low, first.high);
        const bool hasOtherUnit = !first.unit.empty() && foldWord(first.unit) != foldWord(entry_.unit) &&
                                  !(entry_.isTemperature() && meaningOf("unit-most", foldWord(first.unit)));
        if (entry_.min || entry_.max || (entry_.range && !isStated) ||
            (!isStated && !isConverted && (ranges_.size() > 1 || hasOtherUnit || first.isRestated))) {
            return;
        }
        const StatedRange& limits = isConverted ? counts : first;
        entry_.isRangeRemarked = !isStated;
        entry_.range = {limits.low, limits.high};
        // "0-1000 %" may well be counts.
        const bool areValues = limits.isShown() && !isImplausible(limits.high.toDouble(), limits.unit);
        entry_.limitsReading = isConverted ? "raw" : areValues ? "scaled" : "";
    }

    /// A row that counts its values off, as in "0: 50 Hz, 1: 60 Hz", has no step and no unit.
    void settleEnumeration() {
        if (!hasScale() && entry_.unit.empty()) {
            return;
        }
        const std::string& text = entry_.codes.empty() ? entry_.help : entry_.codes;
        const std::vector<Choice> choices = choicesIn(text);
        const auto top = entry_.upperLimit();
        if (choices.empty() || choices[0].code > 1 || choices[1].code != choices[0].code + 1 ||
            choices[0].code < 0 || text.find_first_of("0123456789") > 2 ||
            text.find('~') != std::string::npos || text.find("..") != std::string::npos ||
            (top && *top > Decimal(choices.back().code))) {
            return;
        }
        entry_.unit.clear();
        entry_.factor.reset();
        entry_.step.reset();
        entry_.mayBeSettingStep = false;
    }

    void settleStep() {
        if (entry_.remarkedStep && entry_.remarkedStep->zero != Decimal() && !keepsReleased_) {
            entry_.zero = entry_.remarkedStep->zero;
        }
        // A whole register cannot hold the 99.9 of its range without a step.
        const auto [low, high] = entry_.range.value_or(std::pair<Decimal, Decimal>());
        int places = 0;
        for (const auto& limit : {entry_.min, entry_.max, std::optional(low), std::optional(high)}) {
            places = std::max(places, limit ? limit->places() : 0);
        }
        constexpr int mostPlaces = 4;
        if (places > 0 && places <= mostPlaces && !entry_.factor && !hasScale()) {
            entry_.stepOfLimits = Decimal(1, places);
        }
        if (const auto hint = hasScale() ? std::exchange(entry_.remarkedStep, {}) : std::nullopt;
            hint && !hint->mayBeInverse && !keepsReleased_) {
            entry_.shownStep = hint->step;
        }
    }

    Entry& entry_;
    bool keepsReleased_;
    bool mayGiveOffset_;
    /// From outside the unit's column.
    std::string unit_;
    std::vector<StatedRange> ranges_;
    std::map<std::string_view, Decimal> span_;
};

}  // namespace

void readRowHints(Inquiry& inquiry) {
    const bool hasOffsets = inquiry.layout.hasAnywhere(Column::Offset);
    auto entry = inquiry.entries.begin();
    for (const Block& block : inquiry.layout.blocks) {
        const std::vector<ColumnHabit> habits = habitsOf(block, inquiry.list.rows);
        for (; entry != inquiry.entries.end() && entry->row < block.end; ++entry) {
            HintReader(*entry, inquiry.decisions.keepsReleased, !hasOffsets)
                .read(inquiry.list.rows[entry->row].source, habits);
        }
    }
}

}  // namespace panelside::import
