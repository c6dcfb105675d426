#include "core/scan/scan.h"

#include <algorithm>
#include <span>

#include "core/listen/survey.h"
#include "core/modbus/errors.h"
#include "core/modbus/link_check.h"
#include "core/modbus/mismatch.h"
#include "core/scan/errors.h"
#include "core/scan/known_types.h"
#include "core/scan/listening_scan.h"
#include "core/scan/ranges.h"

namespace panelside {
namespace {

/// What one RS-485 segment carries, and where most sites number their devices.
constexpr std::size_t kUsualUnits = 32;

class LineScan {
public:
    LineScan(const ScanTask& task, const StreamFactory& makeStream, Clock& clock,
             const ScanListener& listener)
        : task_(task), makeStream_(makeStream), clock_(clock), listener_(listener), types_(task.ownTypes) {
        for (const LinkConfig& link : task.links) {
            Setting& setting = settings_.emplace_back(Setting{.link = link});
            for (const int unit : task.units) {
                setting.places.push_back({unit, types_.readsFor(link, unit)});
                planned_ += silenceLeft(link, setting.places.back());
            }
        }
    }

    Status run() {
        for (Setting& setting : settings_) {
            if (Status visited =
                    isFactorySetting(setting.link.serial) ? visit(setting, kUsualUnits) : Status();
                !visited) {
                return visited;
            }
        }
        constexpr std::size_t roundEnds[] = {1, 8, kUsualUnits, 256};
        for (const std::size_t end : roundEnds) {
            for (Setting& setting : settings_) {
                if (Status visited = visit(setting, end); !visited) {
                    return visited;
                }
            }
        }
        return {};
    }

private:
    /// One unit at one setting.
    struct Place {
        int unit = 0;
        std::vector<modbus::Range> reads;
        std::size_t asked = 0;

        bool isOpen() const { return asked < reads.size(); }
    };

    struct Setting {
        LinkConfig link;
        std::vector<Place> places;
        /// How many of the places are done with.
        std::size_t reached = 0;
        bool hasDevice = false;
    };

    Status visit(Setting& setting, std::size_t end) {
        end = std::min(end, setting.places.size());
        if (setting.reached >= end || isOver_) {
            return {};
        }
        const auto stream = makeStream_(setting.link);
        if (Status opened = stream->open(setting.link.clientOptions().timeout); !opened) {
            // An adapter may lack one baud rate and have the others.
            if (!wasOpen_ || setting.reached > 0) {
                return opened;
            }
            for (Place& place : setting.places) {
                close(setting.link, place);
            }
            setting.reached = setting.places.size();
            return {};
        }
        wasOpen_ = true;
        modbus::Client client(*stream, clock_, setting.link.clientOptions());
        Status status = askUpTo(client, setting, end);
        if (status && setting.hasDevice) {
            status = askUpTo(client, setting, setting.places.size());
        }
        clock_.sleepFor(types_.gapOn(setting.link));
        return status;
    }

    /// Most devices answer the first read, so a sweep sends that to every unit before it sends any the
    /// second. With one setting, devices are listed in the order of their units.
    Status askUpTo(modbus::Client& client, Setting& setting, std::size_t end) {
        const auto places = std::span(setting.places).subspan(setting.reached, end - setting.reached);
        setting.reached = end;
        mayPutOff_ = settings_.size() > 1 && places.size() <= kUsualUnits;
        unknownTypeTook_.reset();
        while (!isOver_ && std::ranges::any_of(places, &Place::isOpen)) {
            for (Place& place : places) {
                if (Status asked = place.isOpen() && !isOver_ ? ask(client, setting, place) : Status();
                    !asked) {
                    return asked;
                }
            }
        }
        while (!isOver_ && !putOff_.empty()) {
            const int unit = putOff_.front();
            announce(setting.link, unit);
            putOff_.erase(putOff_.begin());
            recognise(client, setting.link, unit);
            isOver_ = !goesOn();
        }
        return {};
    }

    bool goesOn() const { return proceed(listener_.progress, done_, task_.probeCount()); }

    void announce(const LinkConfig& link, int unit) const {
        if (listener_.trying) {
            const Duration forTypes = unknownTypeTook_.value_or(Duration()) * std::ssize(putOff_);
            listener_.trying({link, unit, timeLeft() + forTypes, putOff_});
        }
    }

    void recognise(modbus::Client& client, const LinkConfig& link, int unit) {
        const Instant start = clock_.now();
        const FoundDevice found = types_.recognise(client, link, unit, [this] { return goesOn(); });
        if (found.device.type == DeviceConfig().type) {
            unknownTypeTook_ = clock_.now() - start;
        }
        listener_.found(found);
    }

