#include "app/cli/connection.h"

#include "app/storage/changelog/sqlite_change_log.h"
#include "app/transport/loopback_link.h"
#include "app/transport/streams.h"
#include "core/devices/factory.h"

namespace panelside::cli {

Result<std::unique_ptr<Connection>> Connection::open(Target target) {
    std::unique_ptr<Connection> connection(new Connection(std::move(target)));
    const Target& own = connection->target_;
    connection->policy_.setJournal(std::make_shared<SqliteChangeLog>(own.projectPath, "command-line"));
    std::vector<CatalogPtr> catalogs = {own.catalog};
    for (const DeviceConfig& other :
         own.project ? own.project->devicesOn(own.link.id) : std::vector<DeviceConfig>()) {
        if (other.id != own.catalog->config().id) {
            catalogs.push_back(makeCatalog(other).value());
        }
    }
    LinkConfig address = own.link;
    if (own.link.simulated) {
        const auto simulated = startLoopbackLink(own.link);
        if (!simulated) {
            return fail(simulated.error());
        }
        connection->simulated_ = *simulated;
        connection->simulated_->setDevices(catalogs);
        address = connection->simulated_->address();
    }
    connection->link_ =
        std::make_unique<Link>(own.link, makeStream(address), systemClock(), connection->policy_);
    connection->link_->setDevices(catalogs);
    return connection;
}

}  // namespace panelside::cli
