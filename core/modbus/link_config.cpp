#include "core/modbus/link_config.h"

#include "core/base/strings.h"

namespace panelside {

std::string SerialSettings::format() const {
    return std::to_string(dataBits) + parity + std::to_string(stopBits);
}

std::optional<SerialSettings> SerialSettings::withFormat(std::string_view text) const {
    const std::string format = upperCase(text);
    const auto isOneOf = [&](std::size_t at, std::string_view set) {
        return set.find(format[at]) != std::string_view::npos;
    };
    if (format.size() != 3 || !isOneOf(0, "78") || !isOneOf(1, "NEO") || !isOneOf(2, "12")) {
        return std::nullopt;
    }
    return SerialSettings{baud, format[0] - '0', format[1], format[2] - '0'};
}

Duration SerialSettings::characterTime() const {
    const int bits = 1 + dataBits + (parity == 'N' ? 0 : 1) + stopBits;
    return Duration((bits * 1'000'000 + baud - 1) / baud);
}

std::string LinkConfig::endpoint() const {
    if (medium == Medium::Serial) {
        return port;
    }
    const bool isIpv6 = host.find(':') != std::string::npos;
    return (isIpv6 ? "[" + host + "]" : host) + ":" + std::to_string(tcpPort);
}

modbus::ClientOptions LinkConfig::clientOptions() const {
    return {.framing = framing,
            .timeout = std::chrono::milliseconds(timeoutMs),
            .retries = retries,
            .echo = echo,
            .characterTime = medium == Medium::Serial ? serial.characterTime() : Duration()};
}

std::string_view framingName(modbus::Framing framing) {
    switch (framing) {
    case modbus::Framing::Ascii:
        return "ascii";
    case modbus::Framing::Tcp:
        return "tcp";
    case modbus::Framing::Rtu:
        break;
    }
    return "rtu";
}

std::optional<modbus::Framing> parseFraming(std::string_view name) {
    for (const auto framing : {modbus::Framing::Rtu, modbus::Framing::Ascii, modbus::Framing::Tcp}) {
        if (sameName(name, framingName(framing))) {
            return framing;
        }
    }
    return std::nullopt;
}

std::string_view mediumName(LinkConfig::Medium medium) {
    return medium == LinkConfig::Medium::Serial ? "serial"
           : medium == LinkConfig::Medium::Tcp  ? "tcp"
                                                : "udp";
}

std::string_view controlLineName(ControlLine state) {
    return state == ControlLine::On ? "on" : state == ControlLine::Off ? "off" : "sending";
}

std::optional<ControlLine> parseControlLine(std::string_view name) {
    for (const auto state : {ControlLine::On, ControlLine::Off, ControlLine::WhileSending}) {
        if (sameName(name, controlLineName(state))) {
            return state;
        }
    }
    return std::nullopt;
}

}  // namespace panelside
