#pragma once

#include <QWidget>

#include "core/tuning/control_loop.h"
#include "core/tuning/prediction.h"

class QDoubleSpinBox;
class QLabel;
class QSlider;
class QTableWidget;

namespace panelside {

class Banner;
class LiveDevice;
class SignalPlot;
struct TuningWork;

/// The rules' settings beside the present ones, and what each would do. Its two parts go where the tab has
/// room.
class SuggestionView : public QObject {
    Q_OBJECT

public:
    SuggestionView(LiveDevice& device, Banner& notes, QObject* parent);

    QWidget* settings() const { return settings_; }
    QWidget* predictions() const { return predictions_; }
    /// For a fit that has succeeded, which must outlive the next call. Null hides both parts.
    void show(TuningWork* work, const tuning::ControlLoop& loop);

private:
    QWidget* makeSettings();
    QWidget* makePredictions();
    std::optional<tuning::PidSettings> presentSettings() const;
    tuning::Upset atRest() const;
    void followReadings();
    void takeChoices();
    void refresh();
    void fillColumn(int column, const std::optional<tuning::PidSettings>& pid,
                    const tuning::Prediction& step);
    void stage(bool withDerivative);

    LiveDevice& device_;
    Banner& notes_;
    TuningWork* work_ = nullptr;
    tuning::ControlLoop loop_;
    /// The readings that the predictions rest on.
    std::string basis_;
    QTableWidget* table_ = nullptr;
    QSlider* speed_ = nullptr;
    QDoubleSpinBox* step_ = nullptr;
    QDoubleSpinBox* load_ = nullptr;
    QLabel* limits_ = nullptr;
    SignalPlot* stepPlot_ = nullptr;
    SignalPlot* loadPlot_ = nullptr;
    QWidget* settings_;
    QWidget* predictions_;
};

}  // namespace panelside
