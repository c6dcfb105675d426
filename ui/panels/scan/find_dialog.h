#pragma once

#include <QDialog>

#include "core/scan/scan.h"

class QLabel;
class QProgressBar;
class QTableWidget;

namespace panelside {

class Banner;
class Plant;
class ScanForm;
class Scanner;

/// Searches for devices, lists them as they answer, and adds one or all with a click.
class FindDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself when closed, and the search ends with it.
    FindDialog(QWidget* parent, Plant& plant);

signals:
    void added(int deviceId);

private:
    void setUpResults();
    void start(bool listensFirst);
    void showFound(const FoundDevice& found);
    void showEnd(const std::optional<Error>& failure, bool wasCancelled);
    void showRunning();
    void showAdded();
    void addAll();
    void add(const std::vector<FoundDevice>& devices);

    Plant& plant_;
    Scanner& scanner_;
    ScanForm* form_;
    QPushButton* start_;
    QProgressBar* progress_;
    QLabel* step_;
    QTableWidget* results_;
    QPushButton* addAll_;
    Banner* refusal_;
    Banner* garbled_;
    Banner* status_;
    /// For a line that turns out to be in use.
    std::vector<QPushButton*> choices_;
    /// One for each row.
    std::vector<FoundDevice> found_;
    bool isListening_ = false;
};

}  // namespace panelside
