#pragma once

#include <functional>
#include <memory>

#include "core/modbus/link_config.h"
#include "core/modbus/server.h"
#include "core/simulation/faults.h"

namespace panelside {

struct HostOptions {
    std::vector<Fault> faults;
    /// Paces the bytes as on a line of this speed, in the link's character format. 0 for no pacing.
    int baud = 0;
    Duration replyDelay{};
    /// For faults that strike at random.
    unsigned seed = 1;
};

/// Serves a simulator on a thread of its own, until it is destroyed.
class ServerHost {
public:
    /// TCP and UDP: listens on `where.host` (127.0.0.1 if empty) and `where.tcpPort` (0 for any), for several
    /// clients. Serial: opens `where.port`.
    static Result<std::unique_ptr<ServerHost>> start(std::shared_ptr<modbus::Server> server,
                                                     const LinkConfig& where, HostOptions options = {});
    ~ServerHost();
    ServerHost(const ServerHost&) = delete;
    ServerHost& operator=(const ServerHost&) = delete;

    int tcpPort() const;
    /// Runs `action` while the server handles no request.
    void withServer(const std::function<void()>& action);

private:
    class Worker;
    explicit ServerHost(std::unique_ptr<Worker> worker);

    std::unique_ptr<Worker> worker_;
};

}  // namespace panelside
