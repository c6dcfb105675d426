#include "core/listen/survey.h"

#include "core/drivers/errors.h"
#include "core/listen/errors.h"
#include "core/listen/sniffer.h"
#include "core/modbus/usual_settings.h"

namespace panelside::listening {
namespace {

using namespace std::chrono_literals;

/// What has been heard on a line, in both serial framings at once.
class Survey {
public:
    Survey(const LinkConfig& link, Receiver receiver) : receiver_(receiver), timeout_(link.timeoutMs) {
        for (const auto framing : {modbus::Framing::Rtu, modbus::Framing::Ascii}) {
            counts_.push_back({framing, Sniffer({.framing = framing}, receiver.clock())});
        }
    }

    Status listenBriefly() {
        Bytes bytes;
        return receiver_.open(timeout_).and_then([&] { return receiver_.read(bytes, 50ms); }).map([&] {
            bytes_ += bytes.size();
            for (Count& count : counts_) {
                count.add(count.sniffer.hear(bytes));
            }
        });
    }

    void finish() {
        for (Count& count : counts_) {
            count.add(count.sniffer.finish());
        }
    }

    std::size_t bytes() const { return bytes_; }
    std::size_t noise() const { return bytes_ - std::max(counts_[0].framed, counts_[1].framed); }
    /// One frame alone may be a late reply to whoever had the port before, but not if it asks to read.
    bool hasMaster() const { return framing() || counts_[0].reads + counts_[1].reads > 0; }

    /// Noise passes for a frame once in some thousand bytes, and hardly twice.
    std::optional<modbus::Framing> framing() const {
        const auto found =
            std::ranges::find_if(counts_, [](const Count& count) { return count.frames >= 2; });
        return found == counts_.end() ? std::nullopt : std::optional(found->framing);
    }

private:
    struct Count {
        void add(const std::vector<modbus::Traffic>& heard) {
            for (const modbus::Traffic& traffic : heard) {
                const bool isRequest =
                    traffic.kind == modbus::Traffic::Kind::Request && isStandardRequest(traffic.request);
                frames += isRequest || traffic.kind == modbus::Traffic::Kind::Reply ? 1 : 0;
                reads += isRequest && modbus::isStandardRead(traffic.request.front()) ? 1 : 0;
                framed += isRequest || !traffic.reply.empty() ? traffic.frame.size() : 0;
            }
        }

        modbus::Framing framing;
        Sniffer sniffer;
        int frames = 0;
        int reads = 0;
        std::size_t framed = 0;
    };

    Receiver receiver_;
    std::chrono::milliseconds timeout_;
    std::vector<Count> counts_;
    std::size_t bytes_ = 0;
};

class ListeningFirst final : public modbus::ByteStream {
public:
    ListeningFirst(LinkConfig link, std::unique_ptr<modbus::ByteStream> stream, Clock& clock)
        : link_(std::move(link)), stream_(std::move(stream)), clock_(clock) {}

    Status open(Duration timeout) override {
        // Longer than the pause of any master that is still at work.
        constexpr Duration freeFor = 10s;
        if (isFree_) {
            return stream_->open(timeout);
        }
        // The port stays open, so what comes between two tries is heard too.
        Status checked = checkLineIsFree(link_, {*stream_, clock_});
        if (!checked && isLineBusy(checked.error())) {
            busy_ = checked.error();
            busyAt_ = clock_.now();
        } else if (checked && busy_ && clock_.now() - busyAt_ < freeFor) {
            return fail(*busy_);
        }
        isFree_ = checked.has_value();
        return checked;
    }

    void close() override {
        if (isFree_) {
            stream_->close();
        }
    }
    bool isOpen() const override { return isFree_ && stream_->isOpen(); }
    Status write(ByteView bytes) override { return isFree_ ? stream_->write(bytes) : notFree(); }
    Status read(Bytes& into, Duration timeout) override {
        return isFree_ ? stream_->read(into, timeout) : notFree();
    }
    void leaveNote(const std::string& note) override { stream_->leaveNote(note); }
    std::string findNote() override { return stream_->findNote(); }

private:
    Status notFree() const { return fail(errc::kLineHasMaster, {{"link", link_.endpoint()}}); }

