#include "core/base/clock.h"

#include <thread>

namespace panelside {
namespace {

class SystemClock final : public Clock {
public:
    Instant now() const override { return std::chrono::floor<Duration>(std::chrono::steady_clock::now()); }
    UtcTime utcNow() const override {
        return std::chrono::floor<std::chrono::milliseconds>(std::chrono::system_clock::now());
    }
    void sleepUntil(Instant time) override {
        // MinGW's sleep drops the fraction of a millisecond, which would cut a pause short.
        while (now() < time) {
            std::this_thread::sleep_until(time);
        }
    }
};

}  // namespace

Clock& systemClock() {
    static SystemClock clock;
    return clock;
}

}  // namespace panelside
