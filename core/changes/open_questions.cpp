#include "core/changes/open_questions.h"

#include "core/changes/errors.h"

namespace panelside {

OpenQuestions::OpenQuestions(const Catalog& catalog, Settings proven)
    : catalog_(catalog), proven_(std::move(proven)) {}

bool OpenQuestions::isOpen(std::string_view setting) const {
    return !catalog_.config().settings.contains(setting) && !proven_.contains(setting);
}

const std::vector<std::vector<Point>>& OpenQuestions::alternatives(const std::string& setting) {
    const auto [entry, isNew] = alternatives_.try_emplace(setting);
    const SettingSpec* spec = catalog_.profile().findSetting(setting);
    if (isNew && spec != nullptr) {
        Settings supposed = catalog_.config().settings;
        for (const SettingOption& option : spec->options) {
            if (option.key != catalog_.setting(setting)) {
                supposed[setting] = option.key;
                entry->second.push_back(
                    makePoints(catalog_.profile(), supposed).value_or(std::vector<Point>()));
            }
        }
    }
    return entry->second;
}

bool OpenQuestions::isSameUnder(const std::vector<Point>& points, const Step& step) const {
    const auto other = std::ranges::find(points, step.point->name, &Point::name);
    if (other == points.end() || other->where != step.point->where) {
        return false;
    }
    return step.isRawCopy ||
           (step.value && catalog_.encode(*other, *step.value).value_or(Words()) == step.raw);
}

Status OpenQuestions::check(const Step& step) {
    // Address, stride, scale and order act apart from each other, so each question is varied alone.
    for (const Dependence& dependence : step.point->dependsOn) {
        if (!isOpen(dependence.setting) || (step.isRawCopy && !dependence.movesAddress)) {
            continue;
        }
        if (!std::ranges::all_of(alternatives(dependence.setting), [&](const std::vector<Point>& points) {
                return isSameUnder(points, step);
            })) {
            return fail(openQuestion(catalog_, *step.point, dependence.setting));
        }
    }
    return {};
}

Points OpenQuestions::possiblyAt(const modbus::Range& range) {
    Points found = catalog_.pointsAt(range);
    std::set<std::string> moving;
    for (const PointPtr& point : catalog_.points()) {
        for (const Dependence& dependence : point->dependsOn) {
            if (dependence.movesAddress && point->where.table == range.table && isOpen(dependence.setting)) {
                moving.insert(dependence.setting);
            }
        }
    }
    for (const std::string& setting : moving) {
        for (const std::vector<Point>& points : alternatives(setting)) {
            for (const Point& point : points) {
                const auto isListed = [&](const PointPtr& listed) { return listed->name == point.name; };
                if (point.space.empty() && point.where.overlaps(range) && !point.dependsOn.empty() &&
                    std::ranges::none_of(found, isListed)) {
                    found.push_back(std::make_shared<const Point>(point));
                }
            }
        }
    }
    return found;
}

Error openQuestion(const Catalog& catalog, const Point& point, std::string_view setting) {
    std::vector<std::string> keys;
    if (const SettingSpec* spec = catalog.profile().findSetting(setting)) {
        for (const SettingOption& option : spec->options) {
            keys.push_back(option.key);
        }
    }
    return {errc::kOpenQuestion,
            {{"point", point.name}, {"setting", setting}, {"choices", join(keys, " | ")}}};
}

}  // namespace panelside
