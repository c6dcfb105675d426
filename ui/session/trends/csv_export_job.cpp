#include "ui/session/trends/csv_export_job.h"

#include <QCoreApplication>

#include "core/trends/errors.h"
#include "ui/session/plant.h"
#include "ui/session/save_through.h"
#include "ui/session/trends/trend_view.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {
namespace {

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

CsvExportJob::~CsvExportJob() {
    stop();
}

void CsvExportJob::stop() {
    cancelled_ = true;
    if (worker_.joinable()) {
        worker_.join();
    }
    QCoreApplication::removePostedEvents(this, QEvent::MetaCall);
    cancelled_ = false;
}

void CsvExportJob::start(const TrendView& view, const QString& path, CsvDialect dialect, Millis interval) {
    stop();
    TrendExport job{{}, view.range(), dialect, tr("Local time").toStdString(), "UTC"};
    job.utcOffset = localOffsets();
    job.interval = interval;
    job.figureNames = {tr("minimum").toStdString(), tr("mean").toStdString(), tr("maximum").toStdString()};
    job.notesHeading = tr("Notes").toStdString();
    for (const PenInfo& pen : view.shownPens()) {
        const QString heading = pen.unit.isEmpty() ? pen.name : QString("%1 (%2)").arg(pen.name, pen.unit);
        job.columns.push_back({pen.key(), heading.toStdString(), pen.decimals});
        job.rowTolerance = std::min(job.rowTolerance, pen.config.period / 2);
    }
    path_ = path;
    isRunning_ = true;
    percent_ = 0;
    outcome_.reset();
    emit changed();
    worker_ = std::thread([=, this, source = view.recorder().file().path().toStdString()] {
        QMetaObject::invokeMethod(this, [this, outcome = run(source, job, path)] {
            isRunning_ = false;
            outcome_ = outcome;
            emit changed();
        });
    });
}

Result<std::int64_t> CsvExportJob::run(const std::string& source, const TrendExport& job,
                                       const QString& path) {
    std::int64_t rows = 0;
    const Status saved = saveThrough(path, [&](QSaveFile& file) {
        int told = 0;
        const auto sink = [&](std::string_view piece, double done) -> Status {
            if (const int now = static_cast<int>(done * 100); now != std::exchange(told, now)) {
                QMetaObject::invokeMethod(this, [this, now] {
                    percent_ = now;
                    emit changed();
                });
            }
            return cancelled_ ? fail(errc::kExportCancelled) : writeAll(file, piece);
        };
        return plant_.services()
            .openHistory(source)
            .and_then([&](const std::unique_ptr<History>& history) { return exportCsv(*history, job, sink); })
            .map([&](std::int64_t count) { rows = count; });
    });
    return saved.map([&] { return std::int64_t{rows}; });
}

}  // namespace panelside
