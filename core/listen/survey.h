#pragma once

#include "core/base/progress.h"
#include "core/listen/receiver.h"
#include "core/modbus/link_config.h"

namespace panelside::listening {

/// Listens for just over a second, and a little longer if it hears anything. Fails with errc::kLineHasMaster
/// or errc::kLineNotQuiet if a master should not start sending.
Status checkLineIsFree(const LinkConfig& link, Receiver receiver);
bool isLineBusy(const Error& error);

/// The stream, which does not open until checkLineIsFree has passed once. After a failure, the line must have
/// been free for ten seconds. Until then each open() listens again, and fails.
std::unique_ptr<modbus::ByteStream> listeningFirst(const LinkConfig& link,
                                                   std::unique_ptr<modbus::ByteStream> stream, Clock& clock);

/// The link as it is, and then at the other usual serial settings.
std::vector<LinkConfig> settingsToHear(const LinkConfig& link);
/// The first of these at which frames can be heard, with the framing that they have. It never sends. Many
/// adapters deliver the bytes whatever their parity, so only the baud rate is sure.
Result<LinkConfig> findSettings(const std::vector<LinkConfig>& links, const StreamFactory& makeStream,
                                Clock& clock, const Progress& progress = {});

}  // namespace panelside::listening
