#include "ui/panels/report/clock_record_banner.h"

#include <QDesktopServices>
#include <QUrl>

#include "core/changes/errors.h"
#include "core/clocks/clock_visit.h"
#include "core/report/errors.h"
#include "ui/report/clock_record.h"
#include "ui/session/changelog/plant_log.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {

ClockRecordBanner::ClockRecordBanner(Plant& plant)
    : Banner("clockRecord"), plant_(plant), open_(addButton("openClockRecord", tr("Open to print"), [this] {
          QDesktopServices::openUrl(QUrl::fromLocalFile(path_));
      })) {
    // What was saved is then no longer the record of the last setting.
    connect(&plant, &Plant::changesApplied, this, &Banner::clear);
    connect(&plant, &Plant::replaced, this, &Banner::clear);
}

QPushButton* ClockRecordBanner::makeSaveButton() {
    QPushButton* button = makeButton(
        "saveClockRecord", tr("Save record…"), this, [this] { askAndSave(); }, themedIcon("export"));
    button->setToolTip(tr("One page on the last setting of the clocks, with their times before and after"));
    return button;
}

void ClockRecordBanner::askAndSave() {
    open_->hide();
    plant_.part<PlantLog>().list(clockChanges(), this, [this](const PlantLog::Records& changes) {
        if (!changes || !lastClockRound(*changes)) {
            showError(changes ? Error(errc::kNoClockWasSet) : changes.error());
            return;
        }
        Report report = reportOn(plant_.project());
        report.changes = *changes;
        for (const LiveDevice* device : plant_.devices()) {
            report.devices.push_back({device->sharedCatalog(), device->link(), fail(errc::kCancelled)});
        }
        const QString name =
            qs(report.site) + " " + tr("Clock record") + QDate::currentDate().toString(" yyyy-MM-dd");
        askSavePath(
            parentWidget(), tr("Clock record"), tr("PDF files (*.pdf)"), name.trimmed() + ".pdf",
            [this, report](const QString& path) {
                path_ = path;
                const Status saved =
                    saveClockRecord(report, currentLanguage(), *plant_.services().files, path.toStdString());
                open_->setVisible(saved.has_value() && !plant_.isReadOnly());
                saved ? showMessage(Tone::Good, tr("Saved as %1.").arg(path)) : showError(saved.error());
            });
    });
}

}  // namespace panelside
