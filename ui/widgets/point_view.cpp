#include "ui/widgets/point_view.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QPainter>

#include "ui/models/point_cell.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/undo/edit_step.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/value_delegate.h"

namespace panelside {

PointView::PointView(LiveDevice& device, Duration period, Banner* problems, QWidget* parent)
    : QTableView(parent), device_(device), watch_(new PointWatch(device, period, this)) {
    styleTable(this, "points", tr("Points"));
    auto* delegate = new ValueDelegate(device, this);
    setItemDelegate(delegate);
    connect(delegate, &ValueDelegate::checked, problems, [problems](const std::optional<Error>& problem) {
        if (problem) {
            problems->showError(*problem);
        } else {
            problems->clear();
        }
    });

    // Rows that only fly past while scrolling are not worth a request.
    rewatch_.setSingleShot(true);
    rewatch_.setInterval(std::chrono::milliseconds(60));
    connect(&rewatch_, &QTimer::timeout, this, &PointView::watchVisibleRows);
    connect(&device, &LiveDevice::catalogChanged, &rewatch_, qOverload<>(&QTimer::start));
    connect(&ageing_, &QTimer::timeout, viewport(), qOverload<>(&QWidget::update));
    connect(&device.plant().part<PlantAlarms>(), &PlantAlarms::changed, viewport(),
            qOverload<>(&QWidget::update));
    watch_->setActive(false);
}

void PointView::setModel(QAbstractItemModel* model) {
    QTableView::setModel(model);
    const auto rewatchSoon = [this] { rewatch_.start(); };
    connect(model, &QAbstractItemModel::modelReset, &rewatch_, rewatchSoon);
    connect(model, &QAbstractItemModel::layoutChanged, &rewatch_, rewatchSoon);
    connect(model, &QAbstractItemModel::rowsInserted, &rewatch_, rewatchSoon);
    connect(model, &QAbstractItemModel::rowsRemoved, &rewatch_, rewatchSoon);
}

Points PointView::pointsInRow(int row) const {
    Points points;
    for (int column = 0; column < model()->columnCount(); ++column) {
        if (auto point = model()->index(row, column).data(kPointRole).value<PointPtr>();
            point && !isColumnHidden(column)) {
            points.push_back(std::move(point));
        }
    }
    return points;
}

void PointView::watchVisibleRows() {
    std::vector<std::string> names;
    const int bottom = rowAt(viewport()->height() - 1);
    const int last = bottom >= 0 || model() == nullptr ? bottom : model()->rowCount() - 1;
    for (int row = std::max(rowAt(0), 0); row <= last; ++row) {
        for (const PointPtr& point : isRowHidden(row) ? Points() : pointsInRow(row)) {
            if (!point->clearsOnRead) {
                names.push_back(point->name);
            }
        }
    }
    watch_->setPoints(std::move(names));
    emit watchChanged();
}

bool PointView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Show) {
        watchVisibleRows();
        watch_->setActive(true);
        ageing_.start(std::chrono::seconds(5));
    } else if (event->type() == QEvent::Hide) {
        watch_->setActive(false);
        ageing_.stop();
    } else if (event->type() == QEvent::Resize) {
        rewatch_.start();
    }
    return QTableView::viewportEvent(event);
}

void PointView::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    rewatch_.start();
}

Points PointView::selectedPoints() const {
    Points points;
    for (const QModelIndex& index : selectedIndexes()) {
        if (auto point = index.data(kPointRole).value<PointPtr>()) {
            points.push_back(std::move(point));
        }
    }
    return points;
}

QModelIndex PointView::valueIndexOfCurrentRow() const {
    const QModelIndex current = currentIndex();
    if (!current.isValid() || current.flags().testFlag(Qt::ItemIsEditable)) {
        return current;
    }
    for (int column = 0; column < model()->columnCount(); ++column) {
        const QModelIndex index = current.siblingAtColumn(column);
        if (index.data(kPointRole).isValid() && index.flags().testFlag(Qt::ItemIsEditable)) {
            return index;
        }
    }
    return {};
}

void PointView::keyPressEvent(QKeyEvent* event) {
    // A whole row is selected, so Enter and F2 edit its value from whichever column has the focus.
    const bool edits =
        event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_F2;
    if (const QModelIndex value = edits && state() != EditingState ? valueIndexOfCurrentRow() : QModelIndex();
        value.isValid()) {
        setCurrentIndex(value);
        edit(value);
        return;
    }
    QTableView::keyPressEvent(event);
}

void PointView::contextMenuEvent(QContextMenuEvent* event) {
    const Points points = selectedPoints();
    auto* menu = new QMenu(this);
    menu->setObjectName("pointMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const QPersistentModelIndex value = valueIndexOfCurrentRow(); value.isValid()) {
        menu->addAction(tr("&Edit"), this, [this, value] { edit(value); });
    }
    if (std::any_of(points.begin(), points.end(),
                    [this](const PointPtr& point) { return device_.stagedValue(*point).has_value(); })) {
        menu->addAction(tr("&Discard this edit"), this, [this, points] {
            const EditStep step(device_.plant());
            for (const PointPtr& point : points) {
                device_.unstage(point->name);
            }
        });
    }
    emit menuOpening(menu, points);
    if (menu->isEmpty()) {
        menu->deleteLater();
    } else {
        menu->popup(event->globalPos());
    }
}

void PointView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model() == nullptr || model()->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(toneColor(Tone::Muted));
        painter.drawText(viewport()->rect().adjusted(30, 10, -30, -10), Qt::AlignCenter | Qt::TextWordWrap,
                         emptyText_);
    }
}

}  // namespace panelside
