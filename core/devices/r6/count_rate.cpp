#include "core/devices/r6/count_rate.h"

namespace panelside::r6 {
namespace {

double secondsBetween(UtcTime from, UtcTime to) {
    return std::chrono::duration<double>(to - from).count();
}

}  // namespace

void CountRate::add(UtcTime time, std::uint64_t count) {
    constexpr auto window = std::chrono::minutes(10);
    constexpr double mostPartsASecond = 100;
    if (!last_ || count < last_->count || time < last_->time ||
        time - last_->time > std::chrono::minutes(1) ||
        static_cast<double>(count - last_->count) >
            mostPartsASecond * (1 + secondsBetween(last_->time, time))) {
        changes_.clear();
        since_ = time;
    } else if (count != last_->count) {
        changes_.push_back({time, count});
    }
    last_ = Mark{time, count};
    while (changes_.size() > 2 && time - changes_.front().time > window) {
        changes_.pop_front();
    }
}

std::optional<double> CountRate::perHour() const {
    constexpr double secondsAnHour = 3600;
    if (changes_.size() < 2) {
        const bool hasStood = last_ && changes_.empty() && last_->time - since_ >= std::chrono::minutes(1);
        return hasStood ? std::optional(0.0) : std::nullopt;
    }
    const double span = secondsBetween(changes_.front().time, changes_.back().time);
    const double usualWait = span / static_cast<double>(changes_.size() - 1);
    // Once the next part is overdue, the wait counts, so that a stopped line's rate falls.
    const double overdue = std::max(0.0, secondsBetween(changes_.back().time, last_->time) - 2 * usualWait);
    const auto parts = static_cast<double>(changes_.back().count - changes_.front().count);
    return span > 0 ? std::optional(parts * secondsAnHour / (span + overdue)) : std::nullopt;
}

}  // namespace panelside::r6
