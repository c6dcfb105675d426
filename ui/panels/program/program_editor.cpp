#include "ui/panels/program/program_editor.h"

#include <QClipboard>
#include <QGridLayout>
#include <QGuiApplication>
#include <QShortcut>

#include "core/changes/errors.h"
#include "core/files/parse_file.h"
#include "ui/dialogs/question_dialog.h"
#include "ui/models/program/program_model.h"
#include "ui/panels/features.h"
#include "ui/panels/program/desk_banner.h"
#include "ui/panels/program/program_curve.h"
#include "ui/panels/program/run_bar.h"
#include "ui/panels/program/segment_table.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/program/program_tracker.h"
#include "ui/style/icons.h"
#include "ui/text/error_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

constexpr auto kProgramPeriod = std::chrono::seconds(10);

QString programFilter() {
    return ProgramEditor::tr("Programs") + " (*.json)";
}

}  // namespace

ProgramEditor::ProgramEditor(LiveDevice& device, QWidget* parent)
    : QWidget(parent),
      device_(device),
      model_(new ProgramModel(device, this)),
      question_(new Banner("scaleQuestion")),
      problems_(new Banner("editProblem")),
      warnings_(new Banner("programWarnings")),
      table_(new SegmentTable(device, kProgramPeriod, problems_)),
      curve_(new ProgramCurve),
      runBar_(new RunBar(device)),
      total_(makeHeading({})) {
    total_->setObjectName("total");
    question_
        ->addButton("answer", tr("A&nswer the question…"),
                    [this] { QuestionDialog::ask(this, device_, "segment-scale"); })
        ->setEnabled(!device.plant().isReadOnly());
    buildTable();
    auto* grid = new QGridLayout(this);
    auto* atDesk = new ProgramDeskBanner(device, *model_, *problems_);
    connect(atDesk, &ProgramDeskBanner::started, this, [this] {
        table_->setCurrentIndex(model_->index(0, ProgramModel::TargetColumn));
        table_->setFocus();
    });
    auto* notices = new QVBoxLayout;
    notices->addWidget(atDesk);
    notices->addWidget(question_);
    grid->addLayout(notices, 0, 0, 1, 2);
    grid->addLayout(buildButtons(), 1, 0, 1, 2);
    grid->addWidget(table_, 2, 0, 2, 1);
    auto* running = new QVBoxLayout;
    running->addWidget(runBar_);
    running->addWidget(curve_, 1);
    grid->addLayout(running, 2, 1);
    grid->addWidget(
        makeHint(tr(
            "The manual gives no unit of time: minutes are assumed. The curve starts at the present temperature.")),
        3, 1);
    grid->addWidget(warnings_, 4, 0, 1, 2);
    grid->addWidget(problems_, 5, 0, 1, 2);
    grid->setRowStretch(2, 1);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 2);

    // The curve and the shifting of rows need every segment, not only those on screen.
    auto* watch = new PointWatch(device, kProgramPeriod, this);
    watch->setPoints(program::allPointNames());
    onVisibilityChange(this, [watch](bool visible) { watch->setActive(visible); });
    connect(model_, &ProgramModel::programChanged, this, &ProgramEditor::showProgram);
    connect(&device, &LiveDevice::catalogChanged, this, &ProgramEditor::showProgram);
    connect(&device, &LiveDevice::statusChanged, this, &ProgramEditor::showProgram);
    connect(model_, &QAbstractItemModel::dataChanged, this, &ProgramEditor::showTotal);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &ProgramEditor::showProgram);
    connect(runBar_, &RunBar::positionChanged, this, &ProgramEditor::showCurve);
    showProgram();
}

void ProgramEditor::buildTable() {
    named(table_, "segments", tr("Segments"));
    table_->setModel(model_);
    table_->fitColumns();
    const auto addKey = [this](const QKeySequence& key, void (ProgramEditor::*action)()) {
        new QShortcut(
            key, table_,
            [this, action] {
                if (model_->isEditable() || (model_->program() && action == &ProgramEditor::copy)) {
                    (this->*action)();
                }
            },
            Qt::WidgetShortcut);
    };
    addKey(Qt::Key_Insert, &ProgramEditor::insertSegment);
    addKey(QKeySequence::Delete, &ProgramEditor::removeSegments);
    addKey(QKeySequence::Paste, &ProgramEditor::paste);
    addKey(QKeySequence::Copy, &ProgramEditor::copy);
}

QLayout* ProgramEditor::buildButtons() {
    editButtons_ = {
        makeButton(
            "insertSegment", tr("&Insert"), this, [this] { insertSegment(); }, themedIcon("add")),
        makeButton(
            "removeSegments", tr("De&lete"), this, [this] { removeSegments(); }, themedIcon("remove")),
        makeButton(
            "pasteSegments", tr("&Paste"), this, [this] { paste(); }, themedIcon("import")),
        makeButton(
            "loadProgram", tr("L&oad…"), this, [this] { load(); }, themedIcon("open"))};
    editButtons_[0]->setToolTip(tr("Insert a segment above the selected one, or at the end"));
    editButtons_[2]->setToolTip(tr("Paste rows of target, time and output limit from a spreadsheet"));
    save_ = makeButton(
        "saveProgram", tr("&Save…"), this, [this] { save(); }, themedIcon("save"));
    auto* row = new QHBoxLayout;
    for (QPushButton* button : editButtons_) {
        row->addWidget(button);
    }
    row->addWidget(save_);
    row->addStretch();
    row->addWidget(total_);
    return row;
}

