#include "core/links/adapter.h"

#include "core/base/strings.h"
#include "core/modbus/errors.h"
#include "core/modbus/link_errors.h"

namespace panelside {
namespace {

const PortInfo* portNamed(const std::vector<PortInfo>& ports, const std::string& name) {
    const auto found =
        std::ranges::find_if(ports, [&](const PortInfo& port) { return sameName(port.name, name); });
    return found == ports.end() ? nullptr : &*found;
}

/// Whole batches of cheap adapters leave the factory as "0001", or as copies of one FTDI chip.
bool isStockNumber(const std::string& number) {
    return number.find_first_not_of('0') >= number.size() - 1 || number == "A50285BI";
}

std::ptrdiff_t portsNumbered(const std::vector<PortInfo>& ports, const std::string& number) {
    return std::ranges::count(ports, number, &PortInfo::serialNumber);
}

}  // namespace

void chooseAdapter(LinkConfig& link, const std::vector<PortInfo>& ports) {
    const PortInfo* port = portNamed(ports, link.port);
    link.adapterSerial = port != nullptr ? port->serialNumber : std::string();
    link.adapterIsUnique = !link.adapterSerial.empty() && !isStockNumber(link.adapterSerial) &&
                           portsNumbered(ports, link.adapterSerial) == 1;
}

Result<std::string> AdapterFinder::find(const std::vector<PortInfo>& ports) {
    if (link_.adapterSerial.empty()) {
        chooseAdapter(link_, ports);
        return link_.port;
    }
    // Once a twin has shown itself, the number proves nothing, even after one of the two has gone.
    const auto count = portsNumbered(ports, link_.adapterSerial);
    link_.adapterIsUnique = link_.adapterIsUnique && count <= 1;
    const PortInfo* named = portNamed(ports, link_.port);
    if (named != nullptr && named->serialNumber == link_.adapterSerial) {
        return link_.port;
    }
    if (link_.adapterIsUnique && count == 1) {
        return std::ranges::find(ports, link_.adapterSerial, &PortInfo::serialNumber)->name;
    }
    if (named != nullptr) {
        return fail(errc::kOtherAdapter, {{"link", link_.port}, {"adapter", link_.adapterSerial}});
    }
    // The list lacks aliases and pseudo-terminals, so the name may still open.
    return link_.port;
}

std::optional<Error> AdapterFinder::lookalike(const std::vector<PortInfo>& ports) const {
    const auto found = std::ranges::find(ports, link_.adapterSerial, &PortInfo::serialNumber);
    if (link_.adapterSerial.empty() || link_.adapterIsUnique || found == ports.end()) {
        return std::nullopt;
    }
    return Error(errc::kAdapterNotFollowed, {{"adapter", link_.adapterSerial}, {"port", found->name}});
}

}  // namespace panelside
