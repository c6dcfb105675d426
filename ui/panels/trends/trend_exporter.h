#pragma once

#include <QWidget>
#include <atomic>
#include <thread>

#include "core/base/error.h"
#include "core/files/csv_writer.h"

class QProgressBar;
class QToolButton;

namespace panelside {

class PlainLabel;
class TrendView;

/// Exports what the view shows, and is the bar that tells how it went. A file is replaced whole or not at
/// all.
class TrendExporter : public QWidget {
    Q_OBJECT

public:
    enum class Format { Csv, EuropeanCsv, Png, Pdf };

    TrendExporter(TrendView& view, QWidget* parent);
    ~TrendExporter() override;

    void askForFile(Format format);
    /// Runs beside the window. One that is still under way is cancelled.
    void saveCsv(const QString& path, CsvDialect dialect);
    void savePicture(const QString& path, Format format);

private:
    void stop();
    void report(const QString& text, bool busy);

    TrendView& view_;
    PlainLabel* message_;
    QProgressBar* progress_;
    QToolButton* close_;
    std::atomic<bool> cancelled_ = false;
    std::thread worker_;
};

}  // namespace panelside
