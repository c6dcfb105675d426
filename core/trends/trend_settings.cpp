#include "core/trends/trend_settings.h"

#include <climits>
#include <nlohmann/json.hpp>

#include "core/files/json_view.h"
#include "core/trends/errors.h"

namespace panelside {
namespace {

PenConfig readPen(const JsonView& view) {
    view.allowOnly({"device", "point", "periodMs", "secondAxis", "axis"});
    const auto axis = view.find("axis");
    if (axis) {
        axis->allowOnly({"min", "max"});
    }
    const int period =
        view.integerOr("periodMs", int(kShortestPenPeriod.count()), int(kLongestPenPeriod.count()), 1000);
    return {static_cast<int>(view["device"].integer(1, INT_MAX)), view["point"].text(), Millis(period),
            view.booleanOr("secondAxis", false),
            axis ? std::optional(AxisRange{(*axis)["min"].number(), (*axis)["max"].number()}) : std::nullopt};
}

TrendSettings readTrendSettings(const JsonView& view) {
    view.allowOnly({"pages", "offered", "keepDays"});
    TrendSettings settings;
    settings.keepDays = view.integerOr("keepDays", 0, kMostKeptDays, 0);
    for (const JsonView& device : view.itemsOf("offered")) {
        settings.offered.insert(static_cast<int>(device.integer(1, INT_MAX)));
    }
    for (const JsonView& item : view.itemsOf("pages")) {
        if (settings.pages.size() == kMostTrendPages) {
            item.reject(Error(errc::kTooManyTrendPages, {{"limit", kMostTrendPages}}));
        }
        item.allowOnly({"name", "device", "pens"});
        TrendPage page{item.textOr("name"), item.integerOr("device", 0, INT_MAX, 0)};
        for (const JsonView& pen : item.itemsOf("pens")) {
            if (const Status put = page.put(readPen(pen)); !put) {
                pen.reject(put.error());
            }
        }
        settings.pages.push_back(std::move(page));
    }
    return settings;
}

Json penJson(const PenConfig& pen) {
    Json json{{"device", pen.device}, {"point", pen.point}, {"periodMs", pen.period.count()}};
    if (pen.secondAxis) {
        json["secondAxis"] = true;
    }
    if (pen.axis) {
        json["axis"] = {{"min", pen.axis->min}, {"max", pen.axis->max}};
    }
    return json;
}

}  // namespace

Status TrendPage::put(const PenConfig& pen) {
    if (pen.axis && pen.axis->min >= pen.axis->max) {
        return fail(errc::kBadAxisRange);
    }
    if (const auto same = std::ranges::find(pens, pen.key(), &PenConfig::key); same != pens.end()) {
        *same = pen;
    } else if (pens.size() < kMostPens) {
        pens.push_back(pen);
    } else {
        return fail(errc::kTooManyPens, {{"limit", kMostPens}});
    }
    return {};
}

void TrendSettings::followDevices(const std::map<int, std::vector<PenConfig>>& ownPens) {
    for (TrendPage& page : pages) {
        std::erase_if(page.pens, [&](const PenConfig& pen) { return !ownPens.contains(pen.device); });
    }
    std::erase_if(pages, [&](const TrendPage& page) {
        return page.device != 0 && !ownPens.contains(page.device) && page.pens.empty();
    });
    for (const auto& [device, pens] : ownPens) {
        if (!pens.empty() && pages.size() < kMostTrendPages && offered.insert(device).second) {
            TrendPage& page = pages.emplace_back(TrendPage{{}, device});
            // A profile that suggests more pens than fit gets the first of them.
            std::ranges::for_each(pens, [&](const PenConfig& pen) { static_cast<void>(page.put(pen)); });
        }
    }
}

std::map<SeriesKey, Millis> TrendSettings::periods() const {
    std::map<SeriesKey, Millis> all;
    for (const TrendPage& page : pages) {
        for (const PenConfig& pen : page.pens) {
            Millis& period = all.try_emplace(pen.key(), pen.period).first->second;
            period = std::min(period, pen.period);
        }
    }
    return all;
}

Result<TrendSettings> parseTrendSettings(std::string_view json) {
    return json.empty() ? TrendSettings() : readJson(parseJson(json), readTrendSettings);
}

std::string trendSettingsJson(const TrendSettings& settings) {
    Json pages = Json::array();
    for (const TrendPage& page : settings.pages) {
        Json pens = Json::array();
        std::ranges::transform(page.pens, std::back_inserter(pens), penJson);
        pages.push_back({{"name", page.name}, {"device", page.device}, {"pens", std::move(pens)}});
    }
    return writeJson(
        {{"keepDays", settings.keepDays}, {"offered", settings.offered}, {"pages", std::move(pages)}});
}

}  // namespace panelside
