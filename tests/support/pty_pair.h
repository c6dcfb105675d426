#pragma once

#include <QProcess>
#include <QTemporaryDir>

#include "core/modbus/link_config.h"

namespace panelside::test {

/// Two pseudo-terminals joined like a null-modem cable, by socat. Throws if they cannot be made.
class PtyPair {
public:
    PtyPair() { plugIn(); }
    ~PtyPair() { unplug(); }

    std::string clientPort() const { return folder_.filePath("client").toStdString(); }
    std::string devicePort() const { return folder_.filePath("device").toStdString(); }
    LinkConfig clientLink(modbus::Framing framing = modbus::Framing::Rtu) const {
        return {.port = clientPort(), .framing = framing};
    }
    LinkConfig deviceLink(modbus::Framing framing = modbus::Framing::Rtu) const {
        return {.port = devicePort(), .framing = framing};
    }

    void unplug();
    void plugIn();

private:
    QTemporaryDir folder_;
    QProcess socat_;
};

/// A TCP link to this machine. With port 0, a ServerHost picks a free one.
inline LinkConfig loopbackLink(int port = 0, modbus::Framing framing = modbus::Framing::Tcp) {
    return {.medium = LinkConfig::Medium::Tcp, .host = "127.0.0.1", .tcpPort = port, .framing = framing};
}

}  // namespace panelside::test
