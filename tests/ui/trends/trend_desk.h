#pragma once

#include <QMenu>
#include <QToolButton>

#include "tests/ui/support/desk.h"
#include "ui/session/trends/trend_view.h"

namespace panelside::test {

/// A desk with the hands that the Trends page needs.
struct TrendDesk : Desk {
    using Desk::Desk;

    Recorder& recorder() { return plant.part<Recorder>(); }
    TrendView& view() { return plant.part<TrendView>(); }

    Samples recorded(const SeriesKey& key) {
        History* history = recorder().file().reader();
        return history != nullptr ? history->samples(key, kAllTime).value() : Samples();
    }

    /// The menu is filled as it opens.
    void editPage(const QString& action) {
        emit find<QToolButton>("editPage").menu()->aboutToShow();
        trigger(action);
    }

    /// A row of one of the tables under the plot, or nothing if there is no such row.
    QStringList row(const QString& table, int index) {
        const QAbstractItemModel& model = *find<QAbstractItemView>(table).model();
        QStringList cells;
        for (int column = 0; index < model.rowCount() && column < model.columnCount(); ++column) {
            cells << model.index(index, column).data().toString();
        }
        return cells;
    }

    void clickRow(const QString& table, int index) {
        const auto& list = find<QAbstractItemView>(table);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualRect(list.model()->index(index, 0)).center());
    }
};

}  // namespace panelside::test
