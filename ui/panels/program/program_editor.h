#pragma once

#include <QWidget>

#include "core/program/program.h"

class QLabel;
class QPushButton;

namespace panelside {

class Banner;
class LiveDevice;
class ProgramCurve;
class ProgramModel;
class RunBar;
class SegmentTable;
struct Features;

/// A controller's segments as a table beside their curve.
class ProgramEditor : public QWidget {
    Q_OBJECT

public:
    explicit ProgramEditor(LiveDevice& device, QWidget* parent = nullptr);

private:
    QLayout* buildButtons();
    void buildTable();
    void showProgram();
    void showCurve();
    void showTotal();
    int currentRow() const;
    void take(const Result<program::Program>& edited);
    void insertSegment();
    void removeSegments();
    void paste();
    void copy();
    void load();
    void save();

    LiveDevice& device_;
    ProgramModel* model_;
    Banner* question_;
    Banner* problems_;
    Banner* warnings_;
    SegmentTable* table_;
    ProgramCurve* curve_;
    RunBar* runBar_;
    QLabel* total_;
    std::vector<QPushButton*> editButtons_;
    QPushButton* save_ = nullptr;
};

void addProgramFeatures(Features& features);

}  // namespace panelside
