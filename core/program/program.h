#pragma once

#include <array>

#include "core/base/error.h"
#include "core/points/decimal.h"

/// A controller's ramp/soak program.
namespace panelside::program {

inline constexpr int kSegmentCount = 90;

enum Field { kTarget, kMinutes, kOutputLimit, kFieldCount };

using Segment = std::array<Decimal, kFieldCount>;
/// A controller always holds all its segments; an unused one is all zeros.
using Program = std::array<Segment, kSegmentCount>;

/// "C1" for the first segment's target.
std::string pointName(int index, int field);
std::vector<std::string> allPointNames();

/// Up to the last segment that is not all zeros.
int usedCount(const Program& program);
/// From the start to the end of that segment, by default the last.
double minutesUntil(const Program& program, int index = kSegmentCount - 1);

/// The new segment holds the temperature of the one before it for ten minutes.
Result<Program> withInserted(Program program, int index);
Program withRemoved(Program program, std::vector<int> indices);
/// Cells from a spreadsheet, placed from this cell on. A header row and a column of segment numbers are
/// passed over.
Result<Program> withPasted(Program program, int index, int field, std::string_view text);

/// What will probably not run as meant.
std::vector<Error> warningsFor(const Program& program);

Result<Program> parseProgram(std::string_view json);
std::string programJson(const Program& program);

}  // namespace panelside::program
