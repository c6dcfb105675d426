#pragma once

#include <QObject>

#include "core/clocks/drift.h"

namespace panelside {

class LiveDevice;
class Plant;

/// What is known of the plant's clocks, and the jobs that check and set them. A part of the Plant.
class PlantClocks : public QObject {
    Q_OBJECT

public:
    struct Entry {
        int deviceId = 0;
        std::optional<ClockCheck> check;
        std::optional<ClockSetting> lastSet;
        /// The last attempt to set it.
        std::optional<ClockSync> sync;
        bool isChecking = false;
        bool isSetting = false;

        /// By its latest check, it runs and shows this time.
        bool isOnTime(const TimeZone& zone) const;
        /// Setting it moved it by more than an hour, and by as much as lies between two zones.
        bool hasChangedZone() const;
    };

    explicit PlantClocks(Plant& plant);

    Plant& plant() const { return plant_; }
    /// One for each device with a clock, in the project's order.
    const std::vector<Entry>& entries() const { return entries_; }

    /// The project's choice, as readClockZone gives it.
    std::string zoneName() const;
    void setZoneName(const std::string& name);
    /// The typed time runs on from this call. It holds until a zone is chosen, and is not saved.
    void setTypedTime(CivilTime time);
    bool usesTypedTime() const { return typed_.has_value(); }
    /// The time that the clocks should show.
    Result<TimeZone> zone() const;
    /// The zone that set() would store in the project. Empty if it would store none.
    std::string zoneToKeep() const;

    /// Without `withOffline`, devices that do not answer are left to the polls, which cost the line less.
    void checkAll(bool withOffline);
    bool isChecking() const;
    /// Each on its own, so that one that fails does not stop the others. A project without a zone keeps this
    /// computer's from then on.
    Status set(const std::vector<int>& deviceIds);
    bool isSetting() const;

signals:
    void aboutToRelist();
    void relisted();
    void changed();

private:
    void followPlant();
    void forgetSyncs();
    void dropOfflineChecks();
    void check(LiveDevice& device);
    void set(LiveDevice& device, const TimeZone& zone);
    Entry* entryOf(const LiveDevice* device);

    Plant& plant_;
    std::vector<Entry> entries_;
    std::optional<std::chrono::milliseconds> typed_;
};

}  // namespace panelside
