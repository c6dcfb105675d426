#pragma once

#include <QSerialPort>
#include <optional>

#include "core/base/bytes.h"
#include "core/base/clock.h"

namespace panelside {

/// Blocking reads from a QSerialPort that also hold on Windows. There, each wait takes only one of the two
/// completions that a read needs, and a wait that has met a fault goes on and ends as a time-out.
class PortReader {
public:
    explicit PortReader(QSerialPort& port);
    ~PortReader();
    PortReader(const PortReader&) = delete;
    PortReader& operator=(const PortReader&) = delete;

    /// Appends what has arrived, waiting up to `timeout` for it. False if the port has failed and nothing
    /// came.
    bool read(Bytes& into, Duration timeout);
    /// The first that the port has told of, also in a write. After it, the port would stay deaf.
    const std::optional<QString>& fault() const { return fault_; }
    /// For a port that was opened again.
    void forgetFault() { fault_.reset(); }

private:
    QSerialPort& port_;
    QMetaObject::Connection watch_;
    std::optional<QString> fault_;
    bool hasTimedOut_ = false;
};

}  // namespace panelside
