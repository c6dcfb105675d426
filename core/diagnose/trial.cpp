#include "core/diagnose/trial.h"

#include "core/devices/factory.h"
#include "core/drivers/point_access.h"
#include "core/drivers/write_policy.h"
#include "core/links/link.h"
#include "core/modbus/errors.h"
#include "core/profiles/common_settings.h"
#include "core/scan/signature.h"

namespace panelside::diagnose {
namespace {

/// What the window polls to see that the device lives.
Point probeOf(const Catalog& catalog) {
    const auto isPlain = [](const PointPtr& point) {
        return point->readable && !point->clearsOnRead && point->space.empty() &&
               modbus::readRequest(point->where);
    };
    if (const auto heartbeat = catalog.find(catalog.profile().heartbeat); heartbeat && isPlain(*heartbeat)) {
        return **heartbeat;
    }
    const auto first = std::ranges::find_if(catalog.points(), isPlain);
    if (first != catalog.points().end()) {
        return **first;
    }
    Point firstRegister;
    firstRegister.hasFourByteAddresses =
        isCommonSettingOn(catalog.config().settings, common_setting::kFourByteAddresses);
    return firstRegister;
}

}  // namespace

std::vector<Change> changesBetween(const Setup& from, const Setup& to) {
    const auto listed = [](const Setup& setup) {
        const LinkConfig& link = setup.link;
        std::vector<Change> all = {{"medium", std::string(mediumName(link.medium))},
                                   {"framing", std::string(framingName(link.framing))},
                                   {"baud", std::to_string(link.serial.baud)},
                                   {"format", link.serial.format()},
                                   {"rts", std::string(controlLineName(link.rts))},
                                   {"dtr", std::string(controlLineName(link.dtr))},
                                   {"echo", link.echo ? "on" : "off"},
                                   {"timeout", std::to_string(link.timeoutMs)},
                                   {"unit", std::to_string(setup.device.unit)}};
        for (const auto& [key, value] : setup.device.settings) {
            all.push_back({key, value});
        }
        return all;
    };
    const std::vector<Change> before = listed(from);
    std::vector<Change> changes = listed(to);
    std::erase_if(changes, [&](const Change& change) { return std::ranges::count(before, change) > 0; });
    return changes;
}

Trial runTrial(const Setup& setup, const StreamFactory& makeStream, Clock& clock) {
    // One answer may be luck or a late reply, and a device that needs pauses answers every other request.
    constexpr int answersInARow = 3;
    constexpr int mostReads = 5;
    const auto catalog = makeCatalog(setup.device);
    if (!catalog) {
        return {.error = catalog.error()};
    }
    WritePolicy policy;
    policy.setReadOnly(true);
    Link link(setup.link, makeStream(setup.link), clock, policy);
    link.setDevices({*catalog});
    Bus& bus = link.driver(setup.device.id)->bus();
    bus.setProbing(true);

    const Point probe = probeOf(**catalog);
    Trial trial;
    for (int reads = 0, run = 0; mostReads - reads >= answersInARow - run; ++reads) {
        const auto reply = readAddresses(bus, probe.where, probe.hasFourByteAddresses);
        // A refusal is an answer too.
        if (reply || (reply.error().is(errc::kException) && !modbus::isUnreachable(reply.error()))) {
            trial.verdict = ++run == answersInARow ? Trial::Verdict::Steady : Trial::Verdict::Unsteady;
            trial.longestRoundTrip = std::max(trial.longestRoundTrip, link.client().lastRoundTrip());
        } else {
            run = 0;
            trial.error = reply.error();
        }
        const bool isHopeless =
            trial.verdict == Trial::Verdict::Silent && !reply.error().is(errc::kUnsureReply);
        if (isHopeless || trial.verdict == Trial::Verdict::Steady) {
            break;
        }
    }
    if (const auto signature = readSignature((*catalog)->profile());
        trial.verdict == Trial::Verdict::Steady && signature && !signature->empty()) {
        trial.fitsType = matchesSignature(bus.line(), setup.device);
    }
    return trial;
}

}  // namespace panelside::diagnose
