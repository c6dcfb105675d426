#include "ui/report/runs/run_pdf.h"

#include "core/project/project.h"
#include "ui/plot/runs/run_frame.h"
#include "ui/report/make_pdf.h"
#include "ui/report/plot_picture.h"
#include "ui/report/report.h"
#include "ui/text/language.h"
#include "ui/text/runs/run_text.h"
#include "ui/text/span_text.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {
namespace {

class RunPdf {
    Q_DECLARE_TR_FUNCTIONS(RunPdf)

public:
    static QString zonedTime(UtcTime time) {
        const QDateTime local = localTimeOf(time);
        return local.toString("yyyy-MM-dd HH:mm:ss ") +
               local.toOffsetFromUtc(local.offsetFromUtc()).timeZoneAbbreviation();
    }

    static void writeHead(PageFlow& flow, const RunSheet& sheet, const Project& project) {
        const Run& run = sheet.run;
        flow.text(PageFlow::Style::Title, tr("Record of run %1").arg(run.number));
        flow.table({{{}, 1}, {{}, 3}, {{}, 1.4}, {{}, 3}},
                   {{{tr("Name"), qs(run.details.name), tr("Site"), qs(project.site)}},
                    {{tr("Batch"), qs(run.details.batch), tr("Device"), sheet.device}},
                    {{tr("Operator"), qs(run.details.operatorName), tr("Begun"), RunText::origin(run)}},
                    {{tr("Started"), zonedTime(run.start), tr("Length"),
                      RunText::length(run.timeUntil(sheet.now).span())}},
                    {{tr("Ended"), run.end ? zonedTime(*run.end) : QString(), tr("Measurement"),
                      sheet.pens.front().name}}});
        if (!run.details.remark.empty()) {
            flow.text(PageFlow::Style::Body, tr("Remark: %1").arg(qs(run.details.remark).simplified()));
        }
        const DeviceConfig* device = project.device(run.device);
        if (const LinkConfig* link = device != nullptr ? project.link(device->linkId) : nullptr;
            link != nullptr && link->simulated) {
            flow.text(PageFlow::Style::Body, tr("The device is simulated."));
        }
    }

    static void writeVerdict(PageFlow& flow, const RunSheet& sheet) {
        flow.text(PageFlow::Style::Chapter,
                  tr("Verdict: %1").arg(RunText::verdict(sheet.run, sheet.figures)));
        flow.text(PageFlow::Style::Body, RunText::reasons(sheet.run, sheet.figures));
        std::vector<PageFlow::Row> rows;
        for (const RunText::Figure& figure : RunText::figures(sheet.run, sheet.figures)) {
            rows.push_back({{figure.name, figure.value, figure.required, figure.result}, figure.isFailed});
        }
        flow.table({{tr("Figure"), 3}, {tr("Measured"), 2}, {tr("Required"), 2}, {tr("Result"), 2}}, rows);
        if (sheet.run.criteriaChanged) {
            flow.text(PageFlow::Style::Body, tr("These criteria were set after the run had started, at %1.")
                                                 .arg(zonedTime(*sheet.run.criteriaChanged)));
        }
    }

    static QString method(const RunSheet& sheet) {
        return tr("The band is shaded, and the longest soak darker. The figures come from %1 samples of the controller's own reading. "
                  "Samples more than %2 apart have a gap between them. This record claims compliance with no standard.")
            .arg(sheet.figures.values.count)
            .arg(SpanText::rounded(RunMeter(sheet.run, sheet.now).longestStep()));
    }

    static QString madeAt(UtcTime time) { return tr("made %1").arg(trendTimeText(time).left(16)); }
};

}  // namespace

Result<std::string> runPdf(const RunSheet& sheet, const Project& project, History* history) {
    // Long texts take their room from the plot, so that the record stays on one page.
    const RunDetails& details = sheet.run.details;
    const std::size_t bytes = details.name.size() + details.batch.size() + details.operatorName.size() +
                              details.remark.size() + project.site.size();
    const QString title = RunText::title(sheet.run);
    return makePdf(
        {title, "Panelside · " + RunPdf::madeAt(sheet.now), title.toStdString()}, [&](PageFlow& flow) {
            RunPdf::writeHead(flow, sheet, project);
            RunPdf::writeVerdict(flow, sheet);
            return writePlot(
                flow, QSize(860, bytes > 250 ? 260 : 420),
                [&](TrendPlot& plot) { return drawRun(plot, history, sheet, wholeRangeOf(sheet)); },
                RunPdf::method(sheet));
        });
}

}  // namespace panelside
