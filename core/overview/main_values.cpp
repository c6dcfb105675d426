#include "core/overview/main_values.h"

#include <algorithm>
#include <climits>
#include <nlohmann/json.hpp>

namespace panelside {
namespace {

std::vector<std::string> readMainNames(const std::vector<JsonView>& items) {
    std::vector<std::string> names;
    for (const JsonView& item : items) {
        if (names.size() == kMostMainValues) {
            item.reject();
        }
        names.push_back(item.text());
    }
    return names;
}

void addMainValue(Points& main, const PointPtr& point) {
    const bool isThere =
        std::ranges::any_of(main, [&](const PointPtr& other) { return other->name == point->name; });
    if (main.size() < kMostMainValues && canBeMainValue(*point) && !isThere) {
        main.push_back(point);
    }
}

/// A point that has gone since is passed over.
Points mainValuesNamed(const Catalog& device, const std::vector<std::string>& names) {
    Points main;
    for (const std::string& name : names) {
        if (const auto point = device.find(name)) {
            addMainValue(main, *point);
        }
    }
    return main;
}

void fillMainValues(Points& main, Points candidates) {
    std::ranges::stable_sort(candidates, {}, [](const PointPtr& point) {
        return std::tuple(point->kind == PointKind::Setting, !isQuantity(*point), point->writable);
    });
    for (const PointPtr& point : candidates) {
        addMainValue(main, point);
    }
}

}  // namespace

Result<MainValueChoices> parseMainValues(std::string_view json) {
    return readJson(parseJson(json.empty() ? "{}" : json), [](const JsonView& view) {
        view.allowOnly({"tiles"});
        MainValueChoices choices;
        for (const JsonView& tile : view.itemsOf("tiles")) {
            tile.allowOnly({"device", "main"});
            choices[static_cast<int>(tile["device"].integer(1, INT_MAX))] =
                readMainNames(tile["main"].items());
        }
        return choices;
    });
}

std::string mainValuesJson(const MainValueChoices& choices) {
    Json tiles = Json::array();
    for (const auto& [device, names] : choices) {
        tiles.push_back({{"device", device}, {"main", names}});
    }
    return choices.empty() ? std::string() : writeJson({{"tiles", tiles}});
}

Result<std::vector<std::string>> profileMainValues(const Profile& profile) {
    if (!profile.document) {
        return std::vector<std::string>();
    }
    return readJson(profile.document,
                    [](const JsonView& view) { return readMainNames(view.itemsOf("main")); });
}

bool canBeMainValue(const Point& point) {
    return point.readable && !point.clearsOnRead && point.kind != PointKind::Action &&
           point.kind != PointKind::Link && (isNumeric(point.type) || point.type == ValueType::Bit);
}

bool isQuantity(const Point& point) {
    return point.type != ValueType::Bit && point.choices.empty();
}

Points mainValuesOf(const Catalog& device, const MainValueChoices& choices) {
    if (const auto chosen = choices.find(device.config().id); chosen != choices.end()) {
        if (Points main = mainValuesNamed(device, chosen->second); !main.empty()) {
            return main;
        }
    }
    auto names = profileMainValues(device.profile()).value_or(std::vector<std::string>());
    if (names.empty()) {
        for (const TrendPen& pen : device.profile().trend) {
            names.push_back(pen.point);
        }
    }
    Points main = mainValuesNamed(device, names);
    Points labelled = device.points();
    std::erase_if(labelled,
                  [&](const PointPtr& point) { return device.config().tag(point->name, "label").empty(); });
    fillMainValues(main, std::move(labelled));
    if (main.empty()) {
        fillMainValues(main, device.points());
    }
    return main;
}

}  // namespace panelside
