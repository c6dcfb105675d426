#include "app/cli/doubts.h"

#include "app/cli/connection.h"
#include "core/scan/identity.h"
#include "core/scan/shared_unit.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {

void warnOfDoubts(Connection& connection) {
    if (isInterrupted()) {
        return;
    }
    const Target& target = connection.target();
    const DeviceConfig& device = target.catalog->config();
    for (const auto& doubt : {checkIdentity(connection.driver()).value_or(std::nullopt),
                              target.project ? unitListedTwice(*target.project, device) : std::nullopt}) {
        if (doubt) {
            Invocation::tell((target.project ? qs(device.name) + ": " : QString()) + describe(*doubt));
        }
    }
}

}  // namespace panelside::cli
