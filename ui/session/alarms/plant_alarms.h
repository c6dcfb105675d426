#pragma once

#include <QObject>
#include <QTimer>
#include <functional>

#include "core/alarms/alarm_settings.h"

namespace panelside {

class AlarmEngine;
class LiveDevice;
class Plant;

/// A part of the plant that judges every alarm and keeps the log, whatever the window shows.
class PlantAlarms : public QObject {
    Q_OBJECT

public:
    explicit PlantAlarms(Plant& plant);
    ~PlantAlarms() override;

    Plant& plant() const { return plant_; }

    /// Every alarm that is not normal, the most urgent first (isMoreUrgent). It holds until changed().
    const std::vector<Alarm>& present() const { return present_; }
    /// The most urgent one that is not shelved, or null. A dead link's alarm counts for each of its devices.
    const Alarm* worst() const;
    const Alarm* worstOf(int device) const;
    const Alarm* worstOf(int device, std::string_view point) const;
    /// Whether it is the device's own, or its link's.
    bool concerns(const AlarmKey& key, int device) const;
    /// Whether any is active, unacknowledged and not shelved.
    bool callsForAttention() const;

    /// Raises or clears the alarm for a controller that a step test has left in manual. It cannot be switched
    /// off.
    void setLeftInManual(const LiveDevice& device, bool isLeft);

    // Allowed in operator mode.
    void acknowledge(const std::vector<AlarmKey>& keys);
    void acknowledgeAll();
    /// For at most kLongestShelving.
    void shelve(const std::vector<AlarmKey>& keys, Millis span);
    void unshelve(const std::vector<AlarmKey>& keys);

    /// With the standard ones, and those that are switched off.
    const AlarmRules& rules() const { return rules_; }
    bool isSetInProject(const AlarmKey& key) const { return set_.contains(key); }
    AlarmLimits limitsOf(int device, const std::string& point) const;

    // Refused in operator mode. They change all or nothing, and log each change.
    /// Keeps the priority, deadband and delay of an alarm that exists.
    Status setLimits(int device, const std::string& point, const AlarmLimits& limits);
    /// A removed rule gives way to the standard one, if there is one.
    Status changeRules(const std::vector<AlarmRule>& put, const std::vector<AlarmKey>& removed = {});

signals:
    /// present() is different.
    void changed();
    /// One has become unacknowledged: it was raised, came off the shelf, or was open when the project opened.
    void raised();
    void rulesChanged();
    /// New entries may be read from the history.
    void logged();

private:
    void start();
    void followProject();
    void watch(LiveDevice& device);
    void tick();
    void publish(bool isReconfigured = false);
    void applyTo(const std::vector<AlarmKey>& keys, const std::function<void(const AlarmKey&)>& step);
    void logChanges(const std::vector<AlarmKey>& keys, const AlarmRules& after);
    std::vector<const Catalog*> catalogs() const;

    Plant& plant_;
    AlarmRules set_;
    AlarmRules rules_;
    std::vector<Alarm> present_;
    /// Null while the project is being replaced.
    std::unique_ptr<AlarmEngine> engine_;
    QTimer tick_;
    /// Owns the watches, and is the context of the connections to the devices.
    std::unique_ptr<QObject> watches_;
};

}  // namespace panelside
