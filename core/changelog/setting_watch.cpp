#include "core/changelog/setting_watch.h"

#include <algorithm>

#include "core/points/meaning.h"
#include "core/points/raw_point.h"

namespace panelside {
namespace {

constexpr std::array<const char*, 3> kTunedTerms = {"P1", "I1", "D1"};

bool mayHaveReached(const ChangeRecord& write, const JournalEntry& device) {
    const JournalEntry& entry = write.entry;
    const bool isSameDevice =
        (!write.isForeign && entry.deviceId == device.deviceId) ||
        (entry.endpoint == device.endpoint && (entry.unit == device.unit || entry.unit == 0));
    return isSameDevice && !write.wasOnlySeen() && write.outcome != Outcome::NotWritten &&
           write.outcome != Outcome::Skipped;
}

}  // namespace

SettingWatch::SettingWatch(const Catalog& catalog) : isController_(catalog.config().type == "p900x") {}

bool SettingWatch::isTerm(const std::string& point) const {
    return isController_ && std::ranges::find(kTunedTerms, point) != kTunedTerms.end();
}

/// A program or an auto-tune that has just started may not have been read yet.
bool SettingWatch::isAtRestSince(const std::string& point, UtcTime time) const {
    if (isController_ && point == "SV") {
        return stopped_ && *stopped_ >= time;
    }
    return !isTerm(point) || !untuned_ || *untuned_ >= time;
}

std::vector<SeenChange> SettingWatch::take(const Readings& readings) {
    std::vector<SeenChange> changes;
    for (const Reading& reading : readings) {
        const std::string& name = reading.point->name;
        if (!reading.good() || reading.unconfirmed) {
            continue;
        }
        if (isController_ && (name == "RAP" || name == "AT")) {
            takeSwitch(reading);
        } else if (isTerm(name) && (isTuning_ || tuningEnded_)) {
            takeTunedTerm(reading, changes);
        } else if (isController_ && name == "SV"
                       ? stopped_.has_value()
                       : reading.point->kind == PointKind::Setting || (isController_ && name == "AM")) {
            takeSetting(reading, changes);
        }
    }
    return changes;
}

void SettingWatch::takeSwitch(const Reading& reading) {
    if (reading.point->name == "RAP") {
        stopped_ = reading.text() == "stop" ? std::optional(reading.time) : std::nullopt;
        if (!stopped_) {
            settings_.erase("SV");
        }
        return;
    }
    const bool wasTuning = std::exchange(isTuning_, reading.text() == "yes");
    untuned_ = isTuning_ ? std::nullopt : std::optional(reading.time);
    if (isTuning_ != wasTuning) {
        tuningEnded_ = untuned_;
        tuned_.clear();
    }
}

void SettingWatch::takeSetting(const Reading& reading, std::vector<SeenChange>& changes) {
    Setting& setting = settings_.try_emplace(reading.point->name, Setting{reading}).first->second;
    // The read-back of a long write arrives after polls that were made later. More is a step of the clock.
    const auto age = setting.settled.time - reading.time;
    if (age > Duration() && age < std::chrono::minutes(2)) {
        return;
    }
    if (reading.raw == setting.settled.raw || !readAlike(*setting.settled.point, *reading.point)) {
        setting.settled = reading;
        setting.pending.reset();
    } else if (!setting.pending || setting.pending->raw != reading.raw) {
        setting.pending = reading;
    } else if (std::chrono::abs(reading.time - setting.pending->time) >= kSettling &&
               isAtRestSince(reading.point->name, setting.pending->time)) {
        std::erase_if(setting.changes, [&](UtcTime time) {
            return std::chrono::abs(reading.time - time) > std::chrono::hours(1);
        });
        if (std::ssize(setting.changes) < kMostChangesAnHour) {
            setting.changes.push_back(reading.time);
            changes.push_back({setting.settled, *setting.pending});
        }
        setting.settled = reading;
        setting.pending.reset();
    }
}

void SettingWatch::takeTunedTerm(const Reading& reading, std::vector<SeenChange>& changes) {
    const std::string& name = reading.point->name;
    if (isTuning_) {
        settings_.try_emplace(name, Setting{reading}).first->second.pending.reset();
        return;
    }
    // The controller may store the terms a moment after it reports the end.
    if (std::chrono::abs(reading.time - *tuningEnded_) >= kSettling) {
        tuned_.insert_or_assign(name, reading);
    }
    if (tuned_.size() < kTunedTerms.size()) {
        return;
    }
    for (const char* term : kTunedTerms) {
        const Reading& after = tuned_.at(term);
        const Reading unread{.point = after.point, .time = *tuningEnded_};
        changes.push_back({settings_.contains(term) ? settings_.at(term).settled : unread, after, true});
        settings_.insert_or_assign(term, Setting{after});
    }
    tuned_.clear();
    tuningEnded_.reset();
}

std::vector<std::string> SettingWatch::awaited() const {
    std::vector<std::string> names;
    for (const auto& [name, setting] : settings_) {
        if (setting.pending) {
            names.push_back(name);
        }
    }
    if (isTuning_ || tuningEnded_) {
        names.insert(names.end(), kTunedTerms.begin(), kTunedTerms.end());
    }
    if (isController_ && !names.empty()) {
        names.insert(names.end(), {"RAP", "AT"});
    }
    return names;
}

std::vector<std::string> settingsBehindKeys(const Catalog& catalog) {
    constexpr std::size_t most = 48;
    const std::string& type = catalog.config().type;
    if (type != "p900x" && type != "apb") {
        return {};
    }
    // The program's state comes first, since it tells whether SV counts.
    auto names = type == "p900x" ? std::vector<std::string>{"RAP", "AM"} : std::vector<std::string>();
    for (const PointPtr& point : catalog.points()) {
        // The 270 values of the segments would hold the line for too long.
        if (point->kind == PointKind::Setting && !point->requirement && names.size() < most) {
            names.push_back(point->name);
        }
    }
    return names;
}

std::optional<JournalEntry> entryForSeen(const SeenChange& change, JournalEntry device,
                                         const std::vector<ChangeRecord>& newestFirst) {
    const Point& point = *change.after.point;
    JournalEntry entry = std::move(device);
    entry.time = change.after.time;
    entry.point = point.name;
    entry.kind = point.kind;
    entry.valueUnit = point.unit;
    entry.oldText = change.before.text();
    entry.oldRaw = change.before.raw;
    entry.newText = change.after.text();
    entry.newRaw = change.after.raw;
    for (const ChangeRecord& write : newestFirst) {
        if (write.entry.time < change.before.time || write.entry.time > change.after.time ||
            !mayHaveReached(write, entry)) {
            continue;
        }
        // What a raw request or a raw point reached is not logged, so it may have been this.
        const bool isRaw = write.entry.point == "raw" || isRawName(write.entry.point);
        const bool isOwn = sameName(write.entry.point, point.name);
        const bool explains = write.entry.newRaw == entry.newRaw || write.outcome == Outcome::Differs;
        if (!change.isTuned && (isRaw || (isOwn && explains))) {
            return std::nullopt;
        }
        if (isOwn && write.outcome == Outcome::Verified) {
            entry.oldText = write.entry.newText;
            entry.oldRaw = write.entry.newRaw;
            break;
        }
    }
    return entry;
}

}  // namespace panelside
