#include "ui/panels/program/segment_table.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>

#include "ui/models/program/program_model.h"
#include "ui/session/live_device.h"
#include "ui/text/error_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/value_delegate.h"

namespace panelside {

SegmentTable::SegmentTable(LiveDevice& device, Duration period, Banner* problems)
    : PointView(device, period, problems), problems_(problems) {
    connect(qobject_cast<ValueDelegate*>(itemDelegate()), &ValueDelegate::checked, this,
            &SegmentTable::noteChecked);
    connect(&device, &LiveDevice::stagedChanged, this, [this, &device] {
        if (device.staged().empty() && state() != EditingState) {
            forgetRefusals();
        }
    });
}

void SegmentTable::fitColumns() {
    QHeaderView* header = horizontalHeader();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(QHeaderView::Stretch);
    header->setSectionResizeMode(ProgramModel::NumberColumn, QHeaderView::Fixed);
    const int numbers = header->sectionSizeHint(ProgramModel::NumberColumn) + 6;
    header->resizeSection(ProgramModel::NumberColumn, numbers);
    QFont edited = font();
    edited.setBold(true);
    int widest = QFontMetrics(edited).horizontalAdvance("100.0 → 100.0 ");
    for (int column = ProgramModel::TargetColumn; column < ProgramModel::ColumnCount; ++column) {
        widest = std::max(widest, header->sectionSizeHint(column));
    }
    fullWidth_ = numbers + widest * (ProgramModel::ColumnCount - 1) +
                 verticalScrollBar()->sizeHint().width() + 2 * frameWidth();
    setMinimumWidth(fullWidth_ - widest);
}

void SegmentTable::resizeEvent(QResizeEvent* event) {
    // The curve shows the ramps too, so that column gives way to the values.
    setColumnHidden(ProgramModel::CourseColumn, width() < fullWidth_);
    PointView::resizeEvent(event);
}

QModelIndex SegmentTable::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const QModelIndex current = currentIndex();
    if ((action != MoveNext && action != MovePrevious) || !current.flags().testFlag(Qt::ItemIsEditable)) {
        return PointView::moveCursor(action, modifiers);
    }
    const int next = current.row() * program::kFieldCount + current.column() - ProgramModel::TargetColumn +
                     (action == MoveNext ? 1 : -1);
    return next < 0 ? QModelIndex()
                    : model()->index(next / program::kFieldCount,
                                     ProgramModel::TargetColumn + next % program::kFieldCount);
}

void SegmentTable::keyPressEvent(QKeyEvent* event) {
    // A row that was picked by its number takes what is typed as its target.
    const bool isNumber = event->text().size() == 1 && (event->text()[0].isDigit() || event->text() == "-");
    if (isNumber && currentIndex().isValid() && !currentIndex().flags().testFlag(Qt::ItemIsEditable)) {
        setCurrentIndex(currentIndex().siblingAtColumn(ProgramModel::TargetColumn));
    }
    PointView::keyPressEvent(event);
}

void SegmentTable::commitData(QWidget* editor) {
    const QPoint centre = editor->geometry().center();
    committed_ = {rowAt(centre.y()), columnAt(centre.x())};
    PointView::commitData(editor);
}

void SegmentTable::noteChecked(const std::optional<Error>& problem) {
    refusals_.erase(committed_);
    if (problem) {
        refusals_.emplace(committed_, *problem);
    }
    constexpr int mostShown = 3;
    QStringList sentences;
    for (const auto& [cell, error] : refusals_) {
        sentences += describe(error);
    }
    problems_->showMessage(Tone::Fault, sentences.mid(0, mostShown).join(' '));
}

void SegmentTable::forgetRefusals() {
    if (!refusals_.empty()) {
        refusals_.clear();
        problems_->clear();
    }
}

}  // namespace panelside
