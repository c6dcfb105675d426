#include "ui/panels/fleet/fleet_view.h"

#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>

#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/session/point_watch.h"
#include "ui/text/language.h"
#include "ui/text/shown_unit.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/value_delegate.h"

namespace panelside {
namespace {

/// The value that the edited cell has already may be news to the others, so what counts is that it was
/// entered.
class FleetDelegate final : public ValueDelegate {
public:
    FleetDelegate(LiveDevice& any, FleetView* view) : ValueDelegate(any, view), view_(view) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        QWidget* editor = ValueDelegate::createEditor(parent, option, index);
        const auto noteEntry = [editor] { editor->setProperty("entered", true); };
        if (const auto* list = qobject_cast<QComboBox*>(editor)) {
            connect(list, &QComboBox::activated, editor, noteEntry);
        } else if (const auto* line = qobject_cast<QLineEdit*>(editor)) {
            connect(line, &QLineEdit::textEdited, editor, noteEntry);
        }
        return editor;
    }

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/,
                      const QModelIndex& index) const override {
        const auto* list = qobject_cast<QComboBox*>(editor);
        const QString shown = list != nullptr ? list->currentText() : editor->property("text").toString();
        if (!editor->property("entered").toBool() && shown == editor->property("shown").toString()) {
            return;
        }
        editor->setProperty("entered", false);
        editor->setProperty("shown", shown);
        view_->stageAcrossSelection(index, list != nullptr
                                               ? Result<QString>(list->currentData().toString())
                                               : withShownUnit(*index.data(kPointRole).value<PointPtr>(),
                                                               shown, editor->property("first").toString()));
    }

private:
    FleetView* view_;
};

}  // namespace

FleetView::FleetView(const LiveDevices& devices) : model_(new FleetModel(devices, this)) {
    styleTable(this, "fleet", tr("Devices side by side"));
    QTableView::setModel(model_);
    setItemDelegate(new FleetDelegate(*devices.front(), this));
    setSelectionBehavior(SelectItems);
    setShowGrid(true);
    setCornerButtonEnabled(false);
    horizontalHeader()->setStretchLastSection(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    verticalHeader()->show();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setHighlightSections(false);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setTextElideMode(Qt::ElideMiddle);
        connect(header, &QHeaderView::sectionPressed, this, [this] { setFocus(); });
    }
    for (LiveDevice* device : devices) {
        onScreen_.push_back(new PointWatch(*device, std::chrono::seconds(2), this));
        offScreen_.push_back(new PointWatch(*device, std::chrono::seconds(60), this));
    }
    revising_.setSingleShot(true);
    revising_.setInterval(std::chrono::milliseconds(250));
    connect(&revising_, &QTimer::timeout, this, &FleetView::revise);
    connect(model_, &QAbstractItemModel::dataChanged, this, &FleetView::reviseSoon);
    connect(model_, &QAbstractItemModel::modelReset, this, &FleetView::reviseSoon);
}

void FleetView::setFilter(const Filter& filter) {
    finishEditing();
    filter_ = filter;
    revise();
}

bool FleetView::matches(int row) const {
    const Point& point = *model_->rows()[row];
    const auto has = [this](const std::string& text) {
        return qs(text).contains(filter_.search, Qt::CaseInsensitive);
    };
    return (filter_.group.isEmpty() || localized(point.group) == filter_.group) &&
           (filter_.search.isEmpty() || has(point.name) || has(point.label.en) || has(point.label.zh));
}

