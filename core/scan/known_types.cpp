#include "core/scan/known_types.h"

#include <algorithm>

#include "core/devices/factory.h"
#include "core/drivers/bus.h"
#include "core/drivers/write_policy.h"
#include "core/modbus/identification.h"
#include "core/scan/signature.h"

namespace panelside {

KnownTypes::KnownTypes(std::vector<DeviceConfig> ownTypes)
    : types_(std::move(ownTypes)), ownCount_(std::ssize(types_)) {
    for (const ProfilePtr& profile : builtInProfiles()) {
        types_.push_back({.type = profile->id});
        frameGap_ = std::max(frameGap_, profile->pacing.frameGap);
    }
    for (const DeviceConfig& type : types_) {
        const auto catalog = makeCatalog(type);
        if (const auto read = catalog ? ownProbeOf(**catalog) : std::nullopt) {
            ownProbes_.emplace_back((*catalog)->profile().link, *read);
        }
    }
}

Duration KnownTypes::gapOn(const LinkConfig& link) const {
    return link.framing == modbus::Framing::Tcp ? Duration() : frameGap_;
}

std::vector<modbus::Range> KnownTypes::readsFor(const LinkConfig& link, int unit) const {
    std::vector<modbus::Range> reads = {{.table = modbus::Table::HoldingRegister}};
    if (link.framing != modbus::Framing::Tcp) {
        reads.push_back({.table = modbus::Table::Coil});
    }
    for (const auto& [factory, read] : ownProbes_) {
        const bool isFactoryLine = link.medium == LinkConfig::Medium::Serial &&
                                   factory.medium == link.medium && factory.serial == link.serial;
        if ((unit == DeviceConfig().unit || isFactoryLine) && std::ranges::count(reads, read) == 0) {
            reads.push_back(read);
        }
    }
    return reads;
}

FoundDevice KnownTypes::recognise(modbus::Client& client, const LinkConfig& link, int unit,
                                  const std::function<bool()>& goesOn) {
    WritePolicy policy;
    policy.setReadOnly(true);
    Line line{client, policy, link.endpoint()};
    DeviceConfig device{.unit = unit};
    for (auto each = types_.begin(); each != types_.end(); ++each) {
        DeviceConfig type = *each;
        type.unit = unit;
        client.clock().sleepFor(gapOn(link));
        if (matchesSignature(line, type)) {
            device = std::move(type);
            // A row is mostly of one type, so the next unit is asked for that first.
            if (const auto builtIn = types_.begin() + ownCount_; each > builtIn) {
                std::rotate(builtIn, each, each + 1);
            }
            break;
        }
        if (!goesOn()) {
            break;
        }
    }
    return {link, device, describeItself(client, link, device)};
}

/// A type whose manual lists its functions is not troubled with others.
SelfDescription KnownTypes::describeItself(modbus::Client& client, const LinkConfig& link,
                                           const DeviceConfig& device) const {
    const auto profile = profileFor(device);
    if (!profile ||
        !((*profile)->supports(modbus::kEncapsulated) || (*profile)->supports(modbus::kReportServerId))) {
        return {};
    }
    client.clock().sleepFor(gapOn(link));
    return askSelfDescription(client, {.unit = static_cast<std::uint8_t>(device.unit),
                                       .pacing = {.frameGap = gapOn(link)},
                                       .quirks = {.answersAsUnitZero = true}});
}

}  // namespace panelside
