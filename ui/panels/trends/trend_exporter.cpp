#include "ui/panels/trends/trend_exporter.h"

#include <QComboBox>
#include <QDir>
#include <QHBoxLayout>
#include <QPdfWriter>
#include <QProgressBar>
#include <QToolButton>

#include "ui/panels/trends/form_dialog.h"
#include "ui/panels/trends/trend_dialogs.h"
#include "ui/plot/trends/history_plot.h"
#include "ui/session/plant.h"
#include "ui/session/save_through.h"
#include "ui/session/trends/csv_export_job.h"
#include "ui/session/trends/trend_view.h"
#include "ui/text/error_text.h"
#include "ui/text/span_text.h"
#include "ui/text/trends/trend_text.h"
#include "ui/widgets/plain_label.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

constexpr QSize kPictureSize(1100, 700);

}  // namespace

TrendExporter::TrendExporter(TrendView& view, QWidget* parent)
    : QWidget(parent),
      view_(view),
      csv_(view.recorder().plant().part<CsvExportJob>()),
      message_(new PlainLabel({}, this)),
      progress_(new QProgressBar(this)),
      close_(trendButton("closeExport", {}, this)) {
    setObjectName("trendExporter");
    message_->setObjectName("exportMessage");
    message_->setWordWrap(true);
    progress_->setObjectName("exportProgress");
    progress_->setAccessibleName(tr("Export progress"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(message_, 2);
    row->addWidget(progress_, 1);
    row->addWidget(close_);
    connect(close_, &QToolButton::clicked, this, [this] {
        csv_.cancel();
        csv_.dismiss();
        showCsv();
    });
    connect(&csv_, &CsvExportJob::changed, this, &TrendExporter::showCsv);
    showCsv();
}

void TrendExporter::showCsv() {
    const QString path = QDir::toNativeSeparators(csv_.path());
    if (csv_.isRunning()) {
        report(tr("Exporting to %1…").arg(path));
    } else if (const auto& rows = csv_.outcome()) {
        report(*rows ? tr("Saved %2. Rows: %1.").arg(**rows).arg(path) : describe(rows->error()));
    } else {
        hide();
    }
}

void TrendExporter::report(const QString& text) {
    message_->setText(text);
    progress_->setValue(csv_.percent());
    progress_->setVisible(csv_.isRunning());
    close_->setText(csv_.isRunning() ? tr("Cancel") : tr("Close"));
    close_->setAccessibleName(close_->text());
    show();
}

void TrendExporter::askForInterval() {
    constexpr int handyRows = 2000;
    auto* dialog = new FormDialog("intervalDialog", tr("Export by interval"), this);
    auto* interval = dialog->add<QComboBox>("interval", tr("One row for every"));
    for (const int seconds : {1, 10, 60, 300, 600, 900, 1800, 3600, 8 * 3600, 86400}) {
        interval->addItem(SpanText::rounded(std::chrono::seconds(seconds)), seconds);
    }
    while (interval->currentIndex() + 1 < interval->count() &&
           view_.range().span() > handyRows * std::chrono::seconds(interval->currentData().toInt())) {
        interval->setCurrentIndex(interval->currentIndex() + 1);
    }
    auto* excel = dialog->add<QComboBox>("excel", tr("For"));
    excel->addItems({tr("English or Chinese Excel (1.5)"), tr("European Excel (1,5)")});
    excel->setCurrentIndex(QLocale::system().decimalPoint() == "," ? 1 : 0);
    dialog->addText(
        tr("Each row has the minimum, mean and maximum of every pen that is shown, and the notes."));
    connect(dialog, &QDialog::accepted, this, [=, this] {
        askForFile(excel->currentIndex() == 1 ? Format::EuropeanCsv : Format::Csv,
                   std::chrono::seconds(interval->currentData().toInt()));
    });
    dialog->ask(tr("Export…"), [] { return Status(); });
}

void TrendExporter::askForFile(Format format, Millis interval) {
    const bool isPicture = format == Format::Png || format == Format::Pdf;
    const QString suffix = isPicture ? (format == Format::Png ? "png" : "pdf") : "csv";
    const QString name =
        view_.title() + localTimeOf(view_.range().from).toString(" yyyy-MM-dd HHmm.") + suffix;
    askSavePath(this, tr("Export trend"), QString("%1 (*.%2)").arg(suffix.toUpper(), suffix), name,
                [=, this](const QString& path) {
                    if (isPicture) {
                        savePicture(path, format);
                    } else {
                        csv_.start(view_, path, csvDialectFor(format == Format::EuropeanCsv), interval);
                    }
                });
}

void TrendExporter::savePicture(const QString& path, Format format) {
    const TimeRange range = view_.range();
    const QString title =
        QString("%1    %2 – %3").arg(view_.title(), trendTimeText(range.from), trendTimeText(range.to)) +
        (view_.recorder().plant().isSimulated() ? "    " + tr("(simulated)") : QString());
    TrendPlot plot;
    plot.resize(kPictureSize * 2);
    plot.setCursors(view_.cursors());
    const auto write = [&](QSaveFile& file) {
        if (format == Format::Png) {
            QImage image(kPictureSize * 2, QImage::Format_RGB32);
            image.fill(Qt::white);
            plot.print(image, kPictureSize, title);
            return savedIf(image.save(&file, "PNG"), file);
        }
        QPdfWriter pdf(&file);
        pdf.setTitle(view_.title());
        pdf.setCreator("Panelside");
        // Fonts are sized in points, so the page must count dots as the screen does.
        pdf.setResolution(logicalDpiY());
        pdf.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Landscape, QMarginsF(10, 10, 10, 10),
                           QPageLayout::Millimeter});
        plot.print(pdf, kPictureSize, title);
        return Status();
    };
    const Status saved =
        drawPens(
            plot, view_.history(), view_.pens(), range,
            [this](const SeriesKey& key) { return view_.isHidden(key); }, view_.showsYesterday())
            .and_then([&] { return saveThrough(path, write); });
    report(saved ? tr("Saved %1.").arg(QDir::toNativeSeparators(path)) : describe(saved.error()));
}

}  // namespace panelside