    Status ask(modbus::Client& client, Setting& setting, Place& place) {
        const LinkConfig& link = setting.link;
        announce(link, place.unit);
        const auto answers = probe(client, link, place);
        if (!answers) {
            return fail(answers.error());
        }
        done_ += *answers || !place.isOpen() ? 1 : 0;
        if (*answers) {
            planned_ -= silenceLeft(link, place);
            place.asked = place.reads.size();
            closeUnit(place.unit);
            // A device of no known type is asked every signature, and a row of them would hide its last.
            if (mayPutOff_ && unknownTypeTook_) {
                putOff_.push_back(place.unit);
            } else {
                recognise(client, link, place.unit);
            }
            setting.hasDevice = true;
            isOver_ = task_.stopsAtFirstDevice;
        }
        isOver_ = !goesOn() || isOver_;
        return {};
    }

    void close(const LinkConfig& link, Place& place) {
        done_ += place.isOpen() ? 1 : 0;
        planned_ -= silenceLeft(link, place);
        place.asked = place.reads.size();
    }

    /// A unit that was found is not looked for at other settings.
    void closeUnit(int unit) {
        for (Setting& setting : settings_) {
            for (Place& place : setting.places) {
                if (place.unit == unit) {
                    close(setting.link, place);
                }
            }
        }
    }

    static Duration timeoutOf(const LinkConfig& link, std::size_t read) {
        constexpr Duration laterTimeout = std::chrono::milliseconds(250);
        const Duration own = link.clientOptions().timeout;
        return read == 0 ? own : std::min(own, laterTimeout);
    }

    /// What a read costs if nothing answers it.
    Duration silenceOf(const LinkConfig& link, std::size_t read) const {
        const int requestSize = link.framing == modbus::Framing::Ascii ? 17 : 8;
        return (1 + task_.retries) *
               (timeoutOf(link, read) + requestSize * link.clientOptions().characterTime);
    }

    Duration silenceLeft(const LinkConfig& link, const Place& place) const {
        Duration sum{};
        for (std::size_t read = place.asked; read < place.reads.size(); ++read) {
            sum += silenceOf(link, read);
        }
        return sum;
    }

    /// The plan, corrected by how the reads so far kept to it: a gateway denies a unit at once.
    Duration timeLeft() const {
        using Seconds = std::chrono::duration<double>;
        const double pace = expected_ > Duration() ? Seconds(spent_) / Seconds(expected_) : 1.0;
        return std::chrono::duration_cast<Duration>(Seconds(planned_) * pace);
    }

    /// An adapter's echo is no sign of a device, and a server that hangs up does so for every unit.
    bool isWorthTelling(const Error& mismatch) {
        return !mismatch.is(errc::kOnlyEcho) &&
               !(mismatch.is(errc::kClosedAtOnce) && std::exchange(hasHungUp_, true));
    }

    /// Sends the place's next read, or all of them if there is one setting or something stirs.
    /// Any reply will do, even a refusal, except a gateway's word that nobody is there.
    Result<bool> probe(modbus::Client& client, const LinkConfig& link, Place& place) {
        const int unit = place.unit;
        std::optional<Error> seen;
        do {
            const std::size_t read = place.asked++;
            const Instant start = clock_.now();
            planned_ -= silenceOf(link, read);
            const auto reply = client.transact({.unit = static_cast<std::uint8_t>(unit),
                                                .pdu = *modbus::readRequest(place.reads[read]),
                                                .effect = modbus::Effect::Read,
                                                .pacing = {.frameGap = types_.gapOn(link)},
                                                .quirks = {.answersAsUnitZero = true},
                                                .retries = task_.retries,
                                                .timeout = timeoutOf(link, read)});
            if (reply || !modbus::isUnreachable(reply.error())) {
                return true;
            }
            spent_ += clock_.now() - start;
            expected_ += silenceOf(link, read);
            const Error& error = reply.error();
            if (error.kind == ErrorKind::Link && !modbus::mayHaveArrived(error)) {
                return fail(error);
            }
            if (const Error* mismatch = modbus::mismatchIn(error);
                mismatch != nullptr && !seen && isWorthTelling(*mismatch)) {
                seen = *mismatch;
            }
            // Something is there, so it is worth a second try.
            if (seen && place.reads.size() == 1) {
                place.reads.push_back({.table = modbus::Table::Coil});
                planned_ += silenceOf(link, 1);
            }
        } while (place.isOpen() && (seen || settings_.size() == 1));
        if (seen && listener_.garbled) {
            listener_.garbled(
                Error(errc::kGarbledAnswer, {{"link", link.endpoint()}, {"unit", unit}}).because(*seen));
        }
        return false;
    }

    const ScanTask& task_;
    const StreamFactory& makeStream_;
    Clock& clock_;
    const ScanListener& listener_;
    std::vector<Setting> settings_;
    KnownTypes types_;
    /// What the reads still to come take if all go unanswered.
    Duration planned_{};
    /// What the unanswered reads so far took, and should have taken.
    Duration spent_{};
    Duration expected_{};
    std::size_t done_ = 0;
    /// Units that have answered, whose type is asked once the others of this round have been tried.
    std::vector<int> putOff_;
    std::optional<Duration> unknownTypeTook_;
    bool mayPutOff_ = false;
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
