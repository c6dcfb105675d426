#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "core/modbus/client.h"

namespace panelside {

struct SerialSettings {
    int baud = 9600;
    int dataBits = 8;
    /// 'N', 'E' or 'O'.
    char parity = 'N';
    int stopBits = 1;

    /// "8N1"
    std::string format() const;
    /// These settings with a format such as "8e1", if that is one.
    std::optional<SerialSettings> withFormat(std::string_view text) const;
    Duration characterTime() const;
    bool operator==(const SerialSettings&) const = default;
};

struct LinkConfig {
    enum class Medium { Serial, Tcp };

    /// Unique in a project, and never reused.
    int id = 0;
    Medium medium = Medium::Serial;
    std::string port;
    /// The adapter's serial number, by which it is found again under another name.
    std::string adapterSerial;
    SerialSettings serial;
    std::string host;
    int tcpPort = 502;
    modbus::Framing framing = modbus::Framing::Rtu;
    int timeoutMs = 1000;
    int retries = 2;
    bool echo = false;
    /// Its devices are simulators, which the program starts on a loopback port of its own.
    bool simulated = false;

    /// "COM3" or "192.168.1.20:502".
    std::string endpoint() const;
    modbus::ClientOptions clientOptions() const;
    bool operator==(const LinkConfig&) const = default;
};

/// Makes a closed stream. Called on the thread that will use it.
using StreamFactory = std::function<std::unique_ptr<modbus::ByteStream>(const LinkConfig&)>;

struct PortInfo {
    std::string name;
    std::string description;
    std::string serialNumber;
    bool operator==(const PortInfo&) const = default;
};

/// "rtu", "ascii" or "tcp".
std::string_view framingName(modbus::Framing framing);
std::optional<modbus::Framing> parseFraming(std::string_view name);

}  // namespace panelside
