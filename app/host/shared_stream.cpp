#include "app/host/shared_stream.h"

#include <mutex>
#include <set>

#include "app/host/running_plants.h"
#include "app/transport/streams.h"
#include "ui/text/recording/errors.h"

namespace panelside {
namespace {

/// The lines of this program. Its streams share a lock, since the plant keeps them apart itself.
struct OwnLines {
    std::mutex mutex;
    std::map<QString, std::weak_ptr<QLockFile>> held;
    std::multiset<QString> lent;

    static OwnLines& instance() {
        static OwnLines lines;
        return lines;
    }

    bool isLent(const QString& line) {
        const std::scoped_lock guard(mutex);
        return lent.contains(line);
    }

    std::shared_ptr<QLockFile> take(const QString& line) {
        const std::scoped_lock guard(mutex);
        std::erase_if(held, [](const auto& entry) { return entry.second.expired(); });
        std::shared_ptr<QLockFile> lock = held[line].lock();
        if (!lock) {
            lock = lockNamed(line);
            held[line] = lock = takeLock(*lock) ? lock : nullptr;
        }
        return lock;
    }
};

class SharedStream final : public modbus::ByteStream {
public:
    SharedStream(const LinkConfig& config, Role role)
        : config_(config), role_(role), stream_(makeStream(config)) {}

    bool claim(const std::function<bool(Duration)>& keepWaiting) {
        Clock& clock = systemClock();
        const QString line = line_ = lineName(config_);
        for (const Instant start = clock.now(); !OwnLines::instance().isLent(line);) {
            lock_ = OwnLines::instance().take(line);
            // With no plant running, verbs may share a network device, as scripts have always had them do.
            mayOpen_ = lock_ || (role_ != Role::Recorder && !askFor(line) && role_ == Role::Verb);
            if (mayOpen_ || !keepWaiting || !keepWaiting(clock.now() - start)) {
                break;
            }
            clock.sleepFor(std::chrono::milliseconds(20));
        }
        return mayOpen_;
    }

    Status open(Duration timeout) override {
        // An adapter that is plugged in again may be another node now.
        if (lineName(config_) != line_) {
            mayOpen_ = false;
            lock_.reset();
            request_.reset();
        }
        // A plant tries again by itself, so it waits only for a program that is just letting go.
        const auto briefly = [this](Duration waited) {
            return role_ != Role::Verb && waited < std::chrono::seconds(1);
        };
        return mayOpen_ || claim(briefly) ? stream_->open(timeout)
                                          : fail(errc::kLineInUse, {{"link", config_.endpoint()}});
    }
    void close() override { stream_->close(); }
    bool isOpen() const override { return stream_->isOpen(); }
    Status write(ByteView bytes) override { return stream_->write(bytes); }
    Status read(Bytes& into, Duration timeout) override { return stream_->read(into, timeout); }
    void leaveNote(const std::string& note) override { stream_->leaveNote(note); }
    std::string findNote() override { return stream_->findNote(); }

private:
    bool askFor(const QString& line) {
        if (!request_) {
            request_.emplace(QJsonObject{{"ask", "line"}, {"line", line}, {"role", static_cast<int>(role_)}});
        }
        return request_->send();
    }

    LinkConfig config_;
    Role role_;
    QString line_;
    bool mayOpen_ = false;
    // The port closes, then the lock goes, and then the lender hears of it.
    std::optional<PlantRequest> request_;
    std::shared_ptr<QLockFile> lock_;
    std::unique_ptr<modbus::ByteStream> stream_;
};

}  // namespace

std::unique_ptr<modbus::ByteStream> sharedStream(const LinkConfig& config, Role role,
                                                 const std::function<bool(Duration)>& keepWaiting) {
    if (config.simulated) {
        return makeStream(config);
    }
    auto stream = std::make_unique<SharedStream>(config, role);
    if (role == Role::Verb) {
        // Now, so that the wait is not taken for the time of a request.
        stream->claim(keepWaiting);
    }
    return stream;
}

LineLoan::LineLoan(QString line) : line_(std::move(line)) {
    OwnLines& own = OwnLines::instance();
    const std::scoped_lock guard(own.mutex);
    own.lent.insert(line_);
}

LineLoan::~LineLoan() {
    OwnLines& own = OwnLines::instance();
    const std::scoped_lock guard(own.mutex);
    own.lent.erase(own.lent.find(line_));
}

}  // namespace panelside
