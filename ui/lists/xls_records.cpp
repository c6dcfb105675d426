#include "ui/lists/xls_records.h"

#include <QString>
#include <bit>
#include <cmath>

#include "ui/lists/compound_file.h"
#include "ui/lists/workbooks.h"

namespace panelside::import {
namespace {

constexpr std::size_t kFormulaRecord = 0x0006;
constexpr std::size_t kSheetNameRecord = 0x0085;
constexpr std::size_t kMergesRecord = 0x00E5;
constexpr std::size_t kTextResultRecord = 0x0207;
constexpr std::size_t kBeginRecord = 0x0809;

/// A flag at `at` tells whether the characters after it have one byte or two.
std::string recordText(std::string_view record, std::size_t at, std::size_t length) {
    const std::size_t width = 1 + (littleEndian(record, at, 1) & 1);
    QString text;
    for (std::size_t i = 0; i < length && at + 1 + (i + 1) * width <= record.size(); ++i) {
        text += QChar(static_cast<char16_t>(littleEndian(record, at + 1 + i * width, width)));
    }
    return withoutPadding(text.toStdString());
}

/// Empty for a text, which follows in a record of its own.
std::string formulaResult(std::string_view record) {
    if (littleEndian(record, 12, 2) != 0xFFFF) {
        const auto number = std::bit_cast<double>(std::uint64_t{littleEndian(record, 10, 4)} << 32 |
                                                  littleEndian(record, 6, 4));
        return std::isfinite(number) ? cellNumber(number) : "#NUM!";
    }
    const std::size_t kind = littleEndian(record, 6, 1);
    return kind == 1 ? (littleEndian(record, 8, 1) != 0 ? "TRUE" : "FALSE") : kind == 2 ? "#VALUE!" : "";
}

}  // namespace

std::map<std::string, XlsExtras> readXlsExtras(std::string_view stream) {
    constexpr std::size_t excel97 = 0x0600;
    std::map<std::string, XlsExtras> sheets;
    if (littleEndian(stream, 0, 2) != kBeginRecord || littleEndian(stream, 4, 2) != excel97) {
        return sheets;
    }
    std::map<std::size_t, XlsExtras*> byStart;
    XlsExtras* sheet = nullptr;
    std::string* lastResult = nullptr;
    for (std::size_t at = 0; at + 4 <= stream.size(); at += 4 + littleEndian(stream, at + 2, 2)) {
        const std::size_t kind = littleEndian(stream, at, 2);
        const std::string_view record = stream.substr(at + 4, littleEndian(stream, at + 2, 2));
        if (kind == kSheetNameRecord) {
            XlsExtras& named = sheets[recordText(record, 7, littleEndian(record, 6, 1))];
            named.isHidden = (littleEndian(record, 4, 1) & 3) != 0;
            byStart[littleEndian(record, 0, 4)] = &named;
        } else if (kind == kBeginRecord && byStart.contains(at)) {
            sheet = byStart[at];
        } else if (kind == kFormulaRecord && sheet != nullptr) {
            lastResult = &sheet->results[{littleEndian(record, 0, 2), littleEndian(record, 2, 2)}];
            *lastResult = formulaResult(record);
        } else if (kind == kTextResultRecord && lastResult != nullptr) {
            *lastResult = recordText(record, 2, littleEndian(record, 0, 2));
        } else if (kind == kMergesRecord && sheet != nullptr) {
            for (std::size_t i = 2; i + 8 <= record.size(); i += 8) {
                sheet->merges.push_back({littleEndian(record, i, 2), littleEndian(record, i + 2, 2),
                                         littleEndian(record, i + 4, 2)});
            }
        }
    }
    return sheets;
}

}  // namespace panelside::import
