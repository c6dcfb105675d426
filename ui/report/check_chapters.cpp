#include "ui/report/chapters.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/checks/check_text.h"

namespace panelside {

void writeCheckSheet(PageFlow& flow, const Catalog& catalog, const checks::Sheets& sheets) {
    const auto sheet = sheets.find(catalog.config().id);
    const auto channels =
        sheet != sheets.end() ? checks::rowsOf(catalog, sheet->second) : std::vector<checks::SheetRow>();
    if (channels.empty()) {
        return;
    }
    std::vector<PageFlow::Row> rows;
    std::optional<bool> isOutput;
    for (const auto& [channel, check] : channels) {
        if (std::exchange(isOutput, channel.isOutput) != channel.isOutput) {
            rows.push_back({{channel.isOutput ? Report::tr("Outputs") : Report::tr("Inputs")}});
        }
        rows.push_back({{CheckText::channel(catalog, channel.point->name), CheckText::verdict(check.verdict),
                         CheckText::time(check), qs(check.remark)},
                        check.verdict == checks::Verdict::Faulty});
    }
    flow.text(PageFlow::Style::Heading, Report::tr("I/O check"));
    flow.lead(CheckText::tally(checks::tallyOf(channels)));
    flow.table({{Report::tr("Channel"), 4},
                {Report::tr("Result"), 4.4},
                {Report::tr("Time"), 4},
                {Report::tr("Remark"), 5.6}},
               rows);
}

void writeSetOutputs(PageFlow& flow, const Report& report) {
    std::vector<PageFlow::Row> rows;
    for (const checks::SetOutput& output : report.setOutputs) {
        if (const Catalog* catalog = report.catalogOf(output.device)) {
            rows.push_back(
                {{qs(catalog->config().name), CheckText::channel(*catalog, output.point),
                  CheckText::value(*catalog, output.point, output.value),
                  CheckText::value(*catalog, output.point, output.before), localStamp(output.time)},
                 true});
        }
    }
    if (rows.empty()) {
        return;
    }
    flow.text(PageFlow::Style::Chapter, Report::tr("Outputs left set"));
    flow.lead(Report::tr("These were set from Panelside, and have not been seen to change since."));
    flow.table({{Report::tr("Device"), 4},
                {Report::tr("Output channel"), 4},
                {Report::tr("Set to"), 2},
                {Report::tr("Before"), 2},
                {Report::tr("Time"), 4}},
               rows);
}

}  // namespace panelside
