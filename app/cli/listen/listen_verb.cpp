#include "app/cli/listen/listen_verb.h"

#include <list>

#include "app/cli/listen/exchange_line.h"
#include "app/storage/disk_files.h"
#include "app/transport/streams.h"
#include "core/devices/factory.h"
#include "core/drivers/errors.h"
#include "core/listen/errors.h"
#include "core/listen/heard_values.h"
#include "core/listen/sniffer.h"
#include "core/listen/survey.h"
#include "core/modbus/link_check.h"
#include "ui/text/display.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct ListenVerb {
    Q_DECLARE_TR_FUNCTIONS(ListenVerb)
};

/// A line, and how to name what is heard on it.
struct KnownLine {
    const Catalog& catalogOf(int unit) const { return byUnit.contains(unit) ? *byUnit.at(unit) : *otherwise; }

    LinkConfig link;
    CatalogPtr otherwise;
    std::map<int, CatalogPtr> byUnit;
};

Result<std::vector<KnownLine>> linesOfProject(const Invocation& call) {
    for (const char* option : {"serial", "tcp", "baud", "format", "framing", "dtr", "device", "set", "map"}) {
        if (call.has(option)) {
            return fail(usageError(
                ListenVerb::tr("--%1 does not go with --project, which describes the device.").arg(option)));
        }
    }
    const auto project = loadProject(diskFiles(), call.value("project"));
    if (!project) {
        return fail(project.error());
    }
    const bool hasListeners = std::ranges::any_of(project->links, &LinkConfig::listenOnly);
    std::vector<KnownLine> lines;
    for (const LinkConfig& link : project->links) {
        if (!link.simulated && (hasListeners ? link.listenOnly : link.isSerial())) {
            KnownLine& line = lines.emplace_back(KnownLine{link, makeCatalog({}).value()});
            for (const DeviceConfig& device : project->devicesOn(link.id)) {
                line.byUnit[device.unit] = makeCatalog(device).value();
            }
        }
    }
    if (lines.empty()) {
        return fail(usageError(ListenVerb::tr("The project has no serial port to listen on.")));
    }
    return lines;
}

Result<std::vector<KnownLine>> linesFrom(const Invocation& call) {
    if (call.has("project")) {
        return linesOfProject(call);
    }
    if (call.has("serial") == call.has("tcp")) {
        return fail(usageError(ListenVerb::tr("Give either --serial PORT or --project FILE.")));
    }
    return catalogFrom(call).and_then([&](const CatalogPtr& catalog) {
        return linkFrom(call, catalog->profile().link).map([&](LinkConfig link) {
            if (link.framing == modbus::Framing::Tcp && !call.has("framing")) {
                link.framing = modbus::Framing::Rtu;
            }
            return std::vector{KnownLine{link, catalog}};
        });
    });
}

/// Listens on one line, and outlasts the loss of its port. It does not borrow the line from a recorder, which
/// would stand still for as long as it runs.
class Ear {
public:
    explicit Ear(KnownLine line)
        : line_(std::move(line)),
          stream_(makeStream(line_.link)),
          receiver_(*stream_, systemClock()),
          sniffer_(line_.link, systemClock(), [this](const modbus::Frame& request) {
              return listening::unusualReplyShape(line_.catalogOf(request.unit), request.pdu);
          }) {}

    const KnownLine& line() const { return line_; }
    Status open() { return receiver_.open(line_.link.clientOptions().timeout); }
    std::vector<modbus::Traffic> finish() { return sniffer_.finish(); }

