#pragma once

#include "core/drivers/driver.h"
#include "core/drivers/journal.h"

namespace panelside {

using StepResults = std::vector<StepResult>;

StepResults notWritten(std::size_t count, const Error& error);

/// An entry that names the device and the time, and nothing else yet.
JournalEntry journalEntryFor(Driver& driver);
JournalEntry journalEntryFor(Driver& driver, const Step& step);

/// Keeps the change log of one agreed plan, so that each step ends with a row, whether it was sent or not.
class PlanLog {
public:
    PlanLog(Driver& driver, std::size_t stepCount);

    /// Logs the steps as skipped ahead of their turn, which is what stands if the program is killed.
    void announce(const std::vector<Step>& steps);
    /// Calls `write`, which gives a result for each entry, only once the log holds them all. The entries are
    /// those of the steps from `first` on.
    StepResults write(std::size_t first, const std::vector<JournalEntry>& entries,
                      const std::function<StepResults()>& write);
    /// Logs the steps that never came to be written, with the reason.
    void close(const ChangeReport& report);

private:
    struct Row {
        std::optional<std::int64_t> announced;
        bool isBegun = false;
    };

    Result<std::int64_t> begin(Row& row, const JournalEntry& entry);

    Driver& driver_;
    std::shared_ptr<Journal> journal_;
    std::vector<Row> rows_;
};

}  // namespace panelside
