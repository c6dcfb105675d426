#include "ui/session/checks/check_sheets.h"

#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/undo/edit_step.h"

namespace panelside {

using checks::Verdict;

CheckSheets::CheckSheets(Plant& plant) : plant_(plant) {
    connect(&plant, &Plant::aboutToRemove, this,
            [this](const LiveDevice* device) { walks_.erase(device->id()); });
    connect(&plant, &Plant::readOnlyChanged, this, [this] { walks_.clear(); });
    connect(&plant, &Plant::replaced, this, &CheckSheets::load);
    connect(&plant, &Plant::sectionChanged, this, [this](const std::string& name) {
        if (name == checks::kChecksSection) {
            load();
        }
    });
    load();
}

void CheckSheets::load() {
    sheets_ = checks::parseSheets(plant_.section(checks::kChecksSection)).value_or(checks::Sheets());
    emit changed();
}

void CheckSheets::store(const checks::Sheets& sheets) {
    if (!plant_.isReadOnly()) {
        plant_.setSection(checks::kChecksSection, checks::sheetsJson(sheets));
    }
}

checks::Sheet CheckSheets::sheetOf(int deviceId) const {
    return sheets_.contains(deviceId) ? sheets_.at(deviceId) : checks::Sheet();
}

int CheckSheets::boardsOf(const LiveDevice& device) {
    const Reading* boards = device.reading("boards");
    return boards != nullptr ? static_cast<int>(boards->number().value_or(1)) : 1;
}

void CheckSheets::setVerdict(int deviceId, const std::vector<std::string>& points, Verdict verdict) {
    checks::Sheets sheets = sheets_;
    for (const std::string& point : points) {
        sheets[deviceId][point].verdict = verdict;
        sheets[deviceId][point].time = systemClock().utcNow();
    }
    const EditStep step(plant_, tr("mark the I/O check"));
    store(sheets);
}

void CheckSheets::setRemark(int deviceId, const std::string& point, const QString& remark) {
    checks::Sheets sheets = sheets_;
    sheets[deviceId][point].remark = remark.simplified().left(checks::kLongestRemark).toStdString();
    const EditStep step(plant_, tr("edit a remark of the I/O check"));
    store(sheets);
}

void CheckSheets::tick(int deviceId, const std::string& point, Verdict verdict, UtcTime time) {
    checks::Sheets sheets = sheets_;
    if (checks::Check& check = sheets[deviceId][point]; check.verdict == Verdict::None) {
        check.verdict = verdict;
        check.time = time;
        const EditStep step(plant_, EditStep::Unrecorded());
        store(sheets);
    }
}

void CheckSheets::setWatching(LiveDevice& device, bool watching) {
    walks_.erase(device.id());
    if (watching && !plant_.isReadOnly()) {
        Walk& walk = walks_[device.id()];
        walk.watch = std::make_unique<PointWatch>(device, std::chrono::milliseconds(200));
        listChannels(device, walk);
        connect(&device, &LiveDevice::readingsArrived, walk.watch.get(),
                [this, &device](const Readings& readings) { takeReadings(device, readings); });
        connect(&device, &LiveDevice::catalogChanged, walk.watch.get(),
                [this, &device, &walk] { listChannels(device, walk); });
    }
    emit changed();
}

void CheckSheets::listChannels(LiveDevice& device, Walk& walk) {
    walk.boards = boardsOf(device);
    walk.channels.clear();
    // It may now be another unit, whose other values are no change.
    walk.last.clear();
    std::vector<std::string> names;
    for (const checks::Channel& channel : checks::channelsOf(device.catalog(), walk.boards)) {
        if (channel.point->writable) {
            continue;
        }
        // A DAM's latches catch a pulse that falls between two polls.
        for (const char* suffix : {"", ".rose", ".fell"}) {
            if (const auto point = device.catalog().find(channel.point->name + suffix)) {
                walk.channels[names.emplace_back((*point)->name)] = channel;
            }
        }
    }
    walk.watch->setPoints(std::move(names));
}

void CheckSheets::takeReadings(LiveDevice& device, const Readings& readings) {
    Walk& walk = walks_.at(device.id());
    if (const Reading* boards = device.reading("boards");
        boards != nullptr && boards->good() && walk.boards != boardsOf(device)) {
        listChannels(device, walk);
    }
    for (const Reading& reading : readings) {
        const std::string& name = reading.point->name;
        const auto channel = walk.channels.find(name);
        if (channel == walk.channels.end() || !reading.good() || device.isTypeInDoubt()) {
            walk.last.erase(name);
            continue;
        }
        const bool isOn = reading.number() != 0;
        const bool isLatch = name != channel->second.point->name;
        if (std::exchange(walk.last.try_emplace(name, isOn).first->second, isOn) != isOn &&
            (isOn || !isLatch)) {
            tick(device.id(), channel->second.point->name,
                 channel->second.isOutput ? Verdict::Switched : Verdict::Seen, reading.time);
        }
    }
}

}  // namespace panelside