    LinkConfig link_;
    std::unique_ptr<modbus::ByteStream> stream_;
    Clock& clock_;
    std::optional<Error> busy_;
    Instant busyAt_;
    bool isFree_ = false;
};

/// Listens at one setting until that is proven or has had its chance.
Status giveAChance(Survey& survey, Clock& clock, const std::function<bool()>& goesOn) {
    // Silence says nothing about the settings, so the time counts from the first byte.
    constexpr Duration longestSilence = 10s;
    constexpr Duration afterFirstByte = 2500ms;
    // The end of the longest reply, and a whole exchange with another.
    constexpr std::size_t enoughBytes = 600;
    Instant end = clock.now() + longestSilence;
    while (!survey.framing() && clock.now() < end && survey.noise() < enoughBytes) {
        if (!goesOn()) {
            return fail(errc::kCancelled);
        }
        if (Status heard = survey.listenBriefly(); !heard) {
            return heard;
        }
        end = survey.bytes() > 0 ? std::min(end, clock.now() + afterFirstByte) : end;
    }
    survey.finish();
    return {};
}

}  // namespace

Status checkLineIsFree(const LinkConfig& link, Receiver receiver) {
    // Most masters poll at least once a second.
    constexpr Duration ifSilent = 1200ms;
    constexpr Duration ifUnclear = 2500ms;
    // Opening a port or plugging a cable can make a few.
    constexpr std::size_t harmlessBytes = 5;
    Survey survey(link, receiver);
    const Instant start = receiver.clock().now();
    while (!survey.hasMaster() &&
           receiver.clock().now() - start < (survey.bytes() > 0 ? ifUnclear : ifSilent)) {
        if (Status heard = survey.listenBriefly(); !heard) {
            return heard;
        }
    }
    survey.finish();
    if (!survey.hasMaster() && survey.noise() <= harmlessBytes) {
        return {};
    }
    return fail(survey.hasMaster() ? errc::kLineHasMaster : errc::kLineNotQuiet, {{"link", link.endpoint()}});
}

bool isLineBusy(const Error& error) {
    return error.is(errc::kLineHasMaster) || error.is(errc::kLineNotQuiet);
}

std::unique_ptr<modbus::ByteStream> listeningFirst(const LinkConfig& link,
                                                   std::unique_ptr<modbus::ByteStream> stream, Clock& clock) {
    return std::make_unique<ListeningFirst>(link, std::move(stream), clock);
}

std::vector<LinkConfig> settingsToHear(const LinkConfig& link) {
    std::vector<LinkConfig> links = {link};
    // A receiver needs only one stop bit, so 8N2 is heard as 8N1.
    for (const char* format : {"8N1", "8E1", "8O1", "7E1"}) {
        for (const int baud : link.isSerial() ? usualBauds() : std::vector<int>()) {
            LinkConfig other = link;
            other.serial = SerialSettings{baud}.withFormat(format).value_or(link.serial);
            if (other != link) {
                links.push_back(std::move(other));
            }
        }
    }
    return links;
}

Result<LinkConfig> findSettings(const std::vector<LinkConfig>& links, const StreamFactory& makeStream,
                                Clock& clock, const Progress& progress) {
    // A fast line can pass unnoticed at a slow setting, but not at this many.
    constexpr std::size_t mostSilences = 3;
    const std::vector<Fact> facts = {{"link", links.front().endpoint()}};
    bool hasBytes = false;
    for (std::size_t i = 0; i < links.size() && (hasBytes || i < mostSilences); ++i) {
        LinkConfig link = links[i];
        link.listenOnly = true;
        const auto stream = makeStream(link);
        Survey survey(link, {*stream, clock});
        const Status heard = giveAChance(survey, clock, [&] { return proceed(progress, i, links.size()); });
        // An adapter may lack one baud rate and have the others.
        if (!heard && (i == 0 || heard.error().is(errc::kCancelled))) {
            return fail(heard.error());
        }
        if (const auto framing = survey.framing()) {
            link.framing = *framing;
            return link;
        }
        hasBytes = hasBytes || survey.bytes() > 0;
    }
    return fail(hasBytes ? errc::kNoSettingsFit : errc::kNothingHeard, facts);
}

}  // namespace panelside::listening
