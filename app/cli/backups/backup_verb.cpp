#include "app/cli/backups/backup_verbs.h"
#include "app/cli/backups/device_reading.h"
#include "app/cli/json_output.h"
#include "app/storage/disk_files.h"
#include "core/backups/backup_file.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct BackupVerb {
    Q_DECLARE_TR_FUNCTIONS(BackupVerb)
};

Result<std::vector<Target>> backupTargets(const Invocation& call) {
    if (call.arguments().size() == 1 && meansWholePlant(call)) {
        return plantTargets(call);
    }
    return targetFrom(call).map([](const Target& target) { return std::vector{target}; });
}

Json backedUpJson(const DeviceBackup& device) {
    Json missing = Json::object();
    for (const Reading& reading : device.missing()) {
        missing.emplace(reading.point->name, jsonError(reading.error));
    }
    Json gaps = Json::array();
    std::transform(device.gaps.begin(), device.gaps.end(), std::back_inserter(gaps), jsonError);
    return {{"name", device.name()},
            {"values", device.readings.size() - device.missing().size()},
            {"missing", missing},
            {"gaps", gaps}};
}

void printBackedUp(const Invocation& call, const Backup& backup) {
    Json items = Json::array();
    std::vector<QStringList> rows;
    for (const DeviceBackup& device : backup.devices) {
        tellMissing(device);
        for (const Error& warning : device.momentaryValues()) {
            Invocation::tell(describe(warning));
        }
        items.push_back(backedUpJson(device));
        rows.push_back({qs(device.name()), BackupText::summary(device)});
    }
    if (call.wantsJson()) {
        printJson(
            {{"file", call.arguments().front()}, {"complete", backup.isComplete()}, {"devices", items}});
    } else {
        printTable(rows);
    }
}

int runBackup(const Invocation& call) {
    const auto targets = backupTargets(call);
    if (!targets) {
        return Invocation::failWith(targets.error());
    }
    const std::vector<std::string> arguments = call.arguments();
    std::vector<Result<DeviceBackup>> devices;
    for (const Target& target : *targets) {
        devices.push_back(readDevice(target, {arguments.begin() + 1, arguments.end()}));
    }
    const Project project = targets->front().project.value_or(Project());
    const auto backup = gatherBackup({project.site, project.engineer}, devices);
    const auto kept =
        backup.and_then([&](const Backup& read) { return saveBackup(diskFiles(), arguments.front(), read); });
    if (!kept) {
        const int status = Invocation::failWith(kept.error());
        Invocation::tell(BackupVerb::tr("No file was saved."));
        return status;
    }
    for (const auto& device : devices) {
        if (!device) {
            Invocation::tell(describe(device.error()));
        }
    }
    printBackedUp(call, *backup);
    if (*kept) {
        Invocation::tell(BackupText::keptEarlier(**kept));
    }
    return backup->isComplete() ? kDone : kFailed;
}

}  // namespace

Verb backupVerb() {
    return {
        "backup",
        "DEVICE FILE [POINT...]",
        BackupVerb::tr(
            "Save a device's settings and the named points or blocks; with --project alone, the whole plant's."),
        deviceOptions(),
        1,
        kAnyNumber,
        runBackup};
}

}  // namespace panelside::cli
