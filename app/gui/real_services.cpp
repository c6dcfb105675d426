#include "app/gui/real_services.h"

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
    services.files = &diskFiles();
    services.dataFolder = dataFolder();
    return services;
}

}  // namespace panelside
