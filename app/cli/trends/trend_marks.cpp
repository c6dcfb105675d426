#include "app/cli/trends/trend_marks.h"

#include <QFileInfo>

#include "app/host/hand_over.h"
#include "app/storage/trends/sqlite_history.h"
#include "core/trends/write_marks.h"
#include "ui/session/trends/history_file.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {

void markOnTrends(const Target& target, const ChangeReport& report) {
    const HistoryBatch batch{.marks =
                                 marksOfWrites(report, target.catalog->config().id, systemClock().utcNow())};
    const QString path = target.project ? historyPathFor(qs(target.projectPath)) : QString();
    // A history has one writer, and that is the plant if one is running.
    if (batch.empty() || !QFileInfo::exists(path) || handMarksToPlant(qs(target.projectPath), batch.marks)) {
        return;
    }
    const Status marked =
        openHistory(path.toStdString()).and_then([&](const std::unique_ptr<History>& history) {
            return history->append(batch);
        });
    if (!marked) {
        Invocation::tell(
            QCoreApplication::translate("TrendMarks", "The writes could not be marked on the trends.") + " " +
            describe(marked.error()));
    }
}

}  // namespace panelside::cli
