#include "core/links/link.h"

#include "core/devices/factory.h"
#include "core/listen/errors.h"
#include "core/modbus/link_check.h"
#include "core/modbus/link_errors.h"

namespace panelside {
namespace {

/// A stream that never opens.
class Barrier final : public modbus::ByteStream {
public:
    explicit Barrier(Error reason) : reason_(std::move(reason)) {}

    Status open(Duration /*timeout*/) override { return fail(reason_); }
    void close() override {}
    bool isOpen() const override { return false; }
    Status write(ByteView /*bytes*/) override { return fail(reason_); }
    Status read(Bytes& /*into*/, Duration /*timeout*/) override { return fail(reason_); }

private:
    Error reason_;
};

std::unique_ptr<modbus::ByteStream> unlessUnusable(const LinkConfig& config,
                                                   std::unique_ptr<modbus::ByteStream> stream) {
    if (const Status usable = checkLink(config); !usable) {
        return std::make_unique<Barrier>(
            Error(errc::kUnusableLink, {{"link", config.endpoint()}}).because(usable.error()));
    }
    return stream;
}

}  // namespace

Link::Link(const LinkConfig& config, std::unique_ptr<modbus::ByteStream> stream, Clock& clock,
           const WritePolicy& policy)
    : config_(config),
      stream_(unlessUnusable(config, std::move(stream))),
      barrier_(config.listenOnly
                   ? std::make_unique<Barrier>(Error(errc::kListenOnly, {{"link", config.endpoint()}}))
                   : nullptr),
      client_(barrier_ ? *barrier_ : *stream_, clock, config.clientOptions()),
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
