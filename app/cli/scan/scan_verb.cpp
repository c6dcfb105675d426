#include "app/cli/connection.h"
#include "app/cli/json_output.h"
#include "app/cli/verbs.h"
#include "app/storage/disk_files.h"
#include "app/storage/identity.h"
#include "core/devices/factory.h"
#include "core/listen/survey.h"
#include "core/scan/ranges.h"
#include "ui/session/scan/parallel_scan.h"
#include "ui/text/display.h"
#include "ui/text/scan/scan_text.h"

namespace panelside::cli {
namespace {

struct ScanVerb {
    Q_DECLARE_TR_FUNCTIONS(ScanVerb)
};

Result<std::vector<ScanTask>> scanTasksFrom(const Invocation& call) {
    const auto link = linkFrom(call, {});
    const auto units = link.and_then(
        [&](const LinkConfig&) { return parseUnitList(call.has("units") ? call.value("units") : "1-32"); });
    if (!units) {
        return fail(units.error());
    }
    ScanTask task{{*link}, *units, call.has("first"), ownDeviceTypes(diskFiles(), dataFolder())};
    task.retries = call.has("retries") ? link->retries : 0;
    if (!link->isSerial()) {
        if (call.has("sweep")) {
            return fail(usageError(ScanVerb::tr("--sweep goes with --serial.")));
        }
        // An IPv6 address is one host.
        const auto hosts =
            link->host.find(':') != std::string::npos ? std::vector{link->host} : parseHostRange(link->host);
        return hosts.map([&](const std::vector<std::string>& all) { return tasksForHosts(task, all); });
    }
    if (call.has("sweep")) {
        task.links =
            atSerialSettings(*link, call.has("baud") ? std::vector{link->serial.baud} : usualBauds(),
                             call.has("format") ? std::vector{link->serial.format()} : usualFormats());
    }
    return std::vector{task};
}

Json foundJson(const FoundDevice& found) {
    const LinkConfig& link = found.link;
    Json members = {
        {"unit", found.device.unit}, {"device", found.device.type}, {"framing", framingName(link.framing)}};
    if (const SelfDescription& own = found.description; !own.text().empty()) {
        members["identification"] = {{"vendor", own.vendor},
                                     {"product", own.product},
                                     {"revision", own.revision},
                                     {"serverId", own.serverId}};
    }
    if (!link.isSerial()) {
        members.update({{"host", link.host}, {"port", link.tcpPort}});
    } else {
        members.update({{"serial", link.port}, {"baud", link.serial.baud}, {"format", link.serial.format()}});
    }
    return members;
}

int runScan(const Invocation& call) {
    auto tasks = scanTasksFrom(call);
    if (!tasks) {
        return Invocation::failWith(tasks.error());
    }
    Json items = Json::array();
    const auto found = [&](const FoundDevice& device) {
        items.push_back(foundJson(device));
        if (!call.wantsJson()) {
            const QString said = qs(device.description.text());
            Invocation::print(ScanVerb::tr("%1 · unit %2: %3 (--device %4)")
                                  .arg(Display::link(device.link), QString::number(device.device.unit),
                                       localized(profileFor(device.device).value()->name),
                                       qs(device.device.type)) +
                              (said.isEmpty() ? said : " · " + said));
        }
    };
    // A scan that is over at once says nothing.
    const auto trying = [last = systemClock().now()](const ScanStep& step) mutable {
        if (systemClock().now() - last >= std::chrono::seconds(2)) {
            last = systemClock().now();
            Invocation::tell(ScanText::step(step));
        }
    };
    const ScanListener listener{found, [](const Error& notice) { Invocation::tell(describe(notice)); },
                                untilInterrupted(), trying};
    tasks->front().listensFirst = true;
    Status outcome = scanLines(*tasks, borrowLine, listener);
    // Scripts rely on a scan going ahead, so this only warns.
    if (!outcome && listening::isLineBusy(outcome.error())) {
        Invocation::tell(
            describe(outcome.error()) + " " +
            ScanVerb::tr("The scan starts in 3 seconds. Ctrl+C stops it before anything is sent."));
        systemClock().sleepFor(std::chrono::seconds(3));
        tasks->front().listensFirst = false;
        outcome = scanLines(*tasks, borrowLine, listener);
    }
    if (call.wantsJson()) {
        printJson(items);
    }
    if (!outcome) {
        return Invocation::failWith(outcome.error());
    }
    if (items.empty()) {
        Invocation::tell(ScanVerb::tr("No device answered."));
    }
    return isInterrupted() ? kFailed : kDone;
}

}  // namespace

Verb scanVerb() {
    const Options own = {
        {"units", ScanVerb::tr("The units to try, such as 1-32,247. Default: 1-32."), "LIST"},
        {"sweep",
         ScanVerb::tr("Try every usual baud rate and format that is not given, the likeliest first.")},
        {"first", ScanVerb::tr("Leave each port or host at its first device.")}};
    return {"scan",
            "LINK [--units 1-32]",
            ScanVerb::tr("Find devices, by reading only. --tcp also takes a range, such as 192.168.1.10-50."),
            linkOptions() + own,
            0,
            0,
            runScan};
}

}  // namespace panelside::cli
