#include "core/scan/scan.h"

#include <set>

#include "core/devices/factory.h"
#include "core/drivers/bus.h"
#include "core/drivers/write_policy.h"
#include "core/listen/survey.h"
#include "core/modbus/errors.h"
#include "core/modbus/identification.h"
#include "core/modbus/link_check.h"
#include "core/modbus/mismatch.h"
#include "core/scan/errors.h"
#include "core/scan/listening_scan.h"
#include "core/scan/signature.h"

namespace panelside {
namespace {

class LineScan {
public:
    LineScan(const ScanTask& task, const StreamFactory& makeStream, Clock& clock,
             const ScanListener& listener)
        : task_(task),
          makeStream_(makeStream),
          clock_(clock),
          listener_(listener),
          tried_(task.links.size()),
          types_(task.ownTypes) {
        policy_.setReadOnly(true);
        for (const ProfilePtr& profile : builtInProfiles()) {
            types_.push_back({.type = profile->id});
            // Whatever is on the line, its pause between frames is kept.
            frameGap_ = std::max(frameGap_, profile->pacing.frameGap);
        }
        for (const DeviceConfig& type : types_) {
            const auto catalog = makeCatalog(type);
            if (const auto read = catalog ? ownProbeOf(**catalog) : std::nullopt) {
                ownProbes_.push_back({(*catalog)->profile().link, *read});
            }
        }
    }

    Status run() {
        constexpr std::size_t roundEnds[] = {1, 8, 32, 256};
        for (const std::size_t end : roundEnds) {
            for (std::size_t setting = 0; setting < task_.links.size() && !isOver_; ++setting) {
                const Status visited = visit(setting, std::min(end, task_.units.size()));
                // An adapter may lack one baud rate and have the others.
                if (!visited && (!wasOpen_ || tried_[setting] > 0)) {
                    return visited;
                }
                if (!visited) {
                    tried_[setting] = task_.units.size();
                    done_ += task_.units.size();
                }
            }
        }
        return {};
    }

private:
    Status visit(std::size_t setting, std::size_t end) {
        const LinkConfig& link = task_.links[setting];
        if (tried_[setting] >= end) {
            return {};
        }
        const auto stream = makeStream_(link);
        if (Status opened = stream->open(link.clientOptions().timeout); !opened) {
            return opened;
        }
        wasOpen_ = true;
        modbus::Client client(*stream, clock_, link.clientOptions());
        while (tried_[setting] < end && !isOver_) {
            const int unit = task_.units[tried_[setting]++];
            const auto answers = foundUnits_.contains(unit) ? false : probe(client, link, unit);
            if (!answers) {
                return fail(answers.error());
            }
            if (*answers) {
                foundUnits_.insert(unit);
                const DeviceConfig device = identify(client, link, unit);
                listener_.found({link, device, describeItself(client, link, device)});
                end = task_.units.size();
                isOver_ = task_.stopsAtFirstDevice;
            }
            isOver_ = !proceed(listener_.progress, ++done_, task_.probeCount()) || isOver_;
        }
        clock_.sleepFor(gapOn(link));
        return {};
    }

    Duration gapOn(const LinkConfig& link) const {
        return link.framing == modbus::Framing::Tcp ? Duration() : frameGap_;
    }

    /// Some devices are silent on an address that they lack, so more than one is tried. A type's own is tried
    /// only where the factory leaves that type, since each read costs a time-out at every absent unit.
    std::vector<modbus::Range> readsFor(const LinkConfig& link, int unit) const {
        std::vector<modbus::Range> reads = {{.table = modbus::Table::HoldingRegister}};
        if (link.framing != modbus::Framing::Tcp) {
            reads.push_back({.table = modbus::Table::Coil});
        }
        for (const auto& [factory, read] : ownProbes_) {
            const bool isFactoryLine = link.medium == LinkConfig::Medium::Serial &&
                                       factory.medium == link.medium && factory.serial == link.serial;
            if ((unit == DeviceConfig().unit || isFactoryLine) && std::ranges::count(reads, read) == 0) {
                reads.push_back(read);
            }
        }
        return reads;
    }

