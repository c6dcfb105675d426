#include "ui/session/tuning/plant_tuning.h"

#include "core/drivers/errors.h"
#include "core/trends/sample_reader.h"
#include "core/tuning/errors.h"
#include "core/tuning/recorded_steps.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/trends/recorder.h"
#include "ui/session/undo/edit_step.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {
namespace {

/// The fit knows no unit of time. In the window it is the second, and a device's own data has a `start`.
Error withFitTimes(Error error, std::optional<UtcTime> start) {
    if (!error.is(errc::kGapInStepData) && !error.is(errc::kDeadTimeUnseen)) {
        return error;
    }
    for (Fact& fact : error.facts) {
        const Millis since(qRound64(1000 * QString::fromStdString(fact.value).toDouble()));
        fact.value += " s";
        if (start && error.is(errc::kGapInStepData)) {
            fact.value += QString(" (%1)").arg(trendTimeText(*start + since)).toStdString();
        }
    }
    return error;
}

Result<tuning::ModelFit> fitInSeconds(const TuningWork& work) {
    auto fitted = tuning::fitModel(work.data);
    if (!fitted) {
        return fail(
            withFitTimes(fitted.error(), work.file.isEmpty() ? std::optional(work.start) : std::nullopt));
    }
    for (Error& notice : fitted->notices) {
        notice = withFitTimes(notice, std::nullopt);
    }
    return fitted;
}

}  // namespace

PlantTuning::PlantTuning(Plant& plant) : plant_(plant) {
    connect(&plant, &Plant::replaced, this, [this] { work_.clear(); });
    connect(&plant, &Plant::devicesChanged, this, &PlantTuning::followProject);
    connect(&plant, &Plant::sectionChanged, this, [this](const std::string& name) {
        if (name == tuning::kTuningSection) {
            followProject();
        }
    });
    followProject();
}

PlantTuning::~PlantTuning() {
    fitters_.waitForDone();
}

void PlantTuning::followProject() {
    // The project checked its sections when it was opened.
    loops_ = tuning::parseLoops(plant_.section(tuning::kTuningSection)).value_or(tuning::ControlLoops());
    std::erase_if(loops_, [this](const auto& entry) { return plant_.device(entry.first) == nullptr; });
    // A profile with a loop has a trend page of its own. A loop that was named here may be on none.
    std::map<SeriesKey, Millis> periods;
    for (const auto& [id, loop] : loops_) {
        if (!tuning::profileLoop(plant_.device(id)->catalog().profile()).value_or(std::nullopt)) {
            for (const std::string& point : {loop.pv, loop.sv, loop.mv}) {
                periods[{id, point}] = std::chrono::seconds(1);
            }
        }
    }
    plant_.part<Recorder>().recordAlso(tuning::kTuningSection, std::move(periods));
    emit loopsChanged();
}

std::optional<tuning::ControlLoop> PlantTuning::loopOf(const LiveDevice& device) const {
    const auto named = loops_.find(device.id());
    return named != loops_.end() ? named->second
                                 : tuning::profileLoop(device.catalog().profile()).value_or(std::nullopt);
}

Status PlantTuning::setLoop(const LiveDevice& device, const tuning::ControlLoop& loop) {
    if (plant_.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    return tuning::checkLoop(loop, device.catalog()).map([&] {
        const EditStep step(plant_, tr("change the control loop of %1").arg(device.name()));
        tuning::ControlLoops loops = loops_;
        loops[device.id()] = loop;
        plant_.setSection(tuning::kTuningSection, tuning::loopsJson(loops));
    });
}

TuningWork* PlantTuning::workOf(int device) {
    const auto found = work_.find(device);
    return found == work_.end() ? nullptr : found->second.get();
}

void PlantTuning::fit(int device, TuningWork work) {
    const auto shared = work_[device] = std::make_shared<TuningWork>(std::move(work));
    fitters_.start([this, device, shared] {
        const auto take = [this, device, shared, fitted = fitInSeconds(*shared)] {
            shared->fit = fitted;
            // So that the first prediction raises the output, which may be at rest on its lower limit.
            shared->setpointStep *= fitted && fitted->model.gain < 0 ? -1 : 1;
            emit workChanged(device);
        };
        QMetaObject::invokeMethod(this, take, Qt::QueuedConnection);
    });
    emit workChanged(device);
}

Status PlantTuning::fitHistory(const LiveDevice& device, TimeRange range) {
    const auto loop = loopOf(device);
    History* history = plant_.part<Recorder>().file().reader();
    if (!loop || history == nullptr) {
        return fail(loop ? errc::kLoopNotRecorded : errc::kLoopUnnamed);
    }
    const SeriesKey value(device.id(), loop->pv);
    const SeriesKey output(device.id(), loop->mv);
    const auto startOf = [&](const SeriesKey& key) {
        SampleReader reader(*history, key, range);
        while (reader.peek() != nullptr && reader.peek()->isGap()) {
            reader.pop();
        }
        return reader.peek() != nullptr ? reader.peek()->time : range.from;
    };
    auto data = tuning::recordedSteps(*history, output, value, range);
    if (!data) {
        // A gap in the output is counted from whichever record begins first.
        return fail(withFitTimes(data.error(), std::min(startOf(value), startOf(output))));
    }
    fit(device.id(), {.start = startOf(value), .data = std::move(*data)});
    return {};
}

}  // namespace panelside
