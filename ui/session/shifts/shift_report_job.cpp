#include "ui/session/shifts/shift_report_job.h"

#include <QFile>
#include <QTimer>

#include "ui/session/plant.h"
#include "ui/session/trends/recorder.h"

namespace panelside {

void ShiftReportJob::start(const Period& period, std::optional<std::size_t> page) {
    stop();
    const Recorder& recorder = plant_.part<Recorder>();
    std::vector<TrendPage> pages;
    for (std::size_t i = 0; i < recorder.settings().pages.size(); ++i) {
        if (page.value_or(i) == i) {
            pages.push_back(recorder.settings().pages[i]);
            pages.back().name = recorder.titleOf(pages.back()).toStdString();
        }
    }
    const auto report = shiftReportOn(plant_.project(), period, std::move(pages));
    if (!report) {
        emit failed(report.error());
        return;
    }
    // What has just happened, such as a note, is stored within a second.
    const bool isRecent = period.time.to > report->query.now - std::chrono::seconds(2);
    QTimer::singleShot(isRecent ? 1100 : 0, this, [this, run = run_, prepared = *report] {
        if (run == run_) {
            gather(prepared);
        }
    });
}

void ShiftReportJob::gather(ShiftReport report) {
    const QString path = plant_.part<Recorder>().file().path();
    cancelled_ = false;
    worker_ = std::thread(
        [this, path, run = run_, open = plant_.services().openHistory, report = std::move(report)]() mutable {
            const auto history = QFile::exists(path) ? open(path.toStdString()) : std::unique_ptr<History>();
            const auto figures = history ? gatherShiftFigures(history->get(), report.query,
                                                              [this](int, int) { return !cancelled_; })
                                         : fail(history.error());
            const Result<ShiftReport> outcome = figures.map([&](const ShiftFigures& gathered) {
                report.figures = gathered;
                return report;
            });
            QMetaObject::invokeMethod(
                this,
                [this, run, outcome] {
                    if (run == run_ && outcome) {
                        emit finished(*outcome);
                    } else if (run == run_) {
                        emit failed(outcome.error());
                    }
                },
                Qt::QueuedConnection);
        });
}

void ShiftReportJob::stop() {
    ++run_;
    cancelled_ = true;
    if (worker_.joinable()) {
        worker_.join();
    }
}

}  // namespace panelside
