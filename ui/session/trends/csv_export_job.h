#pragma once

#include <QObject>
#include <atomic>
#include <thread>

#include "core/trends/csv_export.h"

namespace panelside {

class Plant;
class TrendView;

/// A part of the plant, so that a long export outlives the widgets that a change of language or mode
/// rebuilds.
class CsvExportJob : public QObject {
    Q_OBJECT

public:
    explicit CsvExportJob(Plant& plant) : plant_(plant) {}
    ~CsvExportJob() override;

    /// Exports what the view shows, beside the window. One that is still under way is cancelled.
    void start(const TrendView& view, const QString& path, CsvDialect dialect, Millis interval = {});
    void cancel() { cancelled_ = true; }

    bool isRunning() const { return isRunning_; }
    const QString& path() const { return path_; }
    int percent() const { return percent_; }
    /// How many rows the last export wrote, until that is dismissed.
    const std::optional<Result<std::int64_t>>& outcome() const { return outcome_; }
    void dismiss() { outcome_.reset(); }

signals:
    void changed();

private:
    void stop();
    Result<std::int64_t> run(const std::string& source, const TrendExport& job, const QString& path);

    Plant& plant_;
    QString path_;
    bool isRunning_ = false;
    int percent_ = 0;
    std::optional<Result<std::int64_t>> outcome_;
    std::atomic<bool> cancelled_ = false;
    std::thread worker_;
};

}  // namespace panelside
