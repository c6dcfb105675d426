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

Result<LinkConfig> placeFrom(const Invocation& call, LinkConfig place) {
    if (call.has("listen") == call.has("serial")) {
        return fail(usageError(SimulateVerb::tr("Give either --listen [HOST:]PORT or --serial PORT.")));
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
    }
    return readLineOptions(call, place).map([&] { return place; });
}

int runSimulate(const Invocation& call) {
    const auto catalog = catalogFrom(call);
    auto place =
        catalog.and_then([&](const CatalogPtr& made) { return placeFrom(call, made->profile().link); });
    if (!place) {
        return Invocation::failWith(place.error());
    }
    const auto simulator = makeSimulator(**catalog, systemClock());
    const auto host = ServerHost::start(simulator, *place);
    if (!host) {
        return Invocation::failWith(host.error());
    }
    place->tcpPort = (*host)->tcpPort();
    if (call.wantsJson()) {
        Invocation::print(jsonObject({{"device", jsonString((*catalog)->profile().id)},
                                      {"unit", std::to_string(simulator->unit())},
                                      {"listening", jsonString(place->endpoint())}}));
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
        {"serial", SimulateVerb::tr("Serve on this serial port."), "PORT"}};
    return {"simulate",
            "--device TYPE (--listen [HOST:]PORT | --serial PORT)",
            SimulateVerb::tr("Run a simulated device until interrupted."),
            typeOptions() + where + lineOptions(),
            0,
            0,
            runSimulate};
}

}  // namespace panelside::cli
