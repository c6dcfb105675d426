#pragma once

#include <QWidget>
#include <chrono>

class QProgressBar;
class QToolButton;

namespace panelside {

class CsvExportJob;
class PlainLabel;
class TrendView;

/// Exports what the view shows, and is the bar that tells how it went. A file is replaced whole or not at
/// all.
class TrendExporter : public QWidget {
    Q_OBJECT

public:
    enum class Format { Csv, EuropeanCsv, Png, Pdf };

    TrendExporter(TrendView& view, QWidget* parent);

    void askForFile(Format format, std::chrono::milliseconds interval = {});
    /// For a CSV file of each interval's minimum, mean and maximum.
    void askForInterval();

private:
    void savePicture(const QString& path, Format format);
    void showCsv();
    void report(const QString& text);

    TrendView& view_;
    CsvExportJob& csv_;
    PlainLabel* message_;
    QProgressBar* progress_;
    QToolButton* close_;
};

}  // namespace panelside
