#include "app/cli/backups/device_reading.h"

#include "app/cli/doubts.h"
#include "app/storage/disk_files.h"
#include "core/backups/backup_file.h"
#include "core/backups/errors.h"
#include "core/devices/factory.h"
#include "core/points/errors.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct DeviceReading {
    Q_DECLARE_TR_FUNCTIONS(DeviceReading)
};

/// Outside a project a device has no name, and messages need one.
Result<std::unique_ptr<Connection>> openAs(Target target, DeviceConfig config) {
    if (config.name.empty()) {
        config.name = config.type;
    }
    return makeCatalog(std::move(config)).and_then([&](const CatalogPtr& catalog) {
        target.catalog = catalog;
        return Connection::open(std::move(target));
    });
}

Progress readingProgress(const Connection& connection) {
    return tellingProgress(
        DeviceReading::tr("Reading %1…").arg(qs(connection.target().catalog->config().name)));
}

}  // namespace

bool meansWholePlant(const Invocation& call) {
    const auto aboutOneDevice = {"name",   "set",     "tcp",    "serial", "baud",
                                 "format", "framing", "device", "unit",   "map"};
    return call.has("project") &&
           std::ranges::none_of(aboutOneDevice, [&](const char* option) { return call.has(option); });
}

Result<std::vector<Target>> plantTargets(const Invocation& call) {
    const std::string path = call.value("project");
    const auto project = loadProject(diskFiles(), path);
    if (!project) {
        return fail(project.error());
    }
    std::vector<Target> targets;
    for (const DeviceConfig& device : project->devices) {
        LinkConfig link = *project->link(device.linkId);
        if (const Status timed = readTiming(call, link); !timed) {
            return fail(timed.error());
        }
        targets.push_back({link, makeCatalog(device).value(), *project, path});
    }
    if (targets.empty()) {
        return fail(errc::kNoDevices);
    }
    return targets;
}

Result<DeviceBackup> readDevice(Target target, const std::vector<std::string>& named) {
    DeviceConfig config = target.catalog->config();
    Points extra;
    for (const std::string& name : named) {
        const auto point = target.catalog->find(name);
        if (point && !(*point)->readable) {
            return fail(errc::kWriteOnlyPoint, {{"point", (*point)->name}});
        }
        if (point) {
            extra.push_back(*point);
        } else if (namesBlock(*target.catalog, name)) {
            config.tags.try_emplace(name);
        } else {
            return fail(point.error());
        }
    }
    return openAs(std::move(target), std::move(config))
        .and_then([&](const std::unique_ptr<Connection>& open) {
            auto backup = takeBackup(open->driver(), extra, readingProgress(*open));
            const auto failure = backup ? backup->totalFailure() : backup.error();
            if (!failure || failure->kind == ErrorKind::Device) {
                warnOfDoubts(*open);
            }
            return backup;
        });
}

void tellMissing(const DeviceBackup& device) {
    constexpr int mostNames = 40;
    for (const QString& line : BackupText::whatIsMissing(device, mostNames)) {
        Invocation::tell(qs(device.name()) + ": " + line);
    }
}

Result<LiveComparison> compareWithFile(const Invocation& call, const ReadingFailed& failed) {
    const auto target = targetFrom(call);
    const auto saved =
        target.and_then([&](const Target&) { return loadBackup(diskFiles(), call.arguments().front()); })
            .and_then([&](const Backup& backup) {
                return savedDeviceFor(backup, *target->catalog, call.value("from"));
            });
    if (!saved) {
        return fail(saved.error());
    }
    // Without a project, the backup is all that is known of the device's blocks and marks.
    const DeviceConfig& own = target->catalog->config();
    auto connection = openAs(*target, target->project ? own : withTagsOf(*saved, own));
    if (!connection) {
        return fail(connection.error());
    }
    return compareWithDevice(*saved, (*connection)->driver(), readingProgress(**connection))
        .map_error([&](const Error& error) {
            if (failed) {
                failed((*connection)->driver(), error);
            }
            return error;
        })
        .map([&](Comparison comparison) {
            return LiveComparison{std::move(*connection), std::move(comparison)};
        });
}

QCommandLineOption savedDeviceOption() {
    return {"from", DeviceReading::tr("Which device of a backup that holds several."), "NAME"};
}

}  // namespace panelside::cli
