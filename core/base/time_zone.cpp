#include "core/base/time_zone.h"

#include <ctime>
#include <mutex>

namespace panelside {
namespace {

std::chrono::milliseconds localOffset(UtcTime time) {
    using namespace std::chrono;
    const auto whole = floor<seconds>(time);
    const std::time_t stamp = system_clock::to_time_t(whole);
    // std::localtime returns a shared buffer, and its safe variants differ between systems.
    static std::mutex mutex;
    const std::lock_guard lock(mutex);
    const std::tm* local = std::localtime(&stamp);  // NOLINT(concurrency-mt-unsafe)
    if (local == nullptr) {
        return {};
    }
    const sys_days day = year(local->tm_year + 1900) / (local->tm_mon + 1) / local->tm_mday;
    return day + hours(local->tm_hour) + minutes(local->tm_min) + seconds(local->tm_sec) - whole;
}

}  // namespace

TimeZone localZone() {
    return localOffset;
}

TimeZone fixedZone(std::chrono::milliseconds offset) {
    return [offset](UtcTime) { return offset; };
}

PreciseCivilTime civilTimeIn(const TimeZone& zone, UtcTime time) {
    return PreciseCivilTime(time.time_since_epoch() + zone(time));
}

}  // namespace panelside
