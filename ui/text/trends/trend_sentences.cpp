#include <QCoreApplication>

#include "core/files/database_errors.h"
#include "core/trends/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences trendSentences() {
    static constexpr Sentence table[] = {
        {errc::kDatabaseFailed,
         QT_TRANSLATE_NOOP("Errors",
                           "Cannot use {file}: {detail}. Check that its folder can be written to.")},
        {errc::kDatabaseDamaged,
         QT_TRANSLATE_NOOP("Errors", "{file} is damaged ({detail}). Move it away to start a new one.")},
        {errc::kDiskFull,
         QT_TRANSLATE_NOOP("Errors", "The disk that holds {file} is full. Free some space.")},
        {errc::kDatabaseForeign,
         QT_TRANSLATE_NOOP("Errors",
                           "{file} holds other data than Panelside expects there, and was left as it is.")},
        {errc::kDatabaseNewer,
         QT_TRANSLATE_NOOP("Errors",
                           "{file} is from a newer Panelside (format {version}), and was left as it is.")},
        {errc::kNoSetpointStep,
         QT_TRANSLATE_NOOP(
             "Errors",
             "There is no setpoint step between the cursors. Put A before a step and B where the value has settled.")},
        {errc::kGapInResponse,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The measurement has a gap after the step, which may hide its peak. Move B before the gap.")},
        {errc::kExportCancelled,
         QT_TRANSLATE_NOOP("Errors", "The export was cancelled. No file was changed.")},
    };
    return table;
}

}  // namespace panelside
