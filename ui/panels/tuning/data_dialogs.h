#pragma once

#include <QCoreApplication>

#include "core/tuning/step_table.h"

class QWidget;

namespace panelside {

class LiveDevice;

/// Where the data for a fit comes from. Each opens without waiting, and hands its data to PlantTuning.
class TuningDataDialogs {
    Q_DECLARE_TR_FUNCTIONS(TuningDataDialogs)

public:
    /// It offers the stretch between the trend's cursors, or else the last half hour.
    static void chooseStretch(QWidget* parent, LiveDevice& device);
    static void chooseColumns(QWidget* parent, LiveDevice& device, const QString& file,
                              const tuning::StepTable& table);
};

}  // namespace panelside
