#include "ui/panels/scan/find_dialog.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QProgressBar>
#include <QShortcut>
#include <QTableWidget>
#include <QVBoxLayout>

#include "core/devices/factory.h"
#include "core/listen/survey.h"
#include "ui/panels/scan/scan_form.h"
#include "ui/session/plant.h"
#include "ui/session/scan/scanner.h"
#include "ui/session/undo/edit_step.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/text/scan/scan_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {

FindDialog::FindDialog(QWidget* parent, Plant& plant)
    : QDialog(parent),
      plant_(plant),
      scanner_(plant.part<Scanner>()),
      form_(new ScanForm(plant.services())),
      start_(makeButton("startScan", {}, this,
                        [this] { scanner_.isRunning() ? scanner_.cancel() : start(true); })),
      progress_(named(new QProgressBar, "scanProgress", tr("Progress"))),
      step_(makeHint({})),
      results_(new QTableWidget(0, 4)),
      addAll_(makeButton(
          "addAll", tr("Add &all"), this, [this] { addAll(); }, themedIcon("add"))),
      refusal_(new Banner("scanRefusal")),
      garbled_(new Banner("scanGarbled")),
      status_(new Banner("scanStatus")) {
    setObjectName("findDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Find devices"));
    setUpResults();
    status_->showMessage(
        Tone::Muted,
        tr("A search only reads. The project's own devices on the chosen serial port are not polled meanwhile."));
    const auto listenInstead = [this] {
        form_->setListenOnly();
        start(true);
    };
    choices_ = {status_->addButton("listenInstead", tr("Listen only"), listenInstead),
                status_->addButton("sendAnyway", tr("Send anyway"), [this] { start(false); })};
    std::ranges::for_each(choices_, &QWidget::hide);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setObjectName("close");
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* row = new QHBoxLayout;
    row->addWidget(start_);
    row->addWidget(progress_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(form_);
    layout->addLayout(row);
    layout->addWidget(step_);
    layout->addWidget(results_, 1);
    layout->addWidget(refusal_);
    layout->addWidget(garbled_);
    layout->addWidget(status_);
    auto* last = new QHBoxLayout;
    last->addWidget(addAll_);
    last->addWidget(buttons, 1);
    layout->addLayout(last);
    step_->setObjectName("scanStep");
    start_->setDefault(true);

    connect(&scanner_, &Scanner::found, this, &FindDialog::showFound);
    connect(&scanner_, &Scanner::finished, this, &FindDialog::showEnd);
    connect(&scanner_, &Scanner::garbled, this,
            [this](const Error& notice) { garbled_->showMessage(Tone::Warning, describe(notice)); });
    connect(&scanner_, &Scanner::progressed, this, [this](int done, int total) {
        progress_->setRange(0, total);
        progress_->setValue(done);
    });
    connect(&scanner_, &Scanner::trying, this,
            [this](const ScanStep& step) { step_->setText(ScanText::step(step)); });
    connect(this, &QObject::destroyed, &scanner_, &Scanner::cancel);
    showRunning();
    showAdded();
    resize(820, 560);
}

void FindDialog::setUpResults() {
    styleTable(results_, "found", tr("Devices found"));
    results_->setHorizontalHeaderLabels({tr("Link"), tr("Unit"), tr("Likely type"), {}});
    results_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    results_->setSelectionMode(QAbstractItemView::SingleSelection);
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter}) {
        new QShortcut(
            key, results_,
            [this] {
                if (auto* add = qobject_cast<QPushButton*>(
                        results_->cellWidget(std::max(results_->currentRow(), 0), 3))) {
                    add->click();
                }
            },
            Qt::WidgetWithChildrenShortcut);
    }
    results_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 16);
    QHeaderView* header = results_->horizontalHeader();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(0, QHeaderView::Stretch);
    header->setSectionResizeMode(2, QHeaderView::Stretch);
    header->resizeSection(1, 8 * fontMetrics().horizontalAdvance('0'));
    header->resizeSection(3, 18 * fontMetrics().horizontalAdvance('0'));
}

