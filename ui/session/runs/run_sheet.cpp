#include "ui/session/runs/run_sheet.h"

#include "ui/text/language.h"
#include "ui/text/runs/run_text.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {
namespace {

void writeRunRow(CsvWriter& out, const RunSheet& sheet) {
    const Run& run = sheet.run;
    const RunFigures& figures = sheet.figures;
    const auto seconds = [&](Millis span) {
        out.number(static_cast<double>(span / std::chrono::seconds(1)));
    };
    const auto value = [&](double number) {
        out.number(figures.values.count > 0 ? number : qQNaN(), run.decimals);
    };
    out.number(run.number).text(sheet.device.toStdString());
    out.text(run.details.name).text(run.details.batch).text(run.details.operatorName);
    out.text(trendTimeText(run.start).toStdString())
        .text(run.end ? trendTimeText(*run.end).toStdString() : "");
    seconds(run.timeUntil(sheet.now).span());
    out.text(RunText::verdict(run, figures).toStdString()).text(run.unit);
    if (run.criteria) {
        out.number(run.criteria->low).number(run.criteria->high);
        out.number(std::chrono::duration<double>(run.criteria->leastSoak).count());
        seconds(figures.soak.value_or(TimeRange()).span());
        seconds(figures.timeInBand);
    } else {
        out.empty().empty().empty().empty().empty();
    }
    for (const double number :
         {figures.deviation.value_or(Sample()).value, figures.setpointDeviation.value_or(Sample()).value,
          figures.values.max, figures.rise, figures.fall}) {
        value(number);
    }
    seconds(figures.timeInGaps);
    out.text(run.criteria ? RunText::reasons(run, figures).toStdString() : "")
        .text(run.details.remark)
        .endRow();
}

}  // namespace

RunSheet RunSheets::of(const Run& run, const Catalog* catalog) {
    TrendPage page{.device = run.device};
    for (const std::string& series : {run.measurement, run.setpoint}) {
        if (!series.empty() || page.pens.empty()) {
            // A point that has changed its meaning has left its samples under "name@time".
            const bool isListed = catalog != nullptr && catalog->find(series);
            page.pens.push_back({run.device, isListed ? series : series.substr(0, series.rfind('@'))});
        }
    }
    return {.run = run,
            .device = qs(catalog != nullptr ? catalog->config().name : run.deviceName),
            .pens = describePens(page, [&](int) { return catalog; }),
            .now = systemClock().utcNow()};
}

RunComparison RunSheets::comparisonWith(const Run& other) {
    return {
        RunText::title(other), {other.device, other.measurement}, other.timeUntil(systemClock().utcNow())};
}

RunComparison RunSheets::dayBefore(const Run& run, UtcTime now) {
    const UtcTime start = sameTimeYesterday(run.start);
    return {
        tr("Same time yesterday"), {run.device, run.measurement}, {start, start + run.timeUntil(now).span()}};
}

std::string RunSheets::csv(const std::vector<RunSheet>& sheets, CsvWriter out) {
    for (const QString& heading : {tr("Run no."),
                                   tr("Device"),
                                   tr("Name"),
                                   tr("Batch"),
                                   tr("Operator"),
                                   tr("Started"),
                                   tr("Ended"),
                                   tr("Length (s)"),
                                   tr("Verdict"),
                                   tr("Unit of the values"),
                                   tr("Band from"),
                                   tr("Band to"),
                                   tr("Least soak (s)"),
                                   tr("Longest soak (s)"),
                                   tr("Time in band (s)"),
                                   tr("Largest deviation in soak"),
                                   tr("Largest deviation from setpoint"),
                                   tr("Highest value"),
                                   tr("Fastest rise in a minute"),
                                   tr("Fastest fall in a minute"),
                                   tr("Time in gaps (s)"),
                                   tr("Reason"),
                                   tr("Remark")}) {
        out.text(heading.toStdString());
    }
    out.endRow();
    for (const RunSheet& sheet : sheets) {
        writeRunRow(out, sheet);
    }
    return out.take();
}

}  // namespace panelside
