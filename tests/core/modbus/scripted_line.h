#pragma once

#include <deque>
#include <map>

#include "core/modbus/framing.h"

namespace panelside::test {

/// A line on which each request is followed by exactly the bytes that the test has prepared.
class ScriptedLine : public modbus::ByteStream {
public:
    struct Burst {
        /// The silence before it: from the end of the request, or of the burst before.
        Duration pause;
        Bytes bytes;
    };

    ScriptedLine(Clock& clock, Duration characterTime) : clock_(clock), characterTime_(characterTime) {}

    /// What follows the next request that has no script yet. Without one, a request meets silence.
    void answerWith(std::vector<Burst> bursts) { script_.push_back(std::move(bursts)); }
    int requestCount() const { return static_cast<int>(sent_.size()); }
    Instant sentAt(std::size_t request) const { return sent_.at(request); }

    Status open(Duration /*timeout*/) override { return {}; }
    void close() override {}
    bool isOpen() const override { return true; }
    void leaveNote(const std::string& note) override { note_ = note; }
    std::string findNote() override { return note_; }

    Status write(ByteView bytes) override {
        sent_.push_back(clock_.now());
        Instant time = clock_.now() + characterTime_ * static_cast<int>(bytes.size());
        if (!script_.empty()) {
            for (const Burst& burst : script_.front()) {
                time += burst.pause;
                for (const auto byte : burst.bytes) {
                    due_.emplace(time += characterTime_, byte);
                }
            }
            script_.pop_front();
        }
        return {};
    }

    Status read(Bytes& into, Duration timeout) override {
        const Instant deadline = clock_.now() + timeout;
        clock_.sleepUntil(due_.empty() ? deadline : std::min(deadline, due_.begin()->first));
        for (; !due_.empty() && due_.begin()->first <= clock_.now(); due_.erase(due_.begin())) {
            into.push_back(due_.begin()->second);
        }
        return {};
    }

private:
    Clock& clock_;
    Duration characterTime_;
    std::deque<std::vector<Burst>> script_;
    std::multimap<Instant, std::uint8_t> due_;
    std::string note_;
    std::vector<Instant> sent_;
};

}  // namespace panelside::test
