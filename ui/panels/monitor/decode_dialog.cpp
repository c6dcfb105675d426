#include "ui/panels/monitor/decode_dialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QPlainTextEdit>

#include "core/devices/factory.h"
#include "core/monitor/pasted_frame.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"
#include "ui/text/monitor/pdu_text.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

constexpr int kMostPastedLines = 200;

}  // namespace

DecodeDialog::DecodeDialog(Plant& plant, QWidget* parent)
    : QDialog(parent),
      terms_(named(new QComboBox, "terms", tr("Device"))),
      input_(named(new QPlainTextEdit, "pasted", tr("Frames"))),
      output_(named(new QPlainTextEdit, "decoded", tr("Meaning"))) {
    setObjectName("decode");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Decode frame"));
    for (const LiveDevice* device : plant.devices()) {
        catalogs_.push_back(device->sharedCatalog());
        terms_->addItem(device->name());
    }
    for (const ProfilePtr& profile : builtInProfiles()) {
        if (const auto catalog = makeCatalog({.type = profile->id})) {
            catalogs_.push_back(*catalog);
            terms_->addItem(localized(profile->name));
        }
    }
    input_->setPlaceholderText(
        tr("Paste RTU, ASCII or TCP frames, one a line, each reply below its request.") +
        "\n01 03 00 04 00 01 C5 CB\n01 03 02 03 E8 B8 FA");
    input_->setTabChangesFocus(true);
    output_->setTabChangesFocus(true);
    output_->setReadOnly(true);

    auto* form = new QFormLayout;
    form->addRow(tr("&Device"), terms_);
    form->addRow(tr("&Frames"), input_);
    form->addRow(tr("&Meaning"), output_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(makeButton("close", tr("Close"), this, [this] { reject(); }), 0, Qt::AlignRight);
    resize(700, 440);

    connect(terms_, &QComboBox::currentIndexChanged, this, &DecodeDialog::decode);
    connect(input_, &QPlainTextEdit::textChanged, this, &DecodeDialog::decode);
    input_->setFocus();
}

QString DecodeDialog::origin(const PastedFrame& pasted) {
    const QString role = pasted.isReply ? tr("reply") : tr("request");
    if (!pasted.framing) {
        return tr("PDU, %1").arg(role);
    }
    return tr("%1 %2, unit %3")
        .arg(qs(framingName(*pasted.framing)).toUpper(), role, QString::number(pasted.frame.unit));
}

void DecodeDialog::decode() {
    const Catalog* catalog = catalogs_[terms_->currentIndex()].get();
    const QStringList lines = input_->toPlainText().split('\n');
    QStringList answers;
    modbus::Pdu request;
    for (int i = 0; i < std::min<qsizetype>(lines.size(), kMostPastedLines); ++i) {
        if (lines[i].trimmed().isEmpty()) {
            continue;
        }
        const QString number = QString::number(i + 1) + ". ";
        const auto pasted = readPastedFrame(lines[i].toStdString(), request);
        if (!pasted) {
            answers += number + describe(pasted.error());
            request.clear();
            continue;
        }
        const modbus::Pdu& pdu = pasted->frame.pdu;
        answers += number + origin(*pasted) + ": " +
                   (pasted->isReply ? PduText::reply(catalog, request, pdu) : PduText::request(catalog, pdu));
        if (pasted->defect) {
            answers += "    " + describe(*pasted->defect);
        }
        request = pasted->isReply ? modbus::Pdu() : pdu;
    }
    if (lines.size() > kMostPastedLines) {
        answers += tr("Only the first %1 lines are decoded.").arg(kMostPastedLines);
    }
    output_->setPlainText(answers.join('\n'));
}

}  // namespace panelside
