#include "app/host/real_services.h"

#include "app/storage/backups/old_values.h"
#include "app/storage/changelog/sqlite_change_log.h"
#include "app/storage/disk_files.h"
#include "app/storage/identity.h"
#include "app/storage/trends/sqlite_history.h"
#include "app/transport/loopback_link.h"
#include "app/transport/streams.h"

namespace panelside {

Services realServices() {
    Services services;
    services.makeStream = makeStream;
    services.listPorts = listPorts;
    services.simulate = startLoopbackLink;
    services.openHistory = openHistory;
    services.openChangeLog = [](const std::string& projectPath) {
        return std::make_shared<SqliteChangeLog>(projectPath, "window");
    };
    services.saveOldValues = saveOldValues;
    services.files = &diskFiles();
    services.dataFolder = dataFolder();
    return services;
}

}  // namespace panelside
