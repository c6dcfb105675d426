#include "core/changes/plan_log.h"

#include "core/changes/changes.h"
#include "core/changes/errors.h"
#include "core/drivers/timed_write.h"
#include "core/drivers/write_policy.h"

namespace panelside {

StepResults notWritten(std::size_t count, const Error& error) {
    return StepResults(count, {.outcome = Outcome::NotWritten, .error = error});
}

JournalEntry journalEntryFor(Driver& driver) {
    const DeviceConfig& device = driver.catalog().config();
    return {.time = driver.bus().clock().utcNow(),
            .deviceId = device.id,
            .deviceName = device.name,
            .deviceType = device.type,
            .endpoint = driver.bus().line().endpoint,
            .unit = driver.bus().unit()};
}

JournalEntry journalEntryFor(Driver& driver, const Step& step) {
    JournalEntry entry = journalEntryFor(driver);
    entry.point = step.point->name;
    entry.kind = step.point->kind;
    entry.valueUnit = step.point->unit;
    entry.oldText = step.before.text();
    entry.newText = step.text();
    entry.oldRaw = step.before.raw;
    entry.newRaw = step.raw;
    return entry;
}

PlanLog::PlanLog(Driver& driver, std::size_t stepCount)
    : driver_(driver), journal_(driver.bus().line().policy.journal()), rows_(stepCount) {}

void PlanLog::announce(const std::vector<Step>& steps) {
    if (!journal_ || steps.size() < 2) {
        return;
    }
    std::vector<UnsentWrite> waiting;
    waiting.reserve(steps.size());
    for (const Step& step : steps) {
        waiting.push_back({.entry = journalEntryFor(driver_, step), .result = {.error = errc::kNotReached}});
    }
    // If this fails, so will the first write's entry, which then reports the cause.
    const auto ids = journal_->noteUnsent(waiting);
    for (std::size_t i = 0; ids && i < ids->size(); ++i) {
        rows_[i].announced = (*ids)[i];
    }
}

Result<std::int64_t> PlanLog::begin(Row& row, const JournalEntry& entry) {
    // A clock's second try is a write of its own.
    auto id =
        row.announced && !row.isBegun ? journal_->beginNoted(*row.announced, entry) : journal_->begin(entry);
    row.isBegun = row.isBegun || id.has_value();
    return id;
}

StepResults PlanLog::write(std::size_t first, const std::vector<JournalEntry>& entries,
                           const std::function<StepResults()>& write) {
    if (!journal_) {
        return write();
    }
    std::vector<std::int64_t> ids;
    StepResults results;
    for (const JournalEntry& entry : entries) {
        const auto id = begin(rows_[first + ids.size()], entry);
        if (!id) {
            results = notWritten(entries.size(), Error(errc::kNotLogged).because(id.error()));
            break;
        }
        ids.push_back(*id);
    }
    if (results.empty()) {
        results = write();
    }
    for (std::size_t i = 0; i < ids.size(); ++i) {
        // If this fails, the entry stands as unknown, and the next one's begin() reports the cause.
        (void)journal_->finish(ids[i], results[i]);
    }
    return results;
}

void PlanLog::close(const ChangeReport& report) {
    if (!journal_ || !report.error) {
        return;
    }
    std::vector<UnsentWrite> left;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        if (!rows_[i].isBegun) {
            StepResult result = report.results[i];
            result.error = result.error.value_or(Error(errc::kSkipped).because(*report.error));
            left.push_back({rows_[i].announced, journalEntryFor(driver_, report.plan.steps[i]), result});
        }
    }
    // Nothing was sent for these, and the report has their error, so a log that fails here stops nothing.
    if (!left.empty()) {
        (void)journal_->noteUnsent(left);
    }
}

void logUnsent(Driver& driver, const std::vector<Edit>& edits, const Error& error) {
    if (error.kind != ErrorKind::Link && error.kind != ErrorKind::Device) {
        return;
    }
    if (driver.bus().line().policy.isReadOnly()) {
        return;
    }
    const Catalog& catalog = driver.catalog();
    ChangeReport report{.error = error};
    for (const Edit& edit : edits) {
        if (const auto point = catalog.find(edit.point)) {
            Step& step = report.plan.steps.emplace_back(Step{.point = *point, .value = Value(edit.text)});
            if (edit.raw) {
                step.raw = *edit.raw;
                const auto value = catalog.decode(**point, step.raw);
                step.value = value ? std::optional(*value) : std::nullopt;
            } else if (meansNow(**point, edit.text)) {
                step.zone = zoneOf(edit);
                (void)stampStep(catalog, step, driver.bus().clock().utcNow());
            }
        }
    }
    report.results = notWritten(report.plan.steps.size(), error);
    PlanLog(driver, report.results.size()).close(report);
}

}  // namespace panelside
