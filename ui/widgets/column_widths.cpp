#include "ui/widgets/column_widths.h"

#include <QHeaderView>
#include <QResizeEvent>
#include <QTableView>
#include <algorithm>

namespace panelside {
namespace {

class WidthSharer final : public QObject {
public:
    WidthSharer(QTableView* table, std::vector<int> digits)
        : QObject(table), table_(table), digits_(std::move(digits)) {
        table->horizontalHeader()->setStretchLastSection(false);
        table->horizontalHeader()->setSectionResizeMode(QHeaderView::Interactive);
        table->viewport()->installEventFilter(this);
        connect(table->model(), &QAbstractItemModel::modelReset, this, [this] { share(); });
        share();
    }

    bool eventFilter(QObject* /*viewport*/, QEvent* event) override {
        if (event->type() == QEvent::Resize && table_->viewport()->width() != room_) {
            share();
        }
        return false;
    }

private:
    struct Column {
        int index = 0;
        int least = 0;
        int wished = 0;
    };

    bool isOpenEnded(int column) const { return column >= std::ssize(digits_); }

    Column measure(int column) const {
        constexpr int openEndedDigits = 10;
        const int asked = (isOpenEnded(column) ? openEndedDigits : digits_[column]) *
                          table_->fontMetrics().horizontalAdvance('0');
        const int title = table_->horizontalHeader()->sectionSizeHint(column);
        const int contents = static_cast<const QAbstractItemView*>(table_)->sizeHintForColumn(column);
        // Values may be still to come, so an empty column keeps most of its width.
        return {column, std::max(title, std::clamp(contents, asked * 3 / 5, asked)), std::max(title, asked)};
    }

    void share() {
        room_ = table_->viewport()->width();
        std::vector<Column> columns;
        int least = 0;
        int wished = 0;
        int openEnded = 0;
        for (int column = 0; column < table_->model()->columnCount(); ++column) {
            if (!table_->isColumnHidden(column)) {
                columns.push_back(measure(column));
                least += columns.back().least;
                wished += columns.back().wished;
                openEnded += isOpenEnded(column) ? 1 : 0;
            }
        }
        const int granted = std::clamp(room_, least, wished) - least;
        const int surplus = std::max(room_ - wished, 0) / std::max(openEnded, 1);
        for (const Column& column : columns) {
            const int spare = (column.wished - column.least) * granted / std::max(wished - least, 1);
            table_->setColumnWidth(column.index,
                                   column.least + spare + (isOpenEnded(column.index) ? surplus : 0));
        }
    }

    QTableView* table_;
    std::vector<int> digits_;
    int room_ = 0;
};

}  // namespace

void shareWidth(QTableView* table, std::vector<int> digits) {
    new WidthSharer(table, std::move(digits));
}

}  // namespace panelside
