#include "ui/panels/support/support_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDate>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QScrollBar>

#include "ui/panels/workspace.h"
#include "ui/session/changelog/plant_log.h"
#include "ui/session/live_device.h"
#include "ui/session/monitor/plant_traffic.h"
#include "ui/session/plant.h"
#include "ui/session/save_through.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {

SupportDialog::SupportDialog(Plant& plant, QWidget* parent)
    : QDialog(parent),
      plant_(plant),
      text_(plant),
      remark_(named(new QLineEdit, "supportRemark", tr("What happened"))),
      device_(named(new QComboBox, "supportDevice", tr("Open questions of"))),
      withFrames_(named(new QCheckBox(tr("With the latest &frames")), "supportFrames", tr("Latest frames"))),
      preview_(named(new QPlainTextEdit, "supportText", tr("The support file"))),
      status_(new Banner("supportStatus")),
      save_(makeButton("saveSupport", tr("&Save…"), this, [this] { save(); })) {
    setObjectName("supportDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Support file"));
    remark_->setPlaceholderText(
        tr("What you did, what you expected, and what the device's own display shows"));
    withFrames_->setChecked(true);
    preview_->setReadOnly(true);
    preview_->setLineWrapMode(QPlainTextEdit::NoWrap);
    preview_->setTabChangesFocus(true);
    preview_->setTabStopDistance(fontMetrics().horizontalAdvance('0') * 4);
    device_->addItem(tr("No device"), 0);
    for (const LiveDevice* device : plant.devices()) {
        if (!openQuestionsOf(device->catalog()).empty()) {
            device_->addItem(device->name(), device->id());
        }
    }

    auto* options = new QHBoxLayout;
    options->addWidget(device_, 1);
    options->addWidget(withFrames_);
    auto* form = new QFormLayout;
    form->addRow(remark_->accessibleName(), remark_);
    form->addRow(device_->accessibleName(), options);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(save_);
    buttons->addWidget(makeButton("close", tr("Close"), this, [this] { reject(); }));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeHint(tr(
        "The file holds just the text below, with your devices' names and addresses. Read it before you pass it on. Panelside sends nothing.")));
    layout->addLayout(form);
    layout->addWidget(preview_, 1);
    layout->addWidget(status_);
    layout->addLayout(buttons);
    setTabOrder(preview_, save_);
    resize(900, 600);

    connect(remark_, &QLineEdit::textChanged, this, &SupportDialog::showText);
    connect(withFrames_, &QCheckBox::toggled, this, &SupportDialog::showText);
    connect(device_, &QComboBox::activated, this, &SupportDialog::askQuestions);
    connect(&plant, &Plant::aboutToReplace, this, &QDialog::reject);
    plant.part<PlantLog>().list({.problemsOnly = true, .limit = SupportText::kMostErrors}, this,
                                [this](const PlantLog::Records& records) {
                                    failedWrites_ = SupportText::failedWrites(records);
                                    showText();
                                });
    showText();
}

void SupportDialog::askQuestions() {
    questions_.clear();
    finishAsking();
    if (LiveDevice* device = plant_.device(device_->currentData().toInt())) {
        asking_ = std::make_unique<QObject>();
        connect(device, &QObject::destroyed, asking_.get(), [this] { finishAsking(); });
        questions_ = SupportText::questionsHeading(*device);
        status_->showMessage(Tone::Pending, tr("Reading %1. Nothing is written.").arg(device->name()));
        askNext(*device, openQuestionsOf(device->catalog()));
    }
    showText();
}

void SupportDialog::askNext(LiveDevice& device, std::vector<SettingSpec> questions) {
    if (questions.empty()) {
        finishAsking();
        return;
    }
    const auto read = [question = questions.front(), traffic = plant_.part<PlantTraffic>().sharedLog()](
                          Driver& driver, const Progress&) {
        return readEvidence(driver, question, *traffic);
    };
    questions.erase(questions.begin());
    device.read(asking_.get(), read, [this, &device, questions](const Result<QuestionEvidence>& evidence) {
        if (evidence) {
            questions_ += text_.question(*evidence);
            askNext(device, questions);
        } else {
            questions_ += SupportText::coded(evidence.error()) + '\n';
            finishAsking();
            status_->showError(evidence.error());
        }
        showText();
    });
}

void SupportDialog::finishAsking() {
    asking_.reset();
    status_->clear();
    save_->setEnabled(!failedWrites_.isEmpty());
}

void SupportDialog::showText() {
    const int scrolled = preview_->verticalScrollBar()->value();
    const QStringList parts = {tr("Panelside support file") + '\n',
                               remark_->text().isEmpty() ? QString() : remark_->text() + '\n',
                               versions_,
                               text_.linksAndDevices(),
                               questions_,
                               failedWrites_,
                               text_.errors(),
                               withFrames_->isChecked() ? text_.frames() : QString()};
    preview_->setPlainText(parts.join(QString()));
    preview_->verticalScrollBar()->setValue(scrolled);
    save_->setEnabled(!asking_ && !failedWrites_.isEmpty());
}

void SupportDialog::save() {
    const QString name = "panelside-support-" + QDate::currentDate().toString(Qt::ISODate) + ".txt";
    askSavePath(this, windowTitle(), tr("Text files (*.txt)"), name, [this](const QString& path) {
        // With the mark, an older Notepad takes it for UTF-8.
        const std::string bytes = "\xEF\xBB\xBF" + preview_->toPlainText().toStdString();
        if (const Status saved = saveThrough(path, [&](QSaveFile& file) { return writeAll(file, bytes); });
            saved) {
            status_->showMessage(Tone::Good, tr("Saved as %1").arg(QDir::toNativeSeparators(path)));
        } else {
            status_->showError(saved.error());
        }
    });
}

void addSupportAction(QMenu& menu, Workspace& workspace) {
    menu.addAction(SupportDialog::tr("Save a &support file…"), &menu,
                   [&workspace] { (new SupportDialog(workspace.plant(), workspace.dialogParent()))->open(); })
        ->setObjectName("supportFile");
}

}  // namespace panelside
