#pragma once

#include "ui/panels/trends/figures_table.h"

namespace panelside {

/// The table of runs. Where room is short, it cuts long names and leaves out its last columns, which Batch
/// details shows.
class RunList : public FiguresTable {
public:
    enum Column { Number, Started, Device, Batch, Verdict, Length, Name, Operator, Remark, ColumnCount };

    RunList(const QString& accessibleName, QWidget* parent);

protected:
    void sizeColumns() override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();

    /// They only grow.
    std::vector<int> wanted_ = std::vector<int>(ColumnCount);
};

}  // namespace panelside
