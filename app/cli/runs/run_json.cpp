#include "app/cli/runs/run_json.h"

#include "core/base/civil_time.h"
#include "core/runs/run_settings.h"
#include "ui/text/runs/run_text.h"
#include "ui/text/trends/trend_text.h"

namespace panelside::cli {
namespace {

Json judgementJson(std::optional<Judgement> judgement) {
    return judgement ? Json(nameOf(*judgement)) : Json();
}

Json runFiguresJson(const Run& run, const RunFigures& figures) {
    const auto value = [&](double number) {
        const auto digits = Decimal::parse(trendValueText(number, run.decimals).toStdString());
        return digits && figures.values.count > 0 ? jsonValue(*digits) : Json();
    };
    return {
        {"samples", figures.values.count},
        {"timeInBandMs", run.criteria ? Json(figures.timeInBand.count()) : Json()},
        {"longestSoakMs", run.criteria ? Json(figures.soak.value_or(TimeRange()).span().count()) : Json()},
        {"deviationInSoak", value(figures.deviation.value_or(Sample()).value)},
        {"deviationFromSetpoint", value(figures.setpointDeviation.value_or(Sample()).value)},
        {"highest", value(figures.values.max)},
        {"rise", value(figures.rise)},
        {"fall", value(figures.fall)},
        {"gaps", figures.gaps},
        {"timeInGapsMs", figures.timeInGaps.count()},
        {"clockSetBack", figures.isClockSetBack}};
}

}  // namespace

Json runJson(const RunSheet& sheet) {
    const Run& run = sheet.run;
    Json checks;
    if (run.criteria) {
        const RunVerdict verdict = judgeRun(*run.criteria, sheet.figures);
        checks = {{"soak", nameOf(verdict.soak)},
                  {"ceiling", judgementJson(verdict.ceiling)},
                  {"rise", judgementJson(verdict.rise)},
                  {"fall", judgementJson(verdict.fall)}};
    }
    return {{"number", run.number},
            {"device", sheet.device.toStdString()},
            {"name", run.details.name},
            {"batch", run.details.batch},
            {"operator", run.details.operatorName},
            {"remark", run.details.remark},
            {"origin", nameOf(run.origin)},
            {"start", formatUtc(run.start)},
            {"end", run.end ? Json(formatUtc(*run.end)) : Json()},
            {"startSeen", !run.earliestStart},
            {"endSeen", run.end && !run.latestEnd},
            {"measurement", run.measurement},
            {"unit", run.unit},
            {"criteria", run.criteria ? runCriteriaJson(*run.criteria) : Json()},
            {"criteriaChanged", run.criteriaChanged ? Json(formatUtc(*run.criteriaChanged)) : Json()},
            {"verdict", judgementJson(finalJudgement(run, sheet.figures))},
            {"checks", std::move(checks)},
            {"figures", runFiguresJson(run, sheet.figures)}};
}

}  // namespace panelside::cli
