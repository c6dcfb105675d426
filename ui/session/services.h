#pragma once

#include <QString>

#include "core/files/file_store.h"
#include "core/modbus/link_config.h"

namespace panelside {

class ChangeLog;
class History;
class SimulatedLink;
struct DeviceBackup;

/// A recorder in a program of its own, which records a project whenever no window has it open.
struct BackgroundRecording {
    std::function<bool(const QString& projectPath)> isOn;
    std::function<Status(const QString& projectPath)> start;
    std::function<void(const QString& projectPath)> stop;
};

/// What app provides to the plant, which knows no ports, sockets or databases itself.
struct Services {
    StreamFactory makeStream;
    /// May be slow; any thread may call it.
    std::function<std::vector<PortInfo>()> listPorts;
    std::function<Result<std::shared_ptr<SimulatedLink>>(const LinkConfig&)> simulate;
    /// A HistoryOpener.
    std::function<Result<std::unique_ptr<History>>(const std::string& path)> openHistory;
    /// A project without a file has an empty path.
    std::function<std::shared_ptr<ChangeLog>(const std::string& projectPath)> openChangeLog;
    /// Keeps what a restore is about to overwrite, and says where. Any thread may call it.
    std::function<Result<std::string>(const std::string& projectPath, const DeviceBackup&)> saveOldValues;
    /// Has a background recorder close the project, and leave it alone while the result lives. May be empty.
    std::function<std::shared_ptr<void>(const QString& projectPath)> claimProject;
    BackgroundRecording background;
    /// "window" or "recorder", as the change log and the history keep it.
    std::string program;
    const FileStore* files = nullptr;
    /// The user's own data folder, for what belongs to a project that has no file yet.
    QString dataFolder;
};

}  // namespace panelside
