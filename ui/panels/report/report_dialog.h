#pragma once

#include <QDialog>

#include "ui/report/report.h"
#include "ui/session/backups/backup_jobs.h"

class QComboBox;
class QLineEdit;
class QPlainTextEdit;
class QProgressBar;

namespace panelside {

class Banner;
class LogoPicker;
class Plant;
struct Features;

/// Asks what the commissioning report shall hold, reads every device, and saves the PDF.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(Plant& plant, QWidget* parent);

    /// While it is reading, this only cancels that.
    void reject() override;

private:
    QWidget* makeForm();
    void followState();
    Status keepInProject();
    void start(const QString& path);
    void addChanges();
    std::optional<ReportedTrend> chosenTrend() const;
    void save();

    Plant& plant_;
    BackupJobs jobs_;
    QString path_;
    /// Only while one is being made.
    std::optional<Report> report_;

    QLineEdit* site_;
    QLineEdit* engineer_;
    QComboBox* language_;
    QComboBox* changes_;
    QComboBox* trend_;
    QComboBox* period_;
    Banner* status_;
    LogoPicker* logo_;
    QPlainTextEdit* remarks_;
    QWidget* form_;
    QProgressBar* progress_;
    QPushButton* open_;
    QPushButton* save_;
    QPushButton* close_;
};

void addReportFeatures(Features& features);

}  // namespace panelside
