#include "app/cli/connection.h"

#include "app/host/shared_stream.h"
#include "app/storage/changelog/sqlite_change_log.h"
#include "app/transport/loopback_link.h"
#include "core/devices/factory.h"

namespace panelside::cli {

std::unique_ptr<modbus::ByteStream> borrowLine(const LinkConfig& link) {
    bool hasTold = false;
    return sharedStream(link, Role::Verb, [&](Duration waited) {
        if (waited > std::chrono::seconds(2) && !std::exchange(hasTold, true)) {
            Invocation::tell(
                QCoreApplication::translate(
                    "Connection", "Waiting for %1, which another Panelside window or command is using…")
                    .arg(QString::fromStdString(link.endpoint())));
        }
        return !isInterrupted() && waited < std::chrono::minutes(2);
    });
}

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
        std::make_unique<Link>(own.link, borrowLine(address), systemClock(), connection->policy_);
    connection->link_->setDevices(catalogs);
    return connection;
}

}  // namespace panelside::cli
