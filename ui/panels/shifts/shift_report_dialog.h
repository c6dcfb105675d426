#pragma once

#include <QDialog>

#include "ui/session/shifts/shift_report_job.h"

class QComboBox;
class QTextBrowser;

namespace panelside {

class Banner;
class PeriodBar;

/// Shows the report of a shift, a day or a range, and saves it. It deletes itself.
class ShiftReportDialog : public QDialog {
    Q_OBJECT

public:
    ShiftReportDialog(Plant& plant, QWidget* parent);

private:
    enum class Format { Pdf, Csv };

    QLayout* makeChoices();
    QLayout* makeButtons();
    void followShifts();
    void refresh();
    void showReport(const ShiftReport& report);
    void showFailure(const Error& error);
    void save(Format format);
    void saveAs(const QString& path, const std::string& content);

    Plant& plant_;
    ShiftReportJob job_;
    /// Nothing while it is being gathered.
    std::optional<ShiftReport> report_;
    QString savedPath_;
    PeriodBar* period_ = nullptr;
    QComboBox* pages_ = nullptr;
    QTextBrowser* preview_ = nullptr;
    Banner* message_ = nullptr;
    QPushButton* openSaved_ = nullptr;
    std::vector<QWidget*> needReport_;
};

}  // namespace panelside
