#pragma once

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QPlainTextEdit;
class QTableView;

namespace panelside {

class Banner;
class Plant;
class TrafficModel;

/// The live list of frames with its filter, and the selected frame in full.
class FrameList : public QWidget {
    Q_OBJECT

public:
    enum class Format { Text, Pcap };

    explicit FrameList(Plant& plant);

    /// The rows that pass the filter. It works on another thread, and reports in the list's banner.
    void exportTo(const QString& path, Format format);

private:
    QLayout* buildToolRow();
    void buildTable();
    void listLinks();
    void applyFilter();
    void followEnd();
    void showCurrent();
    void copySelection();
    void askToExport(Format format);

    Plant& plant_;
    TrafficModel& model_;
    QComboBox* links_;
    QLineEdit* search_;
    QCheckBox* problemsOnly_;
    QTableView* table_;
    QPlainTextEdit* detail_;
    Banner* status_;
    QTimer timer_;
    /// The list shows its last row, and keeps doing so as rows come.
    bool isAtEnd_ = true;
};

}  // namespace panelside
