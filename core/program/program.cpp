#include "core/program/program.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/files/delimited_text.h"
#include "core/points/errors.h"
#include "core/points/value.h"
#include "core/program/errors.h"

namespace panelside::program {
namespace {

Result<Decimal> parseCell(std::string_view text, int index, int field) {
    const Point point{.name = pointName(index, field)};
    return parseValue(point, text).and_then([&](const Value& value) {
        const auto* exact = std::get_if<Decimal>(&value);
        return exact != nullptr ? Result<Decimal>(*exact)
                                : fail(errc::kNotANumber, {{"point", point.name}, {"value", text}});
    });
}

bool isHeader(const DelimitedRow& row) {
    return std::none_of(row.cells.begin(), row.cells.end(), [](const std::string& cell) {
        return normalizeTyped(cell).find_first_of("0123456789-") == 0;
    });
}

/// Four columns, of which the first counts up.
bool hasNumberColumn(const std::vector<DelimitedRow>& rows) {
    const auto first = parseInteger(rows.front().cell(0), 1, kSegmentCount);
    for (std::size_t i = 0; i < rows.size() && first; ++i) {
        if (rows[i].cells.size() != kFieldCount + 1 || rows[i].cell(0) != std::to_string(*first + i)) {
            return false;
        }
    }
    return first.has_value();
}

/// A spreadsheet's clipboard has tabs. Without any, a single comma in a row is a decimal mark.
char separatorOf(std::string_view text) {
    const auto lines = split(text, '\n');
    const bool isOneColumn = text.find_first_of("\t;") == std::string_view::npos &&
                             std::all_of(lines.begin(), lines.end(), [](std::string_view line) {
                                 return line.find(',') == line.rfind(',');
                             });
    return isOneColumn ? '\t' : 0;
}

}  // namespace

std::string pointName(int index, int field) {
    return (field == kTarget ? "C" : field == kMinutes ? "T" : "OU") + std::to_string(index + 1);
}

std::vector<std::string> allPointNames() {
    std::vector<std::string> names;
    for (int index = 0; index < kSegmentCount; ++index) {
        for (int field = 0; field < kFieldCount; ++field) {
            names.push_back(pointName(index, field));
        }
    }
    return names;
}

int usedCount(const Program& program) {
    const auto last = std::find_if(program.rbegin(), program.rend(), [](const Segment& segment) {
        return std::any_of(segment.begin(), segment.end(),
                           [](const Decimal& field) { return field != Decimal(); });
    });
    return static_cast<int>(program.rend() - last);
}

double minutesUntil(const Program& program, int index) {
    double minutes = 0;
    for (int i = 0; i <= index; ++i) {
        minutes += program[i][kMinutes].toDouble();
    }
    return minutes;
}

Result<Program> withInserted(Program program, int index) {
    const int used = usedCount(program);
    if (used == kSegmentCount) {
        return fail(errc::kTooManySegments, {{"limit", kSegmentCount}});
    }
    index = std::clamp(index, 0, used);
    Segment added = used == 0 ? Segment{Decimal(), Decimal(), Decimal(100)} : program[std::max(index - 1, 0)];
    added[kMinutes] = Decimal(10);
    std::shift_right(program.begin() + index, program.end(), 1);
    program[index] = added;
    return program;
}

Program withRemoved(Program program, std::vector<int> indices) {
    std::sort(indices.rbegin(), indices.rend());
    for (const int index : indices) {
        std::shift_left(program.begin() + index, program.end(), 1);
        program.back() = {};
    }
    return program;
}

Result<Program> withPasted(Program program, int index, int field, std::string_view text) {
    auto table = splitDelimited(text, separatorOf(text));
    if (!table) {
        return fail(table.error());
    }
    std::vector<DelimitedRow>& rows = table->rows;
    rows.erase(rows.begin(), std::find_if_not(rows.begin(), rows.end(), isHeader));
    if (rows.empty()) {
        return fail(errc::kNoSegments);
    }
    if (index + std::ssize(rows) > kSegmentCount) {
        return fail(errc::kTooManySegments, {{"limit", kSegmentCount}});
    }
    const int skipped = hasNumberColumn(rows) ? 1 : 0;
    const int width = static_cast<int>(rows.front().cells.size()) - skipped;
    field = width == kFieldCount ? kTarget : field;
    for (const DelimitedRow& row : rows) {
        const Error badRow(errc::kBadSegmentRow, {{"line", row.line}});
        if (std::ssize(row.cells) != width + skipped || field + width > kFieldCount) {
            return fail(badRow.because(errc::kNoSegments));
        }
        for (int column = 0; column < width; ++column) {
            const auto number = parseCell(row.cells[column + skipped], index, field + column);
            if (!number) {
                return fail(badRow.because(number.error()));
            }
            program[index][field + column] = *number;
        }
        ++index;
    }
    return program;
}

std::vector<Error> warningsFor(const Program& program) {
    std::vector<Error> warnings;
    const auto used = program.begin() + usedCount(program);
    for (const auto& rule : {std::pair(kMinutes, errc::kSegmentWithoutTime),
                             std::pair(kOutputLimit, errc::kSegmentWithoutOutput)}) {
        const auto found = std::find_if(
            program.begin(), used, [&](const Segment& segment) { return segment[rule.first] == Decimal(); });
        if (found != used) {
            warnings.push_back({rule.second, {{"segment", found - program.begin() + 1}}});
        }
    }
    return warnings;
}

}  // namespace panelside::program
