#pragma once

#include "core/alarms/alarm_engine.h"
#include "core/devices/factory.h"
#include "core/modbus/errors.h"

namespace panelside::test {

/// An alarm engine on a manual clock, with devices 1, 2 … of one type on one link.
struct AlarmBench {
    explicit AlarmBench(const std::string& rules, int count = 1, const std::string& type = "p900x") {
        for (int id = 1; id <= count; ++id) {
            catalogs.push_back(
                makeCatalog({.id = id, .name = "D" + std::to_string(id), .type = type}).value());
        }
        restart({}, rules);
    }

    void restart(const OpenAlarms& open, const std::string& rules) {
        engine.emplace(clock, open);
        configure(rules);
        for (const CatalogPtr& catalog : catalogs) {
            engine->takeState(catalog->config().id, Presence::Online);
        }
    }

    void configure(const std::string& rules) {
        std::vector<const Catalog*> all;
        std::vector<AlarmedDevice> devices;
        for (const CatalogPtr& catalog : catalogs) {
            all.push_back(catalog.get());
            devices.push_back({catalog.get(), "COM3"});
        }
        engine->configure(devices,
                          rulesInForce(all, parseAlarmRules(R"({"rules": [)" + rules + "]}").value()));
    }

    /// No value is a time-out.
    Reading reading(int device, const std::string& name, const std::string& value) const {
        const PointPtr point = catalogs.at(device - 1)->find(name).value();
        return value.empty() ? Reading{.point = point, .error = Error(errc::kTimeout)}
                             : Reading{.point = point, .value = parseValue(*point, value).value()};
    }

    void wait(int seconds) {
        for (int second = 0; second < seconds; ++second) {
            clock.sleepFor(std::chrono::seconds(1));
            engine->tick(isRecordingFailing);
        }
    }

    /// One value a second.
    void feed(const std::string& point, const std::vector<std::string>& values, int device = 1) {
        for (const std::string& value : values) {
            wait(1);
            engine->takeReadings(device, {reading(device, point, value)});
        }
    }

    /// "raised cleared": what was logged since the last call.
    std::string story() {
        std::vector<std::string> words;
        for (const HistoryEvent& event : engine->list().takeEvents()) {
            words.push_back(event.kind.substr(event.kind.find('.') + 1));
        }
        return join(words, " ");
    }

    /// "D1 PV1 low": the active ones.
    std::string active() {
        std::vector<std::string> names;
        for (const auto& [key, alarm] : engine->list().open()) {
            if (alarm.isActive) {
                names.push_back((key.device == 0 ? "" : alarm.subject.deviceName + ' ') +
                                (key.point.empty() ? "" : key.point + ' ') + std::string(nameOf(key.kind)));
            }
        }
        return join(names, ", ");
    }

    ManualClock clock;
    std::vector<CatalogPtr> catalogs;
    std::optional<AlarmEngine> engine;
    bool isRecordingFailing = false;
};

}  // namespace panelside::test
