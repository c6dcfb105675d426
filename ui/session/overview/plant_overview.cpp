#include "ui/session/overview/plant_overview.h"

#include "core/drivers/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/trends/recorder.h"

namespace panelside {
namespace {

constexpr Millis kMainValuePeriod{2000};
constexpr Millis kMainValueSpacing{900};
constexpr Millis kMainValueSilence = std::chrono::seconds(30);

void keepRecent(std::deque<Sample>& recent, const Sample& sample) {
    // After the computer's clock was set back.
    while (!recent.empty() && recent.back().time > sample.time) {
        recent.pop_back();
    }
    if (!recent.empty()) {
        const Sample last = recent.back();
        if (sample.time - last.time < kMainValueSpacing && sample.isGap() == last.isGap()) {
            return;
        }
        if (sample.time - last.time > kMainValueSilence) {
            recent.push_back(Sample::gap(last.time + Millis(1)));
        }
    }
    recent.push_back(sample);
    while (sample.time - recent.front().time > PlantOverview::kSpan) {
        recent.pop_front();
    }
}

}  // namespace

PlantOverview::PlantOverview(Plant& plant) : plant_(plant) {
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        watches_ = std::make_unique<QObject>();
        values_.clear();
    });
    connect(&plant, &Plant::devicesChanged, this, &PlantOverview::followProject);
    connect(&plant, &Plant::readOnlyChanged, this, &PlantOverview::followMode);
    followProject();
}

const std::vector<PlantOverview::MainValue>& PlantOverview::valuesOf(int device) const {
    static const std::vector<MainValue> none;
    const auto found = values_.find(device);
    return found == values_.end() ? none : found->second;
}

Status PlantOverview::choose(const std::vector<int>& devices, const std::vector<std::string>& names) {
    if (plant_.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    MainValueChoices choices = choices_;
    for (const int device : devices) {
        choices[device] = names;
    }
    std::erase_if(choices, [this](const auto& entry) {
        return entry.second.empty() || plant_.device(entry.first) == nullptr;
    });
    const std::string json = mainValuesJson(choices);
    // What the project could not open again must not get into it.
    return parseMainValues(json).map([&](const MainValueChoices&) {
        plant_.setSection(kOverviewSection, json);
        followProject();
    });
}

void PlantOverview::setShown(bool shown) {
    isShown_ = shown;
    followMode();
    if (shown) {
        recall();
    }
}

void PlantOverview::followMode() {
    for (PointWatch* polled : watches_->findChildren<PointWatch*>()) {
        polled->setActive(isShown_ || plant_.isReadOnly());
    }
}

void PlantOverview::followProject() {
    // The project checked its sections when it was opened.
    choices_ = parseMainValues(plant_.section(kOverviewSection)).value_or(MainValueChoices());
    auto before = std::exchange(values_, {});
    watches_ = std::make_unique<QObject>();
    for (LiveDevice* device : plant_.devices()) {
        std::vector<MainValue>& old = before[device->id()];
        for (const PointPtr& point : mainValuesOf(device->catalog(), choices_)) {
            const auto kept =
                std::ranges::find_if(old, [&](const MainValue& value) { return *value.point == *point; });
            values_[device->id()].push_back({point, kept != old.end() ? kept->recent : std::deque<Sample>()});
        }
        watch(*device);
    }
    setShown(isShown_);
    emit changed();
}

void PlantOverview::watch(LiveDevice& device) {
    std::vector<std::string> names;
    for (const MainValue& value : valuesOf(device.id())) {
        names.push_back(value.point->name);
    }
    (new PointWatch(device, kMainValuePeriod, watches_.get()))->setPoints(std::move(names));
    connect(&device, &LiveDevice::readingsArrived, watches_.get(), [this, &device] {
        for (MainValue& value : values_[device.id()]) {
            if (const Reading* reading = device.reading(value.point->name)) {
                const auto number = reading->number();
                keepRecent(value.recent,
                           number ? Sample{reading->time, *number} : Sample::gap(reading->time));
            }
        }
    });
}

/// What is recorded has a past, also from before the window opened.
void PlantOverview::recall() {
    const Recorder& recorder = plant_.part<Recorder>();
    const auto recorded = recorder.settings().periods();
    History* history = recorded.empty() ? nullptr : recorder.file().reader();
    const UtcTime now = systemClock().utcNow();
    for (auto& [device, values] : values_) {
        for (MainValue& value : values) {
            const SeriesKey key(device, value.point->name);
            if (history == nullptr || !recorded.contains(key)) {
                continue;
            }
            const UtcTime until = value.recent.empty() ? now : value.recent.front().time;
            if (until <= now - kSpan + kMainValueSilence) {
                continue;
            }
            std::deque<Sample> whole;
            // The Trends page tells why a history cannot be read.
            for (const Sample& sample : history->samples(key, {now - kSpan, until}).value_or(Samples())) {
                keepRecent(whole, sample);
            }
            for (const Sample& sample : value.recent) {
                keepRecent(whole, sample);
            }
            value.recent = std::move(whole);
        }
    }
}

std::optional<int> PlantOverview::trendPageOf(int device) const {
    const std::vector<TrendPage>& pages = plant_.part<Recorder>().settings().pages;
    std::optional<int> shared;
    for (int index = 0; index < std::ssize(pages); ++index) {
        if (std::ranges::count(pages[index].pens, device, &PenConfig::device) == 0) {
            continue;
        }
        if (pages[index].device == device) {
            return index;
        }
        shared = shared.value_or(index);
    }
    return shared;
}

Status PlantOverview::record(int device) {
    Recorder& recorder = plant_.part<Recorder>();
    TrendSettings settings = recorder.settings();
    auto page = std::ranges::find(settings.pages, device, &TrendPage::device);
    if (page == settings.pages.end()) {
        page = settings.pages.insert(page, TrendPage{.device = device});
    }
    for (const MainValue& value : valuesOf(device)) {
        if (Status put = page->put({.device = device, .point = value.point->name}); !put) {
            return put;
        }
    }
    return recorder.setSettings(settings);
}

}  // namespace panelside
