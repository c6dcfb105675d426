#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/cell_ranges.h"
#include "core/import/errors.h"
#include "core/import/point_values.h"
#include "core/import/row_cells.h"

namespace panelside::import {
namespace {

/// A cell that is no plain factor. Under "Scale", lists also put units, ranges, codes and remarks.
void readScaleText(Entry& entry, std::string_view cell, const Error& fault, const ListNumbers& numbers) {
    const std::string word = foldWord(cell);
    const auto truth = meaningOf("truth", word);
    if (hasLetters(cell) &&
        ((truth && truth->meaning == "no") || readType(cell) || meaningOf("no-scale", word))) {
        return;
    }
    if (!choicesIn(cell).empty() || !flagsIn(cell).empty()) {
        entry.codes = entry.codes.empty() ? cell : entry.codes;
        return;
    }
    if (const auto digit = word.substr(0, 1);
        isAllDigits(digit) && meaningAtStart("places", word.substr(1)) == "yes") {
        entry.decimals = decimalsIn(digit);
        return;
    }
    // "0.1 V" and "0.1 (?)", but no formula.
    const std::string_view head = trimmed(cell.substr(0, cell.find_first_of("(\n", 1)));
    const bool startsWithStep = isAllDigits(head.substr(0, 1)) &&
                                head.find_first_of("+-_") == std::string_view::npos &&
                                head.find(", ") == std::string_view::npos && fault.is(errc::kRowNumber);
    const SteppedUnit unit = startsWithStep ? splitUnit(head) : SteppedUnit();
    const auto said = cell.find('_') == std::string_view::npos ? stepInRemark(cell) : std::nullopt;
    const bool hasSummand = cell.find_first_of("+-") != std::string_view::npos;
    if (unit.step && unit.unit.find_first_of("01") != std::string::npos) {
        entry.unreadScale = typeable(cell);  // "1 or 0.1"
    } else if (unit.step) {
        entry.factor = Factor{*unit.step, !unit.unit.empty() && !isCoarse(*unit.step, unit.unit)};
        entry.unit = entry.unit.empty() ? typeable(unit.unit) : entry.unit;
    } else if (said && (!hasSummand || said->zero != Decimal())) {
        // "Divide by 10", "(x - 1000) * 0.1".
        entry.factor = said->mayBeInverse ? Factor{*reciprocal(said->step)} : Factor{said->step, true};
        entry.zero = said->zero == Decimal() ? std::nullopt : std::optional(said->zero);
        entry.unit = entry.unit.empty() ? said->unit : entry.unit;
    } else if (!rangesIn(cell, numbers).empty()) {
        entry.codes = entry.codes.empty() ? cell : entry.codes;
    } else if (hasLetters(cell)) {
        entry.exponentName = typeable(cell);
    } else {
        entry.scaleFault = fault;
    }
}

/// "1W (model A)/10W (model B)" and "0.1A/0.01A", but not "0.1 l/100 km".
bool offersAnotherStep(const SteppedUnit& first) {
    const auto slash = first.unit.find('/');
    if (!first.step || slash == std::string::npos) {
        return false;
    }
    const std::string_view own = trimmed(std::string_view(first.unit).substr(0, slash));
    const SteppedUnit second = splitUnit(trimmed(std::string_view(first.unit).substr(slash + 1)));
    return second.step && second.step != first.step && (own.ends_with(')') || sameName(own, second.unit));
}

void leaveReadOnly(Entry& entry, std::string_view reason) {
    entry.access->writable = false;
    entry.unreadRule = typeable(reason);
}

/// "0.00 Hz ~ maximum frequency" still gives one limit, and the unit.
void readOpenRange(Entry& entry, std::string_view cell, const ListNumbers& numbers) {
    const std::string text = normalizeTyped(cell);
    const std::string_view head = std::string_view(text).substr(0, text.find('('));
    const auto ends = split(head, '~');
    if (ends.size() != 2 || !rangesIn(head, numbers).empty()) {
        return;
    }
    for (std::size_t i = 0; i < 2; ++i) {
        const std::string_view end = trimmed(ends[i]);
        const std::string_view digits = end.substr(0, end.find_first_not_of("-0123456789."));
        const std::string_view unit = trimmed(end.substr(digits.size()));
        const auto limit = numbers.number(digits, {});
        if (limit && (unit.empty() || isUnitWord(unit)) && hasLetters(trimmed(ends[1 - i]).substr(0, 1))) {
            (i == 0 ? entry.min : entry.max) = *limit;
            entry.unit = entry.unit.empty() ? unit : entry.unit;
            entry.limitsReading = limit->places() > 0 || !unit.empty() ? "scaled" : "";
        }
    }
}

}  // namespace

void RowCells::readUnit(Entry& entry) const {
    const RowCells& cell = *this;
    entry.invalid = cell[Column::Invalid];
    entry.codes = cell[Column::Choices];
    std::string text(cell[Column::Unit]);
    if (!choicesIn(text).empty()) {
        entry.codes = text;
    } else if (!text.empty() && !(isAllDigits(text) && text == cell[Column::Max])) {
        // A narrow column of a PDF breaks "0.1V" into lines.
        constexpr std::size_t longestBroken = 9;
        std::erase_if(text, [isShort = text.size() <= longestBroken && hasLetters(text)](char c) {
            return isShort && c == '\n';
        });
        const SteppedUnit unit = splitUnit(text);
        entry.unit = typeable(unit.unit);
        entry.step = unit.step == Decimal(1) ? std::nullopt : unit.step;
        entry.stepHasTimesSign = entry.step && unit.hasTimesSign;
        if (offersAnotherStep(unit)) {
            entry.unreadScale = typeable(text);
            entry.step.reset();
        }
    }
}

Status RowCells::readScale(Entry& entry, const ListNumbers& numbers) const {
    const RowCells& cell = *this;
    if (entry.type && !isNumeric(entry.type->type)) {
        return {};
    }
    // SMA's formats: FIX2 has two decimals, and TEMP one. The others have none.
    entry.decimals = sameName(cell[Column::Decimals], "temp") ? 1 : decimalsIn(cell[Column::Decimals]);
    if (!entry.decimals && !cell[Column::Decimals].empty() && !hasLetters(cell[Column::Decimals])) {
        return fail(bad(errc::kRowNumber, Column::Decimals));
    }
    // Under "Scale/Unit", a cell without a number is only a unit.
    const std::string_view scaleCell = cell[Column::Scale];
    if (isUnitWord(scaleCell) || (scaleCell.find_first_of("0123456789_") == std::string_view::npos &&
                                  foldWord(block_.header(Column::Scale)).ends_with("unit"))) {
        entry.unit = entry.unit.empty() ? typeable(scaleCell) : entry.unit;
    } else if (!scaleCell.empty()) {
        if (const auto factor = numbers.factor(scaleCell, block_.header(Column::Scale))) {
            entry.factor = *factor;
        } else {
            readScaleText(entry, scaleCell, factor.error(), numbers);
        }
    }
    if (!cell[Column::Divisor].empty()) {
        const auto divisor = numbers.number(cell[Column::Divisor], block_.header(Column::Divisor));
        const auto scale = !divisor                ? std::nullopt
                           : *divisor == Decimal() ? Decimal(1)
                                                   : quotient(Decimal(1), *divisor);
        if (!scale) {
            return fail(divisor ? bad(errc::kRowNumber, Column::Divisor) : divisor.error());
        }
        entry.divided = *scale;
    }
    const bool isHeadedStep = meaningOf("step-header", foldWord(block_.header(Column::Scale))).has_value();
    const auto step =
        entry.factor && (hasLetters(cell[Column::Scale]) || isHeadedStep) ? entry.factor->number : entry.step;
    entry.mayBeSettingStep = step == Decimal(5, 1) || step == Decimal(5, 2) || step == Decimal(2, 1);
    if (!cell[Column::Offset].empty()) {
        const auto offset = numbers.number(cell[Column::Offset], block_.header(Column::Offset));
        const auto asAddress = addressNumber(cell[Column::Offset], false);
        if (!offset && !asAddress) {
            return fail(offset.error());
        }
        entry.offset = offset ? *offset : Decimal(*asAddress);
    }
    return {};
}

Status RowCells::readLimits(Entry& entry, const ListNumbers& numbers, bool keepsReleased) const {
    const RowCells& cell = *this;
    if (entry.type && !isNumeric(entry.type->type)) {
        return {};
    }
    const bool hasRange = !cell[Column::Range].empty();
    // The header "Min,Max" shows how its cells are written.
    const std::string text = block_.header(Column::Range).find(',') != std::string_view::npos && hasRange
                                 ? "[" + std::string(cell[Column::Range]) + "]"
                                 : std::string(cell[hasRange ? Column::Range : Column::Choices]);
    const auto range = numbers.statedRange(text);
    // A block of addresses is no limit.
    const auto address = range && text.starts_with("0x") ? entry.address.number(false) : std::nullopt;
    if (range && !(address && range->low > Decimal() && range->low <= Decimal(*address) &&
                   Decimal(*address) <= range->high)) {
        entry.range = {range->low, range->high};
    } else if (!range) {
        if (const Bounds bounds = boundsIn(cell[Column::Range], numbers); !keepsReleased) {
            entry.min = bounds.min;
            entry.max = bounds.max;
        }
        entry.codes = entry.codes.empty() ? cell[Column::Range] : entry.codes;
        if (!keepsReleased && !block_.has(Column::Min)) {
            readOpenRange(entry, text, numbers);
        }
    }
    for (const Column column : {Column::Min, Column::Max}) {
        if (cell[column].empty()) {
            continue;
        }
        const auto limit = numbers.number(cell[column], block_.header(column));
        // Limits bound only writes.
        if (!limit && entry.isWritable()) {
            if (keepsReleased || !entry.access->readable) {
                return fail(limit.error());
            }
            leaveReadOnly(entry, cell[column]);
        }
        (column == Column::Min ? entry.min : entry.max) = limit ? std::optional(*limit) : std::nullopt;
    }
    if (entry.min && entry.max && *entry.max < *entry.min && entry.isWritable() && entry.access->readable &&
        !keepsReleased) {
        leaveReadOnly(entry, cell[Column::Max]);
    }
    return {};
}

}  // namespace panelside::import
