#include "ui/panels/report/report_dialog.h"

#include <QComboBox>
#include <QDesktopServices>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QUrl>

#include "core/backups/errors.h"
#include "core/changes/errors.h"
#include "core/report/errors.h"
#include "ui/panels/features.h"
#include "ui/panels/report/logo_picker.h"
#include "ui/session/changelog/plant_log.h"
#include "ui/session/checks/output_marks.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/trends/trend_view.h"
#include "ui/session/undo/edit_step.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/error_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {

ReportDialog::ReportDialog(Plant& plant, QWidget* parent)
    : QDialog(parent),
      plant_(plant),
      site_(named(new QLineEdit(qs(plant.project().site)), "site", tr("Site"))),
      engineer_(named(new QLineEdit(qs(plant.project().engineer)), "engineer", tr("Engineer"))),
      language_(named(new QComboBox, "language", tr("Language"))),
      changes_(named(new QComboBox, "changes", tr("Changes"))),
      trend_(named(new QComboBox, "trend", tr("Trend"))),
      period_(named(new QComboBox, "period", tr("Period of the trend"))),
      status_(new Banner("status")),
      logo_(new LogoPicker(reportOn(plant.project()).settings.logo, status_)),
      remarks_(named(new QPlainTextEdit(qs(reportOn(plant.project()).settings.remarks)), "remarks",
                     tr("Remarks"))),
      form_(makeForm()),
      progress_(named(new QProgressBar, "progress", tr("Progress"))),
      open_(status_->addButton("open", tr("&Open to print"),
                               [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(path_)); })),
      save_(makeButton("save", tr("Save &PDF…"), this,
                       [this] {
                           const QString name = (site_->text() + " " + tr("Commissioning report") +
                                                 QDate::currentDate().toString(" yyyy-MM-dd"))
                                                    .trimmed();
                           askSavePath(this, tr("Commissioning report"), tr("PDF files (*.pdf)"),
                                       name + ".pdf", [this](const QString& path) { start(path); });
                       })),
      close_(makeButton("close", {}, this, [this] { reject(); })) {
    setObjectName("reportDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Commissioning report"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(progress_, 1);
    buttons->addStretch();
    buttons->addWidget(save_);
    buttons->addWidget(close_);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeHint(tr(
        "Reads every device now, and makes one PDF with the settings, clocks and changes, and lines for signatures.")));
    layout->addWidget(form_);
    layout->addWidget(status_);
    layout->addStretch();
    layout->addLayout(buttons);
    save_->setDefault(true);
    open_->hide();
    if (plant.devices().empty()) {
        status_->showMessage(Tone::Muted, describe(errc::kNoDevices));
    }
    connect(&jobs_, &BackupJobs::progressed, progress_, &QProgressBar::setValue);
    connect(&jobs_, &BackupJobs::finished, this, &ReportDialog::addChanges);
    connect(&plant, &Plant::aboutToReplace, this, [this] { done(Rejected); });
    followState();
    resize(600, 480);
}

QWidget* ReportDialog::makeForm() {
    language_->addItem("English", static_cast<int>(Language::English));
    language_->addItem("简体中文", static_cast<int>(Language::Chinese));
    language_->setCurrentIndex(language_->findData(static_cast<int>(currentLanguage())));
    for (const ChangePeriod& period : changePeriods()) {
        changes_->addItem(period.title, period.days);
    }
    const TrendView& view = plant_.part<TrendView>();
    for (const TrendPage& page : view.recorder().settings().pages) {
        trend_->addItem(view.recorder().titleOf(page));
    }
    trend_->addItem(tr("None"));
    trend_->setCurrentIndex(view.page() != nullptr ? view.pageIndex() : trend_->count() - 1);
    trend_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(trend_, &QComboBox::currentIndexChanged, this, &ReportDialog::followState);
    period_->addItem(tr("As on the Trends page"), 0);
    period_->addItem(tr("Last hour"), 1);
    period_->addItem(tr("Last 24 hours"), 24);
    period_->addItem(tr("Last 7 days"), 7 * 24);

    auto* form = new QWidget;
    auto* rows = new QFormLayout(form);
    rows->setContentsMargins(0, 6, 0, 6);
    rows->addRow(tr("&Site"), site_);
    rows->addRow(tr("&Engineer"), engineer_);
    rows->addRow(tr("&Language"), language_);
    rows->addRow(tr("&Changes"), changes_);
    rows->addRow(tr("&Trend"), trend_);
    rows->addRow(tr("Pe&riod of the trend"), period_);
    rows->addRow(tr("Logo"), logo_);
    remarks_->setTabChangesFocus(true);
    remarks_->setFixedHeight(fontMetrics().lineSpacing() * 5);
    rows->addRow(tr("Re&marks"), remarks_);
    return form;
}

