#pragma once

#include <QSerialPort>
#include <QTimer>
#include <array>

#include "tests/support/pty_pair.h"

namespace panelside::test {

/// A line of pseudo-terminals with three ends: a master, a device, and a tap that hears both as a USB adapter
/// would, in batches that end anywhere. It needs the event loop to run.
class TappedLine {
public:
    TappedLine() {
        for (std::size_t i = 0; i < ports_.size(); ++i) {
            ports_[i].setPortName(QString::fromStdString(cables_[i].devicePort()));
            ports_[i].open(QIODevice::ReadWrite);
        }
        for (const std::size_t from : {0U, 1U}) {
            QObject::connect(&ports_[from], &QIODevice::readyRead, [this, from] {
                const QByteArray bytes = ports_[from].readAll();
                ports_[1 - from].write(bytes);
                unheard_ += bytes;
            });
        }
        batches_.callOnTimeout([this] {
            ports_[2].write(unheard_.left(11));
            unheard_.remove(0, 11);
        });
        batches_.start(5);
    }

    std::string masterPort() const { return cables_[0].clientPort(); }
    std::string devicePort() const { return cables_[1].clientPort(); }
    std::string tapPort() const { return cables_[2].clientPort(); }
    qint64 bytesSentByTap() const { return ports_[2].bytesAvailable(); }

    /// Starts mbpoll as the master. The words of `arguments` go before its port, and `values` after it.
    void startMbpoll(const QString& arguments, const QStringList& values = {}) {
        stopMbpoll();
        master_.setStandardOutputFile(QProcess::nullDevice());
        master_.start("mbpoll", ("-0 -q -m rtu -b 9600 -P none " + arguments).split(' ')
                                    << QString::fromStdString(masterPort()) << values);
    }
    bool isMbpollDone() const { return master_.state() == QProcess::NotRunning; }
    void stopMbpoll() {
        master_.kill();
        master_.waitForFinished();
    }
    ~TappedLine() { stopMbpoll(); }

private:
    std::array<PtyPair, 3> cables_;
    std::array<QSerialPort, 3> ports_;
    QByteArray unheard_;
    QTimer batches_;
    QProcess master_;
};

}  // namespace panelside::test
