#include "core/import/column_habits.h"

#include <algorithm>

#include "core/import/cell_meanings.h"
#include "core/import/list_numbers.h"
#include "core/import/vocabulary.h"

namespace panelside::import {

bool isBareNumber(std::string_view cell) {
    return cell.find_first_not_of("0123456789.,") == std::string_view::npos;
}

bool isMereQuantity(std::string_view cell) {
    const std::size_t end = cell.find_first_not_of("0123456789.,");
    return !cell.empty() && end > 0 && (end == std::string_view::npos || isUnitWord(cell.substr(end)));
}

std::vector<ColumnHabit> habitsOf(const Block& block, const std::vector<ListRow>& rows) {
    std::vector<ColumnHabit> habits;
    for (std::size_t i = 0; i < block.reading.columns.size(); ++i) {
        ColumnHabit& habit = habits.emplace_back(ColumnHabit{block.reading.columns[i]});
        if (habit.role == Column::Unused) {
            const HeaderMatch match = matchHeader(block.headers[i]);
            const auto spanEnd = meaningOf("span-header", foldWord(block.headers[i]));
            habit.isIrrelevant = match.strength != HeaderMatch::None && match.column == Column::Unused;
            habit.holdsSigns = meaningOf("sign-header", foldWord(block.headers[i])).has_value();
            habit.spanEnd = spanEnd ? spanEnd->meaning : "";
        }
        constexpr std::size_t mostRows = 2000;
        int numbers = 0;
        int steps = 0;
        for (std::size_t row = block.first; row < std::min(block.end, block.first + mostRows); ++row) {
            if (const std::string_view cell = rows[row].source.cell(i); cell != "0" && isMereQuantity(cell)) {
                const auto step = splitUnit(cell).step;
                ++numbers;
                steps += step && isPowerOfTen(*step) ? 1 : 0;
                habit.hasHundredths = habit.hasHundredths || cell == "0,01";
            }
        }
        habit.holdsSteps = 3 * steps >= 2 * numbers && habit.role != Column::Range;
    }
    return habits;
}

}  // namespace panelside::import
