#pragma once

#include "app/cli/target.h"
#include "core/drivers/write_policy.h"
#include "core/links/link.h"

namespace panelside {
class SimulatedLink;
}

namespace panelside::cli {

/// A line as a verb has it: a window or a recorder that is using it lends it, and other verbs take turns.
std::unique_ptr<modbus::ByteStream> borrowLine(const LinkConfig& link);

/// A target's link, with the project's other devices on it, since their pacing binds this one too.
/// When destroyed, it waits out the rest of any pause.
class Connection {
public:
    static Result<std::unique_ptr<Connection>> open(Target target);

    const Target& target() const { return target_; }
    Link& link() { return *link_; }
    Driver& driver() { return *link_->driver(target_.catalog->config().id); }
    WritePolicy& policy() { return policy_; }

private:
    explicit Connection(Target target) : target_(std::move(target)) {}

    Target target_;
    WritePolicy policy_;
    std::shared_ptr<SimulatedLink> simulated_;
    std::unique_ptr<Link> link_;
};

}  // namespace panelside::cli
