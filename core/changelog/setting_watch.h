#pragma once

#include <map>

#include "core/changelog/change_log.h"

namespace panelside {

/// A setting that was read with another value than before.
struct SeenChange {
    Reading before;
    Reading after;
    /// One of the three terms at the end of an auto-tune, which is told even if it stayed.
    bool isTuned = false;
};

/// Finds the changes of one device's settings in its readings. A value counts once it has settled, so that
/// a key held down makes one change. What the device moves by itself, as SV in a program, makes none.
class SettingWatch {
public:
    static constexpr auto kSettling = std::chrono::seconds(3);
    /// A setting that some program keeps moving must not bury the log.
    static constexpr int kMostChangesAnHour = 20;

    explicit SettingWatch(const Catalog& catalog);

    std::vector<SeenChange> take(const Readings& readings);
    /// What must be read again soon, to settle what was seen.
    std::vector<std::string> awaited() const;

private:
    struct Setting {
        Reading settled;
        /// The first reading of another value.
        std::optional<Reading> pending;
        std::vector<UtcTime> changes;
    };

    void takeSwitch(const Reading& reading);
    void takeSetting(const Reading& reading, std::vector<SeenChange>& changes);
    void takeTunedTerm(const Reading& reading, std::vector<SeenChange>& changes);
    bool isTerm(const std::string& point) const;
    bool isAtRestSince(const std::string& point, UtcTime time) const;

    bool isController_;
    std::map<std::string, Setting> settings_;
    /// When the program was last read as stopped; nothing while it runs.
    std::optional<UtcTime> stopped_;
    /// Likewise for auto-tune.
    std::optional<UtcTime> untuned_;
    bool isTuning_ = false;
    std::optional<UtcTime> tuningEnded_;
    std::map<std::string, Reading> tuned_;
};

/// The settings that are worth polling for this alone: those of a device that has keys.
std::vector<std::string> settingsBehindKeys(const Catalog& catalog);

/// The entry for the log, or nothing if one of Panelside's own writes to the device explains the change.
/// `device` has the members that name the device.
std::optional<JournalEntry> entryForSeen(const SeenChange& change, JournalEntry device,
                                         const std::vector<ChangeRecord>& newestFirst);

}  // namespace panelside
