#include "core/runs/run_log.h"

#include <climits>
#include <nlohmann/json.hpp>

#include "core/runs/run_settings.h"

namespace panelside {
namespace {

// These are stored.
constexpr const char* kRunFamily = "run.";
constexpr const char* kRunSaved = "run.saved";
constexpr const char* kRunRemoved = "run.removed";
constexpr const char* kTieNames[] = {"none", "awaited", "running"};

int numberIn(const HistoryEvent& event, std::string_view fact, int min, int max, int fallback) {
    return static_cast<int>(parseInteger(event.fact(fact), min, max).value_or(fallback));
}

std::optional<UtcTime> timeIn(const HistoryEvent& event, std::string_view fact) {
    const std::int64_t reach = kAllTime.to.time_since_epoch().count();
    const auto number = parseInteger(event.fact(fact), -reach, reach);
    return number ? std::optional(UtcTime(Millis(*number))) : std::nullopt;
}

Run runIn(const HistoryEvent& event, int number) {
    Run run{
        .number = number,
        .device = event.device,
        .deviceName = event.fact("device"),
        .details = {event.fact("name"), event.fact("batch"), event.fact("operator"), event.fact("remark")},
        .start = event.time,
        .end = timeIn(event, "end"),
        .earliestStart = timeIn(event, "earliestStart"),
        .latestEnd = timeIn(event, "latestEnd"),
        .measurement = event.point,
        .setpoint = event.fact("setpoint"),
        .unit = event.fact("unit"),
        .decimals = numberIn(event, "decimals", -1, 15, -1),
        .period = Millis(numberIn(event, "periodMs", 1, INT_MAX, 1000)),
        .criteriaChanged = timeIn(event, "criteriaChanged")};
    for (const Run::Origin origin : {Run::Origin::Program, Run::Origin::Cursors}) {
        run.origin = event.fact("origin") == nameOf(origin) ? origin : run.origin;
    }
    for (const Run::Tie tie : {Run::Tie::Awaited, Run::Tie::Running}) {
        run.tie = event.fact("tie") == kTieNames[static_cast<int>(tie)] ? tie : run.tie;
    }
    // Criteria that are not wholly understood give no verdict, rather than a wrong one.
    if (const std::string text = event.fact("criteria"); !text.empty()) {
        if (const auto criteria = readJson(parseJson(text), readRunCriteria)) {
            run.criteria = *criteria;
        }
    }
    return run;
}

}  // namespace

void followRetirement(Run& run, const HistoryEvent& retired) {
    for (std::string* series : {&run.measurement, &run.setpoint}) {
        if (retired.device == run.device && retired.time > run.start && sameName(retired.point, *series)) {
            *series = retired.fact("name");
        }
    }
}

HistoryEvent eventOfRun(const Run& run) {
    std::vector<Fact> facts{{"number", run.number},
                            {"device", run.deviceName},
                            {"origin", nameOf(run.origin)},
                            {"tie", kTieNames[static_cast<int>(run.tie)]},
                            {"name", run.details.name},
                            {"batch", run.details.batch},
                            {"operator", run.details.operatorName},
                            {"remark", run.details.remark},
                            {"setpoint", run.setpoint},
                            {"unit", run.unit},
                            {"decimals", run.decimals},
                            {"periodMs", run.period.count()}};
    for (const auto& [name, time] :
         {std::pair("end", run.end), std::pair("earliestStart", run.earliestStart),
          std::pair("latestEnd", run.latestEnd), std::pair("criteriaChanged", run.criteriaChanged)}) {
        if (time) {
            facts.emplace_back(name, time->time_since_epoch().count());
        }
    }
    if (run.criteria) {
        facts.emplace_back("criteria", runCriteriaJson(*run.criteria).dump());
    }
    return {run.start, kRunSaved, run.device, run.measurement, std::move(facts)};
}

HistoryEvent eventOfRemoval(const Run& run) {
    return {run.start, kRunRemoved, run.device, {}, {{"number", run.number}}};
}

Result<RunLog> readRunLog(History& history) {
    const auto events = history.events(kRunFamily, kAllTime, INT_MAX);
    const auto retirements =
        events.and_then([&](const auto&) { return history.events("series.retired", kAllTime, INT_MAX); });
    if (!retirements) {
        return fail(retirements.error());
    }
    RunLog log;
    std::map<int, const HistoryEvent*> latest;
    for (const HistoryEvent& event : *events) {
        const int number = numberIn(event, "number", 1, INT_MAX - 1, 0);
        if (number > 0 && (event.kind == kRunSaved || event.kind == kRunRemoved)) {
            latest[number] = &event;
            log.lastNumber = std::max(log.lastNumber, number);
        }
    }
    for (const auto& [number, event] : latest) {
        if (event->kind == kRunSaved) {
            Run& run = log.runs.emplace_back(runIn(*event, number));
            for (const HistoryEvent& retired : *retirements) {
                followRetirement(run, retired);
            }
        }
    }
    std::ranges::stable_sort(log.runs, {}, &Run::start);
    return log;
}

Result<std::optional<UtcTime>> lastRecordedSince(History& history, const Run& run) {
    // Hours of failed readings may follow it, so the summaries show where to look.
    const SeriesKey key(run.device, run.measurement);
    return history.summaries(key, 0, {floorTo(run.start, bucketWidth(0)), kAllTime.to})
        .and_then([&](Summaries buckets) {
            std::erase_if(buckets, [](const Summary& bucket) { return bucket.count == 0; });
            return buckets.empty()
                       ? Samples()
                       : history.samples(key, {buckets.back().start, buckets.back().start + bucketWidth(0)});
        })
        .map([](Samples samples) {
            std::erase_if(samples, [](const Sample& sample) { return sample.isGap(); });
            return samples.empty() ? std::nullopt : std::optional(samples.back().time);
        });
}

Status eraseAllButRuns(History& history, UtcTime before) {
    return readRunLog(history).and_then([&](const RunLog& log) {
        std::vector<SparedStretch> spared;
        spared.reserve(log.runs.size());
        for (const Run& run : log.runs) {
            spared.push_back({run.device, run.timeUntil(before)});
        }
        return history.eraseBefore(before, spared);
    });
}

}  // namespace panelside
