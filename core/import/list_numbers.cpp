#include "core/import/list_numbers.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/errors.h"

namespace panelside::import {
namespace {

/// "1,500" and "1.500", but not "0,125".
bool mayGroupThousands(std::string_view text) {
    text.remove_prefix(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    const auto mark = text.find_first_of(".,");
    return mark >= 1 && mark <= 3 && text.size() == mark + 4 && text.front() != '0' &&
           text.find_first_not_of("0123456789", mark + 1) == std::string_view::npos;
}

}  // namespace

ListNumbers::ListNumbers(std::span<const DelimitedRow> rows, const Columns& columns) {
    for (const DelimitedRow& row : rows) {
        for (const Column column : {Column::Scale, Column::Divisor, Column::Min, Column::Max}) {
            const std::string text = normalizeTyped(cellOf(row, columns, column));
            const auto mark = text.find_last_of(".,");
            if (mark != std::string::npos && !mayGroupThousands(text)) {
                (text[mark] == '.' ? hasDecimalPoint_ : hasDecimalComma_) = true;
            }
        }
    }
}

Result<Decimal> ListNumbers::number(std::string_view cell, std::string_view column) const {
    std::string text = normalizeTyped(cell);
    if (mayGroupThousands(text)) {
        const bool hasComma = text.find(',') != std::string::npos;
        const bool isDecimalMark = hasComma ? hasDecimalComma_ && !hasDecimalPoint_ : !hasDecimalComma_;
        if (!isDecimalMark) {
            return fail(errc::kRowAmbiguousNumber, {{"value", cell}});
        }
    }
    std::ranges::replace(text, ',', '.');
    const auto parsed = Decimal::parse(text);
    return parsed ? Result<Decimal>(*parsed) : fail(errc::kRowNumber, {{"value", cell}, {"column", column}});
}

Result<Decimal> ListNumbers::scale(std::string_view cell, std::string_view column) const {
    std::string text = lowerCase(normalizeTyped(cell));
    for (const std::string_view sign : {"1/", "/", "÷"}) {
        if (text.starts_with(sign)) {
            return scaleOfDivisor(text.substr(sign.size()), column);
        }
    }
    for (const std::string_view sign : {"x", "×", "*"}) {
        text.erase(0, text.starts_with(sign) ? sign.size() : 0);
    }
    auto factor = number(text, column);
    return factor == Decimal() ? fail(errc::kRowNumber, {{"value", cell}, {"column", column}}) : factor;
}

Result<Decimal> ListNumbers::scaleOfDivisor(std::string_view cell, std::string_view column) const {
    return number(cell, column).and_then([&](const Decimal& divisor) -> Result<Decimal> {
        constexpr int mostPlaces = 16;
        std::int64_t power = 1;
        for (int places = 0; places <= mostPlaces && divisor != Decimal(); ++places, power *= 10) {
            const auto quotient = Decimal(power).inStepsOf(divisor);
            if (const auto digits = quotient ? quotient->toInteger() : std::nullopt) {
                return Decimal(*digits, places);
            }
        }
        return fail(errc::kRowNumber, {{"value", cell}, {"column", column}});
    });
}

}  // namespace panelside::import
