#include "ui/panels/checks/set_outputs_banner.h"

#include <QPushButton>

#include "ui/dialogs/review_dialog.h"
#include "ui/session/checks/output_marks.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/checks/check_text.h"
#include "ui/text/short_list.h"

namespace panelside {

SetOutputsBanner::SetOutputsBanner(LiveDevice& device) : Banner("setOutputs"), device_(device) {
    auto& marks = device.plant().part<OutputMarks>();
    if (!device.plant().isReadOnly()) {
        putBack_ = addButton("putBackOutputs", tr("Put back…"), [this] { putBack(); });
        addButton("keepOutputs", tr("Keep as set"), [&marks, id = device.id()] {
            marks.keep(id);
        })->setToolTip(tr("They are meant to stay so. This removes the marks, and writes nothing."));
    }
    connect(&marks, &OutputMarks::changed, this, &SetOutputsBanner::showOutputs);
    QMetaObject::invokeMethod(this, &SetOutputsBanner::showOutputs, Qt::QueuedConnection);
}

void SetOutputsBanner::showOutputs() {
    QStringList parts;
    bool knowsOld = false;
    for (const checks::SetOutput& output : device_.plant().part<OutputMarks>().of(device_.id())) {
        parts += CheckText::setOutput(device_.catalog(), output);
        knowsOld = knowsOld || !output.before.empty();
    }
    if (putBack_ != nullptr) {
        putBack_->setEnabled(knowsOld);
    }
    showMessage(Tone::Warning,
                parts.isEmpty()
                    ? QString()
                    : CheckText::mark() + tr("Set from Panelside: %1").arg(ShortList::of(parts, 4, "; ")));
}

void SetOutputsBanner::putBack() {
    std::vector<Edit> edits;
    for (const checks::SetOutput& output : device_.plant().part<OutputMarks>().of(device_.id())) {
        if (!output.before.empty()) {
            edits.push_back({output.point, output.before});
        }
    }
    ReviewDialog::review(parentWidget(), device_, edits);
}

QString SetOutputsBanner::leavingNotice(Plant& plant) {
    QStringList lines;
    for (const checks::SetOutput& output : plant.part<OutputMarks>().all()) {
        if (const LiveDevice* device = plant.device(output.device)) {
            lines += QString("%1 · %2").arg(device->name(), CheckText::setOutput(device->catalog(), output));
        }
    }
    return lines.isEmpty() || plant.isReadOnly()
               ? QString()
               : tr("These outputs were set from Panelside, and will stay as they are:\n\n%1\n\nTo put them back, cancel, and press “Put back” on the device's I/O check tab.")
                     .arg(ShortList::of(lines, 12, "\n"));
}

}  // namespace panelside
