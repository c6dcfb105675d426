#include "core/scan/listening_scan.h"

#include <set>

#include "core/drivers/errors.h"
#include "core/listen/sniffer.h"
#include "core/listen/survey.h"

namespace panelside {

Status scanByListening(const ScanTask& task, const StreamFactory& makeStream, Clock& clock,
                       const ScanListener& listener) {
    constexpr Duration afterLastNewUnit = std::chrono::seconds(15);
    const int total = task.probeCount();
    const auto link = listening::findSettings(task.links, makeStream, clock, [&](int done, int settings) {
        return proceed(listener.progress, total * done / settings / 2, total);
    });
    if (!link) {
        return link.error().is(errc::kCancelled) ? Status() : fail(link.error());
    }
    const auto stream = makeStream(*link);
    listening::Receiver receiver(*stream, clock);
    listening::Sniffer sniffer(*link, clock);
    std::set<int> units;
    Status status = receiver.open(link->clientOptions().timeout);
    for (Instant lastNews = clock.now(); status && clock.now() - lastNews < afterLastNewUnit;) {
        Bytes bytes;
        status = receiver.read(bytes, std::chrono::milliseconds(50));
        for (const modbus::Traffic& traffic : sniffer.hear(bytes)) {
            if (traffic.kind == modbus::Traffic::Kind::Reply && units.insert(traffic.unit).second) {
                listener.found({*link, {.unit = traffic.unit}});
                lastNews = clock.now();
            }
        }
        const auto waited = std::min(clock.now() - lastNews, afterLastNewUnit);
        if (!proceed(listener.progress, total / 2 + total / 2 * waited / afterLastNewUnit, total)) {
            break;
        }
    }
    return status;
}

}  // namespace panelside
