#pragma once

#include <QWidget>

class QComboBox;
class QDateTimeEdit;
class QLabel;

namespace panelside {

class PlantClocks;

/// Chooses the time that the clocks should show: this computer's, a zone's, UTC, or a typed one.
class TimeSourceBox : public QWidget {
    Q_OBJECT

public:
    explicit TimeSourceBox(PlantClocks& clocks);

    /// "this computer's time", for the confirmation.
    QString sourceText() const;

private:
    enum Source { Computer, Zone, Utc, Typed };

    void showChoice();
    void choose();
    void takeTyped();
    QString daylightSavingText() const;

    PlantClocks& clocks_;
    QComboBox* source_;
    QComboBox* zones_;
    QDateTimeEdit* typed_;
    QLabel* hint_;
};

}  // namespace panelside
