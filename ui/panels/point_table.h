#pragma once

#include <QWidget>

#include "ui/models/point_table_model.h"

class QComboBox;

namespace panelside {

class Banner;
class PointFilter;
class PointView;
class Workspace;
struct Features;

/// A device's points with search, groups and an optional view of addresses. It is the Parameters tab, and a
/// part of other panels.
class PointTable : public QWidget {
    Q_OBJECT

public:
    PointTable(Workspace& workspace, LiveDevice& device, PointTableModel::Selector selector = {},
               QWidget* parent = nullptr);

    PointTableModel& model() const { return *model_; }
    PointView& view() const { return *view_; }
    Banner& problems() const { return *problems_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void buildFilters(bool offersAddresses);
    void listGroups();
    void fitColumns();

    PointTableModel* model_;
    PointFilter* filter_;
    Banner* problems_;
    PointView* view_;
    QWidget* filters_;
    QComboBox* groups_;
};

void addPointTableFeatures(Features& features);

}  // namespace panelside
