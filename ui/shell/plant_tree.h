#pragma once

#include <QTreeView>

namespace panelside {

/// Shows a PlantModel: always expanded, with each device's state as a word at the right.
class PlantTree : public QTreeView {
    Q_OBJECT

public:
    explicit PlantTree(QWidget* parent = nullptr);
};

}  // namespace panelside
