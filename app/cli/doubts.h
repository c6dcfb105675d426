#pragma once

namespace panelside::cli {

class Connection;

/// Tells if the device answers like another type, or shares its unit in the project. It reads the signature,
/// so call it when the device is known to answer, or else before a write.
void warnOfDoubts(Connection& connection);

}  // namespace panelside::cli
