#include "ui/panels/shifts/shift_report_dialog.h"

#include <QComboBox>
#include <QDesktopServices>
#include <QDir>
#include <QTextBrowser>
#include <QVBoxLayout>

#include "ui/panels/shifts/period_bar.h"
#include "ui/panels/shifts/shifts_dialog.h"
#include "ui/report/shifts/shift_pdf.h"
#include "ui/session/plant.h"
#include "ui/session/shifts/plant_shifts.h"
#include "ui/session/shifts/shift_tables.h"
#include "ui/session/trends/recorder.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

QString shiftTableHtml(const ShiftTable& table, const QPalette& palette) {
    QString html = "<h3>" + table.title.toHtmlEscaped() + "</h3>";
    if (table.rows.empty()) {
        return html + "<p>" + table.whenEmpty.toHtmlEscaped() + "</p>";
    }
    const auto cell = [&](const QString& tag, qsizetype column, const QString& text) {
        const QString side = table.columns.at(column).isNumber ? "right" : "left";
        return '<' + tag + " align=" + side + '>' + text.toHtmlEscaped() + "</" + tag + '>';
    };
    const QString shaded = "<tr bgcolor=" + palette.color(QPalette::Window).name() + '>';
    html += "<table width=99% cellspacing=0 cellpadding=4>" + shaded;
    for (qsizetype column = 0; column < std::ssize(table.columns); ++column) {
        html += cell("th", column, table.columns[column].title);
    }
    for (const QStringList& row : table.rows) {
        html += "</tr><tr>";
        for (qsizetype column = 0; column < row.size(); ++column) {
            html += cell("td", column, row[column]);
        }
    }
    return html + "</tr></table>" +
           (table.note.isEmpty() ? "" : "<p><i>" + table.note.toHtmlEscaped() + "</i></p>");
}

QString unusedPathIn(const QDir& folder, const QString& name, const QString& suffix) {
    QString path = folder.filePath(name + '.' + suffix);
    for (int number = 2; QFileInfo::exists(path); ++number) {
        path = folder.filePath(name + " (" + QString::number(number) + ")." + suffix);
    }
    return path;
}

}  // namespace

ShiftReportDialog::ShiftReportDialog(Plant& plant, QWidget* parent)
    : QDialog(parent), plant_(plant), job_(plant) {
    setObjectName("shiftReportDialog");
    setWindowTitle(tr("Shift report"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* column = new QVBoxLayout(this);
    column->addLayout(makeChoices());
    column->addWidget(preview_ = named(new QTextBrowser, "shiftPreview", tr("The report")), 1);
    column->addWidget(message_ = new Banner("shiftMessage", this));
    openSaved_ = message_->addButton("openSaved", tr("&Open to print"),
                                     [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(savedPath_)); });
    column->addLayout(makeButtons());
    resize(QSize(960, 620).boundedTo(parent->window()->size()));

    connect(period_, &PeriodBar::changed, this, &ShiftReportDialog::refresh);
    connect(pages_, &QComboBox::activated, this, &ShiftReportDialog::refresh);
    connect(&job_, &ShiftReportJob::finished, this, &ShiftReportDialog::showReport);
    connect(&job_, &ShiftReportJob::failed, this, &ShiftReportDialog::showFailure);
    connect(&plant.part<PlantShifts>(), &PlantShifts::changed, this, &ShiftReportDialog::followShifts);
    connect(&plant, &Plant::aboutToReplace, this, &QDialog::reject);
    followShifts();
}

QLayout* ShiftReportDialog::makeChoices() {
    auto* row = new QHBoxLayout;
    row->addWidget(period_ = new PeriodBar(this));
    row->addStretch();
    row->addWidget(pages_ = named(new QComboBox, "reportedPages", tr("Trend pages in the report")));
    pages_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    pages_->setMinimumContentsLength(14);
    pages_->addItem(tr("All trend pages"));
    const Recorder& recorder = plant_.part<Recorder>();
    for (const TrendPage& page : recorder.settings().pages) {
        pages_->addItem(recorder.titleOf(page));
    }
    return row;
}

QLayout* ShiftReportDialog::makeButtons() {
    auto* row = new QHBoxLayout;
    if (!plant_.isReadOnly()) {
        row->addWidget(
            makeButton("setShifts", tr("Set &shifts…"), this, [this] { new ShiftsDialog(plant_, this); }));
    }
    row->addStretch();
    needReport_ = {makeButton("savePdf", tr("Save &PDF"), this, [this] { save(Format::Pdf); }),
                   makeButton("saveCsv", tr("Save &CSV"), this, [this] { save(Format::Csv); })};
    for (QWidget* button : needReport_) {
        button->setEnabled(false);
        row->addWidget(button);
    }
    row->addWidget(makeButton("close", tr("Close"), this, [this] { reject(); }));
    return row;
}

void ShiftReportDialog::followShifts() {
    const Result<ShiftCalendar>& calendar = plant_.part<PlantShifts>().calendar();
    period_->setEnabled(calendar.has_value());
    if (calendar) {
        period_->setCalendar(*calendar);
    } else {
        showFailure(calendar.error());
    }
}

void ShiftReportDialog::refresh() {
    report_.reset();
    for (QWidget* button : needReport_) {
        button->setEnabled(false);
    }
    message_->clear();
    preview_->setPlainText(tr("Reading the history…"));
    const int page = pages_->currentIndex() - 1;
    job_.start(period_->period(), page < 0 ? std::nullopt : std::optional(static_cast<std::size_t>(page)));
}

void ShiftReportDialog::showFailure(const Error& error) {
    preview_->clear();
    openSaved_->hide();
    message_->showError(error);
}

void ShiftReportDialog::showReport(const ShiftReport& report) {
    report_ = report;
    const ShiftTables tables(report);
    QString html =
        "<h2>" + tables.period().toHtmlEscaped() + "</h2><p>" + tables.remarks().toHtmlEscaped() + "</p>";
    for (const ShiftTable& table : tables.all()) {
        html += shiftTableHtml(table, palette());
    }
    preview_->setHtml(html);
    for (QWidget* button : needReport_) {
        button->setEnabled(true);
    }
}

void ShiftReportDialog::save(Format format) {
    if (!report_) {
        return;
    }
    const auto content =
        format == Format::Pdf
            ? shiftReportPdf(*report_, plant_.part<Recorder>().file().reader())
            : shiftReportCsv(*report_, csvDialectFor(QLocale::system().decimalPoint() == ","));
    const QString suffix = format == Format::Pdf ? "pdf" : "csv";
    const QString name = ShiftTables(*report_).fileName();
    if (!content) {
        openSaved_->hide();
        message_->showError(content.error());
    } else if (plant_.isReadOnly()) {
        // A file dialog can delete and overwrite, so an operator gets none.
        const QDir folder(shiftReportFolder(plant_));
        folder.mkpath(".");
        saveAs(unusedPathIn(folder, name, suffix), *content);
    } else {
        askSavePath(this, tr("Save report"), QString("%1 (*.%2)").arg(suffix.toUpper(), suffix),
                    name + '.' + suffix,
                    [this, bytes = *content](const QString& path) { saveAs(path, bytes); });
    }
}

void ShiftReportDialog::saveAs(const QString& path, const std::string& content) {
    const Status saved = plant_.services().files->save(path.toStdString(), content);
    savedPath_ = path;
    openSaved_->setVisible(saved.has_value());
    if (saved) {
        message_->showMessage(Tone::Plain, tr("Saved as %1").arg(QDir::toNativeSeparators(path)));
    } else {
        message_->showError(saved.error());
    }
}

}  // namespace panelside
