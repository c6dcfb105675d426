#include "ui/models/r6/counter_sweep.h"

#include "core/drivers/driver.h"
#include "ui/models/r6/counter_model.h"
#include "ui/session/live_device.h"

namespace panelside::r6 {
namespace {

/// The rows on screen fill first.
constexpr std::chrono::milliseconds kHeadStart{500};
constexpr std::chrono::milliseconds kBetweenSweeps{5000};
constexpr std::size_t kPointsAtATime = 64;

}  // namespace

CounterSweep::CounterSweep(LiveDevice& device, const CounterModel& model, QObject* parent)
    : QObject(parent), device_(device), model_(model) {
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &CounterSweep::readNext);
    connect(&model, &QAbstractItemModel::rowsInserted, this, [this] { pause_.start(kHeadStart); });
}

void CounterSweep::setActive(bool active) {
    isActive_ = active;
    pause_.start(kHeadStart);
}

void CounterSweep::readNext() {
    if (!isActive_ || isReading_) {
        return;
    }
    Points points;
    const bool isOnline = device_.status().state == DeviceStatus::State::Online;
    for (; isOnline && nextRow_ < model_.rowCount() && points.size() < kPointsAtATime; ++nextRow_) {
        const Points own = model_.pointsOf(nextRow_);
        const Reading* last = device_.reading(own.front()->name);
        if (last == nullptr || systemClock().utcNow() - last->time > kBetweenSweeps / 2) {
            points.insert(points.end(), own.begin(), own.end());
        }
    }
    if (points.empty()) {
        nextRow_ = 0;
        pause_.start(kBetweenSweeps);
        return;
    }
    isReading_ = true;
    device_.read(
        this,
        [points](Driver& driver, const Progress& progress) {
            return Result<Readings>(driver.read(points, progress));
        },
        [this](const Result<Readings>& readings) {
            isReading_ = false;
            // Firmware that gives no counter's values need not be asked for a thousand more.
            if (!readings || std::ranges::none_of(*readings, &Reading::good)) {
                nextRow_ = model_.rowCount();
            }
            device_.takeReadings(readings.value_or(Readings()));
            pause_.start(0);
        });
}

}  // namespace panelside::r6
