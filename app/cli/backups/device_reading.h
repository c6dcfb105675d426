#pragma once

#include "app/cli/connection.h"
#include "core/backups/compare.h"

namespace panelside::cli {

/// --project, with no option that is about one device.
bool meansWholePlant(const Invocation& call);
/// Every device of the project given by --project.
Result<std::vector<Target>> plantTargets(const Invocation& call);

/// Backs the device up, with progress. A name is a point, or else a block whose points the device lists.
Result<DeviceBackup> readDevice(Target target, const std::vector<std::string>& named);

/// Tells what an incomplete backup lacks, and why.
void tellMissing(const DeviceBackup& device);

/// A device with its link open, compared with the backup that is the first argument.
struct LiveComparison {
    std::unique_ptr<Connection> connection;
    Comparison comparison;
};

using ReadingFailed = std::function<void(Driver&, const Error&)>;

/// The file is checked before the link is opened.
Result<LiveComparison> compareWithFile(const Invocation& call, const ReadingFailed& failed = {});
/// --from
QCommandLineOption savedDeviceOption();

}  // namespace panelside::cli
