#include "app/cli/checks/checks_verb.h"

#include "app/cli/json_output.h"
#include "app/storage/disk_files.h"
#include "core/base/civil_time.h"
#include "core/checks/check_sheet.h"
#include "core/devices/factory.h"
#include "core/files/csv_writer.h"

namespace panelside::cli {
namespace {

struct ChecksVerb {
    Q_DECLARE_TR_FUNCTIONS(ChecksVerb)
};

constexpr std::array kCheckColumns = {"device", "point", "direction", "label", "result", "time", "remark"};
using CheckLine = std::array<std::string, kCheckColumns.size()>;

std::vector<CheckLine> checkLines(const Project& project) {
    const auto section = project.sections.find(checks::kChecksSection);
    const checks::Sheets sheets =
        checks::parseSheets(section == project.sections.end() ? "" : section->second)
            .value_or(checks::Sheets());
    std::vector<CheckLine> lines;
    for (const DeviceConfig& device : project.devices) {
        if (!sheets.contains(device.id)) {
            continue;
        }
        for (const auto& [channel, check] :
             checks::rowsOf(*makeCatalog(device).value(), sheets.at(device.id))) {
            lines.push_back(
                {device.name, channel.point->name, channel.isOutput ? "output" : "input",
                 device.tag(channel.point->name, "label"), std::string(checks::verdictName(check.verdict)),
                 check.verdict == checks::Verdict::None ? "" : formatUtc(check.time), check.remark});
        }
    }
    return lines;
}

int runChecks(const Invocation& call) {
    const auto project = call.has("project")
                             ? loadProject(diskFiles(), call.value("project"))
                             : fail(usageError(ChecksVerb::tr("Name the project with --project FILE.")));
    if (!project) {
        return Invocation::failWith(project.error());
    }
    Json items = Json::array();
    CsvWriter csv(CsvDialect::Comma, false);
    for (const char* column : kCheckColumns) {
        csv.text(column);
    }
    csv.endRow();
    for (const CheckLine& line : checkLines(*project)) {
        Json item = Json::object();
        for (std::size_t i = 0; i < line.size(); ++i) {
            item[kCheckColumns.at(i)] = line.at(i);
            csv.text(line.at(i));
        }
        items.push_back(std::move(item));
        csv.endRow();
    }
    if (call.wantsJson()) {
        printJson(items);
    } else {
        Invocation::printText(csv.take());
    }
    return kDone;
}

}  // namespace

Verb checksVerb() {
    return {"checks",
            "--project FILE",
            ChecksVerb::tr("Print a project's I/O check sheets as CSV."),
            {projectOption()},
            0,
            0,
            runChecks};
}

}  // namespace panelside::cli
