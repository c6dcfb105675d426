#pragma once

#include <QWidget>

class QComboBox;
class QDateTimeEdit;
class QLabel;

namespace panelside {

struct Error;
class PlantClocks;
class ZoneBox;

/// Chooses the time that the clocks should show: this computer's, a zone's, UTC, or a typed one.
class TimeSourceBox : public QWidget {
    Q_OBJECT

public:
    explicit TimeSourceBox(PlantClocks& clocks);

private:
    enum Source { Computer, Zone, Utc, Typed };

    void followProject();
    void showChoice();
    void choose();
    std::string chosenZone() const;
    void refuseZone(const Error& error);
    void takeTyped();
    QString zoneSentence() const;
    QString daylightSavingText() const;

    PlantClocks& clocks_;
    QComboBox* source_;
    ZoneBox* zones_;
    QDateTimeEdit* typed_;
    QLabel* hint_;
    std::string shownZone_;
};

}  // namespace panelside
