#include "core/prepared/from_backup.h"

#include "core/backups/restore_rules.h"
#include "core/points/meaning.h"
#include "core/prepared/errors.h"

namespace panelside {
namespace {

std::vector<Fact> leftOutFacts(std::vector<std::string> points) {
    constexpr std::size_t mostNamed = 4;
    const std::size_t count = points.size();
    if (count > mostNamed) {
        points.resize(mostNamed);
        points.emplace_back("…");
    }
    return {{"count", count}, {"points", join(points, ", ")}};
}

/// The question that the backup only assumed an answer to, and the target has none for either.
const SettingSpec* questionOpenInBoth(const DeviceBackup& saved, const Point& point, const Catalog& target) {
    for (const Dependence& dependence : point.dependsOn) {
        if (saved.assumed.contains(dependence.setting) &&
            !target.config().settings.contains(dependence.setting)) {
            return target.profile().findSetting(dependence.setting);
        }
    }
    return nullptr;
}

std::optional<Value> sureValue(const DeviceBackup& saved, const Reading& reading, const Catalog& target) {
    if (!reading.good() || saved.isMomentary(*reading.point) ||
        obstacleToCopy(saved, reading, target, target.config().settings)) {
        return std::nullopt;
    }
    const PointPtr own = target.find(reading.point->name).value();
    const PointPtr source = saved.catalog->find(reading.point->name).value_or(reading.point);
    const auto wasAssumed = [&](const Dependence& d) { return saved.assumed.contains(d.setting); };
    if (std::ranges::any_of(source->dependsOn, wasAssumed)) {
        // The target's answer tells what the registers meant.
        const auto value = target.decode(*own, reading.raw);
        return value ? std::optional(*value) : std::nullopt;
    }
    // Where a scale was edited on one side, nothing tells which side is right.
    const bool meansTheSame =
        source->unit == own->unit && (giveSameNumbers(*source, *own) || !own->dependsOn.empty());
    return meansTheSame && !reading.unconfirmed ? reading.value : std::nullopt;
}

}  // namespace

Result<BackupValues> preparedFrom(const DeviceBackup& saved, const Catalog& target) {
    if (const Status fits = checkSameKind(saved, target); !fits) {
        return fail(fits.error());
    }
    BackupValues taken;
    std::map<std::string, std::vector<std::string>> unanswered;
    std::vector<std::string> unusable;
    for (const Reading& reading : saved.readings) {
        const PointPtr point = target.find(reading.point->name).value_or(reading.point);
        if (restoreRule(target, *point) != RestoreRule::ByDefault) {
            continue;
        }
        if (const SettingSpec* question = questionOpenInBoth(saved, *point, target)) {
            unanswered[question->key].push_back(point->name);
        } else if (const auto value = sureValue(saved, reading, target);
                   value && target.check(*point, valueText(*value))) {
            taken.values.push_back({.point = point->name, .text = valueText(*value), .isFromDesk = true});
        } else {
            unusable.push_back(point->name);
        }
    }
    for (const auto& [key, points] : unanswered) {
        const Text& label = target.profile().findSetting(key)->label;
        std::vector<Fact> facts = leftOutFacts(points);
        facts.insert(facts.end(), {{"setting", key}, {"question", label.en}, {"question.zh", label.zh}});
        taken.notices.emplace_back(errc::kLeftOutUnanswered, std::move(facts));
    }
    if (!unusable.empty()) {
        taken.notices.emplace_back(errc::kLeftOutUnusable, leftOutFacts(unusable));
    }
    return taken;
}

}  // namespace panelside
