#pragma once

#include <QTableView>
#include <QTimer>

#include "core/base/clock.h"
#include "core/points/point.h"

class QMenu;

namespace panelside {

class Banner;
class LiveDevice;
class PointWatch;

/// A table for any model whose value cells have a kPointRole. It polls only the points on screen, edits them
/// with ValueDelegate, and offers them in its context menu.
class PointView : public QTableView {
    Q_OBJECT

public:
    /// Refused edits are shown in `problems`.
    PointView(LiveDevice& device, Duration period, Banner* problems, QWidget* parent = nullptr);

    void setModel(QAbstractItemModel* model) override;
    /// Shown while the table has no rows.
    void setEmptyText(const QString& text) { emptyText_ = text; }
    Points selectedPoints() const;
    const PointWatch& watch() const { return *watch_; }

signals:
    /// watch() has other points, after scrolling for instance.
    void watchChanged();
    /// Connect it to Workspace::addPointActions.
    void menuOpening(QMenu* menu, const panelside::Points& points);

protected:
    bool viewportEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Points pointsInRow(int row) const;
    QModelIndex valueIndexOfCurrentRow() const;
    void watchVisibleRows();

    LiveDevice& device_;
    PointWatch* watch_;
    QTimer rewatch_;
    /// Values turn stale by time alone.
    QTimer ageing_;
    QString emptyText_;
};

}  // namespace panelside
