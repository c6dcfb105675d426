#include <algorithm>
#include <cmath>

#include "core/tuning/errors.h"
#include "core/tuning/logged_cells.h"
#include "core/tuning/model_fit.h"
#include "core/tuning/step_table.h"

namespace panelside::tuning {
namespace {

Error cellError(ErrorCode code, const DelimitedRow& row, std::size_t column) {
    return {code, {{"line", row.line}, {"text", row.cell(column)}}};
}

/// Empty if a date does not exist in that order of day and month.
std::vector<double> secondsOf(const std::vector<LoggedTime>& stamps, std::size_t order) {
    std::vector<double> seconds;
    for (const LoggedTime& stamp : stamps) {
        if (stamp.hasDate() && !stamp.day[order]) {
            return {};
        }
        double time = stamp.seconds + 86'400.0 * stamp.day[order].value_or(0);
        if (!stamp.hasDate() && !seconds.empty()) {
            time += stamp.period * std::round((seconds.back() - time) / stamp.period);
        }
        seconds.push_back(time);
    }
    return seconds;
}

/// 01/02 and 02/02 are a day apart or a month, and a step test takes no month.
std::vector<double> likeliestSeconds(const std::vector<LoggedTime>& stamps) {
    const auto spanOf = [](const std::vector<double>& seconds) {
        return seconds.empty() ? HUGE_VAL : std::abs(seconds.back() - seconds.front());
    };
    return std::ranges::min(secondsOf(stamps, 0), secondsOf(stamps, 1), {}, spanOf);
}

/// No clock shows 25:00, but a stopwatch does. Either way the engineer is told, since a mistake is sixtyfold.
void settleAmbiguousTimes(std::vector<LoggedTime>& stamps, std::vector<Error>& notices) {
    if (!std::ranges::all_of(stamps, &LoggedTime::isAmbiguous)) {
        return;
    }
    if (std::ranges::none_of(stamps, [](const LoggedTime& stamp) { return stamp.seconds > stamp.period; })) {
        notices.emplace_back(errc::kTimesAreHours);
        return;
    }
    notices.emplace_back(errc::kTimesAreMinutes);
    for (LoggedTime& stamp : stamps) {
        stamp.seconds /= 60;
        stamp.period = 3600;
    }
}

/// A spreadsheet keeps a date and time as days since 1900. Few logs of seconds span so little up there.
bool areSpreadsheetDays(const std::vector<double>& times) {
    const double span = std::abs(times.back() - times.front());
    return times.front() > 36'000 && times.front() < 60'000 && span < 3;
}

}  // namespace

Result<std::vector<double>> StepTable::times(std::size_t column, std::size_t rowCount, bool isClock,
                                             std::vector<Error>& notices) const {
    const char mark = decimalMark(column);
    std::vector<double> numbers;
    std::vector<LoggedTime> stamps;
    for (std::size_t i = 0; i < rowCount; ++i) {
        const std::string_view cell = rows_[i].cell(column);
        // Some programs leave out a time of 00:00:00.
        const auto stamp = !isClock ? std::nullopt
                           : cell.find(':') != std::string_view::npos
                               ? loggedTime(cell)
                               : loggedTime(std::string(cell).append(" 0:00"));
        const auto number = isClock ? std::nullopt : loggedNumber(cell, mark);
        if (stamp && !cell.empty()) {
            stamps.push_back(*stamp);
        } else if (number) {
            numbers.push_back(*number);
        } else {
            return fail(cellError(errc::kBadStepTime, rows_[i], column));
        }
    }
    if (isClock) {
        settleAmbiguousTimes(stamps, notices);
        numbers = likeliestSeconds(stamps);
    }
    if (numbers.empty()) {
        return fail(cellError(errc::kBadStepTime, rows_.front(), column));
    }
    std::size_t rises = 0;
    std::size_t falls = 0;
    for (std::size_t i = 1; i < numbers.size(); ++i) {
        rises += numbers[i] > numbers[i - 1] ? 1 : 0;
        falls += numbers[i] < numbers[i - 1] ? 1 : 0;
    }
    // A log may have its newest row first.
    for (std::size_t i = 1; i < numbers.size(); ++i) {
        if (falls > rises ? numbers[i] > numbers[i - 1] : numbers[i] < numbers[i - 1]) {
            return fail(cellError(errc::kTimeRunsBack, rows_[i], column));
        }
    }
    if (12 * (rises + falls) < numbers.size()) {
        return fail(errc::kTimesTooCoarse);
    }
    return numbers;
}

Result<LoggedSteps> StepTable::read(const StepColumns& columns) const {
    if (columns.time == columns.input || columns.time == columns.output || columns.input == columns.output) {
        return fail(errc::kStepColumnTwice);
    }
    LoggedSteps steps{.hasClockTimes =
                          loggedTime(rows_[0].cell(columns.time)) || loggedTime(rows_[1].cell(columns.time))};
    // Totals and remarks may follow the last row that has a time.
    std::size_t count = rows_.size();
    const auto hasTime = [&](std::string_view cell) {
        return steps.hasClockTimes ? loggedTime(cell).has_value()
                                   : loggedNumber(cell, '.') || loggedNumber(cell, ',');
    };
    while (count > 1 && !hasTime(rows_[count - 1].cell(columns.time))) {
        --count;
    }
    const auto when = times(columns.time, count, steps.hasClockTimes, steps.notices);
    if (!when) {
        return fail(when.error());
    }
    const bool isReversed = when->back() < when->front();
    const double start = std::min(when->front(), when->back());
    const bool areDays = !steps.hasClockTimes && areSpreadsheetDays(*when);
    if (areDays) {
        steps.hasClockTimes = true;
        steps.notices.emplace_back(errc::kTimesAreDays);
    }
    std::vector<int> leftOut;
    for (const auto& [column, signal] :
         {std::pair(columns.input, &steps.data.input), std::pair(columns.output, &steps.data.output)}) {
        const char mark = decimalMark(column);
        for (std::size_t n = 0; n < count; ++n) {
            const std::size_t i = isReversed ? count - 1 - n : n;
            if (const auto number = loggedNumber(rows_[i].cell(column), mark)) {
                const double since = (*when)[i] - start;
                signal->push_back({areDays ? std::round(since * 86'400'000) / 1000 : since, *number});
            } else if (!isMissingValue(rows_[i].cell(column))) {
                return fail(cellError(errc::kBadStepNumber, rows_[i], column));
            } else if (column == columns.output) {
                leftOut.push_back(rows_[i].line);
            }
        }
    }
    if (!leftOut.empty()) {
        steps.notices.push_back(
            {errc::kStepRowsLeftOut, {{"count", leftOut.size()}, {"line", leftOut.front()}}});
    }
    // An output that is noted only when it changes has no gaps.
    const Signal& input = steps.data.input;
    return (2 * input.size() > count ? checkForGaps(input, input) : Status()).map([&] {
        return std::move(steps);
    });
}

void scaleTimes(StepData& data, double factor) {
    for (Signal* signal : {&data.input, &data.output}) {
        for (TimedValue& sample : *signal) {
            sample.time *= factor;
        }
    }
}

}  // namespace panelside::tuning
