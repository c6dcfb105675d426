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

/// The state of RTS or DTR. Some converters draw their power from them, and some send only while RTS is up.
enum class ControlLine { On, Off, WhileSending };

struct LinkConfig {
    enum class Medium { Serial, Tcp, Udp };

    /// Unique in a project, and never reused.
    int id = 0;
    Medium medium = Medium::Serial;
    std::string port;
    /// The serial number of the adapter that was chosen. A port with another one is not opened.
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
    /// No other port had the adapter's number when it was chosen, so the number finds it under another name.
    bool adapterIsUnique = false;
    ControlLine rts = ControlLine::On;
    /// On or off.
    ControlLine dtr = ControlLine::On;
    /// Another master has the line: nothing is ever sent, and values come from what that master asks.
    bool listenOnly = false;
    /// A running plant listens briefly before it first sends on a serial port, and waits while it is in use.
    bool listenFirst = true;

    bool isSerial() const { return medium == Medium::Serial; }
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
/// "serial", "tcp" or "udp".
std::string_view mediumName(LinkConfig::Medium medium);
/// "on", "off" or "sending".
std::string_view controlLineName(ControlLine state);
std::optional<ControlLine> parseControlLine(std::string_view name);

}  // namespace panelside
