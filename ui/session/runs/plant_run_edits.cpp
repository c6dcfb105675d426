// What people do to the plant's runs. plant_runs.cpp has what happens by itself.
#include "core/drivers/errors.h"
#include "core/runs/errors.h"
#include "core/shifts/errors.h"
#include "ui/session/plant.h"
#include "ui/session/runs/plant_runs.h"
#include "ui/session/trends/recorder.h"

namespace panelside {

Result<int> PlantRuns::start(int device, const RunDetails& details, bool endsWithProgram) {
    auto run = status_.and_then([&] { return newRun(device, Run::Origin::Hand, systemClock().utcNow()); });
    if (!run) {
        return fail(run.error());
    }
    if (underWay(device) != nullptr) {
        return fail(errc::kRunUnderWay, {{"device", run->deviceName}});
    }
    if (const Run* tied = currentOf(device)) {
        Run untied = *tied;
        untied.tie = Run::Tie::None;
        save(untied);
    }
    run->details = details;
    run->tie = endsWithProgram && followsProgram(device) ? Run::Tie::Awaited : Run::Tie::None;
    save(*run);
    return run->number;
}

Result<int> PlantRuns::addPast(int device, TimeRange time, const RunDetails& details) {
    const UtcTime end = std::min(time.to, systemClock().utcNow());
    if (end <= time.from) {
        return fail(time.to <= time.from ? errc::kEndNotAfterStart : errc::kPeriodNotBegun);
    }
    return status_.and_then([&] { return newRun(device, Run::Origin::Cursors, time.from); })
        .map([&](Run run) {
            run.details = details;
            run.end = end;
            save(run);
            return run.number;
        });
}

Status PlantRuns::edit(int number, const std::function<Status(Run&)>& change) {
    const Run* found = runNumbered(log_.runs, number);
    if (found == nullptr) {
        return fail(errc::kUnknownRun, {{"number", number}});
    }
    Run run = *found;
    return change(run).map([&] {
        if (run != *found) {
            save(run);
        }
    });
}

Status PlantRuns::end(int number) {
    return edit(number, [this](Run& run) {
        // Its program may have ended it while the question was open.
        if (!run.end) {
            run.end = std::max(systemClock().utcNow(), run.start + Millis(1));
            // The follower unties it as soon as it sees the program stand. Until then it starts no other.
            run.tie = followsProgram(run.device) && followers_[run.device].mayBeRunning() ? Run::Tie::Running
                                                                                          : Run::Tie::None;
        }
        return Status();
    });
}

Status PlantRuns::setDetails(int number, const RunDetails& details) {
    return edit(number, [&](Run& run) {
        run.details = details;
        return Status();
    });
}

Status PlantRuns::setSetup(int device, const RunSetup& setup) {
    if (plant_.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    return (setup.criteria ? checkCriteria(*setup.criteria) : Status()).map([&] {
        RunSettings settings = settings_;
        settings[device] = setup;
        std::erase_if(settings, [this](const auto& entry) { return plant_.device(entry.first) == nullptr; });
        plant_.setSection(kRunsSection, runSettingsJson(settings));
    });
}

Status PlantRuns::setCriteria(int number, const std::optional<RunCriteria>& criteria) {
    return edit(number, [&](Run& run) -> Status {
        if (plant_.isReadOnly()) {
            return fail(errc::kReadOnlyMode);
        }
        if (std::exchange(run.criteria, criteria) != criteria) {
            run.criteriaChanged = systemClock().utcNow();
        }
        return criteria ? checkCriteria(*criteria) : Status();
    });
}

Status PlantRuns::remove(int number) {
    const Run* run = runNumbered(log_.runs, number);
    if (plant_.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    if (run == nullptr || !run->end) {
        return fail(run == nullptr ? errc::kUnknownRun : errc::kRunNotEnded, {{"number", number}});
    }
    const int device = run->device;
    recorder_.file().log({eventOfRemoval(*run)});
    std::erase_if(log_.runs, [&](const Run& old) { return old.number == number; });
    emit changed();
    RunSetup setup = setupOf(device);
    return std::exchange(setup.reference, 0) == number ? setSetup(device, setup) : Status();
}

}  // namespace panelside
