#include "ui/session/checks/output_marks.h"

#include "core/checks/channels.h"
#include "ui/session/changelog/plant_log.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/undo/edit_step.h"

namespace panelside {

using checks::SetOutput;

OutputMarks::OutputMarks(Plant& plant) : plant_(plant) {
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        asking_.reset();
        isAsking_ = false;
        news_.forget();
        setOutputs({});
    });
    connect(&plant, &Plant::devicesChanged, this, &OutputMarks::refresh);
    connect(&plant, &Plant::changesApplied, this, &OutputMarks::refresh);
    connect(&plant, &Plant::sectionChanged, this, [this](const std::string& name) {
        if (name == checks::kOutputsSection) {
            refresh();
        }
    });
    // For the writes of the command line.
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &OutputMarks::lookForNews);
    timer->start(std::chrono::seconds(15));
    refresh();
}

std::vector<SetOutput> OutputMarks::of(int deviceId) const {
    std::vector<SetOutput> own = outputs_;
    std::erase_if(own, [&](const SetOutput& output) { return output.device != deviceId; });
    return own;
}

bool OutputMarks::isMarked(int deviceId, const std::string& point) const {
    return std::ranges::any_of(outputs_, [&](const SetOutput& output) {
        return output.device == deviceId && output.point == point;
    });
}

checks::Releases OutputMarks::releases() const {
    return checks::parseReleases(plant_.section(checks::kOutputsSection)).value_or(checks::Releases());
}

void OutputMarks::keep(int deviceId) {
    checks::Releases released = releases();
    for (const SetOutput& output : of(deviceId)) {
        released[deviceId][output.point] = output.time;
    }
    const EditStep step(plant_, tr("keep the outputs as set"));
    plant_.setSection(checks::kOutputsSection, checks::releasesJson(released));
}

bool OutputMarks::hasOutputs() const {
    return std::ranges::any_of(plant_.project().devices, [](const DeviceConfig& device) {
        return checks::hasWritableOutputs(device.type);
    });
}

void OutputMarks::lookForNews() {
    if (isAsking_ || !hasOutputs()) {
        return;
    }
    plant_.part<PlantLog>().list(checks::LogNews::newestRow(), this, [this](const PlantLog::Records& newest) {
        if (newest && news_.callsForListing(*newest)) {
            refresh();
        }
    });
}

void OutputMarks::refresh() {
    news_.forget();
    isAsking_ = hasOutputs();
    asking_ = std::make_unique<QObject>();
    if (!isAsking_) {
        setOutputs({});
        return;
    }
    plant_.part<PlantLog>().list({.kind = PointKind::State}, asking_.get(),
                                 [this, asked = systemClock().utcNow()](const PlantLog::Records& records) {
                                     isAsking_ = false;
                                     // A log that cannot be read says so on the Changes page.
                                     if (records) {
                                         news_.takeListing(*records, asked);
                                         takeLog(*records, asked);
                                     }
                                 });
}

void OutputMarks::takeLog(const std::vector<ChangeRecord>& records, UtcTime asked) {
    const checks::Releases before = releases();
    checks::Releases released = before;
    std::vector<SetOutput> outputs;
    for (const SetOutput& output : checks::setOutputsIn(records, before)) {
        const LiveDevice* device = plant_.device(output.device);
        if (device == nullptr || !checks::isWritableOutput(device->config().type, output.point)) {
            continue;
        }
        // A later reading may show a write that these records lack.
        const Reading* reading = device->reading(output.point);
        if (checks::isOverridden(output, reading) && reading->time <= asked) {
            released[output.device][output.point] = output.time;
        } else {
            outputs.push_back(output);
        }
    }
    setOutputs(std::move(outputs));
    if (released != before) {
        const EditStep step(plant_, EditStep::Unrecorded());
        plant_.setSection(checks::kOutputsSection, checks::releasesJson(released));
    }
}

void OutputMarks::setOutputs(std::vector<SetOutput> outputs) {
    if (outputs == outputs_) {
        return;
    }
    outputs_ = std::move(outputs);
    watches_ = std::make_unique<QObject>();
    for (LiveDevice* device : plant_.devices()) {
        const std::vector<SetOutput> own = of(device->id());
        if (own.empty()) {
            continue;
        }
        std::vector<std::string> names(own.size());
        std::ranges::transform(own, names.begin(), &SetOutput::point);
        (new PointWatch(*device, std::chrono::seconds(5), watches_.get()))->setPoints(names);
        connect(device, &LiveDevice::readingsArrived, watches_.get(), [this, device, own] {
            if (!isAsking_ && std::ranges::any_of(own, [&](const SetOutput& output) {
                    return checks::isOverridden(output, device->reading(output.point));
                })) {
                refresh();
            }
        });
    }
    emit changed();
}

}  // namespace panelside
