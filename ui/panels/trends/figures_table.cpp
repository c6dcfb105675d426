#include "ui/panels/trends/figures_table.h"

#include <QHeaderView>
#include <QPainter>

#include "ui/style/theme.h"

namespace panelside {

FiguresTable::FiguresTable(const char* name, const QString& accessibleName, QWidget* parent)
    : QTableView(parent), figures_(new FiguresModel(this)) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setModel(figures_);
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(20);
    const auto choose = [this](const QModelIndex& index) { emit rowChosen(figures_->row(index.row()).time); };
    connect(this, &QTableView::clicked, this, choose);
    connect(this, &QTableView::activated, this, choose);
}

void FiguresTable::setFigures(Figures figures, const QString& whyEmpty) {
    horizontalHeader()->setStretchLastSection(figures.firstNumber >= figures.headings.size());
    horizontalHeader()->setVisible(!figures.rows.empty());
    setAccessibleDescription(figures.rows.empty() ? whyEmpty : QString());
    figures_->setFigures(std::move(figures));
    sizeColumns();
    viewport()->update();
}

int FiguresTable::neededWidth(int column) const {
    return std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)) + 14;
}

void FiguresTable::sizeColumns() {
    for (int column = 0; column < figures_->columnCount(); ++column) {
        if (const int needed = neededWidth(column); needed > columnWidth(column)) {
            setColumnWidth(column, std::min(needed, kWidestColumn));
        }
    }
}

void FiguresTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    QPainter painter(viewport());
    painter.setPen(toneColor(Tone::Muted));
    painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     accessibleDescription());
}

}  // namespace panelside
