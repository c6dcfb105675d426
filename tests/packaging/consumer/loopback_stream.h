#pragma once

#ifdef _WIN32
#include <winsock2.h>
#else
#include <netinet/in.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <unistd.h>
#endif

#include <array>

#include "core/modbus/byte_stream.h"
#include "core/modbus/errors.h"

/// A TCP connection to a port of this computer, through the system's own sockets.
class LoopbackStream final : public panelside::modbus::ByteStream {
public:
    using Status = panelside::Status;

    explicit LoopbackStream(std::uint16_t port) : port_(port) {
#ifdef _WIN32
        WSADATA version;
        WSAStartup(MAKEWORD(2, 2), &version);
#endif
    }
    ~LoopbackStream() override {
        close();
    }

    Status open(panelside::Duration /*timeout*/) override {
        sockaddr_in address{};
        address.sin_family = AF_INET;
        address.sin_port = htons(port_);
        address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
        socket_ = socket(AF_INET, SOCK_STREAM, 0);
        const bool isConnected = connect(socket_, reinterpret_cast<sockaddr*>(&address), sizeof address) == 0;
        return isConnected ? Status() : closeWith(panelside::errc::kCannotConnect);
    }

    void close() override {
        if (isOpen()) {
#ifdef _WIN32
            closesocket(socket_);
#else
            ::close(socket_);
#endif
            socket_ = kNone;
        }
    }

    bool isOpen() const override {
        return socket_ != kNone;
    }

    Status write(panelside::ByteView bytes) override {
        const auto size = static_cast<int>(bytes.size());
        const bool isSent = send(socket_, reinterpret_cast<const char*>(bytes.data()), size, 0) == size;
        return isSent ? Status() : closeWith(panelside::errc::kLinkLost);
    }

    Status read(panelside::Bytes& into, panelside::Duration timeout) override {
        fd_set readable;
        FD_ZERO(&readable);
        FD_SET(socket_, &readable);
        timeval wait{static_cast<long>(timeout.count() / 1'000'000),
                     static_cast<long>(timeout.count() % 1'000'000)};
        if (select(static_cast<int>(socket_) + 1, &readable, nullptr, nullptr, &wait) == 0) {
            return {};
        }
        std::array<char, 512> received{};
        const auto count = recv(socket_, received.data(), static_cast<int>(received.size()), 0);
        if (count <= 0) {
            return closeWith(panelside::errc::kLinkLost);
        }
        into.insert(into.end(), received.begin(), received.begin() + count);
        return {};
    }

private:
    using Socket = decltype(socket(0, 0, 0));
    static constexpr auto kNone = static_cast<Socket>(-1);

    Status closeWith(panelside::ErrorCode code) {
        close();
        return panelside::fail(code);
    }

    std::uint16_t port_;
    Socket socket_ = kNone;
};
