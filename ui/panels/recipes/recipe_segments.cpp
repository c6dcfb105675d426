#include "ui/panels/recipes/recipe_segments.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

#include "core/points/errors.h"
#include "core/points/value.h"
#include "ui/text/language.h"
#include "ui/widgets/controls.h"

namespace panelside {

RecipeSegments::RecipeSegments() : QTableWidget(program::kSegmentCount, program::kFieldCount) {
    styleTable(this, "segments", tr("Program segments"));
    setHorizontalHeaderLabels({tr("Target (°C)"), tr("Time (min)"), tr("Max. output (%)")});
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->show();
    setSelectionBehavior(SelectItems);
    setShowGrid(true);
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            setItem(row, column, new QTableWidgetItem);
        }
    }
    connect(this, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* changed) {
        if (isFilling_) {
            return;
        }
        // With a limit of 0 the segment would not heat.
        if (QTableWidgetItem* limit = item(changed->row(), program::kOutputLimit);
            limit != changed && limit->text().isEmpty() && !changed->text().isEmpty()) {
            limit->setText("100");
        }
        emit edited();
    });
}

void RecipeSegments::setSegments(const program::Program& segments) {
    const QScopedValueRollback filling(isFilling_, true);
    const int used = program::usedCount(segments);
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            item(row, column)->setText(row < used ? qs(segments[row][column].toString()) : QString());
        }
    }
}

Result<program::Program> RecipeSegments::segments() const {
    program::Program segments;
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            const std::string text = item(row, column)->text().trimmed().toStdString();
            const Point point{.name = program::pointName(row, column)};
            const auto value = parseValue(point, text.empty() ? "0" : text);
            if (!value) {
                return fail(value.error());
            }
            if (!std::holds_alternative<Decimal>(*value)) {
                return fail(errc::kNotANumber, {{"point", point.name}, {"value", text}});
            }
            segments[row][column] = std::get<Decimal>(*value);
        }
    }
    return segments;
}

void RecipeSegments::paste() {
    const auto pasted = segments().and_then([this](const program::Program& present) {
        return program::withPasted(present, std::max(currentRow(), 0), std::max(currentColumn(), 0),
                                   QGuiApplication::clipboard()->text().toStdString());
    });
    if (!pasted) {
        emit refused(pasted.error());
        return;
    }
    setSegments(*pasted);
    emit edited();
}

void RecipeSegments::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (event->matches(QKeySequence::Delete)) {
        for (QTableWidgetItem* selected : selectedItems()) {
            selected->setText({});
        }
    } else {
        QTableWidget::keyPressEvent(event);
    }
}

}  // namespace panelside
