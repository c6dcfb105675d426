#include "core/modbus/link_check.h"

#include "core/modbus/link_errors.h"

namespace panelside {

Status checkLink(const LinkConfig& link) {
    if (link.isSerial() && link.serial.dataBits == 7 && link.framing != modbus::Framing::Ascii) {
        return fail(errc::kRtuNeedsEightBits, {{"format", link.serial.format()}});
    }
    // A transparent serial server passes on all that is said on its line.
    if (link.listenOnly && (link.framing == modbus::Framing::Tcp || link.medium == LinkConfig::Medium::Udp)) {
        return fail(errc::kNothingToOverhear);
    }
    return {};
}

}  // namespace panelside
