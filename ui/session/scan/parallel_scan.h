#pragma once

#include <QString>

#include "core/files/file_store.h"
#include "core/scan/scan.h"

namespace panelside {

/// Scans several lines side by side and returns when all are done. The listener is called from other
/// threads, one call at a time. Among many hosts, one that takes no connection is no error.
Status scanLines(const std::vector<ScanTask>& tasks, const StreamFactory& makeStream,
                 const ScanListener& listener);

/// One task for each host, in other respects like `model`.
std::vector<ScanTask> tasksForHosts(const ScanTask& model, const std::vector<std::string>& hosts);

/// The user's own profiles, for ScanTask::ownTypes.
std::vector<DeviceConfig> ownDeviceTypes(const FileStore& files, const QString& dataFolder);

}  // namespace panelside
