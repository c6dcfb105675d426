#include "app/cli/target.h"

#include <set>

#include <array>

#include "app/cli/import/map_option.h"
#include "app/storage/disk_files.h"
#include "core/devices/factory.h"
#include "core/modbus/link_check.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct TargetText {
    Q_DECLARE_TR_FUNCTIONS(TargetText)
};

Status readSettings(const Invocation& call, DeviceConfig& device) {
    Settings given;
    std::set<std::string, NameLess> repeated;
    for (const std::string& pair : call.values("set")) {
        const auto sign = pair.find('=');
        if (sign == std::string::npos) {
            return fail(usageError(TargetText::tr("--set takes KEY=VALUE, not “%1”.").arg(qs(pair))));
        }
        const std::string key = pair.substr(0, sign);
        if (!given.insert_or_assign(key, pair.substr(sign + 1)).second) {
            repeated.insert(key);
        }
        device.settings[key] = given[key];
    }
    for (const std::string& key : repeated) {
        Invocation::tellOfRepeat("set " + qs(key), qs(given[key]));
    }
    return {};
}

Status readControlLines(const Invocation& call, LinkConfig& link) {
    const auto rts = call.has("rts") ? parseControlLine(call.value("rts")) : link.rts;
    const auto dtr = call.has("dtr") ? parseControlLine(call.value("dtr")) : link.dtr;
    if (!rts || !dtr || dtr == ControlLine::WhileSending) {
        return fail(usageError(TargetText::tr("--rts takes on, off or sending, and --dtr takes on or off.")));
    }
    if (!link.isSerial() && (call.has("rts") || call.has("dtr"))) {
        return fail(usageError(TargetText::tr("--rts and --dtr go with --serial.")));
    }
    link.rts = *rts;
    link.dtr = *dtr;
    return {};
}

}  // namespace

Result<Target> targetNamed(const Invocation& call, const std::string& name) {
    for (const char* option : {"tcp", "udp", "serial", "rts", "dtr", "baud", "format", "framing", "device",
                               "unit", "map", "addresses", "encoding", "answer"}) {
        if (call.has(option)) {
            return fail(usageError(
                TargetText::tr("--%1 does not go with --project, which describes the device.").arg(option)));
        }
    }
    if (!call.has("name")) {
        return fail(usageError(TargetText::tr("Say which device of the project with --name.")));
    }
    const auto project = loadProject(diskFiles(), call.value("project"));
    auto device = project.and_then([&](const Project& loaded) { return loaded.deviceNamed(name); });
    if (!device) {
        return fail(device.error());
    }
    LinkConfig link = *project->link(device->linkId);
    return readSettings(call, *device)
        .and_then([&] { return readTiming(call, link); })
        .and_then([&] { return makeCatalog(*device); })
        .map([&](const CatalogPtr& catalog) {
            return Target{link, catalog, *project, call.value("project")};
        });
}

Options lineOptions() {
    return {{"baud", TargetText::tr("Baud rate. Default: from the device's manual."), "N"},
            {"format", TargetText::tr("Data bits, parity and stop bits, such as 8E1."), "FORMAT"},
            {"framing", TargetText::tr("rtu, ascii or tcp. Default: tcp on a network, otherwise rtu."),
             "FRAMING"}};
}

Options linkOptions() {
    return Options{{"tcp", TargetText::tr("Connect over the network. Default port: 502."), "HOST[:PORT]"},
                   {"udp", TargetText::tr("Likewise, over UDP."), "HOST[:PORT]"},
                   {"serial", TargetText::tr("Use this serial port."), "PORT"}} +
           lineOptions() +
           Options{
               {"rts", TargetText::tr("on, off, or sending to raise RTS only while sending. Default: on."),
                "STATE"},
               {"dtr", TargetText::tr("on or off. Default: on."), "STATE"},
               {"echo", TargetText::tr("The adapter hears itself.")},
               {"timeout", TargetText::tr("How long to wait for a reply. Default: 1000."), "MS"},
               {"retries", TargetText::tr("Further tries of a read. Default: 2."), "N"}};
}

Options typeOptions() {
    QStringList types;
    for (const ProfilePtr& profile : builtInProfiles()) {
        types += qs(profile->id);
    }
    return Options{{"device", TargetText::tr("One of: %1. Default: generic.").arg(types.join(", ")), "TYPE"},
                   {"unit", TargetText::tr("The device's Modbus address. Default: 1."), "N"},
                   {"set", TargetText::tr("A device setting; it confirms an open question. May be repeated."),
                    "KEY=VALUE"}} +
           mapOptions();
}

QCommandLineOption projectOption() {
    return {"project", TargetText::tr("A project saved from the window."), "FILE"};
}

