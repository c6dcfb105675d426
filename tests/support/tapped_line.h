#pragma once

#include <QSerialPort>
#include <QTest>
#include <QThread>
#include <array>
#include <atomic>

#include "tests/support/pty_pair.h"

namespace panelside::test {

/// A line of pseudo-terminals with three ends: a master, a device, and a tap that hears both as a USB adapter
/// would, in batches that end anywhere. A thread of its own carries the bytes.
class TappedLine {
public:
    TappedLine() : carrier_(QThread::create([this] { carry(); })) {
        carrier_->start();
        isCarrying_.wait(false);
    }
    ~TappedLine() {
        stopMbpoll();
        carrier_->requestInterruption();
        carrier_->wait();
    }

    std::string masterPort() const { return cables_[0].clientPort(); }
    std::string devicePort() const { return cables_[1].clientPort(); }
    std::string tapPort() const { return cables_[2].clientPort(); }
    qint64 bytesSentByTap() const { return sentByTap_; }

    /// Starts mbpoll as the master, and waits until it has spoken. `values` are for it to write.
    void startMbpoll(const QString& arguments, const QStringList& values = {}) {
        stopMbpoll();
        const qint64 before = carried_;
        master_.setStandardOutputFile(QProcess::nullDevice());
        master_.start("mbpoll", ("-0 -q -m rtu -b 9600 -P none " + arguments).split(' ')
                                    << QString::fromStdString(masterPort()) << values);
        QVERIFY(QTest::qWaitFor([&] { return carried_ > before; }, 60'000));
    }
    bool isMbpollDone() const { return master_.state() == QProcess::NotRunning; }

private:
    void stopMbpoll() {
        master_.kill();
        master_.waitForFinished();
    }

    void carry() {
        constexpr int batchSize = 11;
        std::array<QSerialPort, 3> ports;
        for (std::size_t i = 0; i < ports.size(); ++i) {
            ports[i].setPortName(QString::fromStdString(cables_[i].devicePort()));
            ports[i].open(QIODevice::ReadWrite);
        }
        isCarrying_ = true;
        isCarrying_.notify_all();
        const auto receive = [](QSerialPort& port) {
            port.waitForReadyRead(2);
            return port.readAll();
        };
        const auto send = [](QSerialPort& port, const QByteArray& bytes) {
            port.write(bytes);
            port.flush();
        };
        for (QByteArray unheard; !QThread::currentThread()->isInterruptionRequested();
             unheard.remove(0, batchSize)) {
            for (const std::size_t from : {0U, 1U}) {
                const QByteArray bytes = receive(ports[from]);
                send(ports[1 - from], bytes);
                unheard += bytes;
                carried_ += bytes.size();
            }
            send(ports[2], unheard.left(batchSize));
            sentByTap_ += receive(ports[2]).size();
        }
    }

    std::array<PtyPair, 3> cables_;
    std::atomic<bool> isCarrying_ = false;
    std::atomic<qint64> carried_ = 0;
    std::atomic<qint64> sentByTap_ = 0;
    std::unique_ptr<QThread> carrier_;
    QProcess master_;
};

}  // namespace panelside::test
