#include "ui/panels/trends/trend_exporter.h"

#include <QDir>
#include <QHBoxLayout>
#include <QPdfWriter>
#include <QProgressBar>
#include <QSaveFile>
#include <QToolButton>

#include "core/files/errors.h"
#include "core/trends/csv_export.h"
#include "core/trends/errors.h"
#include "ui/models/trends/trend_view.h"
#include "ui/panels/trends/history_plot.h"
#include "ui/panels/trends/trend_dialogs.h"
#include "ui/session/plant.h"
#include "ui/text/error_text.h"
#include "ui/text/trends/trend_text.h"
#include "ui/widgets/plain_label.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

constexpr QSize kPictureSize(1100, 700);

Status savedIf(bool done, const QSaveFile& file) {
    return done ? Status()
                : fail(errc::kCannotSave, {{"file", file.fileName().toStdString()},
                                           {"detail", file.errorString().toStdString()}});
}

Status saveThrough(const QString& path, const std::function<Status(QSaveFile&)>& write) {
    QSaveFile file(path);
    return savedIf(file.open(QIODevice::WriteOnly), file).and_then([&] { return write(file); }).and_then([&] {
        return savedIf(file.commit(), file);
    });
}

/// Asking the system for every row would take longer than the export. Offsets change on the quarter hour.
std::function<Millis(UtcTime)> localOffsets() {
    return [known = kAllTime.from, offset = Millis()](UtcTime time) mutable {
        if (const UtcTime quarter = floorTo(time, std::chrono::minutes(15)); quarter != known) {
            known = quarter;
            offset = std::chrono::seconds(localTimeOf(time).offsetFromUtc());
        }
        return offset;
    };
}

}  // namespace

TrendExporter::TrendExporter(TrendView& view, QWidget* parent)
    : QWidget(parent),
      view_(view),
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
        cancelled_ = true;
        setVisible(!progress_->isHidden());
    });
    hide();
}

TrendExporter::~TrendExporter() {
    stop();
}

void TrendExporter::stop() {
    cancelled_ = true;
    if (worker_.joinable()) {
        worker_.join();
    }
    QCoreApplication::removePostedEvents(this, QEvent::MetaCall);
    cancelled_ = false;
}

void TrendExporter::report(const QString& text, bool busy) {
    message_->setText(text);
    progress_->setValue(0);
    progress_->setVisible(busy);
    close_->setText(busy ? tr("Cancel") : tr("Close"));
    close_->setAccessibleName(close_->text());
    show();
}

void TrendExporter::askForFile(Format format) {
    const bool isPicture = format == Format::Png || format == Format::Pdf;
    const QString suffix = isPicture ? (format == Format::Png ? "png" : "pdf") : "csv";
    const QString name =
        view_.title() + localTimeOf(view_.range().from).toString(" yyyy-MM-dd HHmm.") + suffix;
    askSavePath(this, tr("Export trend"), QString("%1 (*.%2)").arg(suffix.toUpper(), suffix), name,
                [=, this](const QString& path) {
                    if (isPicture) {
                        savePicture(path, format);
                    } else {
                        saveCsv(path, csvDialectFor(format == Format::EuropeanCsv));
                    }
                });
}

void TrendExporter::saveCsv(const QString& path, CsvDialect dialect) {
    stop();
    TrendExport job{{}, view_.range(), dialect, tr("Local time").toStdString(), "UTC"};
    job.utcOffset = localOffsets();
    for (const PenInfo& pen : view_.shownPens()) {
        const QString heading = pen.unit.isEmpty() ? pen.name : QString("%1 (%2)").arg(pen.name, pen.unit);
        job.columns.push_back({pen.key(), heading.toStdString(), pen.decimals});
        job.rowTolerance = std::min(job.rowTolerance, pen.config.period / 2);
    }
    const QString shownPath = QDir::toNativeSeparators(path);
    report(tr("Exporting to %1…").arg(shownPath), true);
    worker_ = std::thread([=, this, open = view_.recorder().plant().services().openHistory,
                           source = view_.recorder().file().path()] {
        std::int64_t rows = 0;
        const Status saved = saveThrough(path, [&](QSaveFile& file) {
            int percent = 0;
            const auto sink = [&](std::string_view piece, double done) -> Status {
                if (const int now = static_cast<int>(done * 100); now != std::exchange(percent, now)) {
                    QMetaObject::invokeMethod(this, [this, now] { progress_->setValue(now); });
                }
                return cancelled_
                           ? fail(errc::kExportCancelled)
                           : savedIf(file.write(piece.data(), std::ssize(piece)) == std::ssize(piece), file);
            };
            return open(source.toStdString())
                .and_then(
                    [&](const std::unique_ptr<History>& history) { return exportCsv(*history, job, sink); })
                .map([&](std::int64_t count) { rows = count; });
        });
        QMetaObject::invokeMethod(this, [=, this] {
            report(saved ? tr("Saved %2. Rows: %1.").arg(rows).arg(shownPath) : describe(saved.error()),
                   false);
        });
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
    const Status saved = drawPens(plot, view_.history(), view_.pens(), range, [this](const SeriesKey& key) {
                             return view_.isHidden(key);
                         }).and_then([&] { return saveThrough(path, write); });
    report(saved ? tr("Saved %1.").arg(QDir::toNativeSeparators(path)) : describe(saved.error()),
           !progress_->isHidden() && worker_.joinable());
}

}  // namespace panelside
