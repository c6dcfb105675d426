#pragma once

#include <QWidget>

#include "core/program/program.h"

class QLabel;
class QPushButton;

namespace panelside {

class Banner;
class LiveDevice;
class PointView;
class ProgramCurve;
class ProgramModel;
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
    PointView* table_;
    ProgramCurve* curve_;
    QLabel* total_;
    std::vector<QPushButton*> editButtons_;
    QPushButton* save_ = nullptr;
};

void addProgramFeatures(Features& features);

}  // namespace panelside