void FindDialog::start(bool listensFirst) {
    std::ranges::for_each(choices_, &QWidget::hide);
    auto tasks = form_->tasks();
    if (!tasks) {
        status_->showError(tasks.error());
        return;
    }
    tasks->front().listensFirst = listensFirst;
    isListening_ = tasks->front().links.front().listenOnly;
    results_->setRowCount(0);
    found_.clear();
    showAdded();
    refusal_->clear();
    garbled_->clear();
    progress_->reset();
    status_->showMessage(
        Tone::Muted,
        isListening_
            ? tr("Listening for the baud rate, and then for the units that answer. Nothing is sent.")
            : tr("Searching, the likeliest settings first. You can stop as soon as your device is listed."));
    scanner_.start(std::move(*tasks));
    showRunning();
}

void FindDialog::showRunning() {
    start_->setText(scanner_.isRunning() ? tr("&Stop") : tr("&Search"));
    start_->setIcon(themedIcon(scanner_.isRunning() ? "stop" : "search"));
    form_->setEnabled(!scanner_.isRunning());
    step_->clear();
}

void FindDialog::showFound(const FoundDevice& found) {
    const int row = results_->rowCount();
    results_->insertRow(row);
    QStringList type = {qs(found.description.text()), localized(profileFor(found.device).value()->name)};
    type.removeAll(QString());
    const QStringList cells = {Display::link(found.link), QString::number(found.device.unit),
                               type.join(" · ")};
    for (int column = 0; column < cells.size(); ++column) {
        results_->setItem(row, column, new QTableWidgetItem(cells[column]));
        results_->item(row, column)->setToolTip(Display::tooltip(cells[column]));
    }
    auto* button = named(new QPushButton, QString("add.%1").arg(row + 1), tr("Add %1").arg(cells.join(", ")));
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this, found] { add({found}); });
    results_->setCellWidget(row, static_cast<int>(cells.size()), button);
    results_->scrollToBottom();
    found_.push_back(found);
    showAdded();
}

void FindDialog::showAdded() {
    bool isAnyNew = false;
    for (int row = 0; row < std::ssize(found_); ++row) {
        auto* button = qobject_cast<QPushButton*>(results_->cellWidget(row, 3));
        const bool isKnown = scanner_.deviceAt(found_[row]) != 0;
        button->setText(isKnown ? tr("In the project") : tr("Add"));
        button->setIcon(themedIcon(isKnown ? "ok" : "add"));
        button->setEnabled(!isKnown);
        isAnyNew = isAnyNew || !isKnown;
    }
    addAll_->setEnabled(isAnyNew);
}

void FindDialog::addAll() {
    std::vector<FoundDevice> devices = found_;
    std::erase_if(devices, [this](const FoundDevice& found) { return scanner_.deviceAt(found) != 0; });
    const EditStep step(plant_, tr("add the devices found"));
    add(devices);
}

/// One that the project refuses does not stop the rest.
void FindDialog::add(const std::vector<FoundDevice>& devices) {
    QStringList refused;
    QString reason;
    int firstId = 0;
    for (const FoundDevice& found : devices) {
        if (const auto id = scanner_.add(found)) {
            firstId = firstId == 0 ? *id : firstId;
        } else {
            refused += QString::number(found.device.unit);
            reason = describe(id.error());
        }
    }
    refusal_->showMessage(
        Tone::Fault,
        refused.isEmpty() ? QString() : tr("Not added: unit %1.").arg(refused.join(", ")) + " " + reason);
    showAdded();
    if (firstId != 0) {
        emit added(firstId);
    }
}

void FindDialog::showEnd(const std::optional<Error>& failure, bool wasCancelled) {
    showRunning();
    const int count = results_->rowCount();
    if (failure || wasCancelled) {
        progress_->reset();
    }
    if (failure) {
        status_->showError(*failure);
        for (QPushButton* choice : choices_) {
            choice->setVisible(listening::isLineBusy(*failure));
        }
    } else if (wasCancelled) {
        status_->showMessage(Tone::Muted, tr("Stopped. Devices found: %1.").arg(count));
    } else if (count > 0) {
        status_->showMessage(Tone::Good, tr("Done. Devices found: %1.").arg(count));
    } else if (isListening_) {
        status_->showMessage(Tone::Warning, tr("The other master was heard, but no device answered it."));
    } else {
        status_->showMessage(
            Tone::Warning,
            tr("Nothing answered. Check the power and the wiring (try swapping A and B) or the address range, then try more units or a longer time-out."));
    }
}

}  // namespace panelside
