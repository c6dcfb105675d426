#include "ui/session/listen/heard_write_marks.h"

#include "ui/session/plant.h"
#include "ui/session/plant_links.h"
#include "ui/session/trends/recorder.h"

namespace panelside {

HeardWriteMarks::HeardWriteMarks(Plant& plant) {
    connect(&plant.links(), &PlantLinks::writeHeard, this,
            [&plant](int deviceId, UtcTime time, const std::string& text) {
                // Without a pen there is no history, and a mark alone should not start one.
                if (auto& recorder = plant.part<Recorder>(); !recorder.settings().periods().empty()) {
                    recorder.file().mark({time, Mark::Kind::OtherMastersWrite, deviceId, text});
                }
            });
}

}  // namespace panelside