    /// An adapter's echo is no sign of a device, and a server that hangs up does so for every unit.
    bool isWorthTelling(const Error& mismatch) {
        return !mismatch.is(errc::kOnlyEcho) &&
               !(mismatch.is(errc::kClosedAtOnce) && std::exchange(hasHungUp_, true));
    }

    /// Any reply will do, even a refusal, except a gateway's word that nobody is there.
    Result<bool> probe(modbus::Client& client, const LinkConfig& link, int unit) {
        constexpr Duration laterTimeout = std::chrono::milliseconds(250);
        std::optional<Error> seen;
        std::vector<modbus::Range> reads = readsFor(link, unit);
        for (std::size_t i = 0; i < reads.size(); ++i) {
            const bool isFirst = i == 0;
            const auto reply =
                client.transact({.unit = static_cast<std::uint8_t>(unit),
                                 .pdu = *modbus::readRequest(reads[i]),
                                 .effect = modbus::Effect::Read,
                                 .pacing = {.frameGap = gapOn(link)},
                                 .quirks = {.answersAsUnitZero = true},
                                 .retries = task_.retries,
                                 .timeout = isFirst ? client.options().timeout
                                                    : std::min(client.options().timeout, laterTimeout)});
            if (reply || !modbus::isUnreachable(reply.error())) {
                return true;
            }
            const Error& error = reply.error();
            if (error.kind == ErrorKind::Link && !modbus::mayHaveArrived(error)) {
                return fail(error);
            }
            if (const Error* mismatch = modbus::mismatchIn(error);
                mismatch != nullptr && !seen && isWorthTelling(*mismatch)) {
                seen = *mismatch;
            }
            // Something is there, so it is worth a second try.
            if (seen && reads.size() == 1) {
                reads.push_back({.table = modbus::Table::Coil});
            }
        }
        if (seen && listener_.garbled) {
            listener_.garbled(
                Error(errc::kGarbledAnswer, {{"link", link.endpoint()}, {"unit", unit}}).because(*seen));
        }
        return false;
    }

    DeviceConfig identify(modbus::Client& client, const LinkConfig& link, int unit) {
        Line line{client, policy_, link.endpoint()};
        for (DeviceConfig type : types_) {
            type.unit = unit;
            clock_.sleepFor(gapOn(link));
            if (matchesSignature(line, type)) {
                return type;
            }
            if (!proceed(listener_.progress, done_, task_.probeCount())) {
                break;
            }
        }
        return {.unit = unit};
    }

    /// A type whose manual lists its functions is not troubled with others.
    SelfDescription describeItself(modbus::Client& client, const LinkConfig& link,
                                   const DeviceConfig& device) {
        const auto profile = profileFor(device);
        if (!profile ||
            !((*profile)->supports(modbus::kEncapsulated) || (*profile)->supports(modbus::kReportServerId))) {
            return {};
        }
        clock_.sleepFor(gapOn(link));
        return askSelfDescription(client, {.unit = static_cast<std::uint8_t>(device.unit),
                                           .pacing = {.frameGap = gapOn(link)},
                                           .quirks = {.answersAsUnitZero = true}});
    }

    const ScanTask& task_;
    const StreamFactory& makeStream_;
    Clock& clock_;
    const ScanListener& listener_;
    /// How many units each setting has had.
    std::vector<std::size_t> tried_;
    std::vector<DeviceConfig> types_;
    /// With the link that the type comes with.
    std::vector<std::pair<LinkConfig, modbus::Range>> ownProbes_;
    WritePolicy policy_;
    Duration frameGap_{};
    std::set<int> foundUnits_;
    std::size_t done_ = 0;
    bool wasOpen_ = false;
    bool hasHungUp_ = false;
    bool isOver_ = false;
};

}  // namespace

Status scanLine(const ScanTask& task, const StreamFactory& makeStream, Clock& clock,
                const ScanListener& listener) {
    const LinkConfig& first = task.links.front();
    if (first.listenOnly) {
        return scanByListening(task, makeStream, clock, listener);
    }
    if (Status usable = checkLink(first); !usable) {
        return usable;
    }
    if (task.listensFirst && first.isSerial()) {
        const auto stream = makeStream(first);
        if (Status isFree = listening::checkLineIsFree(first, {*stream, clock}); !isFree) {
            return isFree;
        }
    }
    return LineScan(task, makeStream, clock, listener).run();
}

}  // namespace panelside