void ReportDialog::followState() {
    form_->setEnabled(!report_);
    period_->setEnabled(trend_->currentIndex() < trend_->count() - 1);
    save_->setEnabled(!report_ && !plant_.devices().empty());
    progress_->setVisible(report_.has_value());
    close_->setText(report_ ? tr("Cancel") : tr("Close"));
}

Status ReportDialog::keepInProject() {
    const QString remarks = remarks_->toPlainText().trimmed();
    if (remarks.size() > ReportSettings::kLongestRemarks) {
        return fail(errc::kRemarksTooLong, {{"limit", ReportSettings::kLongestRemarks}});
    }
    const EditStep step(plant_, tr("edit the report's details"));
    plant_.setSite(site_->text().trimmed().toStdString(), engineer_->text().trimmed().toStdString());
    // The project keeps the section in its own layout, so the texts cannot be compared.
    const ReportSettings typed{remarks.toStdString(), logo_->logo()};
    if (const ReportSettings kept = reportOn(plant_.project()).settings;
        kept.remarks != typed.remarks || kept.logo != typed.logo) {
        plant_.setSection(kReportSection, reportSettingsJson(typed));
    }
    return {};
}

void ReportDialog::start(const QString& path) {
    if (const Status kept = keepInProject(); !kept) {
        status_->showError(kept.error());
        return;
    }
    path_ = path;
    report_ = reportOn(plant_.project());
    for (const LiveDevice* device : plant_.devices()) {
        report_->devices.push_back({device->sharedCatalog(), device->link(), fail(errc::kCancelled)});
    }
    open_->hide();
    status_->showMessage(Tone::Muted, tr("Reading the devices…"));
    progress_->setValue(0);
    jobs_.start(plant_.devices(), reportedExtras);
    followState();
}

void ReportDialog::addChanges() {
    const DeviceBackups& values = jobs_.results();
    for (std::size_t i = 0; i < values.size(); ++i) {
        report_->devices.at(i).values = values[i];
    }
    report_->changesSince = startOfLastDays(changes_->currentData().toInt());
    const ChangeFilter filter{.from = report_->changesSince, .limit = Report::kMostChanges + 1};
    plant_.part<PlantLog>().list(filter, this, [this](const PlantLog::Records& changes) {
        if (!report_ || jobs_.isRunning()) {
            return;
        }
        if (changes) {
            report_->changes = *changes;
            save();
        } else {
            status_->showError(changes.error());
        }
        report_.reset();
        followState();
    });
}

std::optional<ReportedTrend> ReportDialog::chosenTrend() const {
    const TrendView& view = plant_.part<TrendView>();
    const auto& pages = view.recorder().settings().pages;
    if (trend_->currentIndex() >= std::ssize(pages)) {
        return std::nullopt;
    }
    ReportedTrend trend{pages[trend_->currentIndex()], view.range(), view.history()};
    trend.page.name = trend_->currentText().toStdString();
    if (const int hours = period_->currentData().toInt(); hours > 0) {
        trend.range = {report_->time - std::chrono::hours(hours), report_->time};
    }
    return trend;
}

void ReportDialog::save() {
    report_->trend = chosenTrend();
    report_->setOutputs = plant_.part<OutputMarks>().all();
    const auto language = static_cast<Language>(language_->currentData().toInt());
    if (const Status saved = saveReport(*report_, language, *plant_.services().files, path_.toStdString());
        !saved) {
        status_->showError(saved.error());
        return;
    }
    QStringList unread;
    for (const ReportedDevice& device : report_->devices) {
        if (device.failure()) {
            unread += qs(device.catalog->config().name);
        }
    }
    const QString gaps =
        unread.isEmpty()
            ? QString()
            : '\n' + tr("Not everything could be read from: %1. The report says so.").arg(unread.join(", "));
    status_->showMessage(unread.isEmpty() ? Tone::Good : Tone::Warning, tr("Saved as %1.").arg(path_) + gaps);
    open_->show();
    open_->setFocus();
}

void ReportDialog::reject() {
    if (!report_) {
        // Remarks are gathered over the day, long before a PDF is wanted.
        if (const Status kept = keepInProject(); !kept) {
            status_->showError(kept.error());
            return;
        }
        QDialog::reject();
        return;
    }
    jobs_.cancel();
    report_.reset();
    status_->showMessage(Tone::Muted, tr("Cancelled. No file was saved."));
    followState();
}

void addReportFeatures(Features& features) {
    features.commands.push_back({.id = "report",
                                 .menu = Command::Menu::File,
                                 .title = ReportDialog::tr("Commissioning re&port…"),
                                 .icon = "export",
                                 .shortcut = QKeySequence::Print,
                                 .run = [](Workspace& workspace) {
                                     (new ReportDialog(workspace.plant(), workspace.dialogParent()))->open();
                                 }});
}

}  // namespace panelside
