#pragma once

#include <QCoreApplication>
#include <QStringList>

namespace panelside {

class Plant;
struct PlantChange;

/// What follows "Undo" in the menu: "remove Oven 1". It is worded when shown, so it follows the language.
class StepName {
    Q_DECLARE_TR_FUNCTIONS(StepName)

public:
    StepName() = default;
    /// `plant` is as the change has just left it.
    StepName(const PlantChange& change, const Plant& plant);

    QString text() const;
    /// Whether the step took away something that cannot simply be typed again.
    bool isLoss() const { return isLoss_; }

private:
    bool nameDevices(const PlantChange& change);
    bool nameSettings(const PlantChange& change);
    void nameStaged(const PlantChange& change, const Plant& plant);
    bool use(const char* source, QString first = {}, QString second = {});

    QString given_;
    const char* source_ = "";
    QString first_;
    QString second_;
    bool isLoss_ = false;
};

}  // namespace panelside
