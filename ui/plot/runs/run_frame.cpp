#include "ui/plot/runs/run_frame.h"

#include "ui/plot/trends/history_frame.h"
#include "ui/text/language.h"

namespace panelside {
namespace {

TimeRange sharedPart(TimeRange a, TimeRange b) {
    const UtcTime from = std::max(a.from, b.from);
    return {from, std::max(std::min(a.to, b.to), from)};
}

}  // namespace

TimeRange wholeRangeOf(const RunSheet& sheet) {
    const Millis other = sheet.comparison ? sheet.comparison->time.span() : Millis(0);
    const Millis span = std::max({sheet.run.timeUntil(sheet.now).span(), other, TrendPlot::kShortestSpan});
    return {sheet.run.start, sheet.run.start + span};
}

Status drawRun(TrendPlot& plot, History* history, const RunSheet& sheet, TimeRange range) {
    const Run& run = sheet.run;
    std::vector<PlotPen> pens;
    std::vector<SeriesKey> keys;
    for (const PenInfo& pen : sheet.pens) {
        keys.emplace_back(run.device, pens.empty() ? run.measurement : run.setpoint);
        pens.push_back({.name = pen.name, .unit = qs(run.unit), .scale = pen.scale()});
    }
    if (sheet.comparison) {
        pens.push_back({.name = sheet.comparison->name,
                        .unit = qs(run.unit),
                        .scale = pens.front().scale,
                        .dashed = true});
    }
    plot.setPens(std::move(pens));
    plot.setElapsedFrom(run.start);
    plot.setBand(run.criteria
                     ? std::optional(PlotBand{{run.criteria->low, run.criteria->high}, sheet.figures.soak})
                     : std::nullopt);
    plot.setRange(range);
    Status status = loadHistory(plot, history, keys, sharedPart(range, run.timeUntil(sheet.now)));
    if (const auto& other = sheet.comparison; other && status) {
        const TimeRange aligned{run.start, run.start + other->time.span()};
        status = loadEarlier(plot, static_cast<int>(keys.size()), history, other->key,
                             sharedPart(range, aligned), run.start - other->time.from);
    }
    plot.redraw();
    return status;
}

}  // namespace panelside
