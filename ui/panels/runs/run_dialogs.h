#pragma once

#include <QCoreApplication>
#include <functional>

#include "core/runs/run.h"

class QComboBox;
class QWidget;

namespace panelside {

class FormDialog;
class PlantRuns;

/// The small questions about runs. None of them blocks.
class RunDialogs {
    Q_DECLARE_TR_FUNCTIONS(RunDialogs)

public:
    /// Gets the new run's number.
    using Made = std::function<void(int)>;

    /// `device` is the one to suggest.
    static void start(QWidget* parent, PlantRuns& runs, int device, const Made& made);
    static void addPast(QWidget* parent, PlantRuns& runs, int device, TimeRange time, const Made& made);
    static void editDetails(QWidget* parent, PlantRuns& runs, const Run& run);
    static void end(QWidget* parent, PlantRuns& runs, const Run& run);
    static void remove(QWidget* parent, PlantRuns& runs, const Run& run);

    /// A list of the plant's devices, with their ids as data.
    static QComboBox* addDeviceField(FormDialog& dialog, const PlantRuns& runs, int device);

private:
    static std::function<RunDetails()> addDetailFields(FormDialog& dialog, const RunDetails& details);
};

}  // namespace panelside
