#include "app/cli/backups/backup_verbs.h"
#include "app/cli/backups/device_reading.h"
#include "app/cli/backups/plant_diff.h"
#include "app/cli/json_output.h"
#include "app/storage/disk_files.h"
#include "core/backups/backup_file.h"
#include "core/devices/factory.h"
#include "core/fleet/plant_pairs.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct DiffVerb {
    Q_DECLARE_TR_FUNCTIONS(DiffVerb)
};

Result<Comparison> compareFiles(const Invocation& call) {
    const auto first = loadBackup(diskFiles(), call.arguments().at(0));
    const auto second =
        first.and_then([&](const Backup&) { return loadBackup(diskFiles(), call.arguments().at(1)); });
    if (!second) {
        return fail(second.error());
    }
    if (first->devices.size() > 1 && second->devices.size() > 1 && !call.has("from")) {
        return fail(usageError(DiffVerb::tr("Both backups hold several devices. Say which with --from.")));
    }
    // The first file's device must fit the second's only one, or its namesake there.
    const DeviceBackup* counterpart = &second->devices.front();
    for (const DeviceBackup& device : second->devices) {
        const bool isMeant = call.has("from") ? sameName(device.name(), call.value("from"))
                                              : sameName(device.name(), first->devices.front().name());
        counterpart = isMeant ? &device : counterpart;
    }
    return savedDeviceFor(*first, *counterpart->catalog, call.value("from"))
        .and_then([&](const DeviceBackup& left) {
            return savedDeviceFor(*second, *left.catalog).and_then([&](const DeviceBackup& right) {
                return compareBackups(left, right);
            });
        });
}

Result<Comparison> compareDevices(const Invocation& call) {
    const auto target = targetFrom(call);
    const auto other =
        target.and_then([&](const Target& own) { return own.project->deviceNamed(call.value("from")); });
    const auto left = other.and_then([&](const DeviceConfig& device) {
        Target source = *target;
        source.link = *source.project->link(device.linkId);
        source.catalog = makeCatalog(device).value();
        return checkSameKind({.catalog = source.catalog}, *target->catalog)
            .and_then([&] { return readTiming(call, source.link); })
            .and_then([&] { return readDevice(source, {}); });
    });
    return left.and_then([&](const DeviceBackup&) { return readDevice(*target, {}); })
        .and_then([&](const DeviceBackup& right) { return compareBackups(*left, right); });
}

Result<Comparison> comparisonFrom(const Invocation& call) {
    const std::size_t files = call.arguments().size();
    if (files == 1) {
        return compareWithFile(call).map([](LiveComparison live) { return std::move(live.comparison); });
    }
    if (files == 2 && !call.has("project") && !call.has("tcp") && !call.has("serial")) {
        return compareFiles(call);
    }
    if (files == 0 && call.has("project") && call.has("from")) {
        return compareDevices(call);
    }
    return fail(usageError(DiffVerb::tr(
        "Give a device and a file, or two files, or two devices of a project with --from and --name.")));
}

void printComparison(const Invocation& call, const Comparison& comparison) {
    Json items = Json::array();
    std::vector<QStringList> rows = {comparedHeadings()};
    for (const ComparedPoint& row : comparison.rows) {
        if (!row.isDifference() && !call.has("all")) {
            continue;
        }
        items.push_back(comparedJson(row));
        rows.push_back(comparedRow(row));
    }
    if (call.wantsJson()) {
        printJson(items);
    } else if (items.empty()) {
        Invocation::print(DiffVerb::tr("No differences."));
    } else {
        printTable(rows);
    }
}

int runDiff(const Invocation& call) {
    if (call.arguments().size() == 1 && meansWholePlant(call) && !call.has("from")) {
        return diffPlant(call);
    }
    const auto comparison = comparisonFrom(call);
    if (!comparison) {
        return Invocation::failWith(comparison.error());
    }
    for (const Error& notice : comparison->notices) {
        Invocation::tell(describe(notice));
    }
    printComparison(call, *comparison);
    const Verdict verdict = verdictOn(*comparison, call.arguments().size() < 2);
    return verdict == Verdict::Same ? kDone : verdict == Verdict::Different ? kDifferent : kFailed;
}

}  // namespace

Verb diffVerb() {
    return {
        "diff",
        "DEVICE FILE | --project FILE BACKUP | FILE FILE | DEVICE --from NAME",
        DiffVerb::tr(
            "Compare a backup with a device or the whole plant, two backups, or two devices of a project."),
        deviceOptions() + Options{savedDeviceOption(), {"all", DiffVerb::tr("Also list what is the same.")}},
        0,
        2,
        runDiff};
}

}  // namespace panelside::cli
