#include "core/checks/set_outputs.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/checks/channels.h"
#include "core/checks/section_parts.h"

namespace panelside::checks {
namespace {

bool isReleased(const JournalEntry& write, const Releases& releases) {
    const auto device = releases.find(write.deviceId);
    return device != releases.end() && device->second.contains(write.point) &&
           write.time <= device->second.at(write.point);
}

void followWrite(std::vector<SetOutput>& outputs, const ChangeRecord& write) {
    const JournalEntry& entry = write.entry;
    SetOutput set{entry.deviceId, entry.point, entry.newText, entry.oldText, entry.time};
    const auto known = std::ranges::find_if(outputs, [&](const SetOutput& output) {
        return output.device == set.device && output.point == set.point;
    });
    if (known != outputs.end()) {
        set.before = set.before.empty() || set.before == known->value ? known->before : set.before;
        // Only a reading can tell whether it was put back.
        if (write.outcome == Outcome::Unknown && set.value == set.before) {
            return;
        }
        outputs.erase(known);
    }
    if (set.value != set.before && write.outcome != Outcome::Differs) {
        outputs.push_back(std::move(set));
    }
}

}  // namespace

Result<Releases> parseReleases(std::string_view json) {
    return readJson(parseJson(json.empty() ? "{}" : json), [](const JsonView& view) {
        Releases releases;
        for (const auto& [device, points] : view.members()) {
            for (const auto& [point, time] : points.members()) {
                releases[deviceIdFrom(device, points)][point] = timeFrom(time);
            }
        }
        return releases;
    });
}

std::string releasesJson(const Releases& releases) {
    Json json = Json::object();
    for (const auto& [device, points] : releases) {
        for (const auto& [point, time] : points) {
            json[std::to_string(device)][point] = time.time_since_epoch().count();
        }
    }
    return json.empty() ? std::string() : writeJson(json);
}

std::vector<SetOutput> setOutputsIn(const std::vector<ChangeRecord>& newestFirst, const Releases& releases) {
    std::vector<SetOutput> outputs;
    std::for_each(newestFirst.rbegin(), newestFirst.rend(), [&](const ChangeRecord& write) {
        if (!write.isForeign && !write.wasOnlySeen() && write.outcome != Outcome::NotWritten &&
            write.outcome != Outcome::Skipped &&
            isWritableOutput(write.entry.deviceType, write.entry.point) &&
            !isReleased(write.entry, releases)) {
            followWrite(outputs, write);
        }
    });
    std::ranges::stable_sort(outputs, {}, &SetOutput::device);
    return outputs;
}

bool isOverridden(const SetOutput& output, const Reading* reading) {
    return reading != nullptr && reading->good() && reading->time > output.time &&
           reading->text() != output.value;
}

}  // namespace panelside::checks
