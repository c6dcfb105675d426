#pragma once

#include <QString>

#include "core/files/file_store.h"
#include "core/links/link_config.h"

namespace panelside {

class History;
class SimulatedLink;

/// What app provides to the window, which knows no ports, sockets or databases itself.
struct Services {
    StreamFactory makeStream;
    /// May be slow; any thread may call it.
    std::function<std::vector<PortInfo>()> listPorts;
    std::function<Result<std::shared_ptr<SimulatedLink>>(const LinkConfig&)> simulate;
    /// A HistoryOpener.
    std::function<Result<std::unique_ptr<History>>(const std::string& path)> openHistory;
    const FileStore* files = nullptr;
    /// The user's own data folder, for what belongs to a project that has no file yet.
    QString dataFolder;
};

}  // namespace panelside