void FleetView::finishEditing() {
    if (QWidget* editor = indexWidget(currentIndex())) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

void FleetView::stageAcrossSelection(const QModelIndex& edited, const Result<QString>& typed) {
    LiveDevices devices;
    for (int column = 0; column < model_->columnCount(); ++column) {
        const QModelIndex cell = edited.siblingAtColumn(column);
        if (cell == edited ||
            (selectionModel()->isSelected(cell) && cell.flags().testFlag(Qt::ItemIsEditable))) {
            devices.push_back(model_->devices()[column]);
        }
    }
    const PointPtr point = model_->pointAt(edited.row(), edited.column());
    const Status staged = typed.and_then([&](const QString& text) {
        return stageOnEach(*model_->devices()[edited.column()], devices, *point, text.toStdString());
    });
    emit checked(staged ? std::nullopt : std::optional(staged.error()));
}

void FleetView::reviseSoon() {
    if (!revising_.isActive()) {
        revising_.start();
    }
}

void FleetView::revise() {
    if (isVisible()) {
        survey();
    }
    watchCells();
}

void FleetView::survey() {
    int differing = 0;
    std::int64_t due = 0;
    std::int64_t read = 0;
    for (int row = 0; row < model_->rowCount(); ++row) {
        const bool differs = model_->differs(row);
        differing += differs ? 1 : 0;
        // No row comes or goes under an open editor.
        if (state() != EditingState) {
            setRowHidden(row,
                         !matches(row) || (filter_.differencesOnly && !differs && !model_->isStaged(row)));
        }
        for (int column = 0; model_->isCompared(row) && column < model_->columnCount(); ++column) {
            const LiveDevice& device = *model_->devices()[column];
            if (device.status().state != DeviceStatus::State::Offline && model_->pointAt(row, column)) {
                ++due;
                read += device.reading(model_->rows()[row]->name) != nullptr ? 1 : 0;
            }
        }
    }
    emit surveyed(differing, due == 0 ? 100 : static_cast<int>(100 * read / due));
}

void FleetView::watchCells() {
    for (int column = 0; column < model_->columnCount(); ++column) {
        const int left = columnViewportPosition(column);
        const bool isColumnShown = left + columnWidth(column) > 0 && left < viewport()->width();
        std::vector<std::string> shown;
        std::vector<std::string> compared;
        for (int row = 0; isVisible() && row < model_->rowCount(); ++row) {
            const int top = rowViewportPosition(row);
            const bool isShown =
                isColumnShown && !isRowHidden(row) && top + rowHeight(row) > 0 && top < viewport()->height();
            const PointPtr point =
                isShown || model_->isCompared(row) ? model_->pointAt(row, column) : nullptr;
            if (point && isShown) {
                shown.push_back(point->name);
            }
            // Also if it is shown, so that scrolling does not start the slow round anew.
            if (point && model_->isCompared(row)) {
                compared.push_back(point->name);
            }
        }
        onScreen_[column]->setPoints(std::move(shown));
        offScreen_[column]->setPoints(std::move(compared));
    }
}

/// Eight devices fit a laptop's screen, each with room for "100.0 → 180.0".
void FleetView::fitHeaders() {
    const int letter = fontMetrics().horizontalAdvance('0');
    const int spare = width() - model_->columnCount() * 16 * letter;
    const int titles = std::clamp(std::max(width() / 5, spare), 18 * letter, 32 * letter);
    verticalHeader()->setFixedWidth(titles);
    const int room =
        width() - titles - style()->pixelMetric(QStyle::PM_ScrollBarExtent) - 2 * frameWidth() - 2;
    horizontalHeader()->setDefaultSectionSize(
        std::clamp(room / model_->columnCount(), 13 * letter, 26 * letter));
}

bool FleetView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
        reviseSoon();
    } else if (event->type() == QEvent::Resize) {
        fitHeaders();
        reviseSoon();
    }
    return QTableView::viewportEvent(event);
}

void FleetView::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    reviseSoon();
}

void FleetView::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && state() != EditingState && currentIndex().flags().testFlag(Qt::ItemIsEditable)) {
        edit(currentIndex());
    } else if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ShiftModifier) {
        // As in a spreadsheet.
        selectionModel()->select(currentIndex(),
                                 QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    } else if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ControlModifier) {
        selectionModel()->select(currentIndex(),
                                 QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Columns);
    } else {
        QTableView::keyPressEvent(event);
    }
}

}  // namespace panelside
