#pragma once

#include <QTableView>

#include "ui/models/trends/figures_model.h"

namespace panelside {

/// A compact read-only table that says why it is empty.
class FiguresTable : public QTableView {
    Q_OBJECT

public:
    FiguresTable(const char* name, const QString& accessibleName, QWidget* parent);

    void setFigures(Figures figures, const QString& whyEmpty = {});

signals:
    /// By a click or by Enter.
    void rowChosen(panelside::TimeRange time);

protected:
    static constexpr int kWidestColumn = 320;

    /// After each setFigures. Columns only grow, so that they stand still while the numbers change.
    virtual void sizeColumns();
    /// For its title and its contents.
    int neededWidth(int column) const;
    void paintEvent(QPaintEvent* event) override;

private:
    FiguresModel* figures_;
};

}  // namespace panelside