    std::vector<modbus::Traffic> listenFor(Duration moment) {
        Bytes bytes;
        const Status heard = open().and_then([&] { return receiver_.read(bytes, moment); });
        if (!heard) {
            if (!std::exchange(isLost_, true)) {
                Invocation::tell(describe(heard.error()));
            }
            systemClock().sleepFor(5 * moment);
            return finish();
        }
        isLost_ = false;
        hasBytes_ = hasBytes_ || !bytes.empty();
        std::vector<modbus::Traffic> traffic = sniffer_.hear(bytes);
        if (std::ranges::count(traffic, modbus::Traffic::Kind::Request, &modbus::Traffic::kind) > 0) {
            adviceDue_ = Instant::max();
        } else if (systemClock().now() > adviceDue_) {
            adviceDue_ = Instant::max();
            Invocation::tell(describe(Error(hasBytes_ ? errc::kOnlyNoise : errc::kNothingHeard,
                                            {{"link", line_.link.endpoint()}})));
        }
        return traffic;
    }

private:
    KnownLine line_;
    std::unique_ptr<modbus::ByteStream> stream_;
    listening::Receiver receiver_;
    listening::Sniffer sniffer_;
    Instant adviceDue_ = systemClock().now() + std::chrono::seconds(5);
    bool hasBytes_ = false;
    bool isLost_ = false;
};

Status openEar(const Invocation& call, KnownLine line, std::list<Ear>& ears) {
    line.link.listenOnly = true;
    if (Status usable = checkLink(line.link); !usable) {
        return usable;
    }
    if (call.has("find-baud")) {
        const auto found = listening::findSettings(listening::settingsToHear(line.link), makeStream,
                                                   systemClock(), untilInterrupted());
        if (!found) {
            return fail(found.error());
        }
        line.link = *found;
    }
    const QString link = Display::link(line.link);
    return ears.emplace_back(std::move(line)).open().map([&] {
        Invocation::tell(ListenVerb::tr("Listening on %1. Ctrl+C ends it.").arg(link));
    });
}

int runListen(const Invocation& call) {
    const auto unit = call.integer("unit", 0, 255, -1);
    const auto count = unit.and_then([&](int) { return call.integer("count", 1, INT32_MAX, 0); });
    const auto lines = count.and_then([&](int) { return linesFrom(call); });
    if (!lines) {
        return Invocation::failWith(lines.error());
    }
    std::list<Ear> ears;
    for (const KnownLine& line : *lines) {
        if (const Status opened = openEar(call, line, ears); !opened) {
            return Invocation::failWith(opened.error());
        }
    }
    const Duration moment = Duration(std::chrono::milliseconds(40)) / std::ssize(ears);
    std::int64_t printed = 0;
    for (bool isLast = false; !isLast;) {
        isLast = isInterrupted();
        for (Ear& ear : ears) {
            for (const modbus::Traffic& traffic : isLast ? ear.finish() : ear.listenFor(moment)) {
                if (traffic.kind != modbus::Traffic::Kind::Reply || (*unit >= 0 && traffic.unit != *unit)) {
                    continue;
                }
                if (!Invocation::printText(
                        exchangeLine(ear.line().catalogOf(traffic.unit), traffic, call.wantsJson()) + '\n')) {
                    return Invocation::failWith(usageError(ListenVerb::tr("The output cannot be written.")));
                }
                if (++printed == *count) {
                    return kDone;
                }
            }
        }
    }
    return kDone;
}

}  // namespace

Verb listenVerb() {
    Options shared = linkOptions() + typeOptions();
    shared.removeIf([](const QCommandLineOption& option) {
        return QStringList{"udp", "rts", "echo", "retries", "timeout", "unit"}.contains(
            option.names().last());
    });
    const Options own = {
        {"unit", ListenVerb::tr("Only this unit. Default: all."), "N"},
        projectOption(),
        {"find-baud", ListenVerb::tr("First find the baud rate and the framing, by listening.")},
        {"count", ListenVerb::tr("Stop after this many lines."), "N"}};
    return {"listen",
            "(--serial PORT [--device TYPE | --map FILE] | --project FILE) [--unit N]",
            ListenVerb::tr("Show what another master reads and writes, without sending a byte."),
            shared + own,
            0,
            0,
            runListen};
}

}  // namespace panelside::cli
