#pragma once

#include "core/modbus/link_config.h"

namespace panelside {

/// Notes in the link which adapter is at its port now, and whether that one's number tells it from all
/// others.
void chooseAdapter(LinkConfig& link, const std::vector<PortInfo>& ports);

/// Finds a link's adapter among the ports. Another adapter is another line, so it never guesses.
class AdapterFinder {
public:
    explicit AdapterFinder(LinkConfig link) : link_(std::move(link)) {}

    /// The port to open. A link that names no adapter takes the first one that it finds at its port.
    Result<std::string> find(const std::vector<PortInfo>& ports);
    /// Points out a port that has the adapter's number, if find() would not go there.
    std::optional<Error> lookalike(const std::vector<PortInfo>& ports) const;

private:
    LinkConfig link_;
};

}  // namespace panelside
