#include "core/monitor/traffic_log.h"

namespace panelside {

void TrafficLog::add(int linkId, modbus::Framing framing, const modbus::Traffic& traffic) {
    auto record = std::make_shared<TrafficRecord>(TrafficRecord{0, linkId, framing, traffic});
    const std::scoped_lock lock(mutex_);
    record->number = ++lastNumber_;
    if (records_.size() == kCapacity) {
        records_.pop_front();
    }
    records_.push_back(std::move(record));
    meters_[linkId].add(traffic);
}

std::vector<RecordPtr> TrafficLog::after(std::uint64_t number) const {
    const std::scoped_lock lock(mutex_);
    const auto count = std::min<std::uint64_t>(lastNumber_ - std::min(number, lastNumber_), records_.size());
    return {records_.end() - static_cast<std::ptrdiff_t>(count), records_.end()};
}

LinkHealth TrafficLog::health(int linkId, UtcTime now) const {
    const std::scoped_lock lock(mutex_);
    const auto meter = meters_.find(linkId);
    return meter == meters_.end() ? LinkHealth() : meter->second.read(now);
}

void TrafficLog::restartHealth(int linkId) {
    const std::scoped_lock lock(mutex_);
    meters_.erase(linkId);
}

void TrafficLog::clear() {
    const std::scoped_lock lock(mutex_);
    records_.clear();
    meters_.clear();
}

}  // namespace panelside
