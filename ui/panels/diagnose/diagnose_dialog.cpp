#include "ui/panels/diagnose/diagnose_dialog.h"

#include <QDialogButtonBox>
#include <QProgressBar>
#include <QVBoxLayout>

#include "core/drivers/errors.h"
#include "core/listen/survey.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/diagnose/diagnosis_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {

DiagnoseDialog::DiagnoseDialog(QWidget* parent, LiveDevice& device)
    : QDialog(parent),
      device_(&device),
      diagnoser_(device.plant().part<Diagnoser>()),
      start_(makeButton("startDiagnosis", {}, this,
                        [this] {
                            diagnoser_.isRunning() ? diagnoser_.cancel()
                                                   : start(device_ && device_->link().listenFirst);
                        })),
      progress_(named(new QProgressBar, "diagnosisProgress", tr("Progress"))),
      status_(new Banner("diagnosisStatus")),
      sendAnyway_(status_->addButton("diagnoseAnyway", tr("Send anyway"), [this] { start(false); })),
      proposals_(new QVBoxLayout) {
    setObjectName("diagnoseDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Diagnose %1").arg(device.name()));
    progress_->setTextVisible(false);
    sendAnyway_->hide();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setObjectName("close");
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* row = new QHBoxLayout;
    row->addWidget(start_);
    row->addWidget(progress_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeHint(
        device.link().listenOnly
            ? tr("This listens at the usual baud rates until it hears frames. Nothing is sent.")
            : tr("This only reads. It tries a longer time-out, pauses, the other framings, and the likely serial settings and units, which can take a minute or two.")));
    layout->addLayout(row);
    layout->addWidget(status_);
    layout->addLayout(proposals_);
    layout->addStretch();
    layout->addWidget(buttons);
    resize(640, 240);

    connect(&diagnoser_, &Diagnoser::trying, this, [this](const std::vector<diagnose::Change>& changes) {
        status_->showMessage(Tone::Muted, tr("Trying %1…").arg(DiagnosisText::changes(changes)));
    });
    connect(&diagnoser_, &Diagnoser::finished, this, &DiagnoseDialog::showOutcome);
    connect(this, &QObject::destroyed, &diagnoser_, &Diagnoser::cancel);

    const auto isAtWork = [&](const LiveDevice* other) {
        return other != &device && other->status().state == DeviceStatus::State::Online;
    };
    if (std::ranges::any_of(device.plant().devicesOn(device.link().id), isAtWork)) {
        status_->showMessage(
            Tone::Warning,
            tr("The other devices on this link are not polled meanwhile: their trends get a gap, and their watchdogs are not fed."));
    } else {
        start(device.link().listenFirst);
    }
    showRunning();
}

void DiagnoseDialog::start(bool listensFirst) {
    if (!device_ || diagnoser_.isRunning()) {
        return;
    }
    while (const std::unique_ptr<QLayoutItem> item{proposals_->takeAt(0)}) {
        delete item->widget();
    }
    isOwnRun_ = true;
    sendAnyway_->hide();
    status_->showMessage(Tone::Muted, tr("Trying %1…").arg(DiagnosisText::changes({})));
    diagnoser_.start(*device_, listensFirst);
    showRunning();
}

void DiagnoseDialog::showRunning() {
    const bool isRunning = diagnoser_.isRunning();
    start_->setText(isRunning ? tr("&Stop") : tr("&Start"));
    start_->setIcon(themedIcon(isRunning ? "stop" : "play"));
    progress_->setRange(0, isRunning ? 0 : 1);
}

void DiagnoseDialog::showOutcome(const std::vector<diagnose::Proposal>& proposals,
                                 const std::optional<Error>& failure) {
    showRunning();
    status_->clear();
    if (!std::exchange(isOwnRun_, false) || (failure && failure->is(errc::kCancelled))) {
        return;
    }
    if (failure) {
        status_->showError(*failure);
        sendAnyway_->setVisible(listening::isLineBusy(*failure));
        return;
    }
    for (const diagnose::Proposal& proposal : proposals) {
        const QString number = QString::number(proposals_->count() + 1);
        auto* banner = new Banner("proposal." + number);
        proposals_->addWidget(banner);
        if (!proposal.changes.empty()) {
            banner->addButton("apply." + number, tr("Apply"), [this, proposal] { apply(proposal); });
        }
        banner->showMessage(proposal.cautions.empty() ? Tone::Good : Tone::Warning,
                            DiagnosisText::proposal(proposal));
    }
    tabChildrenAt(start_, proposals_->itemAt(0)->widget());
    resize(width(), std::max(height(), layout()->totalHeightForWidth(width())));
}

void DiagnoseDialog::apply(const diagnose::Proposal& proposal) {
    const auto stored = device_ ? device_->plant().putDevice(proposal.setup.device, proposal.setup.link)
                                : fail(errc::kDeviceRemoved);
    if (stored) {
        accept();
    } else {
        status_->showError(stored.error());
    }
}

}  // namespace panelside
