#pragma once

#include <QWidget>

#include "ui/session/fleet/fleet_edits.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;
class QPushButton;
class QVBoxLayout;

namespace panelside {

class Banner;
class FleetView;
struct Features;

/// The devices of one type side by side, with one review for all their edits.
class FleetPage : public QWidget {
    Q_OBJECT

public:
    explicit FleetPage(Plant& plant);

private:
    /// The selected cells, if they are all of one device.
    struct CopySource {
        LiveDevice* device = nullptr;
        Points points;
        Picked picked = Picked::ByName;
    };

    QLayout* buildFilters();
    QLayout* buildActions();
    void listKinds();
    void showKind();
    void dropView();
    void listGroups();
    void applyFilter();
    void showSurvey(int differingRows, int percentRead);
    void followSelection();
    CopySource copySource() const;
    void listTargets();
    void copyTo(const LiveDevices& targets);
    void showCopy(const CopyOutcome& outcome);
    void showStaged();
    void reviewStaged();
    void discardStaged();

    Plant& plant_;
    std::vector<LiveDevices> kinds_;
    DeviceKind kind_;
    /// The context of a copy that is still reading: its end cancels that.
    std::unique_ptr<QObject> copying_;

    QComboBox* kindBox_;
    QLineEdit* search_;
    QComboBox* groups_;
    QCheckBox* differencesOnly_;
    QVBoxLayout* holder_;
    FleetView* view_ = nullptr;
    QLabel* survey_;
    QPushButton* set_ = nullptr;
    QPushButton* copy_ = nullptr;
    QMenu* targets_;
    Banner* message_;
    Banner* staged_;
};

void addFleetFeatures(Features& features);

}  // namespace panelside
