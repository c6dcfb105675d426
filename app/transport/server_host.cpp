#include "app/transport/server_host.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>
#include <QTimer>
#include <condition_variable>
#include <mutex>

#include "app/transport/datagram_server.h"
#include "app/transport/device_io.h"
#include "app/transport/serial_stream.h"
#include "core/modbus/errors.h"
#include "core/simulation/responder.h"

namespace panelside {
namespace {

constexpr int kReopenMs = 500;

struct Served {
    std::shared_ptr<modbus::Server> server;
    LinkConfig where;
    Responder::Script script;
    /// Guards the server and the script.
    std::mutex mutex;
};

/// Joins one socket or port, which owns it, to a responder.
class Attendant : public QObject {
public:
    Attendant(QIODevice& device, Served& served)
        : QObject(&device),
          device_(device),
          served_(served),
          responder_(*served.server, served.where.framing, served.script) {
        responder_.setConnectedAt(systemClock().now());
        timer_.setSingleShot(true);
        timer_.setTimerType(Qt::PreciseTimer);
        connect(&device, &QIODevice::readyRead, this, [this] { serve(); });
        connect(&timer_, &QTimer::timeout, this, [this] {
            // Timers count whole milliseconds, which is too coarse for single characters.
            const Instant due = responder_.nextEvent().value_or(Instant());
            if (due < systemClock().now() + std::chrono::milliseconds(1)) {
                systemClock().sleepUntil(due);
            }
            serve();
        });
    }

private:
    void serve() {
        Bytes received;
        Bytes due;
        appendAvailable(device_, received);
        {
            const std::scoped_lock lock(served_.mutex);
            const Instant now = systemClock().now();
            if (!received.empty()) {
                responder_.receive(received, now);
            }
            responder_.advance(now, due);
        }
        auto* socket = qobject_cast<QTcpSocket*>(&device_);
        if (!due.empty() && device_.isOpen()) {
            queueBytes(device_, due);
        }
        if (socket != nullptr && responder_.hasHungUp()) {
            socket->disconnectFromHost();
        } else if (socket != nullptr) {
            socket->flush();
        } else if (responder_.hasHungUp()) {
            responder_.reconnect();
        }
        if (const auto next = responder_.nextEvent()) {
            timer_.start(std::max(0, wholeMilliseconds(*next - systemClock().now())));
        }
    }

    QIODevice& device_;
    Served& served_;
    Responder responder_;
    QTimer timer_;
};

QHostAddress addressToServe(const LinkConfig& where) {
    const bool isLocal = where.host.empty() || where.host == "localhost";
    return isLocal ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(QString::fromStdString(where.host));
}

Error cannotServe(const LinkConfig& where, const QString& reason) {
    const std::string detail = addressToServe(where).isNull() ? where.host + '?' : reason.toStdString();
    return {errc::kCannotListen, {{"link", where.endpoint()}, {"detail", detail}}};
}

Result<int> listenForDatagrams(QObject& owner, Served& served) {
    auto* socket = new DatagramServer(&owner, [&served](QIODevice& peer) { new Attendant(peer, served); });
    const QHostAddress address = addressToServe(served.where);
    if (address.isNull() || !socket->bind(address, static_cast<quint16>(served.where.tcpPort))) {
        return fail(cannotServe(served.where, socket->errorString()));
    }
    return socket->localPort();
}

Result<int> listenOnSocket(QObject& owner, Served& served) {
    if (served.where.medium == LinkConfig::Medium::Udp) {
        return listenForDatagrams(owner, served);
    }
    auto* listener = new QTcpServer(&owner);
    listener->setProxy(QNetworkProxy::NoProxy);
    const QHostAddress address = addressToServe(served.where);
    if (address.isNull() || !listener->listen(address, static_cast<quint16>(served.where.tcpPort))) {
        return fail(cannotServe(served.where, listener->errorString()));
    }
    QObject::connect(listener, &QTcpServer::newConnection, listener, [listener, &served] {
        while (QTcpSocket* socket = listener->nextPendingConnection()) {
            socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
            new Attendant(*socket, served);
        }
    });
    return listener->serverPort();
}

/// Windows opens a port with RTS off, and a converter may draw its power from these lines.
Status openWithLinesRaised(QSerialPort& port, const LinkConfig& where) {
    return openSerialPort(port, where.port, where.serial).map([&] {
        const QSignalBlocker noFault(port);
        port.setRequestToSend(true);
        port.setDataTerminalReady(true);
    });
}

Result<int> listenOnPort(QObject& owner, Served& served) {
    auto* port = new QSerialPort(&owner);
    if (const Status opened = openWithLinesRaised(*port, served.where); !opened) {
        return fail(opened.error());
    }
    new Attendant(*port, served);
    auto* reopen = new QTimer(&owner);
    reopen->callOnTimeout(port, [port, reopen, &served] {
        if (openWithLinesRaised(*port, served.where)) {
            reopen->stop();
        }
    });
    const auto onError = [port, reopen](QSerialPort::SerialPortError error) {
        // Windows' drivers tell of a pulled plug by the last two as well.
        const bool isGone = error == QSerialPort::ResourceError || error == QSerialPort::ReadError ||
                            error == QSerialPort::PermissionError || error == QSerialPort::UnknownError;
        if (port->isOpen() && isGone) {
            port->close();
            reopen->start(kReopenMs);
        }
    };
    QObject::connect(port, &QSerialPort::errorOccurred, port, onError, Qt::QueuedConnection);
    return 0;
}

}  // namespace

class ServerHost::Worker : public QThread {
public:
    Worker(std::shared_ptr<modbus::Server> server, const LinkConfig& where, LineBehaviour behaviour)
        : served{std::move(server), where, Responder::Script(std::move(behaviour))} {}

    /// The port number, once it listens.
    Result<int> awaitListening() {
        std::unique_lock lock(served.mutex);
        started_.wait(lock, [&] { return listening_.has_value(); });
        return listening_.value_or(0);
    }

    Served served;

private:
    void run() override {
        QObject owner;
        {
            const std::scoped_lock lock(served.mutex);
            const bool isSerial = served.where.medium == LinkConfig::Medium::Serial;
            listening_ = isSerial ? listenOnPort(owner, served) : listenOnSocket(owner, served);
            started_.notify_all();
        }
        exec();
    }

    std::condition_variable started_;
    std::optional<Result<int>> listening_;
};

Result<std::unique_ptr<ServerHost>> ServerHost::start(std::shared_ptr<modbus::Server> server,
                                                      const LinkConfig& where, HostOptions options) {
    SerialSettings paced = where.serial;
    paced.baud = options.baud;
    LineBehaviour behaviour{std::move(options.faults), options.baud > 0 ? paced.characterTime() : Duration(),
                            options.replyDelay, options.seed};
    std::unique_ptr<ServerHost> host(
        new ServerHost(std::make_unique<Worker>(std::move(server), where, std::move(behaviour))));
    return host->worker_->awaitListening().map([&](int) { return std::move(host); });
}

ServerHost::ServerHost(std::unique_ptr<Worker> worker) : worker_(std::move(worker)) {
    worker_->setObjectName("simulator");
    worker_->start();
}

ServerHost::~ServerHost() {
    worker_->quit();
    worker_->wait();
}

int ServerHost::tcpPort() const {
    return worker_->awaitListening().value_or(0);
}

void ServerHost::withServer(const std::function<void()>& action) {
    const std::scoped_lock lock(worker_->served.mutex);
    action();
}

}  // namespace panelside
