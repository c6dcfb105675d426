#include "core/shifts/counters.h"

#include <algorithm>
#include <set>

#include "core/devices/apb/blocks.h"
#include "core/devices/r6/r6_catalog.h"

namespace panelside {
namespace {

double modulusOf(const Point& point, double step) {
    if (isFloat(point.type) || !point.scaleExponent.empty()) {
        return 0;
    }
    // A counter of decimal digits, such as an APB's, ends at all nines.
    if (const double counts = point.max ? std::round(point.max->toDouble() / step) + 1 : 0;
        counts >= 100 && counts == std::pow(10.0, std::round(std::log10(counts)))) {
        return counts * step;
    }
    const int bits = bitWidth(point);
    const int digits = bits / 4;
    return step * (point.isBcd ? std::pow(10.0, digits) : std::ldexp(1.0, bits));
}

Counter counterFor(const Catalog& device, const PointPtr& point) {
    const DeviceConfig& config = device.config();
    const double step = std::abs(point->scale.toDouble());
    Counter counter{{config.id, point->name}, point, step, modulusOf(*point, step)};
    counter.label = point->label;
    if (const auto id = r6::counterIdOf(*point)) {
        const auto withoutEnd = [](const std::string& text, char separator) {
            return text.substr(0, text.rfind(separator));
        };
        counter.label = {withoutEnd(point->label.en, ','), withoutEnd(point->label.zh, ' ')};
        counter.target = SeriesKey(config.id, r6::targetName(*id));
    }
    counter.isUnconfirmed = std::ranges::any_of(point->dependsOn, [&](const Dependence& question) {
        return !config.settings.contains(question.setting);
    });
    return counter;
}

}  // namespace

bool canCount(const Point& point) {
    return point.readable && isNumeric(point.type) && point.choices.empty() && !point.clearsOnRead;
}

bool isOwnCounter(const Catalog& device, const Point& point) {
    const std::string& type = device.config().type;
    if (type == "apb") {
        const auto name = apb::parseBlockName(point.name);
        return name && name->part == apb::BlockName::Part::RunningValue &&
               apb::blockOf(device.config(), name->block).type == apb::BlockType::Counter;
    }
    return (type == "r6" && point.name.ends_with(".current")) ||
           (type == "dam" && point.name.ends_with(".count"));
}

std::vector<Counter> countersOf(const Catalog& device, const ShiftSettings& settings,
                                const std::vector<std::string>& alsoKnown) {
    const int id = device.config().id;
    std::vector<Counter> counters;
    std::set<SeriesKey> taken;
    const auto consider = [&](const PointPtr& point) {
        if (!point || !canCount(*point)) {
            return;
        }
        const SeriesKey key(id, point->name);
        const auto said = settings.counted.find(key);
        if ((said != settings.counted.end() ? said->second : isOwnCounter(device, *point)) &&
            taken.insert(key).second) {
            counters.push_back(counterFor(device, point));
        }
    };
    std::ranges::for_each(device.points(), consider);
    std::vector<std::string> names = alsoKnown;
    if (!counterListOf(device).empty()) {
        for (const auto& entry : device.config().tags) {
            names.push_back(entry.first + ".current");
        }
    }
    for (const auto& entry : settings.counted) {
        if (entry.first.device == id) {
            names.push_back(entry.first.point);
        }
    }
    // By length first, so that counter 10 follows counter 9.
    std::ranges::sort(names, {}, [](const std::string& name) { return std::pair(name.size(), name); });
    for (const std::string& name : names) {
        consider(device.find(name).value_or(nullptr));
    }
    return counters;
}

std::string counterListOf(const Catalog& device) {
    return device.config().type == "r6" ? "counters" : "";
}

std::vector<std::string> listedCounters(const Reading& list) {
    std::vector<std::string> names;
    if (const IdList* ids = list.value ? std::get_if<IdList>(&*list.value) : nullptr) {
        for (std::size_t i = 0; i < std::min(ids->size(), kMostListedCounters); ++i) {
            names.push_back(r6::currentName((*ids)[i]));
        }
    }
    return names;
}

}  // namespace panelside
