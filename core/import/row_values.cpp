#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/errors.h"
#include "core/import/row_cells.h"

namespace panelside::import {

void RowCells::readUnit(Entry& entry) const {
    const RowCells& cell = *this;
    entry.invalid = cell[Column::Invalid];
    entry.codes = cell[Column::Choices];
    if (!choicesIn(cell[Column::Unit]).empty()) {
        entry.codes = cell[Column::Unit];
    } else if (!cell[Column::Unit].empty()) {
        SteppedUnit unit = splitUnit(cell[Column::Unit]);
        entry.unit = typeable(unit.unit);
        entry.step = unit.step == Decimal(1) ? std::nullopt : unit.step;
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
    // "No" and "Enum" stand for no scale.
    const auto truth = meaningOf("truth", foldWord(cell[Column::Scale]));
    const bool saysNone = hasLetters(cell[Column::Scale]) &&
                          ((truth && truth->meaning == "no") || readType(cell[Column::Scale]) ||
                           meaningOf("no-scale", foldWord(cell[Column::Scale])));
    // Under "Scale/Unit", a cell without a number is only a unit.
    const bool isUnit =
        cell[Column::Scale].find_first_of("0123456789_") == std::string_view::npos &&
        (foldWord(block_.header(Column::Scale)).ends_with("unit") || isUnitWord(cell[Column::Scale]));
    entry.unit = isUnit && !saysNone && entry.unit.empty() ? typeable(cell[Column::Scale]) : entry.unit;
    if (!cell[Column::Scale].empty() && !saysNone && !isUnit) {
        const auto factor = numbers.factor(cell[Column::Scale], block_.header(Column::Scale));
        // "0.1 V", but no formula and no list of codes.
        const bool startsWithStep = isAllDigits(cell[Column::Scale].substr(0, 1)) &&
                                    cell[Column::Scale].find_first_of("+-*(") == std::string_view::npos &&
                                    cell[Column::Scale].find(", ") == std::string_view::npos;
        const SteppedUnit unit = factor || !startsWithStep ? SteppedUnit() : splitUnit(cell[Column::Scale]);
        if (factor) {
            entry.factor = *factor;
        } else if (unit.step && factor.error().is(errc::kRowNumber)) {
            entry.factor = Factor{*unit.step, true};
            entry.unit = entry.unit.empty() ? typeable(unit.unit) : entry.unit;
        } else if (const auto said = stepInRemark(cell[Column::Scale]);
                   said && cell[Column::Scale].find_first_of("+-(_") == std::string_view::npos) {
            // "Divide by 10".
            entry.factor = said->mayBeInverse ? Factor{*reciprocal(said->step)} : Factor{said->step, true};
        } else if (hasLetters(cell[Column::Scale])) {
            entry.exponentName = typeable(cell[Column::Scale]);
        } else {
            entry.scaleFault = factor.error();
        }
    }
    if (!cell[Column::Divisor].empty()) {
        const auto divisor = numbers.number(cell[Column::Divisor], block_.header(Column::Divisor));
        const auto scale = !divisor                ? std::nullopt
                           : *divisor == Decimal() ? Decimal(1)
                                                   : reciprocal(*divisor);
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
    entry.range = numbers.range(cell[Column::Range].empty() ? cell[Column::Choices] : cell[Column::Range]);
    if (!entry.range && entry.codes.empty()) {
        entry.codes = cell[Column::Range];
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
            entry.access->writable = false;
            entry.unreadRule = typeable(cell[column]);
        }
        (column == Column::Min ? entry.min : entry.max) = limit ? std::optional(*limit) : std::nullopt;
    }
    return {};
}

}  // namespace panelside::import
