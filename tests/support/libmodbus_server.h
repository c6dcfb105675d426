#pragma once

#include <modbus.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <atomic>
#include <stdexcept>
#include <string>
#include <thread>

namespace panelside::test {

/// libmodbus as unit 1, on a thread, with the starting values of MemoryServer. It serves one client
/// at a time, and each must have left before it is destroyed.
class LibmodbusServer {
public:
    /// Listens on a free loopback port.
    LibmodbusServer() : context_(modbus_new_tcp("127.0.0.1", 0)), listener_(modbus_tcp_listen(context_, 4)) {
        sockaddr_in address{};
        socklen_t size = sizeof address;
        if (getsockname(listener_, reinterpret_cast<sockaddr*>(&address), &size) != 0) {
            throw std::runtime_error("libmodbus cannot listen");
        }
        tcpPort_ = ntohs(address.sin_port);
        thread_ = std::thread([this] {
            for (int client = 0; (client = accept(listener_, nullptr, nullptr)) >= 0; close(client)) {
                modbus_set_socket(context_, client);
                while (answerOne()) {
                }
            }
        });
    }

    /// RTU on this port.
    explicit LibmodbusServer(const std::string& port)
        : context_(modbus_new_rtu(port.c_str(), 9600, 'N', 8, 1)) {
        modbus_set_slave(context_, 1);
        modbus_set_indication_timeout(context_, 0, 50'000);
        if (modbus_connect(context_) != 0) {
            throw std::runtime_error("libmodbus cannot open " + port);
        }
        thread_ = std::thread([this] {
            while (!isStopping_) {
                answerOne();
            }
            modbus_close(context_);
        });
    }

    ~LibmodbusServer() {
        isStopping_ = true;
        shutdown(listener_, SHUT_RDWR);
        thread_.join();
        close(listener_);
        modbus_mapping_free(memory_);
        modbus_free(context_);
    }

    int tcpPort() const { return tcpPort_; }

private:
    static modbus_mapping_t* makeMemory() {
        constexpr int kSize = 3000;
        modbus_mapping_t* memory = modbus_mapping_new(kSize, kSize, kSize, kSize);
        for (int at = 0; at < kSize; ++at) {
            memory->tab_bits[at] = memory->tab_input_bits[at] = at % 3 == 0 ? 1 : 0;
            memory->tab_registers[at] = memory->tab_input_registers[at] =
                static_cast<std::uint16_t>(1000 + 7 * at);
        }
        return memory;
    }

    bool answerOne() {
        std::uint8_t request[MODBUS_MAX_ADU_LENGTH];
        const int size = modbus_receive(context_, request);
        return size > 0 && modbus_reply(context_, request, size, memory_) > 0;
    }

    modbus_t* context_;
    modbus_mapping_t* memory_ = makeMemory();
    int listener_ = -1;
    int tcpPort_ = 0;
    std::atomic<bool> isStopping_ = false;
    std::thread thread_;
};

}  // namespace panelside::test
