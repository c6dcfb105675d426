#include "core/links/link.h"

#include "core/devices/factory.h"

namespace panelside {

Link::Link(const LinkConfig& config, std::unique_ptr<modbus::ByteStream> stream, Clock& clock,
           const WritePolicy& policy)
    : stream_(std::move(stream)),
      client_(*stream_, clock, config.clientOptions()),
      line_{client_, policy, config.endpoint()} {}

Link::~Link() {
    client_.settle();
}

void Link::setDevices(const std::vector<CatalogPtr>& catalogs) {
    auto old = std::exchange(drivers_, {});
    line_.writeGap = {};
    line_.deviceCount = static_cast<int>(catalogs.size());
    line_.units.clear();
    for (const CatalogPtr& catalog : catalogs) {
        line_.units.push_back(catalog->config().unit);
        auto& kept = old[catalog->config().id];
        drivers_[catalog->config().id] =
            kept && kept->sharedCatalog() == catalog ? std::move(kept) : makeDriver(line_, catalog);
        line_.writeGap = std::max(line_.writeGap, catalog->profile().pacing.writeGap);
    }
}

Driver* Link::driver(int deviceId) {
    const auto found = drivers_.find(deviceId);
    return found == drivers_.end() ? nullptr : found->second.get();
}

}  // namespace panelside