Options deviceOptions() {
    return linkOptions() + typeOptions() +
           Options{projectOption(), {"name", TargetText::tr("A device of the project."), "NAME"}};
}

Options writeOptions() {
    return {{"dry-run", TargetText::tr("Show what would be written, and write nothing.")},
            {"yes", TargetText::tr("Agree to prerequisites and to changes of link settings.")}};
}

Status readEndpoint(const std::string& text, int minPort, LinkConfig& link) {
    const bool isBracketed = text.starts_with('[') && text.find(']') != std::string::npos;
    // Several colons without brackets are an IPv6 address with no port.
    const auto hostEnd = isBracketed                         ? text.find(']') + 1
                         : text.find(':') == text.rfind(':') ? std::min(text.find(':'), text.size())
                                                             : text.size();
    const auto port = hostEnd == text.size() ? link.tcpPort
                      : text[hostEnd] == ':' ? parseInteger(text.substr(hostEnd + 1), minPort, 0xFFFF)
                                             : std::nullopt;
    link.medium = LinkConfig::Medium::Tcp;
    link.framing = modbus::Framing::Tcp;
    link.host = isBracketed ? text.substr(1, hostEnd - 2) : text.substr(0, hostEnd);
    if (!port || link.host.empty()) {
        return fail(
            usageError(TargetText::tr("“%1” is no address. Write HOST or HOST:PORT, with a port up to 65535.")
                           .arg(qs(text))));
    }
    link.tcpPort = static_cast<int>(*port);
    return {};
}

Status readLineOptions(const Invocation& call, LinkConfig& link) {
    const auto framing = call.has("framing") ? parseFraming(call.value("framing")) : link.framing;
    if (!framing) {
        return fail(usageError(
            TargetText::tr("--framing takes rtu, ascii or tcp, not “%1”.").arg(qs(call.value("framing")))));
    }
    link.framing = *framing;
    const auto serial = call.has("format") ? link.serial.withFormat(call.value("format")) : link.serial;
    if (!serial) {
        return fail(usageError(
            TargetText::tr("--format takes data bits, parity and stop bits, such as 8E1, not “%1”.")
                .arg(qs(call.value("format")))));
    }
    link.serial = *serial;
    return call.integer("baud", 50, 4'000'000, link.serial.baud).and_then([&](int baud) {
        link.serial.baud = baud;
        return checkLink(link);
    });
}

Status readTiming(const Invocation& call, LinkConfig& link) {
    link.echo = link.echo || call.has("echo");
    return call.integer("timeout", 1, 600'000, link.timeoutMs).and_then([&](int timeout) {
        link.timeoutMs = timeout;
        return call.integer("retries", 0, 100, link.retries).map([&](int retries) {
            link.retries = retries;
        });
    });
}

Result<LinkConfig> linkFrom(const Invocation& call, const LinkConfig& defaults) {
    if (std::ranges::count(std::array{call.has("tcp"), call.has("udp"), call.has("serial")}, true) != 1) {
        return fail(usageError(
            TargetText::tr("Give either --tcp HOST[:PORT] or --serial PORT, or else --udp HOST[:PORT].")));
    }
    LinkConfig link = defaults;
    link.medium = LinkConfig::Medium::Serial;
    link.port = call.has("serial") ? call.value("serial") : "";
    return (call.has("serial") ? Status()
                               : readEndpoint(call.value(call.has("udp") ? "udp" : "tcp"), 1, link))
        .map([&] { link.medium = call.has("udp") ? LinkConfig::Medium::Udp : link.medium; })
        .and_then([&] { return readLineOptions(call, link); })
        .and_then([&] { return readControlLines(call, link); })
        .and_then([&] { return readTiming(call, link); })
        .map([&] { return link; });
}

Result<CatalogPtr> catalogFrom(const Invocation& call) {
    DeviceConfig device{.type = call.has("device") ? call.value("device") : "generic"};
    return readSettings(call, device)
        .and_then([&] { return ownProfileFrom(call); })
        .and_then([&](const std::string& profile) {
            device.profile = profile;
            return call.integer("unit", 0, 255, 1);
        })
        .and_then([&](int unit) {
            device.unit = unit;
            return makeCatalog(device);
        });
}

Result<Target> targetFrom(const Invocation& call) {
    if (call.has("project")) {
        return targetNamed(call, call.has("name") ? call.value("name") : std::string());
    }
    if (call.has("name")) {
        return fail(usageError(TargetText::tr("--name goes with --project.")));
    }
    return catalogFrom(call).and_then([&](const CatalogPtr& catalog) {
        return linkFrom(call, catalog->profile().link).map([&](const LinkConfig& link) {
            return Target{link, catalog};
        });
    });
}

}  // namespace panelside::cli
