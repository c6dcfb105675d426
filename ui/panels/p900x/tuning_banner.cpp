#include "ui/panels/p900x/tuning_banner.h"

#include <QPushButton>

#include "ui/dialogs/review_dialog.h"
#include "ui/session/changelog/seen_changes.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/language.h"

namespace panelside {

TuningBanner::TuningBanner(LiveDevice& device)
    : Banner("autoTuned"),
      device_(device),
      putBack_(addButton("putBackTerms", tr("Put back the old terms…"), [this] { putBack(); })) {
    auto& seen = device.plant().part<SeenChanges>();
    addButton("dismissTerms", tr("Dismiss"), [&seen, id = device.id()] { seen.dismissTuning(id); });
    connect(&seen, &SeenChanges::tuningChanged, this, &TuningBanner::showTerms);
    QMetaObject::invokeMethod(this, &TuningBanner::showTerms, Qt::QueuedConnection);
}

void TuningBanner::showTerms() {
    const auto terms = device_.plant().part<SeenChanges>().tuningOf(device_.id());
    if (terms.empty()) {
        clear();
        return;
    }
    QStringList parts;
    bool hasChanged = false;
    bool knowsOld = true;
    for (const JournalEntry& term : terms) {
        parts += QString("%1 %2 → %3")
                     .arg(qs(term.point), term.oldText.empty() ? "—" : qs(term.oldText), qs(term.newText));
        hasChanged = hasChanged || term.oldRaw != term.newRaw;
        knowsOld = knowsOld && !term.oldRaw.empty();
    }
    putBack_->setVisible(hasChanged && knowsOld && !device_.plant().isReadOnly());
    const QString sentence =
        hasChanged ? tr("Auto-tune ended at %1: %2") : tr("Auto-tune ended at %1 and changed nothing: %2");
    showMessage(hasChanged ? Tone::Pending : Tone::Warning,
                sentence.arg(localStamp(terms.front().time), parts.join(", ")));
}

void TuningBanner::putBack() {
    std::vector<Edit> edits;
    for (const JournalEntry& term : device_.plant().part<SeenChanges>().tuningOf(device_.id())) {
        edits.push_back({term.point, term.oldText});
    }
    connect(ReviewDialog::review(this, device_, edits), &ReviewDialog::applied, this,
            [this](const ChangeReport& report) {
                if (!report.error) {
                    device_.plant().part<SeenChanges>().dismissTuning(device_.id());
                }
            });
}

}  // namespace panelside
