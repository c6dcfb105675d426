#pragma once

#include <QWidget>

#include "core/tuning/control_loop.h"
#include "core/tuning/process_model.h"

class QLabel;
class QPushButton;

namespace panelside {

class Banner;
class LiveDevice;
class PlantTuning;
class PointWatch;
class SignalPlot;
class StepTest;
class SuggestionView;
struct TuningWork;

/// The Tuning tab: the data with its model, and the settings that follow from it.
class TuningPanel : public QWidget {
    Q_OBJECT

public:
    explicit TuningPanel(LiveDevice& device);

private:
    QLayout* makeButtons();
    void openFile();
    void refresh();
    void followTest();
    void showFindings(const TuningWork& work);
    void draw(const tuning::StepData& data, const tuning::Signal& model);
    QString unitOf(const std::string& point) const;

    LiveDevice& device_;
    PlantTuning& tuning_;
    StepTest& test_;
    tuning::ControlLoop loop_;
    bool showsTest_ = false;
    PointWatch* watch_;
    QPushButton* start_ = nullptr;
    QPushButton* units_ = nullptr;
    Banner* findings_;
    Banner* refusal_;
    QLabel* summary_;
    SignalPlot* plot_;
    SuggestionView* suggestions_;
};

}  // namespace panelside