void ProgramEditor::showProgram() {
    const auto& segments = model_->program();
    const bool isSure = model_->isEditable() || device_.isAnswered("segment-scale");
    question_->showMessage(
        Tone::Warning,
        isSure || !segments
            ? QString()
            : tr("These values may be ten times too high or too low. Confirm their scale before editing."));
    for (QPushButton* button : editButtons_) {
        button->setEnabled(model_->isEditable());
    }
    save_->setEnabled(segments && isSure);
    showTotal();
    showCurve();

    QStringList warnings;
    for (const Error& warning : program::warningsFor(segments.value_or(program::Program()))) {
        warnings += describe(warning);
    }
    warnings_->showMessage(Tone::Warning, warnings.join(' '));
}

void ProgramEditor::showCurve() {
    const auto& segments = model_->program();
    const ProgramTracker& tracker = ProgramTracker::of(device_);
    // The estimate is of the controller's program, so it has no place on an edited one.
    const bool isRunning = tracker.isRunning().value_or(false) && segments == tracker.held();
    const Reading* now = device_.liveReading("PV1");
    const auto start = isRunning                    ? tracker.startTemperature()
                       : now != nullptr && segments ? now->number()
                                                    : std::nullopt;
    const auto position = isRunning ? runBar_->position() : std::nullopt;
    curve_->showProgram(segments.value_or(program::Program()), start,
                        position ? position->segment : table_->currentIndex().row());
    curve_->showNow(position ? std::optional(position->minutesDone) : std::nullopt);
}

void ProgramEditor::showTotal() {
    if (const auto& segments = model_->program()) {
        total_->setText(tr("Segments: %1 · total %2")
                            .arg(program::usedCount(*segments))
                            .arg(ProgramModel::spanText(program::minutesUntil(*segments))));
        return;
    }
    const auto isRefused = [this](const std::string& point) {
        const Reading* reading = device_.reading(point);
        return reading != nullptr && reading->error && !modbus::isUnreachable(*reading->error);
    };
    const DeviceStatus::State state = device_.status().state;
    total_->setText(state == DeviceStatus::State::Offline   ? tr("No program: the controller is offline")
                    : state == DeviceStatus::State::Waiting ? tr("Waiting for the controller…")
                    : std::ranges::any_of(program::allPointNames(), isRefused)
                        ? tr("Some segments cannot be read")
                        : tr("Reading the program…"));
}

int ProgramEditor::currentRow() const {
    return table_->selectionModel()->hasSelection() ? table_->currentIndex().row() : -1;
}

void ProgramEditor::take(const Result<program::Program>& edited) {
    // The controller may have gone offline while a file was being chosen.
    const auto staged = edited.and_then([this](const program::Program& segments) {
        return model_->isEditable() ? model_->stage(segments)
                                    : fail(device_.status().error.value_or(errc::kPlanOutdated));
    });
    if (staged) {
        table_->forgetRefusals();
        problems_->clear();
    } else {
        problems_->showError(staged.error());
    }
}

void ProgramEditor::insertSegment() {
    const int used = program::usedCount(*model_->program());
    const int row = currentRow() < 0 ? used : std::min(currentRow(), used);
    take(program::withInserted(*model_->program(), row));
    table_->setCurrentIndex(model_->index(row, ProgramModel::TargetColumn));
}

void ProgramEditor::removeSegments() {
    std::vector<int> rows;
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        rows.push_back(index.row());
    }
    take(program::withRemoved(*model_->program(), rows));
}

void ProgramEditor::paste() {
    const int field = std::clamp<int>(table_->currentIndex().column() - ProgramModel::TargetColumn, 0,
                                      program::kFieldCount - 1);
    take(program::withPasted(*model_->program(), std::max(currentRow(), 0), field,
                             QGuiApplication::clipboard()->text().toStdString()));
}

void ProgramEditor::copy() {
    QModelIndexList rows = table_->selectionModel()->selectedRows();
    std::sort(rows.begin(), rows.end());
    std::string text;
    for (const QModelIndex& index : rows) {
        const program::Segment& segment = (*model_->program())[index.row()];
        text += join({segment[0].toString(), segment[1].toString(), segment[2].toString()}, "\t") + "\n";
    }
    QGuiApplication::clipboard()->setText(
        QString::fromStdString(text).replace('.', QLocale().decimalPoint()));
}

void ProgramEditor::load() {
    askOpenPath(this, tr("Load program"), programFilter(), [this](const QString& path) {
        take(parseFile(*device_.plant().services().files, path.toStdString(), program::parseProgram));
    });
}

void ProgramEditor::save() {
    askSavePath(this, tr("Save program"), programFilter(), tr("%1 program").arg(device_.name()) + ".json",
                [this, segments = *model_->program()](const QString& path) {
                    if (const auto saved = device_.plant().services().files->save(
                            path.toStdString(), program::programJson(segments));
                        !saved) {
                        problems_->showError(saved.error());
                    }
                });
}

void addProgramFeatures(Features& features) {
    features.panels.push_back({"program", ProgramEditor::tr("Program"),
                               [](Workspace&, LiveDevice& device) { return new ProgramEditor(device); }});
    features.starters.emplace_back(
        [](Workspace& workspace) { ProgramTracker::followAll(workspace.plant()); });
}

}  // namespace panelside
