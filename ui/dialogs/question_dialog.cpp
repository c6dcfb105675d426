#include "ui/dialogs/question_dialog.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QHeaderView>
#include <QRadioButton>
#include <QTableWidget>
#include <QVBoxLayout>

#include "core/project/device_rows.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/undo/edit_step.h"
#include "ui/text/device_names.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"

namespace panelside {

QuestionDialog* QuestionDialog::ask(QWidget* parent, LiveDevice& device, const std::string& setting,
                                    std::vector<std::string> points) {
    auto* dialog = new QuestionDialog(parent->window(), device,
                                      *device.catalog().profile().findSetting(setting), std::move(points));
    dialog->open();
    dialog->readCandidatesSoon();
    return dialog;
}

QuestionDialog::QuestionDialog(QWidget* parent, LiveDevice& device, SettingSpec question,
                               std::vector<std::string> points)
    : QDialog(parent),
      device_(device),
      question_(std::move(question)),
      points_(question_.evidence),
      table_(new QTableWidget),
      answers_(new QButtonGroup(this)),
      status_(new Banner("questionStatus")),
      forAll_(new QCheckBox),
      conflicts_(new Banner("otherAnswers")) {
    setObjectName("question");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Open question: %1").arg(device.name()));
    connect(&device, &QObject::destroyed, this, &QDialog::reject);
    std::copy_if(points.begin(), points.end(), std::back_inserter(points_), [this](const std::string& name) {
        return std::find(question_.evidence.begin(), question_.evidence.end(), name) ==
               question_.evidence.end();
    });
    std::erase_if(points_, [&](const std::string& name) { return !device.catalog().find(name); });

    styleTable(table_, "candidates", tr("Candidate readings"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setFocusPolicy(Qt::NoFocus);
    table_->setShowGrid(true);
    table_->setColumnCount(1 + static_cast<int>(question_.options.size()));
    table_->setRowCount(1 + static_cast<int>(points_.size()));
    table_->horizontalHeader()->hide();
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    table_->setRowHeight(0, table_->rowHeight(0) + 10);
    for (int row = 1; row < table_->rowCount(); ++row) {
        table_->setItem(
            row, 0, new QTableWidgetItem(Display::title(*device.catalog().find(points_[row - 1]).value())));
    }
    // Nothing is picked beforehand, so that the default cannot be confirmed without a look.
    QPushButton* confirmButton = makeButton("confirm", tr("&Confirm"), this, [this] { confirm(); });
    confirmButton->setEnabled(false);
    connect(answers_, &QButtonGroup::idToggled, confirmButton,
            [confirmButton] { confirmButton->setEnabled(true); });
    int widest = 0;
    for (int i = 0; i < std::ssize(question_.options); ++i) {
        const SettingOption& option = question_.options[i];
        auto* answer = named(new QRadioButton(localized(option.label).replace("&", "&&")),
                             "answer." + qs(option.key), localized(option.label));
        answer->setStyleSheet("padding-left: 6px");
        answers_->addButton(answer, i);
        answer->setChecked(device.config().settings.contains(question_.key) &&
                           device.catalog().setting(question_.key) == option.key);
        table_->setCellWidget(0, i + 1, answer);
        widest = std::max(widest, answer->sizeHint().width() + 16);
    }

    auto* help = new PlainLabel(localized(question_.help));
    help->setWordWrap(true);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(makeButton("readAgain", tr("&Read again"), this, [this] { readCandidatesSoon(); }));
    buttons->addStretch();
    buttons->addWidget(confirmButton);
    buttons->addWidget(makeButton("cancel", tr("Cancel"), this, [this] { reject(); }));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeHeading(localized(question_.label), 1.2));
    layout->addWidget(help);
    layout->addWidget(makeHint(
        tr("Pick the column that agrees with the device's own display or software. This only reads.")));
    layout->addWidget(table_, 1);
    layout->addWidget(status_);
    offerForAll(*layout);
    layout->addLayout(buttons);
    resize(std::clamp(220 + widest * static_cast<int>(question_.options.size()), 640, 1200),
           std::min(280 + 28 * table_->rowCount(), 600));
}

void QuestionDialog::readCandidatesSoon() {
    status_->showMessage(Tone::Muted, tr("Reading…"));
    device_.read(
        this,
        [question = question_, points = points_](Driver& driver, const Progress&)
            -> Result<std::vector<Candidate>> { return readCandidates(driver, question, points); },
        [this](const Result<std::vector<Candidate>>& candidates) {
            if (candidates) {
                showCandidates(*candidates);
            } else {
                status_->showError(candidates.error());
            }
        });
}

void QuestionDialog::showCandidates(const std::vector<Candidate>& candidates) {
    std::optional<Error> outage;
    QStringList columns;
    for (int column = 0; column < std::ssize(candidates); ++column) {
        const Readings& readings = candidates[column].readings;
        // The driver may have found more evidence than was asked for.
        table_->setRowCount(1 + static_cast<int>(readings.size()));
        QString texts;
        for (int row = 0; row < std::ssize(readings); ++row) {
            const Reading& reading = readings[row];
            table_->setItem(row + 1, 0, new QTableWidgetItem(Display::title(*reading.point)));
            auto* item = new QTableWidgetItem(Display::reading(reading));
            item->setToolTip(Display::tooltip(reading.error ? describe(*reading.error)
                                                            : Display::address(*reading.point)));
            item->setTextAlignment(Qt::AlignCenter);
            table_->setItem(row + 1, column + 1, item);
            texts += item->text() + '\n';
            outage = reading.error && modbus::isUnreachable(*reading.error) ? reading.error : outage;
        }
        columns += texts;
    }
    resize(width(), std::max(height(), std::min(280 + 28 * table_->rowCount(), 600)));
    if (outage) {
        status_->showError(*outage);
    } else if (columns.removeDuplicates() > 0) {
        status_->showMessage(
            Tone::Warning,
            tr("Some answers read the same. Give these points different values at the device, then read again."));
    } else {
        status_->clear();
    }
}

void QuestionDialog::offerForAll(QLayout& layout) {
    const auto others = othersOfProfile(device_.plant().project(), device_.config());
    forAll_->setText(tr("Give this answer for &all %1 devices of this type").arg(others.size() + 1));
    forAll_->setObjectName("forAll");
    forAll_->setToolTip(tr("Tick this if they are the same model, with the same firmware."));
    layout.addWidget(forAll_);
    layout.addWidget(conflicts_);
    forAll_->setVisible(!others.empty());
    connect(forAll_, &QCheckBox::toggled, this, &QuestionDialog::showConflicts);
    connect(answers_, &QButtonGroup::idToggled, this, &QuestionDialog::showConflicts);
}

const std::string& QuestionDialog::answer() const {
    return question_.options[answers_->checkedId()].key;
}

bool QuestionDialog::provesOtherwise(int deviceId) const {
    const Settings& proven = device_.plant().device(deviceId)->status().provenAnswers;
    const auto proof = proven.find(question_.key);
    return proof != proven.end() && proof->second != answer();
}

void QuestionDialog::showConflicts() {
    QStringList replaced;
    QStringList kept;
    if (forAll_->isChecked() && answers_->checkedId() >= 0) {
        for (const DeviceConfig& other : othersOfProfile(device_.plant().project(), device_.config())) {
            const auto own = other.settings.find(question_.key);
            if (provesOtherwise(other.id)) {
                kept += qs(other.name);
            } else if (own != other.settings.end() && own->second != answer()) {
                replaced += qs(other.name);
            }
        }
    }
    QStringList lines;
    if (!replaced.isEmpty()) {
        lines += tr("This replaces the different answer of: %1.").arg(DeviceNames::few(replaced));
    }
    if (!kept.isEmpty()) {
        lines += tr("Left out, since their own data prove another answer: %1.").arg(DeviceNames::few(kept));
    }
    conflicts_->showMessage(Tone::Warning, lines.join('\n'));
}

void QuestionDialog::confirm() {
    Plant& plant = device_.plant();
    std::vector<DeviceConfig> devices = forAll_->isChecked()
                                            ? othersOfProfile(plant.project(), device_.config())
                                            : std::vector<DeviceConfig>();
    std::erase_if(devices, [this](const DeviceConfig& other) { return provesOtherwise(other.id); });
    devices.push_back(device_.config());
    const EditStep step(plant, tr("answer “%1”").arg(localized(question_.label)));
    const Status stored = plant.editProject([&](Project& project) -> Status {
        for (DeviceConfig& device : devices) {
            device.settings[question_.key] = answer();
            if (const auto id = project.putDevice(device, *project.link(device.linkId)); !id) {
                return fail(id.error());
            }
        }
        return {};
    });
    if (stored) {
        accept();
    } else {
        status_->showError(stored.error());
    }
}

}  // namespace panelside
