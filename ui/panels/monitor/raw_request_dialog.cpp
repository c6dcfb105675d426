#include "ui/panels/monitor/raw_request_dialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include "core/changes/changes.h"
#include "core/changes/raw_values.h"
#include "core/monitor/errors.h"
#include "ui/dialogs/type_prompt.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"
#include "ui/text/monitor/pdu_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {

RawRequestDialog::RawRequestDialog(Plant& plant, QWidget* parent)
    : QDialog(parent),
      plant_(plant),
      devices_(named(new QComboBox, "device", tr("Device"))),
      pdu_(named(new QLineEdit, "pdu", tr("Request"))),
      meaning_(named(makeHint({}), "meaning", tr("Meaning"))),
      result_(new Banner("result")),
      send_(makeButton("send", tr("&Send"), this, [this] { review(); })) {
    setObjectName("raw-request");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Send request"));
    for (const LiveDevice* each : plant.devices()) {
        devices_->addItem(tr("%1 · unit %2").arg(each->name(), QString::number(each->config().unit)),
                          each->id());
    }
    pdu_->setPlaceholderText("03 00 04 00 01");
    send_->setDefault(true);

    auto* form = new QFormLayout;
    form->addRow(tr("&Device"), devices_);
    form->addRow(tr("&Request"), pdu_);
    form->addRow(QString(), meaning_);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(send_);
    buttons->addWidget(makeButton("close", tr("Close"), this, [this] { reject(); }));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(result_);
    layout->addStretch();
    layout->addLayout(buttons);
    resize(620, 260);

    connect(devices_, &QComboBox::currentIndexChanged, this, &RawRequestDialog::preview);
    connect(pdu_, &QLineEdit::textChanged, this, &RawRequestDialog::preview);
    connect(&plant, &Plant::aboutToReplace, this, &QDialog::reject);
    connect(&plant, &Plant::readOnlyChanged, this, &QDialog::reject);
    preview();
    pdu_->setFocus();
}

LiveDevice* RawRequestDialog::device() const {
    return plant_.device(devices_->currentData().toInt());
}

std::optional<modbus::Pdu> RawRequestDialog::typedPdu() const {
    const auto pdu = fromHex(normalizeTyped(pdu_->text().toStdString()));
    return pdu && !pdu->empty() ? pdu : std::nullopt;
}

void RawRequestDialog::preview() {
    const auto pdu = device() != nullptr ? typedPdu() : std::nullopt;
    send_->setEnabled(pdu && !isSending_);
    send_->setText(!pdu || device()->catalog().isRead(*pdu) ? tr("&Send") : tr("Review and &send…"));
    meaning_->setText(pdu ? PduText::request(&device()->catalog(), *pdu)
                      : pdu_->text().isEmpty()
                          ? tr("The function code and its data in hex, without unit number and checksum.")
                          : describe(errc::kNotHex));
}

void RawRequestDialog::review() {
    const auto pdu = typedPdu();
    if (!pdu || device() == nullptr) {
        return;
    }
    const int id = device()->id();
    if (device()->catalog().isRead(*pdu)) {
        send(id, *pdu, false);
        return;
    }
    QString question =
        tr("Send this to %1?\n\n%2\n%3\n\nIt may change the device. It is sent once and logged, but not read back.")
            .arg(devices_->currentText(), meaning_->text(), qs(toHex(*pdu)));
    for (const Error& warning : rawWarnings(device()->catalog(), *pdu)) {
        question += "\n\n" + describe(warning);
    }
    onceTypeIsConfirmed(this, *device(),
                        [this, question, id, request = *pdu] { ask(id, request, question); });
}

void RawRequestDialog::ask(int deviceId, const modbus::Pdu& request, const QString& question) {
    LiveDevice* target = plant_.device(deviceId);
    if (target == nullptr) {
        return;
    }
    using Warnings = Result<std::vector<Error>>;
    isSending_ = true;
    preview();
    result_->showMessage(Tone::Muted, tr("Checking the values against the device…"));
    target->read(
        this,
        [request](Driver& driver, const Progress&) { return Warnings(rawValueWarnings(driver, request)); },
        [this, deviceId, request, question](const Warnings& warnings) {
            isSending_ = false;
            preview();
            if (!warnings) {
                showFailure(warnings.error(), false);
                return;
            }
            result_->clear();
            QStringList parts = {question};
            for (const Error& warning : *warnings) {
                parts += describe(warning);
            }
            askToConfirm(this, parts.join("\n\n"), tr("&Send"),
                         [this, deviceId, request] { send(deviceId, request, true); });
        });
}

void RawRequestDialog::send(int deviceId, const modbus::Pdu& request, bool isReviewed) {
    LiveDevice* target = plant_.device(deviceId);
    if (target == nullptr || plant_.isReadOnly()) {
        return;
    }
    isSending_ = true;
    preview();
    result_->showMessage(Tone::Muted, tr("Waiting for the reply…"));
    const Consent consent = isReviewed ? Consent::Given : Consent::Withheld;
    const auto work = [request, consent](Driver& driver, const Progress&) {
        return sendRaw(driver, request, consent);
    };
    const auto done = [this, request, isReviewed,
                       catalog = target->sharedCatalog()](const Result<modbus::Pdu>& reply) {
        isSending_ = false;
        preview();
        if (reply) {
            result_->showMessage(Tone::Good,
                                 PduText::reply(catalog.get(), request, *reply) + '\n' + qs(toHex(*reply)));
        } else {
            showFailure(reply.error(), isReviewed);
        }
    };
    if (isReviewed) {
        target->write(this, work, done);
    } else {
        target->read(this, work, done);
    }
}

void RawRequestDialog::showFailure(const Error& error, bool isWrite) {
    const bool isUnknown = isWrite && modbus::mayHaveArrived(error);
    result_->showMessage(
        Tone::Fault,
        describe(error) +
            (isUnknown ? '\n' + tr("The device may have carried it out all the same.") : QString()));
}

}  // namespace panelside
