#include "tests/support/pty_pair.h"

#include <stdexcept>

namespace panelside::test {

void PtyPair::plugIn() {
    const auto end = [](const std::string& link) {
        return "pty,raw,echo=0,link=" + QString::fromStdString(link);
    };
    socat_.start("socat", {"-d", "-d", end(clientPort()), end(devicePort())});
    socat_.setReadChannel(QProcess::StandardError);
    for (QByteArray log; !log.contains("starting data transfer loop"); log += socat_.readAll()) {
        if (!socat_.waitForReadyRead(60'000)) {
            throw std::runtime_error("socat did not make the pseudo-terminals: " + log.toStdString());
        }
    }
}

void PtyPair::unplug() {
    socat_.terminate();
    socat_.waitForFinished();
}

}  // namespace panelside::test
