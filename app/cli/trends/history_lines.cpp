#include "app/cli/trends/history_lines.h"

#include <array>
#include <charconv>

#include "app/cli/json_output.h"
#include "core/base/civil_time.h"

namespace panelside::cli {
namespace {

/// With negative `decimals`, the shortest text that reads back as this number.
std::string historyDigits(double number, int decimals) {
    std::array<char, 64> buffer{};
    char* const first = buffer.data();
    char* const last = first + buffer.size();
    const bool isWhole = number == std::floor(number);
    return {
        first,
        (decimals < 0 && !isWhole) || std::abs(number) >= 1e20
            ? std::to_chars(first, last, number).ptr
            : std::to_chars(first, last, number, std::chars_format::fixed, std::clamp(decimals, 0, 20)).ptr};
}

/// Empty without a value. A sample from before a change of its point's scale keeps all its digits.
std::string sampleDigits(double number, int decimals) {
    if (!std::isfinite(number)) {
        return {};
    }
    const std::string text = historyDigits(number, decimals);
    double back = 0;
    std::from_chars(text.data(), text.data() + text.size(), back);
    return std::abs(back - number) <= std::abs(number) * 1e-14 ? text : historyDigits(number, -1);
}

std::string meanDigits(const Summary& cell, int decimals) {
    return cell.count == 0 ? std::string() : historyDigits(exportedMean(cell), decimalsOfMean(decimals));
}

const Choice* choiceIn(const HistoryColumn& column, const Summary& cell) {
    if (!column.point) {
        return nullptr;
    }
    const auto found = std::ranges::find_if(column.point->choices, [&](const Choice& choice) {
        return static_cast<double>(choice.code) == cell.min;
    });
    return found == column.point->choices.end() ? nullptr : &*found;
}

Json jsonOfDigits(const std::string& digits) {
    if (digits.empty()) {
        return nullptr;
    }
    const auto exact = Decimal::parse(digits);
    return exact ? jsonValue(Value(*exact)) : Json::parse(digits);
}

Json jsonOfSample(const HistoryColumn& column, const Summary& cell) {
    if (cell.count > 0 && column.point && column.point->type == ValueType::Bit) {
        return cell.min != 0;
    }
    const Choice* choice = choiceIn(column, cell);
    return choice != nullptr ? Json(choice->key) : jsonOfDigits(sampleDigits(cell.min, column.decimals));
}

}  // namespace

std::string HistoryLines::csvHeading() {
    csv_.text("time");
    for (const HistoryColumn& column : columns_) {
        if (sumsUp_) {
            csv_.text(column.heading + " min").text(column.heading + " mean").text(column.heading + " max");
        } else {
            csv_.text(column.heading);
        }
    }
    csv_.endRow();
    return csv_.take();
}

std::string HistoryLines::csvLine(const ExportRow& row) {
    csv_.text(formatUtc(row.time));
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        const HistoryColumn& column = columns_[i];
        const Summary& cell = row.cells[i];
        const Choice* choice = sumsUp_ || !column.point || column.point->type == ValueType::Bit
                                   ? nullptr
                                   : choiceIn(column, cell);
        csv_.numberOrText(choice != nullptr ? choice->key : sampleDigits(cell.min, column.decimals));
        if (sumsUp_) {
            csv_.numberOrText(meanDigits(cell, column.decimals))
                .numberOrText(sampleDigits(cell.max, column.decimals));
        }
    }
    csv_.endRow();
    return csv_.take();
}

std::string HistoryLines::jsonLine(const ExportRow& row) const {
    Json line = {{"time", formatUtc(row.time)}};
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        const HistoryColumn& column = columns_[i];
        const Summary& cell = row.cells[i];
        if (sumsUp_) {
            line["values"][column.heading] = jsonOfDigits(meanDigits(cell, column.decimals));
            line["min"][column.heading] = jsonOfDigits(sampleDigits(cell.min, column.decimals));
            line["max"][column.heading] = jsonOfDigits(sampleDigits(cell.max, column.decimals));
        } else {
            line["values"][column.heading] = jsonOfSample(column, cell);
        }
    }
    return jsonText(line) + '\n';
}

}  // namespace panelside::cli
