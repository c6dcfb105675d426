#include "ui/session/editor/point_notes.h"

#include "core/points/codec.h"
#include "core/points/meaning.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/trends/recorder.h"
#include "ui/text/editor/editor_text.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside {

PointNotes::PointNotes(Plant& plant) : plant_(plant) {
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        known_.clear();
        absences_.clear();
    });
    connect(&plant, &Plant::devicesChanged, this, &PointNotes::followDevices);
    auto& recorder = plant.part<Recorder>();
    const auto followPens = [this, &recorder] { penned_ = recorder.settings().periods(); };
    connect(&recorder, &Recorder::settingsChanged, this, followPens);
    followPens();
    followDevices();
}

void PointNotes::note(int device, UtcTime time, const QString& text) {
    plant_.part<Recorder>().file().mark({time, Mark::Kind::Note, device, text.toStdString()});
}

void PointNotes::noteMissingValues(int device, const Readings& readings) {
    // A loose wire must not bury the operator's own notes.
    constexpr auto leastPause = std::chrono::minutes(10);
    for (const Reading& reading : readings) {
        const SeriesKey key(device, reading.point->name);
        if (!penned_.contains(key)) {
            continue;
        }
        Absence& absence = absences_[key];
        if (reading.good()) {
            absence.isNoted = false;
        } else if (reading.error && isNoValue(*reading.error) && !absence.isNoted &&
                   std::chrono::abs(reading.time - absence.noted) >= leastPause) {
            absence = {true, reading.time};
            note(device, reading.time,
                 describe(reading.error->cause ? *reading.error->cause : *reading.error));
        }
    }
}

void PointNotes::followDevices() {
    const auto before = std::exchange(known_, {});
    listening_ = std::make_unique<QObject>();
    for (const LiveDevice* device : plant_.devices()) {
        connect(device, &LiveDevice::readingsArrived, listening_.get(),
                [this, id = device->id()](const Readings& readings) { noteMissingValues(id, readings); });
        known_[device->id()] = device->sharedCatalog();
        const auto earlier = before.find(device->id());
        // A setting, such as the word order, changes points as an edit does.
        if (earlier != before.end() && (earlier->second->config().profile != device->config().profile ||
                                        earlier->second->config().settings != device->config().settings)) {
            markEdits(*earlier->second, device->catalog());
        }
    }
}

void PointNotes::markEdits(const Catalog& before, const Catalog& now) {
    using editor::Property;
    auto& recorder = plant_.part<Recorder>();
    const int device = now.config().id;
    // A point whose pen was deleted still has its samples.
    const auto stored =
        recorder.file().reader() != nullptr ? recorder.file().reader()->series() : std::vector<SeriesKey>();
    for (const PointPtr& point : now.points()) {
        const SeriesKey key(device, point->name);
        const auto old = before.find(point->name);
        const PastSamples fate = old ? pastSamplesAfter(**old, *point) : PastSamples::Hold;
        if (fate == PastSamples::Hold ||
            (!penned_.contains(key) && stored && std::ranges::count(*stored, key) == 0)) {
            continue;
        }
        if (fate == PastSamples::AreSetAside) {
            recorder.file().retireSeries(key, (*old)->unit);
        }
        auto properties = editor::differingProperties(**old, *point);
        std::erase_if(properties, [](Property property) {
            return property < Property::Table || property > Property::Unit;
        });
        const QString text = fate == PastSamples::AreMarked
                                 ? tr("%1 was edited (%2). Earlier samples are as they were read.")
                                 : tr("%1 was edited (%2). Earlier samples are kept apart.");
        note(device, systemClock().utcNow(),
             text.arg(qs(point->shownName()), editor::EditorText::changes(**old, *point, properties)));
    }
}

}  // namespace panelside
