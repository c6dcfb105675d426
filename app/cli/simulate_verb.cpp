#include "app/cli/json_output.h"
#include "app/cli/verbs.h"
#include "app/transport/server_host.h"
#include "core/devices/factory.h"
#include "core/simulation/simulator.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct SimulateVerb {
    Q_DECLARE_TR_FUNCTIONS(SimulateVerb)
};

QString faultList() {
    QStringList names;
    for (const auto name : faultNames()) {
        names += qs(name);
    }
    return names.join(", ");
}

Result<LinkConfig> placeFrom(const Invocation& call, LinkConfig place) {
    if (call.has("listen") == call.has("serial")) {
        return fail(usageError(SimulateVerb::tr("Give either --listen [HOST:]PORT or --serial PORT.")));
    }
    if (call.has("udp") && call.has("serial")) {
        return fail(usageError(SimulateVerb::tr("--udp goes with --listen.")));
    }
    if (call.has("serial")) {
        place.medium = LinkConfig::Medium::Serial;
        place.port = call.value("serial");
    } else {
        const std::string address = call.value("listen");
        if (const auto read = readEndpoint(
                address.find(':') == std::string::npos ? "127.0.0.1:" + address : address, 0, place);
            !read) {
            return fail(read.error());
        }
        place.medium = call.has("udp") ? LinkConfig::Medium::Udp : place.medium;
    }
    return readLineOptions(call, place).map([&] { return place; });
}

Result<HostOptions> hostOptionsFrom(const Invocation& call) {
    HostOptions options;
    for (const std::string& text : call.values("fault")) {
        const auto fault = parseFault(text);
        if (!fault) {
            return fail(usageError(
                SimulateVerb::tr(
                    "“%1” is no fault. Give one of %2, and perhaps /EVERY, @REQUEST, %PERCENT or =MS after it.")
                    .arg(qs(text), faultList())));
        }
        options.faults.push_back(*fault);
    }
    const auto baud = call.integer("pace", 50, 4'000'000, 0);
    const auto delay = call.integer("delay", 0, 600'000, 0);
    const auto seed = call.integer("seed", 1, 1'000'000'000, 1);
    for (const auto& number : {baud, delay, seed}) {
        if (!number) {
            return fail(number.error());
        }
    }
    options.baud = *baud;
    options.replyDelay = std::chrono::milliseconds(*delay);
    options.seed = static_cast<unsigned>(*seed);
    return options;
}

/// A fault that this framing cannot have would pass for one that was survived.
Status checkFaultsFit(const HostOptions& options, modbus::Framing framing) {
    for (const Fault& fault : options.faults) {
        const bool needsTcp = fault.kind == FaultKind::LengthShort || fault.kind == FaultKind::LengthLong ||
                              fault.kind == FaultKind::TransactionZero;
        const bool lacksAscii = fault.kind == FaultKind::AsciiAngle && framing != modbus::Framing::Ascii;
        if (lacksAscii || (framing == modbus::Framing::Tcp ? fault.kind == FaultKind::FlipBit : needsTcp)) {
            return fail(usageError(
                SimulateVerb::tr("The fault %1 does not exist with %2 framing. Change --framing.")
                    .arg(qs(faultNames()[static_cast<std::size_t>(fault.kind)]), qs(framingName(framing)))));
        }
    }
    return {};
}

int runSimulate(const Invocation& call) {
    const auto catalog = catalogFrom(call);
    auto place =
        catalog.and_then([&](const CatalogPtr& made) { return placeFrom(call, made->profile().link); });
    if (!place) {
        return Invocation::failWith(place.error());
    }
    const auto simulator = makeSimulator(**catalog, systemClock());
    const auto host = hostOptionsFrom(call).and_then([&](const HostOptions& options) {
        return checkFaultsFit(options, place->framing).and_then([&] {
            return ServerHost::start(simulator, *place, options);
        });
    });
    if (!host) {
        return Invocation::failWith(host.error());
    }
    place->tcpPort = (*host)->tcpPort();
    if (call.wantsJson()) {
        printJson({{"device", (*catalog)->profile().id},
                   {"unit", simulator->unit()},
                   {"listening", place->endpoint()}});
    } else {
        Invocation::print(SimulateVerb::tr("Simulating %1 as unit %2 on %3")
                              .arg(localized((*catalog)->profile().name), QString::number(simulator->unit()),
                                   qs(place->endpoint())));
    }
    for (std::size_t told = 0; !isInterrupted();) {
        systemClock().sleepFor(std::chrono::milliseconds(100));
        std::vector<std::string> broken;
        (*host)->withServer([&] {
            broken.assign(simulator->brokenRules().begin() + std::ptrdiff_t(told),
                          simulator->brokenRules().end());
        });
        told += broken.size();
        for (const std::string& rule : broken) {
            Invocation::tell(SimulateVerb::tr("A client broke a rule of the manual: %1").arg(qs(rule)));
        }
    }
    return kDone;
}

}  // namespace

Verb simulateVerb() {
    const Options where = {
        {"listen", SimulateVerb::tr("Serve on this TCP port; 0 picks a free one. Default host: 127.0.0.1."),
         "[HOST:]PORT"},
        {"udp", SimulateVerb::tr("Serve UDP instead of TCP.")},
        {"serial", SimulateVerb::tr("Serve on this serial port."), "PORT"}};
    const Options badLine = {
        {"fault",
         SimulateVerb::tr(
             "Inject a fault; may be repeated. NAME strikes every request, NAME/5 every fifth, NAME@3 the third, NAME%10 one in ten; late=450 gives a delay in ms. Names:") +
             ' ' + faultList(),
         "NAME"},
        {"seed", SimulateVerb::tr("For faults that strike at random. Default: 1."), "N"},
        {"pace", SimulateVerb::tr("Give the bytes the speed of a serial line."), "BAUD"},
        {"delay", SimulateVerb::tr("Wait this long before each reply."), "MS"}};
    return {"simulate",
            "--device TYPE (--listen [HOST:]PORT | --serial PORT) [--fault NAME]...",
            SimulateVerb::tr("Run a simulated device until interrupted."),
            typeOptions() + where + lineOptions() + badLine,
            0,
            0,
            runSimulate};
}

}  // namespace panelside::cli
