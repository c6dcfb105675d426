#include "core/drivers/cure.h"

#include "core/modbus/mismatch.h"
#include "core/profiles/common_settings.h"

namespace panelside {

std::optional<Cure> cureFor(const Error& error) {
    const Error* seen = modbus::mismatchIn(error);
    if (seen == nullptr) {
        return std::nullopt;
    }
    if (seen->is(errc::kOtherTransaction)) {
        return Cure{std::string(common_setting::kIgnoreTransactionId), "on"};
    }
    if (seen->is(errc::kDoubleSize)) {
        return Cure{std::string(common_setting::kFourByteAddresses), "on"};
    }
    if (seen->is(errc::kClosedAtOnce)) {
        return Cure{std::string(common_setting::kConnectDelay), seen->fact("delay")};
    }
    if (seen->is(errc::kOtherFraming)) {
        return Cure{.framing = parseFraming(seen->fact("got"))};
    }
    return std::nullopt;
}

}  // namespace panelside
